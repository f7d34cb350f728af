"""AEG's lemon bore: the shells are bored with shims in the joint, which are then taken out."""

from dataclasses import dataclass

from calc.constants import MM
from calc.data.tables import AEG_SHIMS


@dataclass(frozen=True)
class ShimmedBore:
    """A journal, the diameter that its shells are bored to, and the shim in their joint."""

    diameter: float
    bored: float
    shim: float

    @property
    def side_clearance(self) -> float:
        """The radial clearance at the joint, which is the pad clearance."""
        return (self.bored - self.diameter) / 2

    @property
    def crown_clearance(self) -> float:
        """The radial clearance along the load, once the shims are out."""
        return self.side_clearance - self.shim / 2

    @property
    def preload(self) -> float:
        """How far each pad's centre has moved, over the pad clearance."""
        return self.shim / 2 / self.side_clearance


def aeg_bore(diameter: float) -> tuple[ShimmedBore, float]:
    """Return the bore by the nearest row of AEG's table, and that row's diameter.

    >>> print(f"{aeg_bore(0.1)[0].preload:.2f}")
    0.80
    """
    listed, bored, shim, *_ = min(AEG_SHIMS, key=lambda row: abs(row[0] * MM - diameter))
    return ShimmedBore(diameter, diameter + (bored - listed) * MM, shim * MM), listed * MM


def in_aeg_table(diameter: float) -> bool:
    """Return whether a journal lies between the table's first and last row."""
    return AEG_SHIMS[0][0] <= round(diameter / MM, 3) <= AEG_SHIMS[-1][0]


def advice_on_length(ratio: float) -> str:
    """Return what the book says of this l/d."""
    for shortest, advice in (
        (1.5001, "Long: beyond 1.5, Freudenreich found more friction and no gain."),
        (1.2001, "The class of lightly loaded, fast shafts."),
        (0.8, "The general-purpose class, 0.8 to 1.2."),
        (0.3, "The high-pressure class: 0.5 is usual there, and 0.3 the extreme."),
    ):
        if ratio >= shortest:
            return advice
    return "Under the book's extreme of 0.3, though Falz put the highest pressure of all at 0.25."
