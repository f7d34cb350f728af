"""The parts of a thrust bearing's check that the app, the command line and the report all show."""

from collections.abc import Iterable
from contextlib import suppress

from calc import InputError
from calc.defaults import is_default
from calc.thrust import ThrustCheck
from calc.thrust.case import OWN_KEYS
from calc.verdict import Criterion
from oilwedge.display import assumptions, say, thrust_drawings, verdict
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.machine_views import OIL
from oilwedge.display.styles import STYLES
from oilwedge.display.svg import Drawing
from oilwedge.display.tables import Amount, Column, Figure, Rows, Table
from oilwedge.files.batch import Outcome
from oilwedge.inputs.cases import Texts
from oilwedge.inputs.thrust_cases import THRUST_FIELDS
from oilwedge.inputs.units import Units
from oilwedge.words import sentences


def figures(result: ThrustCheck) -> list[Figure]:
    """Return the headline figures."""
    pressure: Figure = ("Mean pressure", result.case.pressure, "pressure")
    loss: list[Figure] = [
        ("Friction loss", result.friction_power, "power"),
        ("Oil to supply", result.supply_flow, "flow"),
    ]
    if result.case.bearing.type == "collar":
        return [pressure, ("Temperature", result.temperature, "temperature"), *loss]
    hottest: list[Figure] = [("Hot spot", result.max_temperature, "temperature")] if result.max_temperature else []
    return [("Thinnest film, Reynolds", result.min_film, "film"), pressure, *hottest, *loss]


def reason(criterion: Criterion, result: ThrustCheck, units: Units) -> str:
    """Return why a limit holds or does not."""
    if criterion.key == "film":
        return result.no_film or say("reason.film_least", **verdict.compared_values(criterion, "film", units))
    if criterion.key == "heat":
        compared = verdict.compared_values(criterion, "temperature", units)
        flow = units.show(result.supply_flow, "flow", 3)
        return say(f"thrust.heat.{criterion.basis.replace(' ', '_')}", flow=flow, **compared)
    name = say(f"thrust.limit.{criterion.key}")
    return say("thrust.at_most", name=name, **verdict.compared_values(criterion, criterion.key, units))


def _names(criteria: Iterable[Criterion]) -> str:
    return " and ".join(say(f"thrust.limit.{each.key}").lower() for each in criteria)


def headline(result: ThrustCheck, units: Units) -> str:
    """Return the verdict and its chief reason."""
    if result.no_film:
        return sentences(say("headline.no_film"), result.no_film)
    if failed := [each for each in result.criteria if each.status == "fail"]:
        labels = [THRUST_FIELDS[key].label.lower() for each in failed for key in each.defaults if key != "lining"]
        decided = say("headline.default", keys=" and ".join(labels)) if labels else ""
        today = say("headline.try_today") if decided and result.case.assumptions.rules == "1938" else ""
        return sentences(say("thrust.fails", keys=_names(failed)), reason(failed[0], result, units), decided, today)
    if careful := [each for each in result.criteria if each.status != "ok"]:
        return sentences(say("thrust.take_care", keys=_names(careful)), reason(careful[0], result, units))
    opening = say("thrust.read_warnings" if result.warnings else "thrust.holds")
    return sentences(opening, reason(result.criteria[0], result, units))


def limit_table(result: ThrustCheck, units: Units) -> Table:
    """Return the limits."""
    rows = [
        [
            say(f"thrust.limit.{each.key}"),
            verdict.STATUS[each.status],
            verdict.margin(each),
            say(f"thrust.source.{each.source}") if each.source else "",
            reason(each, result, units),
        ]
        for each in result.criteria
    ]
    return Table("thrust-limits", ["Limit", "Verdict", "Margin", "The limit is", "Why"], rows)


def detail_table(result: ThrustCheck) -> Table:
    """Return the further figures."""
    case, solved = result.case, result.solved
    rows: Rows = [["Surface speed, at the mean diameter", Amount(case.surface_speed, "surface_speed")]]
    if result.friction_power is not None:
        rows.append(["Friction torque", Amount(result.friction_power / case.speed, "torque")])
    if solved is None:
        if result.temperature is not None and not case.oil.is_fixed:
            rows.append(
                ["Viscosity at that temperature", Amount(float(case.oil.viscosity(result.temperature)), "viscosity")]
            )
        return Table("thrust-details", ["Quantity", "Value"], rows)
    thrust = solved.thrust
    if result.schiebel_film:
        rows.append(["Thinnest film by Schiebel, for a well-placed pivot", Amount(result.schiebel_film, "film")])
    rows += [
        ["Thickest film", Amount(thrust.min_film * float(thrust.film.thickness.max()), "film")],
        ["Peak pressure", Amount(float(thrust.pressure.max()), "pressure")],
        ["Friction coefficient", Amount(thrust.friction_coefficient)],
        ["Oil drawn in by the pads", Amount(thrust.oil_flow, "flow")],
        ["Oil that they lose at their sides", Amount(solved.side_flow, "flow")],
        ["Viscosity in the film, mean", Amount(solved.viscosity, "viscosity")],
    ]
    if solved.heat:
        rows += [
            ["Oil at a pad's inlet", Amount(solved.heat.inlet, "temperature")],
            ["Film, mean", Amount(solved.temperature, "temperature")],
            ["Collar", Amount(solved.heat.collar, "temperature")],
        ]
    return Table("thrust-details", ["Quantity", "Value"], rows)


