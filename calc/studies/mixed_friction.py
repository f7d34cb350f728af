"""One bearing from standstill to full film: the book's curves, and Reynolds with contact."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from calc import cautions, mixed
from calc.case import Running
from calc.checking import Check
from calc.constants import Array
from calc.models import book_law
from calc.reynolds.asperities import SharedLoad, shared_load

BOOK_MODELS = ("gumbel", "schiebel")
ROUGHEST = 0.6
"""The roughness, over the clearance, up to which the book's lift-off holds."""


@dataclass(frozen=True)
class BookCurve:
    """The book's Stribeck curve of one loaded bearing."""

    running: Running
    roughness: float
    dry: float

    @property
    def lift_off(self) -> float:
        """By Gümbel's film."""
        return mixed.lift_off_speed(self.running, self.roughness)

    @property
    def schiebel_lift_off(self) -> float:
        """By Schiebel's film."""
        return mixed.schiebel_lift_off_speed(self.running, self.roughness)

    @property
    def critical_effect(self) -> float:
        """Hein's number."""
        return mixed.critical_effect(self.running, self.roughness)

    @property
    def too_rough(self) -> bool:
        """Whether the lift-off lies outside the range of Gümbel's film."""
        return self.roughness > ROUGHEST * self.running.bearing.radial_clearance

    def factor(self, model: str) -> float:
        """Return a model's k."""
        bearing = self.running.bearing
        return book_law(model, bearing).factor(bearing.diameter, bearing.land_length)

    def least_friction(self, model: str) -> float:
        """Return μ at lift-off."""
        return mixed.least_friction(self.running, self.factor(model), self.roughness)

    def friction(self, model: str, speeds: Array) -> Array:
        """Return μ at these speeds."""
        return mixed.stribeck_curve(self.running, speeds, self.factor(model), self.roughness, self.dry)

    def moment(self, model: str, speeds: Array) -> Array:
        """Return the friction moment at these speeds."""
        return mixed.friction_moment(self.friction(model, speeds), self.running.load, self.running.bearing.diameter)

    def within_range(self, speeds: Array) -> NDArray[np.bool_]:
        """Return where the curve may be trusted."""
        return mixed.within_range(self.running, speeds) & (not self.too_rough)

    def under(self, share: float) -> "BookCurve":
        """Return the curve under a multiple of the load."""
        return replace(self, running=replace(self.running, load=self.running.load * share))


@dataclass(frozen=True, eq=False)
class MixedStudy:
    """Both curves, and whether the bearing runs clear."""

    book: BookCurve
    shared: SharedLoad
    status: str
    """That of the check's film, so that every page gives one verdict."""
    warnings: tuple[str, ...] = ()
    """The check's, about the film."""

    @property
    def book_disagrees(self) -> bool:
        """Whether the book's lift-off lies on the other side of the running speed."""
        return (self.book.running.speed > self.book.lift_off) == (self.status == "fail")

    def reynolds_friction(self, speeds: Array) -> Array:
        """Return μ at these speeds; NaN beyond the solved curve."""
        return np.interp(speeds, self.shared.speed, self.shared.friction_coefficient, np.nan, np.nan)


def study(result: Check, dry: float) -> MixedStudy:
    """Return the curves of a checked bearing whose metals rub with the coefficient `dry`."""
    running, roughness = result.loaded(), result.case.assumptions.roughness
    book = BookCurve(running, roughness, dry)
    mixed.require_room(running, roughness)
    status, warnings = result.criterion("film").status, cautions.thin_film(result.case, running, result.reynolds)
    status = "caution" if warnings and status == "ok" else status
    return MixedStudy(book, shared_load(running, roughness, dry), status, tuple(warnings))
