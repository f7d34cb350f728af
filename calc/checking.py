"""Check one journal bearing by every model."""

from contextlib import suppress
from dataclasses import dataclass, field, replace

from calc import cautions, cooling, rotor, whirl
from calc.case import Bearing, Case, Running
from calc.cautions import say, turbulence_ratio
from calc.cooling import OilFlows, Settled
from calc.errors import InputError, NoSolution
from calc.fits import iso_fit
from calc.models import MODELS, FilmDetail, Prediction
from calc.operating import operating
from calc.reynolds.field import TemperatureField
from calc.verdict import Criterion, criteria, overall_status
from calc.whirl import Vibration

__all__ = ["ENDS", "Check", "check", "diametral_limits", "turbulence_ratio", "with_clearance"]

ENDS = ("tight", "loose")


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
    flows: OilFlows | None = None
    settled: Settled | None = None
    """Where the film really runs, if its housing cannot hold the temperature that was stated."""
    ends: dict[str, "Check"] = field(default_factory=dict)
    """By `ENDS`, where the clearance has limits. The other figures are then the mean clearance's."""
    vibration: Vibration | None = None
    """None unless the rotor's critical speed or unbalance is stated."""
    unconfirmed: tuple[str, ...] = ()
    """The warning, if any, that the field does not bear out a film of one temperature."""

    @property
    def temperature_field(self) -> TemperatureField | None:
        """None unless the case asks for the field, and has one."""
        return self.reynolds.detail.field if self.reynolds.detail else None

    @property
    def least_critical_speed(self) -> float | None:
        """Where the shaft was taken as rigid and stable: the critical speed under which it would whip."""
        detail = (self.settled.solution if self.settled else self.reynolds).detail
        if self.case.rotor.critical_speed or not (self.case.has_rotor and detail and detail.running):
            return None
        return rotor.least_critical_speed(*whirl.rigid_limit(detail.running, detail), self.case.rotor_mass)

    @property
    def sommerfeld(self) -> float | None:
        """So = pψ²/(ηω)."""
        return self.running.sommerfeld if self.running else None

    @property
    def reynolds(self) -> Prediction:
        """The answer that the verdict rests on."""
        return self.models["reynolds"]

    @property
    def failed(self) -> list[str]:
        """The keys of the limits that are broken."""
        return [each.key for each in self.criteria if each.status == "fail"]

    @property
    def status(self) -> str:
        """`fail` if any limit is broken, `caution` if anything needs a look, otherwise `ok`."""
        return overall_status(self.criteria, self.warnings)

    def criterion(self, key: str) -> Criterion:
        """Return one limit: film, pressure, strength, heat or whirl."""
        return {each.key: each for each in self.criteria}[key]

    def friction_torque(self, model: str = "reynolds") -> float | None:
        """Return the torque that a model's friction puts on the shaft."""
        power = self.models[model].friction_power
        return None if power is None else power / self.case.speed

    def loaded(self) -> Running:
        """Return the bearing running under its load, or raise `NoSolution` with the reason why it does not."""
        if self.running is None:
            raise NoSolution(self.no_film)
        if not self.case.load:
            raise NoSolution(say("needs_load"))
        return self.running

    def detail(self) -> FilmDetail:
        """Return the solved film, or raise `NoSolution` with the reason why there is none."""
        if self.reynolds.detail is None:
            raise NoSolution(self.no_film)
        return self.reynolds.detail