def drawings(result: ThrustCheck, units: Units) -> list[Drawing]:
    """Return the bearing to scale and, if it has one, the pressure on a pad."""
    bearing = result.case.bearing
    if bearing.type == "collar":
        return [thrust_drawings.collars(bearing.as_collars, units)]
    marks = (
        (bearing.pivot, "the pivots") if bearing.type == "tilting-pad" else (1 - bearing.land, "where the land begins")
    )
    ring = thrust_drawings.pad_ring(bearing.as_pads, marks[0], units, marks[1])
    return [ring, thrust_drawings.pad_pressure(result.solved.thrust, units)] if result.solved else [ring]


def temperature_chart(result: ThrustCheck) -> Chart | None:
    """Return the temperature along a pad, if there is a heat balance."""
    if result.solved is None or (heat := result.solved.heat) is None:
        return None
    chart = Chart(
        Axis("Share of the pad, from its inlet", low=0, high=1),
        Axis("Temperature", "temperature"),
        say("thrust.chart"),
        280,
    )
    chart.line("The pad's face", heat.shares, heat.face, style=STYLES["Reynolds"])
    chart.line("The oil, mean", heat.shares, heat.oil, style=OIL)
    return chart


def method(result: ThrustCheck) -> str:
    """Return what the model assumes."""
    if result.case.bearing.type == "collar":
        return say("thrust.collars")
    return sentences(say("thrust.pads"), say("thrust.warm_pads") if result.case.supply_temperature is not None else "")


def assumed(result: ThrustCheck, texts: Texts, units: Units) -> str:
    """Return the defaults that the result rests on, and how its oil was understood."""
    case, bearing = result.case, result.case.bearing
    values = {key: getattr(bearing, key) for key in ("type", *OWN_KEYS[bearing.type]) if key not in texts}
    values = {key: value for key, value in values.items() if key == "type" or is_default(value)}
    values |= {key: value for key, value in (("arc", bearing.pad_arc), ("collars", 1)) if key in values}
    if case.supply_temperature is None:
        values.pop("carry_over", None)
    if bearing.pivot_diameter:
        values.pop("support", None)
    values |= {key: getattr(case.assumptions, key) for key in ("rules", "specific_heat") if key not in texts}
    if case.assumptions.housing_area:
        values |= {
            key: getattr(case.assumptions, key) for key in ("heat_transfer", "ambient_temperature") if key not in texts
        }
    listed = []
    for key, value in values.items():
        field = THRUST_FIELDS[key]
        if value is not None:
            shown = (
                field.choices[value].lower()
                if field.choices
                else units.show(value, field.kind if field.is_quantity else "number")
            )
            listed.append(f"{field.label.lower()}: {shown}")
    oil: list[str] = []
    with suppress(InputError):
        oil = assumptions.notes(
            {key: texts[key] for key in ("grade", "density", "viscosity_index") if key in texts}, units
        )
    return sentences(say("thrust.assumed", listed="; ".join(listed)) if listed else "", *oil)


def batch_table(outcomes: Iterable[Outcome], units: Units) -> Table:
    """Return one row for each bearing of a table."""
    rows: Rows = []
    for outcome in outcomes:
        if (found := outcome.thrust) is None:
            rows.append([outcome.row, outcome.name, "not read", None, None, None, None, outcome.fault or ""])
            continue
        numbers = found.min_film, found.case.pressure, found.max_temperature or found.temperature, found.friction_power
        why = sentences(headline(found, units), *found.warnings)
        rows.append([outcome.row, outcome.name, verdict.STATUS[found.status], *numbers, why])
    figures_shown = [
        Column("Film", "film"),
        Column("Pressure", "pressure"),
        Column("Hottest", "temperature"),
        Column("Loss", "power"),
    ]
    return Table("thrust-bearings", ["Row", "Name", "Verdict", *figures_shown, "Why"], rows)
