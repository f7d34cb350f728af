"""The shapes of bore, each as one or two circular pads."""

import math
from dataclasses import dataclass

from calc.errors import InputError

ARC_RANGES = {
    "full": (360.0, 360.0),
    "partial": (30.0, 360.0),
    "two-groove": (60.0, 180.0),
    "lemon": (60.0, 180.0),
}
"""The least and greatest arc of one pad, in degrees."""
DEFAULT_ARCS = {"full": 360.0, "partial": 180.0, "two-groove": 160.0, "lemon": 160.0}
MAX_PRELOAD = 0.9


@dataclass(frozen=True)
class Bore:
    """A bore: its kind, the arc of one pad in radians, and a lemon bore's preload.

    `full` is fed at the widest gap, wherever that lies. `partial` is one arc centred on the load.
    `two-groove` and `lemon` have one pad under the load and one opposite.
    """

    kind: str = "full"
    arc: float = math.tau
    preload: float = 0.0

    def __post_init__(self) -> None:
        if self.kind not in ARC_RANGES:
            raise InputError("bore", f"must be one of {', '.join(ARC_RANGES)}")
        low, high = ARC_RANGES[self.kind]
        if not low - 1e-6 <= math.degrees(self.arc) <= high + 1e-6:
            span = f"{low:g}°" if low == high else f"between {low:g}° and {high:g}°"
            raise InputError("arc", f"must be {span} for a {self.kind} bore")
        if self.preload and self.kind != "lemon":
            raise InputError("preload", "only a lemon bore has a preload")
        if not 0 <= self.preload <= MAX_PRELOAD:
            raise InputError("preload", f"must lie between 0 and {MAX_PRELOAD}")

    @classmethod
    def of(cls, kind: str, arc_degrees: float | None = None, preload: float = 0.0) -> "Bore":
        """Return a bore by name, with its usual arc unless one is given.

        >>> round(math.degrees(Bore.of("two-groove").arc))
        160
        """
        arc = DEFAULT_ARCS.get(kind, 360.0) if arc_degrees is None else arc_degrees
        return cls(kind, math.radians(arc), preload)

    @property
    def centres(self) -> tuple[float, ...]:
        """The angle of the middle of each pad."""
        return (0.0,) if self.kind in ("full", "partial") else (0.0, math.pi)

    def travel(self, attitude: float) -> tuple[float, float]:
        """Return how far the journal can move this way before it touches, and d/d(attitude)."""
        sine, cosine = math.sin(attitude), math.cos(attitude)
        root = math.sqrt(1 - (self.preload * sine) ** 2)
        slope = self.preload * sine * (math.copysign(1, cosine) - self.preload * cosine / root)
        return root - self.preload * abs(cosine), slope


HALF_SHELL = Bore.of("partial")