def check(case: Case, confirm: bool = True) -> Check:
    """Return what every model says of a case, with the verdict. A failing bearing is a result.

    A heat balance of one temperature that breaks no limit is tried with the field too, unless `confirm` is false.
    """
    temperature, running = case.temperature, None
    try:
        if not case.speed:
            raise NoSolution(say("at_rest"))
        state = operating(case)
        temperature, running = state.temperature, state.running
        models = {
            key: state.solution if key == "reynolds" else model.predict(running, case.touching_film)
            for key, model in MODELS.items()
        }
    except NoSolution as reason:
        models = dict.fromkeys(MODELS, Prediction(film_doubts=(str(reason),)))
    solution = models["reynolds"]
    flows = cooling.oil_flows(case, running, solution) if running else None
    settled = cooling.settled(case, solution)
    real_temperature = settled.temperature if settled else temperature
    hot_spot = solution.detail.field.max_temperature if solution.detail and solution.detail.field else None
    vibration = _vibration(case, settled.solution if settled else solution)
    real = settled.solution if settled else solution
    real_running = real.detail.running if real.detail else running
    warnings = [
        *solution.film_doubts,
        *cautions.general(case, real_running),
        *cautions.about_oil(case, real_temperature if hot_spot is None else hot_spot),
        *cautions.about_feed(case, flows),
        *cautions.about_sump(case, solution.friction_power),
        *(cautions.thin_film(case, running, solution) if running else ()),
        *_machine_cautions(case, real, real_temperature, vibration),
    ]
    if case.assumptions.rules == "today" and running and flows:
        hottest = None if real_temperature is None else real_temperature + flows.rise / 2
        warnings += cautions.trumpler(case, hottest if hot_spot is None else hot_spot)
    no_film = solution.film_doubts[0] if solution.min_film is None else None
    judged = criteria(case, temperature, solution, flows, settled, vibration)
    mean = Check(case, running, temperature, models, judged, tuple(warnings), no_film, flows, settled, {}, vibration)
    if confirm and running and case.balanced and not case.has_field and not mean.failed:
        unconfirmed = tuple(cautions.hidden_hot_spot(case))
        mean = replace(mean, warnings=mean.warnings + unconfirmed, unconfirmed=unconfirmed)
    return _with_ends(mean, confirm)


def _machine_cautions(
    case: Case, real: Prediction, temperature: float | None, vibration: Vibration | None
) -> list[str]:
    """Return the cautions on expansion, pads and rotor. They change so much with the clearance that its ends count."""
    if real.detail is None or real.detail.running is None:
        return []
    expansion = cautions.about_expansion(case, real.detail.running, real, temperature)
    return [*expansion, *cautions.about_film(real), *cautions.about_rotor(vibration)]


def _own_cautions(result: Check) -> list[str]:
    real = result.settled or Settled(result.film_temperature, result.reynolds)
    return [*_machine_cautions(result.case, real.solution, real.temperature, result.vibration), *result.unconfirmed]


def _vibration(case: Case, solution: Prediction) -> Vibration | None:
    own, detail = case.rotor, solution.detail
    if not (case.has_rotor and detail and detail.running and (own.critical_speed or own.unbalance)):
        return None
    return whirl.vibration(detail.running, detail, own)


def with_clearance(case: Case, diametral: float) -> Case:
    """Return the case with another diametral clearance, which has no limits."""
    return replace(case, bearing=replace(case.bearing, radial_clearance=diametral / 2, fit=None, clearance_limits=None))


def diametral_limits(bearing: Bearing) -> tuple[float, float] | None:
    """Return the least and the greatest diametral clearance, from the drawing or the fit."""
    if bearing.clearance_limits:
        least, greatest = bearing.clearance_limits
        return 2 * least, 2 * greatest
    if bearing.fit:
        fit = iso_fit(bearing.fit, bearing.diameter)
        return fit.least, fit.greatest
    return None


def _with_ends(mean: Check, confirm: bool) -> Check:
    """Check both ends of the clearance, and warn of each limit that only an end breaks."""
    case, limits = mean.case, diametral_limits(mean.case.bearing)
    if limits is None:
        return mean
    ends, warnings = {}, list(mean.warnings)
    for end, clearance in zip(ENDS, limits, strict=True):
        broken = ["clearance"]
        with suppress(InputError):  # a fit's end may be too tight or too wide to be a bearing at all
            ends[end] = check(with_clearance(case, clearance), confirm)
            broken = [key for key in ends[end].failed if key not in mean.failed]
            if not broken and len(own := _own_cautions(ends[end])) > len(_own_cautions(mean)):
                warnings += [say("at_end", end=end, warning=each) for each in own if each not in mean.warnings]
        if broken:
            name = case.bearing.fit or "its clearance"
            warnings.append(say("end_fails", end=end, limits=name, broken=", ".join(broken)))
    return replace(mean, warnings=tuple(warnings), ends=ends)
