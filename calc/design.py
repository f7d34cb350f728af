"""Choose a length, an ISO fit and an oil grade for a load, a speed and a shaft, as a designer would.

Every candidate is screened at both ends of its fit, on the interpolated Reynolds curve and with the heat balance.
The one recommended is then checked by `check` itself, and confirmed by the temperature field.
"""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from calc import rules, verdict
from calc.case import RELATIVE_CLEARANCES, Assumptions, Bearing, Case
from calc.checking import Check, check, with_clearance
from calc.constants import GRAVITY, Array
from calc.errors import InputError
from calc.fits import LARGEST_DIAMETER, Fit, iso_fit
from calc.oils import ISO_GRADES, Oil
from calc.reynolds.bores import Bore
from calc.reynolds.curve import States, curve
from calc.reynolds.thermal import HOTTEST, HeatFlows, base_temperature, heat_flows_of
from calc.reynolds.turbulence import taylor_ratio

LENGTH_RATIOS = (0.4, 0.6, 0.8, 1.0, 1.2, 1.5)
GRADES = (10, 15, 22, 32, 46, 68, 100, 150, 220, 320, 460)
FINE_FITS = ("H6/f6", "H6/e6", "H6/d6")
FITS = ("H7/g6", "H7/f7", "H7/e7", "H7/e8", "H7/d7", "H7/d8", "H8/d9", "H7/c7", "H7/c8", *FINE_FITS)
LIMITS = (
    "film",
    "pressure",
    "strength",
    "heat",
    "whirl",
    "laminar flow",
    "Trumpler's film",
    "eccentricity",
    "least clearance",
)
"""What a design must keep at both ends of its fit: the five limits of a check, and a designer's own."""
GREATEST_ECCENTRICITY = 0.9
PREFERRED_ECCENTRICITY = 0.85
LEAST_CLEARANCE = 0.6e-3
"""ψ. A steel shaft 10 K warmer than its shell takes 0.12 ‰, a fifth of this."""
THINNEST_USUAL_GRADE = 22
AMPLE_FILM = 2.0
"""Times Trumpler's. A film thins more slowly than its load grows, so this keeps his factor of 2 on the load."""
USUAL_LENGTHS = (0.5, 1.0)
USUAL_CLEARANCE_FACTOR = 1.35
"""How far the mean clearance may lie from the maker's, either way, and still be usual."""
_MOST_TRIES = 30
_LENIENCE = 0.95
"""Another candidate may suffer a little less than the one that was checked."""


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
    bearing = case.bearing
    solved = curve(bearing.bore, bearing.length_ratio)
    gap = clearances / (1 - bearing.bore.preload)
    relative = 2 * gap / bearing.diameter

    def state(temperature: Array) -> tuple[Array, States, HeatFlows]:
        viscosity = np.array([oil.viscosity(row) for oil, row in zip(oils, temperature, strict=True)])
        films = solved.at(case.load / bearing.area * relative**2 / (viscosity * case.speed))
        return viscosity, films, heat_flows_of(case, gap, temperature, viscosity, films)

    base = base_temperature(case)
    cool = np.full((len(oils), len(gap)), base, dtype=float)
    step = HOTTEST - base
    for _ in range(14):
        step /= 2
        *_, flows = state(cool + step)
        cool[flows.made > flows.carried(case.cooling)] += step
    temperature = cool + step
    viscosity, films, flows = state(temperature)
    balanced = flows.made <= flows.carried(case.cooling)

    film = films.min_film * gap
    mass = case.rotor_mass * gap * case.speed**2 / case.load
    heat = max(case.assumptions.allowed_temperature - base, 0) / (temperature - base)
    # A preloaded bore's ε is taken against its pads, so there it is the share of the clearance used that counts.
    used = np.maximum(0.0 if bearing.bore.tilts else films.eccentricity, 1 - film / clearances)
    unstable = mass * np.maximum(solved.instability_at(films.sommerfeld), 0)
    if critical := case.assumptions.critical_speed:
        unstable = unstable + (solved.whirl_ratio_at(films.sommerfeld) * case.speed / critical) ** 2
    margins: dict[str, Array | float] = {
        "film": film / case.least_film,
        "pressure": verdict.pressure_criterion(case).margin or 0.0,
        "strength": verdict.strength_criterion(case).margin or 0.0,
        "heat": np.where(balanced | np.isnan(film), heat, 0.0),
        "whirl": 1 / np.maximum(unstable, 1e-3),
        "laminar flow": 1
        / taylor_ratio(bearing.bore, case.oil.density * case.surface_speed * gap / viscosity, relative),
        "Trumpler's film": film / rules.trumpler_film(bearing.diameter),
        "eccentricity": GREATEST_ECCENTRICITY / used,
        "least clearance": 2 * clearances / bearing.diameter / LEAST_CLEARANCE * (1 + 1e-9),
    }
    stacked = np.nan_to_num(np.array(np.broadcast_arrays(*(margins[key] for key in LIMITS))))
    temperature, film, power = np.where(balanced, [temperature, film, flows.made], np.nan)
    return Sweep(temperature, film, power, stacked)


