"""Check one journal bearing by every model."""

import math
from dataclasses import dataclass, replace

from calc.case import Case, Running
from calc.errors import InputError, NoSolution
from calc.fits import iso_fit
from calc.models import MODELS, FilmDetail, Prediction
from calc.reynolds.thermal import film_temperature
from calc.verdict import Criterion, criteria

_AT_REST = "The journal is at rest. It makes no film and lies on the shell."


@dataclass(frozen=True, eq=False)
class Check:
    """The one result that the app, the command line and the report all show."""

    case: Case
    running: Running | None
    """None at rest, or if the heat does not balance."""
    film_temperature: float | None
    models: dict[str, Prediction]
    criteria: tuple[Criterion, ...]
    warnings: tuple[str, ...]
    no_film: str | None = None
    """Why Reynolds has no answer, if it has none."""

    @property
    def sommerfeld(self) -> float | None:
        """So = pψ²/(ηω)."""
        return self.running.sommerfeld if self.running else None

    @property
    def reynolds(self) -> Prediction:
        """The answer that the verdict rests on."""
        return self.models["reynolds"]

    def criterion(self, key: str) -> Criterion:
        """Return one limit: film, pressure, strength, heat or whirl."""
        return {each.key: each for each in self.criteria}[key]

    def loaded(self) -> Running:
        """Return the bearing running under its load, or raise `NoSolution` with the reason why it does not."""
        if self.running is None:
            raise NoSolution(self.no_film)
        if not self.case.load:
            raise NoSolution("There is no load, so the journal runs centred. Give it a load to use this page.")
        return self.running

    def detail(self) -> FilmDetail:
        """Return the solved film, or raise `NoSolution` with the reason why there is none."""
        if self.reynolds.detail is None:
            raise NoSolution(self.no_film)
        return self.reynolds.detail

    @property
    def status(self) -> str:
        """`fail` if any limit is broken, `caution` if anything needs a look, otherwise `ok`."""
        found = {criterion.status for criterion in self.criteria}
        if "fail" in found:
            return "fail"
        return "ok" if found == {"ok"} and not self.warnings else "caution"


def check(case: Case) -> Check:
    """Return what every model says of a case, with the verdict. A failing bearing is a result."""
    temperature, running, no_film = case.temperature, None, None
    try:
        if not case.speed:
            raise NoSolution(_AT_REST)
        if case.supply_temperature is not None:
            temperature = film_temperature(case)
        running = case.running(temperature)
        models = {key: model.predict(running, case.assumptions.roughness) for key, model in MODELS.items()}
    except NoSolution as reason:
        models = dict.fromkeys(MODELS, Prediction(film_doubts=(str(reason),)))
    solution = models["reynolds"]
    if solution.min_film is None:
        no_film = solution.film_doubts[0]
    warnings = [*solution.film_doubts, *_warnings(case, running), *_fit_warnings(case)]
    return Check(case, running, temperature, models, criteria(case, temperature, solution), tuple(warnings), no_film)


def with_clearance(case: Case, diametral: float) -> Case:
    """Return the case with another diametral clearance."""
    return replace(case, bearing=replace(case.bearing, radial_clearance=diametral / 2, fit=None))


def turbulence_ratio(running: Running, density: float) -> float:
    """Return the film's Reynolds number over Taylor's limit for laminar flow, 41.3/√ψ."""
    gap = running.bearing.pad_clearance
    number = density * running.surface_speed * gap / running.viscosity
    return number * math.sqrt(2 * gap / running.bearing.diameter) / 41.3


def _warnings(case: Case, running: Running | None) -> list[str]:
    warnings = []
    if not case.load:
        warnings.append("There is no load: the journal runs centred, and a friction coefficient has no meaning.")
    if running and (ratio := turbulence_ratio(running, case.oil.density)) > 1:
        warnings.append(
            f"The film would be turbulent: its Reynolds number is {ratio:.3g} times Taylor's limit. "
            "Every model here is laminar, so the real friction and heat are higher."
        )
    relative = case.bearing.relative_clearance
    if not 0.0002 <= relative <= 0.01:
        warnings.append(f"The clearance is {100 * relative:.3g} % of the journal's size; 0.05 to 0.3 % is usual.")
    return warnings


def _fit_warnings(case: Case) -> list[str]:
    """The figures are for a fit's mean clearance, so say if either end of it breaks a limit."""
    if not case.bearing.fit or not case.speed:
        return []
    fit = iso_fit(case.bearing.fit, case.bearing.diameter)
    warnings = []
    for end, clearance in (("tight", fit.least), ("loose", fit.greatest)):
        try:
            found = check(with_clearance(case, clearance)).criteria
            broken = [c.key for c in found if c.status == "fail" and c.key in ("film", "heat", "whirl")]
        except InputError:
            broken = ["clearance"]
        if broken:
            warnings.append(f"At the {end} end of {fit.name} the bearing fails on: {', '.join(broken)}.")
    return warnings
