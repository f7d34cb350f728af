"""The shapes of bore, each as one to six circular pads."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calc.constants import Array
from calc.errors import InputError

ARC_RANGES = {
    "full": (360.0, 360.0),
    "partial": (30.0, 360.0),
    "two-groove": (60.0, 180.0),
    "lemon": (60.0, 180.0),
    "lobed": (30.0, 180.0),
    "tilting-pad": (30.0, 120.0),
}
"""The least and greatest arc of one pad, in degrees. The pads must also fit round the journal."""
DEFAULT_ARCS = {"full": 360.0, "partial": 180.0, "two-groove": 160.0, "lemon": 160.0}
PAD_COUNTS = {"lobed": (2, 6), "tilting-pad": (3, 6)}
"""The bores whose number of pads is chosen, with the fewest and the most."""
PRELOADED = ("lemon", *PAD_COUNTS)
LOAD_POSITIONS = ("on-pad", "between-pads")
MAX_PRELOAD = 0.9
PIVOTS = (0.4, 0.7)
_WIDEST_GROOVE = math.radians(60)


def usual_arc(kind: str, pads: int | None = None) -> float:
    """Return the arc of one pad in degrees: lobes have 20° grooves, and tilting pads cover five sixths of the bore."""
    if kind in PAD_COUNTS and pads:
        return 360 / pads - 20 if kind == "lobed" else 300 / pads
    return DEFAULT_ARCS.get(kind, 360.0)


@dataclass(frozen=True)
class Bore:
    """A bore: its kind, the arc of one pad in radians, and its preload.

    `full` is fed at the widest gap, wherever that lies. `partial` is one arc centred on the load.
    `two-groove` and `lemon` have one pad under the load and one opposite. `lobed` and `tilting-pad` have `pads` of
    them, evenly spaced. The load points at a pivot, or midway between two.
    """

    kind: str = "full"
    arc: float = math.tau
    preload: float = 0.0
    pads: int | None = None
    load_position: str = "on-pad"
    pivot: float = 0.5
    """Where a pad rocks, or a lobe is closest to a centred journal, as a share of the arc from the inlet."""

    def __post_init__(self) -> None:
        if self.kind not in ARC_RANGES:
            raise InputError("bore", f"must be one of {', '.join(ARC_RANGES)}")
        self._check_pads()
        low, high = ARC_RANGES[self.kind]
        high = min(high, 360 / (self.pads or 1))
        if not low - 1e-6 <= math.degrees(self.arc) <= high + 1e-6:
            span = f"{low:g}°" if low == high else f"between {low:g}° and {high:g}°"
            count = f" with {self.pads} pads" if self.pads else ""
            raise InputError("arc", f"must be {span} for a {self.kind} bore{count}")
        if self.preload and self.kind not in PRELOADED:
            raise InputError("preload", "only a lemon, lobed or tilting-pad bore has a preload")
        if not 0 <= self.preload <= MAX_PRELOAD:
            raise InputError("preload", f"must lie between 0 and {MAX_PRELOAD}")

    def _check_pads(self) -> None:
        if self.kind not in PAD_COUNTS:
            for key, unset in (("pads", None), ("load_position", "on-pad"), ("pivot", 0.5)):
                if getattr(self, key) != unset:
                    raise InputError(key, f"belongs to a lobed or tilting-pad bore, and this one is {self.kind}")
            return
        fewest, most = PAD_COUNTS[self.kind]
        if not isinstance(self.pads, int) or not fewest <= self.pads <= most:
            raise InputError("pads", f"must be a whole number from {fewest} to {most} for a {self.kind} bore")
        if self.load_position not in LOAD_POSITIONS:
            raise InputError("load_position", f"must be {' or '.join(LOAD_POSITIONS)}")
        if not PIVOTS[0] <= self.pivot <= PIVOTS[1]:
            raise InputError("pivot", f"must lie between {PIVOTS[0]} and {PIVOTS[1]} of the arc, from the inlet")

    @classmethod
    def of(
        cls,
        kind: str,
        arc_degrees: float | None = None,
        preload: float = 0.0,
        pads: int | None = None,
        load_position: str = "on-pad",
        pivot: float = 0.5,
    ) -> "Bore":
        """Return a bore by name, with its usual arc unless one is given.

        >>> round(math.degrees(Bore.of("two-groove").arc)), round(math.degrees(Bore.of("lobed", pads=3).arc))
        (160, 100)
        """
        arc = usual_arc(kind, pads) if arc_degrees is None else arc_degrees
        return cls(kind, math.radians(arc), preload, pads, load_position, pivot)

    @property
    def tilts(self) -> bool:
        """Whether its pads rock on pivots."""
        return self.kind == "tilting-pad"

    @cached_property
    def pivots(self) -> tuple[float, ...]:
        """The angle at which each pad is closest to a centred journal, with the rotation from the load."""
        count = self.pads or (1 if self.kind in ("full", "partial") else 2)
        first = -0.5 if self.load_position == "between-pads" else 0.0
        return tuple((first + index) * math.tau / count for index in range(count))

    @cached_property
    def centres(self) -> tuple[float, ...]:
        """The angle of the middle of each pad."""
        return tuple(pivot + (0.5 - self.pivot) * self.arc for pivot in self.pivots)

    @cached_property
    def directions(self) -> Array:
        """(pads, 2): the unit vector towards each pivot. Rounding keeps opposite pads exactly opposite."""
        return np.round(np.column_stack([np.cos(self.pivots), np.sin(self.pivots)]), 15)

    @property
    def groove_arc(self) -> float:
        """The angle between one pad's end and the next one's start; zero if a single arc is open on top."""
        between = math.tau / len(self.pivots) - self.arc
        return 0.0 if self.is_open else max(between, 0.0)

    @property
    def is_open(self) -> bool:
        """Whether it is a single arc whose two ends lie too far apart to border one groove."""
        return self.kind == "partial" and math.tau - self.arc > _WIDEST_GROOVE + 1e-9

    def pad_angles(self, count: int) -> Array:
        """Return (pads, count) even angles over each pad."""
        return np.array(self.centres)[:, None] + np.linspace(-0.5, 0.5, count) * self.arc

    def centred_gap(self, angles: Array) -> Array:
        """Return the gap round a centred journal at (pads, points) angles, with no pad tilted."""
        gap: Array = 1 - self.preload * np.cos(angles - np.array(self.pivots)[:, None])
        return gap

    def offsets(self, eccentricity: float, attitude: float, tilts: Array | None = None) -> Array:
        """Return (pads, 2): the journal's centre as seen from the centre of each pad.

        Tilting moves that centre across the line to the pad's pivot. `tilts` says how far the journal then lies from
        that line: at zero the pad is parallel to the journal at its pivot, and above zero its inlet is the wider end.
        """
        offsets = self.preload * self.directions + (
            eccentricity * math.cos(attitude),
            eccentricity * math.sin(attitude),
        )
        if tilts is None:
            return offsets
        towards = (offsets * self.directions).sum(axis=1, keepdims=True)
        return towards * self.directions + tilts[:, None] * self.directions[:, ::-1] * (-1, 1)

    def least_gaps(self, offsets: Array, slant: float = 0.0) -> Array:
        """Return the thinnest film on each pad. A slanted journal's ends lie `slant` either way along the load."""
        places = (offsets[:, 0] + 1j * offsets[:, 1]) + np.array([[slant], [-slant]])
        from_middle = np.abs(np.angle(places * np.exp(-1j * np.array(self.centres))))
        gaps: Array = (1 - np.abs(places) * np.cos(np.maximum(from_middle - self.arc / 2, 0))).min(axis=0)
        return gaps

    def travel(self, attitude: float, slant: float = 0.0) -> tuple[float, float]:
        """Return how far the journal can move this way before it touches a fixed pad's circle, and d/d(attitude)."""
        sine, cosine = math.sin(attitude), math.cos(attitude)
        reaches = []
        for x, y in (self.preload * self.directions).tolist():
            for shifted in {x + slant, x - slant}:
                ahead, aside = shifted * cosine + y * sine, y * cosine - shifted * sine
                root = math.sqrt(1 - aside**2)
                reaches.append((root - ahead, aside * (ahead / root - 1)))
        return min(reaches)


HALF_SHELL = Bore.of("partial")