def windows(clearances: Array, holds: NDArray[np.bool_]) -> list[tuple[float, float]]:
    """Return each unbroken range of the clearances over which everything holds."""
    edges = np.flatnonzero(np.diff(np.r_[False, holds, False]))
    return [(float(clearances[first]), float(clearances[after - 1])) for first, after in edges.reshape(-1, 2)]


@dataclass(frozen=True)
class Usual:
    """What one maker's tables give a bearing of this size, speed and pressure."""

    relative_clearance: float
    grade: int
    least_film: float


def usual(case: Case) -> Usual:
    """Return the maker's choices for a case."""
    diameter, sliding = case.bearing.diameter, case.surface_speed
    grade = rules.usual_grade(case.load / case.bearing.area, sliding)
    return Usual(rules.usual_clearance(diameter, sliding), grade, rules.least_film(diameter, sliding))


@dataclass(frozen=True, eq=False)
class Candidate:
    """A choice of length, fit and oil, with its least margins over both ends of the fit."""

    case: Case
    fit: Fit
    margins: dict[str, float]
    power: float
    grade: int = 0

    @property
    def broken(self) -> list[str]:
        """The limits that it does not keep, worst first."""
        return sorted((k for k, m in self.margins.items() if m < 1), key=self.margins.__getitem__)

    @property
    def comfort(self) -> float:
        """Below 1 if a margin is thin, and the lower the thinner."""
        return min(self.margins[key] / thin for key, thin in verdict.THIN_MARGIN.items())

    @property
    def eccentricity(self) -> float:
        """The greater of the two ends'."""
        return GREATEST_ECCENTRICITY / self.margins["eccentricity"]

    def drawbacks(self) -> dict[str, float]:
        """Return what a designer would hold against it, the weightiest first. Zero means nothing."""
        case, bearing, maker = self.case, self.case.bearing, usual(self.case)
        grade_steps = ISO_GRADES.index(self.grade) - ISO_GRADES.index(maker.grade)
        clearance_factor = bearing.relative_clearance / maker.relative_clearance
        return {
            "thin oil": self.grade < THINNEST_USUAL_GRADE,
            "thin margin": self.comfort < 1,
            "high eccentricity": self.eccentricity > PREFERRED_ECCENTRICITY,
            "film under the maker's": self.margins["Trumpler's film"] * rules.trumpler_film(bearing.diameter)
            < maker.least_film,
            "high starting pressure": case.rotor_mass * GRAVITY / bearing.area > rules.TRUMPLER_STARTING_PRESSURE,
            "little film to spare": self.margins["Trumpler's film"] < AMPLE_FILM,
            "unusual length": not USUAL_LENGTHS[0] <= round(bearing.length / bearing.diameter, 6) <= USUAL_LENGTHS[1],
            "unusual oil": max(abs(grade_steps) - 1, 0),
            "unusual clearance": math.floor(abs(math.log(clearance_factor, USUAL_CLEARANCE_FACTOR))),
            "fine fit": self.fit.name in FINE_FITS,
        }

    def ends(self) -> tuple[Check, Check]:
        """Check the tightest and the loosest bearing that the fit allows."""
        tight, loose = (with_clearance(self.case, end) for end in (self.fit.least, self.fit.greatest))
        return check(tight, confirm=False), check(loose, confirm=False)  # `Design.by_field` confirms the one chosen


