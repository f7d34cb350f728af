"""Choose a length, an ISO fit and an oil grade for a load, a speed and a shaft.

Every candidate is screened on the interpolated Reynolds curve, with the heat balance. The one
recommended is then checked by `check` itself, at both ends of its fit.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from calc import verdict
from calc.case import RELATIVE_CLEARANCES, Assumptions, Bearing, Case
from calc.checking import Check, check, with_clearance
from calc.constants import Array
from calc.errors import InputError
from calc.fits import Fit, iso_fit
from calc.oils import Oil
from calc.reynolds.bores import Bore
from calc.reynolds.curve import States, curve
from calc.reynolds.thermal import HOTTEST, HeatFlows, base_temperature, heat_flows

LENGTH_RATIOS = (0.4, 0.6, 0.8, 1.0, 1.2, 1.5)
GRADES = (10, 22, 32, 46, 68, 100, 150, 220, 460)
FITS = ("H7/g6", "H7/f7", "H7/e8", "H7/d8", "H8/d9", "H7/c8")
AMPLE_FILM = 3.0
"""A film margin that leaves room for dirt and misalignment."""
LIMITS = ("film", "pressure", "strength", "heat", "whirl", "laminar flow")


@dataclass(frozen=True, eq=False)
class Sweep:
    """One length at many oils (rows) and radial clearances (columns). NaN means no balance."""

    temperature: Array
    min_film: Array
    power: Array
    margins: Array
    """(limit, oil, clearance), in the order of `LIMITS`; zero where there is no balance."""


def sweep(case: Case, oils: Sequence[Oil], clearances: Array) -> Sweep:
    """Balance the heat for every oil and clearance at once, by bisection. The oils share a density."""
    bearing, assumed = case.bearing, case.assumptions
    solved = curve(bearing.bore, bearing.length_ratio)
    gap = clearances / (1 - bearing.bore.preload)
    relative = 2 * gap / bearing.diameter

    def state(temperature: Array) -> tuple[Array, States, HeatFlows]:
        viscosity = np.array([oil.viscosity(row) for oil, row in zip(oils, temperature, strict=True)])
        films = solved.at(case.load / bearing.area * relative**2 / (viscosity * case.speed))
        flows = heat_flows(case, gap, temperature, viscosity, films.friction, films.side_flow, films.feed_flow)
        return viscosity, films, flows

    base = base_temperature(case)
    cool = np.full((len(oils), len(gap)), base, dtype=float)
    step = HOTTEST - base
    for _ in range(14):
        step /= 2
        flows = state(cool + step)[2]
        cool[flows.made > flows.carried(assumed.cooling)] += step
    viscosity, films, flows = state(cool + step)
    balanced = flows.made <= flows.carried(assumed.cooling)
    temperature = cool + step

    mass = case.rotor_mass * gap * case.speed**2 / case.load
    taylor = case.oil.density * case.speed * bearing.diameter / 2 * gap / viscosity * np.sqrt(relative) / 41.3
    margins = np.broadcast_arrays(
        films.min_film * gap / assumed.roughness,
        verdict.pressure_criterion(case).margin or 0.0,
        verdict.strength_criterion(case).margin or 0.0,
        max(assumed.allowed_temperature - base, 0) / (temperature - base),
        1 / np.maximum(mass * solved.instability_at(films.sommerfeld), 1e-3),
        1 / taylor,
    )
    stacked = np.nan_to_num(np.array(margins))
    stacked[LIMITS.index("heat"), ~balanced & ~np.isnan(films.min_film)] = 0
    temperature, film, power = np.where(balanced, [temperature, films.min_film * gap, flows.made], np.nan)
    return Sweep(temperature, film, power, stacked)


def windows(clearances: Array, holds: NDArray[np.bool_]) -> list[tuple[float, float]]:
    """Return each unbroken range of the clearances over which everything holds."""
    edges = np.flatnonzero(np.diff(np.r_[False, holds, False]))
    return [(float(clearances[first]), float(clearances[after - 1])) for first, after in edges.reshape(-1, 2)]


@dataclass(frozen=True, eq=False)
class Candidate:
    """A choice of length, fit and oil, with its least margins over both ends of the fit."""

    case: Case
    fit: Fit
    margins: dict[str, float]
    power: float

    @property
    def broken(self) -> list[str]:
        """The limits that it does not keep, worst first."""
        return sorted((k for k, m in self.margins.items() if m < 1), key=self.margins.__getitem__)

    @property
    def comfort(self) -> float:
        """Below 1 if a margin is thin, and the lower the thinner."""
        return min(self.margins[key] / thin for key, thin in verdict.THIN_MARGIN.items())

    def ends(self) -> tuple[Check, Check]:
        """Check the tightest and the loosest bearing that the fit allows."""
        return check(with_clearance(self.case, self.fit.least)), check(with_clearance(self.case, self.fit.greatest))


@dataclass(frozen=True, eq=False)
class Design:
    """The recommended candidate or, if none holds, the one that comes nearest."""

    best: Candidate
    holds: bool
    ends: tuple[Check, Check]
    others: tuple[Candidate, ...]


def design(brief: Case, length_ratios: Sequence[float] = LENGTH_RATIOS, grades: Sequence[int] = GRADES) -> Design:
    """Return the design with the least friction loss, preferring no thin margin, and then an ample film.

    `brief` gives the diameter, bore, duty, supply temperature and assumptions. Its length,
    clearance and oil are ignored.
    """
    diameter = brief.bearing.diameter
    if diameter > 0.5:
        raise InputError("diameter", "the ISO fits here end at 500 mm")
    fits = [iso_fit(name, diameter) for name in FITS]
    fits = [fit for fit in fits if fit.greatest / diameter <= RELATIVE_CLEARANCES[1]]
    if not fits:
        raise InputError("diameter", "is too small for any ISO running fit")
    oils = [Oil.iso_vg(grade) for grade in grades]
    clearances = np.array([(fit.least, fit.greatest) for fit in fits]).ravel() / 2
    candidates = []
    for ratio in length_ratios:
        bearings = [Bearing(diameter, ratio * diameter, f.mean / 2, brief.bearing.bore, f.name) for f in fits]
        result = sweep(replace(brief, bearing=bearings[0], oil=oils[0]), oils, clearances)
        margins = result.margins.reshape(len(LIMITS), len(oils), -1, 2).min(axis=3)
        powers = np.nan_to_num(result.power.reshape(len(oils), -1, 2).max(axis=2), nan=np.inf)
        candidates += [
            Candidate(
                replace(brief, bearing=bearings[column], oil=oil),
                fit,
                dict(zip(LIMITS, margins[:, row, column].tolist(), strict=True)),
                float(powers[row, column]),
            )
            for row, oil in enumerate(oils)
            for column, fit in enumerate(fits)
        ]
    holding = sorted(
        (c for c in candidates if not c.broken),
        key=lambda c: (-min(c.comfort, 1), c.margins["film"] < AMPLE_FILM, c.power),
    )
    for index, candidate in enumerate(holding):
        ends = candidate.ends()
        if all(end.status != "fail" for end in ends):
            return Design(candidate, True, ends, tuple(holding[index + 1 : index + 6]))
    nearest = max(candidates, key=lambda c: sorted(min(m, 1.0) for m in c.margins.values()))
    return Design(nearest, False, nearest.ends(), ())


def brief(
    diameter: float, bore: Bore, speed: float, load: float, supply_temperature: float, assumed: Assumptions
) -> Case:
    """Return a duty as the case that `design` takes. Its length, clearance and oil only hold their places."""
    blank = Bearing(diameter, diameter, diameter / 2000, bore)
    return Case(blank, speed, load, Oil.iso_vg(32), None, supply_temperature, assumed)


@dataclass(frozen=True, eq=False)
class OverClearance:
    """One length and oil at many diametral clearances. NaN means no balance."""

    clearances: Array
    min_film: Array
    temperature: Array
    power: Array
    whirl_margin: Array
    windows: list[tuple[float, float]]


def over_clearance(candidate: Candidate) -> OverClearance:
    """Return how a candidate would run with a clearance other than its fit's."""
    case, fit = candidate.case, candidate.fit
    diameter = case.bearing.diameter
    gaps = np.geomspace(min(2e-4 * diameter, fit.least), max(5e-3 * diameter, 1.3 * fit.greatest), 70)
    swept = sweep(case, [case.oil], gaps / 2)
    margins = dict(zip(LIMITS, swept.margins[:, 0], strict=True))
    whirl = np.where(np.isnan(swept.power[0]), np.nan, margins["whirl"])
    holds = np.min(list(margins.values()), axis=0) >= 1
    return OverClearance(gaps, swept.min_film[0], swept.temperature[0], swept.power[0], whirl, windows(gaps, holds))
