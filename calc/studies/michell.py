"""A Michell bearing by the book, with Reynolds as referee."""

import math
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from calc import heat, michell
from calc.constants import Array
from calc.errors import NoSolution
from calc.oils import BOOK_DENSITY, SPECIFIC_HEAT
from calc.reynolds import pad

OIL_RISE = 10.0
"""By how much the supplied oil is taken to warm, in K."""


@dataclass(frozen=True)
class ThrustDuty:
    """What the pads must do, and how they are pivoted."""

    load: float
    speed: float
    viscosity: float
    tolerance_units: float
    """The film allowed, in DIN tolerance units."""
    pivot: float
    """As a share of the pad's length from its inlet."""
    on_point: bool


@dataclass(frozen=True, eq=False)
class MichellCheck:
    """Pads under their duty."""

    pads: michell.Pads
    duty: ThrustDuty
    allowed_film: float
    schiebel_film: float
    capacity: float
    """By Schiebel, on the allowed film."""
    limits: dict[str, tuple[float, float]]
    solved: pad.Thrust | None
    no_film: str
    """Why Reynolds has no answer, if it has none."""

    @property
    def broken(self) -> list[str]:
        """The keys of the book's limits that are exceeded."""
        return [key for key, (value, limit) in self.limits.items() if value > limit]

    @property
    def status(self) -> str:
        """`fail` by the book's limits; `caution` if only Reynolds objects."""
        if self.broken:
            return "fail"
        return "ok" if self.solved and self.solved.min_film >= self.allowed_film else "caution"

    @property
    def lower_capacity(self) -> float:
        """The lesser of Schiebel's and Reynolds's loads on the allowed film."""
        return min(self.capacity, self.solved.load_on(self.allowed_film)) if self.solved else self.capacity

    def capacity_over_pivots(self, pivots: Array) -> Array:
        """Return the load on the allowed film by Reynolds. NaN means that the pad does not balance."""
        duty = self.duty
        loads = np.full(len(pivots), np.nan)
        for index, pivot in enumerate(pivots.tolist()):
            if pivot == 0.5 and not duty.on_point:
                loads[index] = 0.0
            with suppress(NoSolution):
                solved = pad.thrust(self.pads, duty.viscosity, duty.speed, duty.load, pivot, duty.on_point)
                loads[index] = solved.load_on(self.allowed_film)
        return loads


def check(pads: michell.Pads, duty: ThrustDuty) -> MichellCheck:
    """Hold pads against the book's limits, and solve their film."""
    allowed = michell.allowed_film(pads.diameter, duty.tolerance_units)
    capacity = michell.schiebel_load(pads, duty.viscosity, duty.speed, allowed)
    solved, no_film = None, ""
    try:
        solved = pad.thrust(pads, duty.viscosity, duty.speed, duty.load, duty.pivot, duty.on_point)
    except NoSolution as reason:
        no_film = str(reason)
    film = michell.schiebel_film(pads, duty.viscosity, duty.speed, duty.load)
    limits = michell.limits(pads, duty.load, duty.speed, capacity)
    return MichellCheck(pads, duty, allowed, film, capacity, limits, solved, no_film)


def capacities(pads: michell.Pads, duty: ThrustDuty, pivots: tuple[float, ...]) -> Array:
    """Return `MichellCheck.capacity_over_pivots` for these pads."""
    return check(pads, duty).capacity_over_pivots(np.array(pivots))


def size(duty: ThrustDuty, shaft: float, fill: float, aspect: float) -> michell.Pads:
    """Return the smallest pads that hold by both Schiebel and Reynolds, within the pressure of a small bearing."""

    def by_reynolds(pads: michell.Pads, film: float) -> float:
        try:
            return pad.thrust(pads, duty.viscosity, duty.speed, duty.load, duty.pivot, duty.on_point).load_on(film)
        except NoSolution:  # the check of the sized pads will say why
            return math.inf

    pressure = michell.SMALL_BEARING_PRESSURE
    return michell.size(
        shaft, duty.load, duty.speed, duty.viscosity, duty.tolerance_units, fill, aspect, pressure, by_reynolds
    )


@dataclass(frozen=True)
class OilSupply:
    """The oil that carries the heat off, and its pipes."""

    rise_across_pad: float
    flow: float
    supply_bore: float
    drain_bore: float


def oil_supply(solved: pad.Thrust) -> OilSupply:
    """Return the supply of the book's oil that warms by `OIL_RISE`."""
    flow = heat.cooling_flow(solved.friction_power, OIL_RISE, BOOK_DENSITY, SPECIFIC_HEAT)
    return OilSupply(
        solved.temperature_rise(BOOK_DENSITY, SPECIFIC_HEAT),
        flow,
        michell.pipe_bore(flow, michell.SUPPLY_SPEED),
        michell.pipe_bore(flow, michell.DRAIN_SPEED),
    )