@dataclass(frozen=True, eq=False)
class Design:
    """The recommended candidate or, if none holds, the one that comes nearest."""

    best: Candidate
    holds: bool
    ends: tuple[Check, Check]
    others: tuple[Candidate, ...]

    @cached_property
    def by_field(self) -> tuple[Check, ...]:
        """Both ends by the temperature field, whichever film model chose them."""
        return tuple(end if end.case.has_field else check(end.case.with_film_model("field")) for end in self.ends)

    @property
    def status(self) -> str:
        """`ok` only if both ends are, with ε no higher than is preferred, and the field finds no limit broken."""
        if not self.holds:
            return "fail"
        easy = self.best.eccentricity <= PREFERRED_ECCENTRICITY and all(end.status == "ok" for end in self.ends)
        return "ok" if easy and not any(end.failed for end in self.by_field) else "caution"

    @property
    def supply_flow(self) -> float | None:
        """What the pump must deliver to the thirstier end."""
        return max((end.flows.supply for end in self.ends if end.flows), default=None)


def design(brief: Case, length_ratios: Sequence[float] = LENGTH_RATIOS, grades: Sequence[int] = GRADES) -> Design:
    """Return the design that keeps every limit with the fewest drawbacks, and among those the least friction loss.

    `brief` gives the diameter, bore, feed, duty, supply temperature and assumptions. Its length,
    clearance and oil are ignored.
    """
    candidates = _candidates(brief, length_ratios, grades)
    holding = sorted((each for each in candidates if not each.broken), key=_rank)
    needed, tries = dict.fromkeys(LIMITS, 1.0), 0
    for index, candidate in enumerate(holding):
        if any(candidate.margins[key] < least for key, least in needed.items()):
            continue
        ends = candidate.ends()
        if all(_keeps_every_limit(end) for end in ends):
            others = (each for each in holding[index + 1 :] if all(each.margins[k] >= m for k, m in needed.items()))
            return Design(candidate, True, ends, tuple(islice(others, 5)))
        if (tries := tries + 1) >= _MOST_TRIES:
            break
        _learn(needed, candidate, ends)
    nearest = max(candidates, key=lambda c: sorted(min(m, 1.0) for m in c.margins.values()))
    if holding:  # the screening let some pass, so show what the check has against the best of them
        nearest = max(holding, key=lambda each: min(each.margins[key] / least for key, least in needed.items()))
    return Design(nearest, False, nearest.ends(), ())


def _learn(needed: dict[str, float], candidate: Candidate, ends: tuple[Check, Check]) -> None:
    """Ask more of the screening where it has proved too kind: it knows no hot spot, expansion or slant."""
    for end in ends:
        for criterion in end.criteria:
            if criterion.basis in ("orbit", "run-up"):  # a thicker film has more room for the orbit
                needed["film"] = max(needed["film"], 1.1 * candidate.margins["film"])
            elif criterion.status == "fail" and criterion.margin:
                asked = candidate.margins[criterion.key] / criterion.margin
                needed[criterion.key] = max(needed[criterion.key], min(_LENIENCE * asked, 1.3 * needed[criterion.key]))


