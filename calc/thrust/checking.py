"""Check one thrust bearing: pads by Reynolds, with Schiebel beside him, and collars by the book's limits."""

from dataclasses import dataclass, replace

from calc import cautions, collar, michell
from calc.cautions import say
from calc.cooling import OIL_RISE
from calc.errors import NoSolution
from calc.reynolds.field.thrust import PAD_THICKNESS, LoadedRing, solve_ring
from calc.thrust.case import ThrustCase
from calc.verdict import Criterion, by_lining, judge, overall_status

TURBULENT_FROM = 580.0
"""The Reynolds number of a pad's mean film from which thrust bearings are commonly taken to turn turbulent."""
GREATEST_BOW = 0.5
"""The share of the film up to which a pad's thermal bow is left unmentioned."""
_STEEL_EXPANSION = 12e-6


@dataclass(frozen=True, eq=False)
class ThrustCheck:
    """The one result that the app, the command line and the report all show."""

    case: ThrustCase
    criteria: tuple[Criterion, ...]
    warnings: tuple[str, ...]
    friction_power: float | None
    temperature: float | None
    """The mean of the pads' film, or that of the collars."""
    supply_flow: float | None
    """What the pump must deliver: enough to fill the pads, and to warm by no more than `OIL_RISE`."""
    solved: LoadedRing | None = None
    no_film: str | None = None
    """Why Reynolds has no answer for pads, if it has none."""

    @property
    def failed(self) -> list[str]:
        """The keys of the limits that are broken."""
        return [each.key for each in self.criteria if each.status == "fail"]

    @property
    def status(self) -> str:
        """`fail` if any limit is broken, `caution` if anything needs a look, otherwise `ok`."""
        return overall_status(self.criteria, self.warnings)

    @property
    def min_film(self) -> float | None:
        """By Reynolds."""
        return self.solved.thrust.min_film if self.solved else None

    @property
    def max_temperature(self) -> float | None:
        """Of a pad's face, as a mean across its width; None without a heat balance."""
        return float(self.solved.heat.face.max()) if self.solved and self.solved.heat else None

    @property
    def schiebel_film(self) -> float | None:
        """At the mean viscosity of Reynolds's film. His formula stands for a well-placed pivot."""
        case = self.case
        if self.solved is None or case.bearing.type != "tilting-pad":
            return None
        return michell.schiebel_film(case.bearing.as_pads, self.solved.viscosity, case.speed, case.load)


def check_thrust(case: ThrustCase) -> ThrustCheck:
    """Return the figures of a thrust bearing, with the verdict. A failing bearing is a result."""
    return _collars(case) if case.bearing.type == "collar" else _pads(case)


def _at_most(key: str, value: float, limit: float) -> Criterion:
    return replace(judge(key, key, value, limit, limit / value), source="book")


def _pressure(case: ThrustCase, by_the_book: float) -> Criterion:
    """A lining's limit is for a full film, so collars keep the book's unless another is stated."""
    assumed = case.assumptions
    lined = case.bearing.type != "collar" and (assumed.lining or assumed.rules == "today")
    if assumed.states("allowed_pressure") or lined:
        return by_lining(_at_most("pressure", case.pressure, assumed.allowed_pressure), assumed, "allowed_pressure")
    return replace(_at_most("pressure", case.pressure, by_the_book), defaults=("allowed_pressure",))


def _heat(case: ThrustCase, basis: str, temperature: float | None) -> Criterion:
    assumed = case.assumptions
    if temperature is None:
        return Criterion("heat", "unknown", basis)
    base = assumed.ambient_temperature if case.supply_temperature is None else case.supply_temperature
    margin = max(assumed.allowed_temperature - base, 0.0) / max(temperature - base, 1e-9)
    return by_lining(
        judge("heat", basis, temperature, assumed.allowed_temperature, margin), assumed, "allowed_temperature"
    )


