"""The oil that a bearing moves and needs, and where a film really settles whose temperature was only stated."""

from dataclasses import dataclass, replace

from calc import heat
from calc.case import Case, Running
from calc.errors import NoSolution
from calc.models import Prediction, reynolds
from calc.oils import Oil
from calc.reynolds import thermal
from calc.reynolds.feed import feed_flow
from calc.viscosity import Falz

OIL_RISE = 10.0
"""By how much cooling oil is taken to warm, in K, where no heat balance says."""
COOLER_APPROACH = 10.0
"""How far above the room an ordinary cooler delivers its oil, in K."""
STATED_WITHIN = 1.0
"""By how much a film may settle above its stated temperature, in K, and still count as holding it."""


@dataclass(frozen=True)
class Housing:
    """The heat made and the heat that the housing sheds, both at one temperature of the film."""

    temperature: float
    made: float
    shed: float
    by_lasche: bool
    """Whether `made` is Lasche's, because that is more than Reynolds's."""


def housing_alone(case: Case, power: float) -> Housing:
    """Return the housing's share at the stated temperature or, if none is known, at the allowed one.

    In that case the book's rules take Lasche's friction if it is the greater: that is the book's (62).
    """
    assumed = case.assumptions
    temperature = assumed.allowed_temperature if case.temperature is None else case.temperature
    lasche = 0.0
    if case.temperature is None and assumed.rules == "1938" and not assumed.housing_area:
        lasche = heat.lasche_power(case.bearing.area, case.surface_speed, temperature)
    shed = float(case.heat_shed(temperature - assumed.ambient_temperature))
    return Housing(temperature, max(power, lasche), shed, lasche > power)


@dataclass(frozen=True)
class OilFlows:
    """The flows of a running bearing, in m³/s."""

    inlet: float
    """What the films draw in, which includes oil that has been round before."""
    side: float
    """What they lose at the bearing's two edges."""
    feed: float
    """What supply pressure drives straight out."""
    supply: float
    """What the pump must deliver: side and feed flow, or more where cooling takes more."""
    rise: float
    """By how much the oil drawn in warms if it takes all the heat, in K."""
    warmest_supply: float | None = None
    """At which side and feed flow hold a stated film temperature, if an ordinary cooler can deliver that."""


def oil_flows(case: Case, running: Running, solution: Prediction) -> OilFlows | None:
    """Return the flows, or None if there is no film."""
    detail, power = solution.detail, solution.friction_power
    if detail is None or power is None:
        return None
    bearing, capacity = running.bearing, case.duty.heat_capacity
    if field := detail.field:
        rise = power / (capacity * field.inlet_flow)
        return OilFlows(field.inlet_flow, field.side_flow, field.feed_flow, field.supply_flow, rise)
    gap = bearing.pad_clearance
    inlet = detail.film.inlet_flow * running.surface_speed * gap * bearing.land_length * bearing.lands
    feed = feed_flow(detail.film, bearing.oil_feed) * case.supply_pressure * gap**3 / running.viscosity
    through = detail.side_flow + feed
    flows = OilFlows(inlet, detail.side_flow, feed, through, power / (capacity * inlet))
    if case.balanced or case.cooling == "housing":
        return flows
    housing = housing_alone(case, power)
    rest = max(housing.made - housing.shed, 0.0)
    if case.temperature is not None and (passing := bearing.oil_feed.cooling_flow(detail.side_flow, feed)):
        warmest = case.temperature - rest / (capacity * passing)
        if warmest >= case.assumptions.ambient_temperature + COOLER_APPROACH:
            return replace(flows, warmest_supply=warmest)
    return replace(flows, supply=max(through, rest / (capacity * OIL_RISE)))


@dataclass(frozen=True, eq=False)
class Settled:
    """Where the housing really holds the film. Without a temperature, the solution's doubt says why there is none."""

    temperature: float | None
    solution: Prediction


def with_oil_law(case: Case, temperature: float) -> Case:
    """Return the case with an oil that knows its temperature. A fixed viscosity gets Falz's law through this one."""
    if not case.oil.is_fixed:
        return case
    law = Falz.through(temperature, case.oil.viscosity(temperature))
    stated = None if case.supply_temperature is not None or case.has_field else temperature
    return replace(case, oil=Oil(law, case.oil.density), temperature=stated)


def settled(case: Case, solution: Prediction) -> Settled | None:
    """Return where a housing settles that cannot hold the stated temperature; None if it can, or if none is stated."""
    if case.temperature is None or case.cooling != "housing" or solution.friction_power is None:
        return None
    housing = housing_alone(case, solution.friction_power)
    if housing.shed >= housing.made:
        return None
    lawful = with_oil_law(case, case.temperature)
    try:
        temperature = thermal.film_temperature(lawful)
        running = lawful.running(temperature)
    except NoSolution as reason:
        return Settled(None, Prediction(film_doubts=(str(reason),)))
    if temperature <= case.temperature + STATED_WITHIN:
        return None
    return Settled(temperature, reynolds(running, case.touching_film))