def _rank(candidate: Candidate) -> tuple[float, ...]:
    """Where a film or an eccentricity is unavoidably poor, the best of it matters more than custom or loss."""
    drawbacks = candidate.drawbacks()
    if drawbacks["thin margin"]:
        drawbacks["thin margin"] = 2 - round(candidate.comfort, 1)
    if drawbacks["little film to spare"]:
        drawbacks["little film to spare"] = 3 - round(2 * candidate.margins["Trumpler's film"], 0) / 2
    return (*drawbacks.values(), candidate.power)


def _keeps_every_limit(end: Check) -> bool:
    film, eccentricity = end.reynolds.min_film or 0.0, end.reynolds.eccentricity or 0.0
    least = rules.trumpler_film(end.case.bearing.diameter)
    return not end.failed and film >= least and (eccentricity < GREATEST_ECCENTRICITY or end.case.bearing.bore.tilts)


def _candidates(brief: Case, length_ratios: Sequence[float], grades: Sequence[int]) -> list[Candidate]:
    diameter = brief.bearing.diameter
    if diameter > LARGEST_DIAMETER:
        raise InputError("diameter", "the ISO fits here end at 500 mm")
    fits = [iso_fit(name, diameter) for name in FITS]
    fits = [fit for fit in fits if fit.greatest / diameter <= RELATIVE_CLEARANCES[1] / 4]
    if not fits:
        raise InputError("diameter", "is too small for any ISO running fit")
    oils = [Oil.iso_vg(grade) for grade in grades]
    clearances = np.array([(fit.least, fit.greatest) for fit in fits]).ravel() / 2
    shells = []
    for ratio in length_ratios:
        with suppress(InputError):  # too short for its feed hole or ring groove
            shells.append(replace(brief.bearing, length=ratio * diameter, groove_length=None, clearance_limits=None))
    if not shells:
        raise InputError("feed", "its hole or groove is too large for every length that was tried")
    candidates = []
    for shell in shells:
        blank = replace(brief, bearing=shell, oil=oils[0])
        result = sweep(blank, oils, clearances)
        margins = result.margins.reshape(len(LIMITS), len(oils), -1, 2).min(axis=3)
        powers = np.nan_to_num(result.power.reshape(len(oils), -1, 2).max(axis=2), nan=np.inf)
        # Building a case is the slow part, so of those that break a limit only the nearest miss is kept.
        shortfalls = np.sort(np.minimum(margins, 1.0), axis=0).reshape(len(LIMITS), -1)
        wanted = margins.min(axis=0) >= 1
        wanted.flat[np.lexsort(shortfalls[::-1])[-1]] = True
        for column, fit in enumerate(fits):
            bearing = replace(shell, radial_clearance=fit.mean / 2, fit=fit.name)
            for row in np.flatnonzero(wanted[:, column]).tolist():
                kept = dict(zip(LIMITS, margins[:, row, column].tolist(), strict=True))
                case = replace(blank, bearing=bearing, oil=oils[row])
                candidates.append(Candidate(case, fit, kept, float(powers[row, column]), grades[row]))
    return candidates


def brief(
    diameter: float,
    bore: Bore,
    speed: float,
    load: float,
    supply_temperature: float | None,
    assumed: Assumptions,
    feed: str = "axial-groove",
    hole_diameter: float | None = None,
    groove_width: float | None = None,
    misalignment: float = 0.0,
) -> Case:
    """Return a duty as the case that `design` takes. Its length, clearance and oil only hold their places."""
    for key, value in (("speed", speed), ("load", load)):
        if not value:
            raise InputError(key, "must be greater than zero for a design")
    blank = Bearing(diameter, 4 * diameter, diameter / 2000, bore, None, None, feed, hole_diameter, groove_width)
    return Case(
        replace(blank, misalignment=misalignment), speed, load, Oil.iso_vg(32), None, supply_temperature, assumed
    )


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