def _collars(case: ThrustCase) -> ThrustCheck:
    bearing, assumed, forced = case.bearing, case.assumptions, case.supply_temperature is not None
    found = collar.check(
        bearing.as_collars, case.load, case.speed, bearing.service, forced, bearing.friction_coefficient
    )
    power, temperature, flow, basis = found.friction_power, case.temperature, None, "stated"
    if case.supply_temperature is not None:
        flow, basis = case.supply_flow or power / (case.heat_capacity * OIL_RISE), "by oil"
        temperature = case.supply_temperature + power / (case.heat_capacity * flow)
    elif assumed.housing_area:
        shed = assumed.heat_transfer * assumed.housing_area
        temperature, basis = assumed.ambient_temperature + power / shed, "by housing"
    criteria = (
        _pressure(case, found.limits["pressure"][1]),
        *(_at_most(key, *found.limits[key]) for key in ("surface_speed", "pu", "force")),
        _heat(case, "no cooling" if temperature is None else basis, temperature),
    )
    warnings = [say("turbine_collars")] if found.status == "caution" else []
    return ThrustCheck(case, criteria, (*warnings, *cautions.about_oil(case, temperature)), power, temperature, flow)


def _as_supplied(case: ThrustCase) -> LoadedRing:
    """Solve the pads. If the stated flow is less than they would take fresh, more hot oil goes round in its place."""
    oil = case.lubricant
    solved = solve_ring(case.bearing.ring, case.speed, case.load, oil)
    if case.supply_flow is not None and case.supply_flow < solved.fresh_flow(oil.carry_over):
        for _ in range(3):
            drawn_in = solved.thrust.oil_flow
            share = min(max((drawn_in - case.supply_flow) / (drawn_in - solved.side_flow), oil.carry_over), 1.0)
            solved = solve_ring(case.bearing.ring, case.speed, case.load, replace(oil, carry_over=share))
    return solved


def _pads(case: ThrustCase) -> ThrustCheck:
    assumed = case.assumptions
    others = [_pressure(case, michell.GREATEST_PRESSURE)]
    if assumed.rules == "1938":
        others += [
            _at_most("surface_speed", case.surface_speed, michell.GREATEST_SPEED),
            _at_most("pu", case.pressure * case.surface_speed, michell.GREATEST_PU),
        ]
    try:
        solved = _as_supplied(case)
    except NoSolution as reason:
        criteria = (Criterion("film", "fail", "no film"), *others, Criterion("heat", "unknown", "no film"))
        return ThrustCheck(case, criteria, (), None, None, None, None, str(reason))
    film, power = solved.thrust.min_film, solved.thrust.friction_power
    judged = judge("film", "film", film, case.least_film, film / case.least_film)
    judged = (
        replace(judged, source="stated")
        if assumed.least_film
        else replace(judged, source="book", defaults=("least_film",))
    )
    hottest = float(solved.heat.face.max()) if solved.heat else case.temperature
    heat = _heat(case, "hot spot" if solved.heat else "no temperature" if hottest is None else "stated", hottest)
    flow = max(solved.fresh_flow(case.bearing.carry_over), power / (case.heat_capacity * OIL_RISE))
    warnings = (*_about_pads(case, solved), *cautions.about_oil(case, hottest))
    temperature = solved.temperature if solved.heat else case.temperature
    return ThrustCheck(case, (judged, *others, heat), warnings, power, temperature, flow, solved)


def _about_pads(case: ThrustCase, solved: LoadedRing) -> list[str]:
    found, thrust = [], solved.thrust
    mean_film = thrust.min_film * float(thrust.film.thickness.mean())
    number = case.oil.density * case.surface_speed * mean_film / solved.viscosity
    if number > TURBULENT_FROM:
        found.append(say("turbulent_pads", number=number))
    if case.supply_flow is not None and case.supply_flow < solved.side_flow:
        found.append(say("starved_pads", share=case.supply_flow / solved.side_flow))
    if case.bearing.ring.flat_and_central:
        found.append(say("flat_pads"))
    if solved.heat and case.supply_temperature is not None and case.bearing.type == "tilting-pad":
        # A plate whose faces differ by ΔT bows by αΔT·a²/(8t). Its back is taken half way to the supply's temperature.
        difference = (float(solved.heat.face.max()) - case.supply_temperature) / 2
        bow = _STEEL_EXPANSION * difference * case.bearing.as_pads.length / (8 * PAD_THICKNESS)
        if bow > GREATEST_BOW * thrust.min_film:
            found.append(say("pads_bend", share=bow / thrust.min_film))
    if case.temperature is not None:
        found.append(say("pads_warm", rise=thrust.friction_power / (case.heat_capacity * thrust.oil_flow)))
    return found
