"""Heat: heat made against heat shed, by Lasche, Falz and Reynolds."""

import numpy as np

from calc import Check, heat
from calc.constants import CM, KGF, RPM
from calc.data.tables import HEAT_NUMBER_READINGS, RADIATION_READINGS
from calc.studies import heat as study
from calc.studies.heat import HeatStudy
from calc.working import Working
from oilwedge import ui
from oilwedge.display import verdict
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.styles import OCHRE, STYLES
from oilwedge.display.tables import Column, Figure, Rows, Table, faded
from oilwedge.inputs.cases import HEAT_BALANCE_KEYS
from oilwedge.words import sentences

BOOK_ZETA = KGF / CM**2
"""The book's unit of ζ, in SI."""

say = ui.begin(__file__)


def answer(result: Check, found: HeatStudy) -> None:
    figures: list[Figure] = [
        ("Without cooling it reaches (Lasche)", found.lasche, "temperature"),
        ("Without cooling it reaches (Falz)", found.falz, "temperature"),
        ("Heat made when cooled (Lasche)", found.cooling["lasche"].made, "power"),
        ("Needs cooling above (Lasche)", found.cooling_speed, "speed"),
    ]
    if field := result.temperature_field:
        figures.insert(0, ("Hot spot, by the field", field.max_temperature, "temperature"))
    elif result.case.balanced:
        figures.insert(0, ("Film, by the heat balance", result.film_temperature, "temperature"))
    ui.figures(*figures)
    criterion = result.criterion("heat")
    ui.verdict(criterion.status, result.no_film or verdict.reason(criterion, result, ui.units()))


def balance_chart(result: Check, found: HeatStudy) -> Chart:
    ambient, allowed = found.case.assumptions.ambient_temperature, found.case.assumptions.allowed_temperature
    hottest = max(found.lasche, found.by_housing.temperature or 0, allowed)
    span = np.linspace(max(ambient, 10) + 1, max(ambient + 60, min(hottest + 25, 260)), 60)
    flows = found.flows(span)
    top = 3 * max(flows.by_housing[-1], found.cooling["lasche"].made if found.by_oil else 0)
    chart = Chart(Axis("Film temperature", "temperature"), Axis("Power", "power", low=0, high=top), say("chart"), 360)
    chart.line("Made, Reynolds", span, flows.made, style=STYLES["Reynolds"])
    chart.line("Heat made, by Lasche", span, found.made_uncooled(span))
    chart.line("Shed by the housing", span, flows.by_housing, found.within_readings(span))
    if span[0] < found.lasche < span[-1]:
        chart.points("Without cooling, by Lasche", found.lasche, found.made_uncooled(np.array(found.lasche)))
    if found.by_oil:
        chart.line("Carried off by the oil", span, flows.by_oil)
        if found.by_oil.temperature is not None:
            chart.mark(found.by_oil.temperature, float(np.interp(found.by_oil.temperature, span, flows.made)))
    chart.edge(allowed, "allowed")
    return chart


def borrowed_law(result: Check, found: HeatStudy) -> str:
    if not result.case.oil.is_fixed:
        return ""
    return say("borrowed_law", temperature=ui.amount(found.known_temperature, "temperature"))


def temperature_table(result: Check, found: HeatStudy) -> Table:
    borrowed, housing = borrowed_law(result, found), found.by_housing
    lasche = say("remark.lasche", factor=found.housing_factor)
    if found.extrapolated:
        lasche = sentences(lasche, say("remark.extrapolated"))
    rows: Rows = [
        ["Lasche", "the housing", faded(found.lasche, found.extrapolated), lasche],
        ["Falz", "the housing", found.falz, sentences(say("remark.falz"), borrowed)],
        ["Reynolds", "the housing", housing.temperature, housing.reason or borrowed],
    ]
    if found.by_oil:
        rows.append(["Reynolds", "the oil", found.by_oil.temperature, found.by_oil.reason or say("remark.oil")])
    caption = say("one_temperature") if found.by_oil else say("no_balance")
    return Table("temperatures", ["Model", "Heat leaves by", Column("Film", "temperature"), "Remark"], rows, caption)


def cooling_table(result: Check, found: HeatStudy, rise: float) -> Table:
    powers = [Column(title, "power") for title in ("Heat made", "Lost by the housing", "Left for the oil")]
    rows: Rows = [
        [say(f"made_by.{key}"), cooling.made, found.shed, cooling.into_oil, cooling.oil_flow]
        for key, cooling in found.cooling.items()
    ]
    fastest, _ = HEAT_NUMBER_READINGS[-1]
    caption = sentences(
        say("cooling.caption", rise=ui.amount(rise, "rise")),
        say("cooling.extrapolated" if found.surface_speed > fastest else "cooling.rebuilt"),
        borrowed_law(result, found),
    )
    return Table("cooling", ["Heat made, by", *powers, Column("Oil flow", "flow")], rows, caption)


def formulas(found: HeatStudy, radiation: float) -> None:
    case, bearing = found.case, found.case.bearing
    ambient, allowed = case.assumptions.ambient_temperature, case.assumptions.allowed_temperature
    w = Working(
        t_0=ambient, t=allowed, u=found.surface_speed, d=bearing.diameter / CM, l=bearing.area / bearing.diameter / CM
    )
    w.let(P=case.load / KGF, n=case.speed / RPM, i=found.oil_number / KGF, a=radiation, ρ=found.heat_number)
    w.let(ξ=found.housing_factor, ζ=float(heat.radiation_coefficient(found.lasche - ambient)) / BOOK_ZETA)
    lasche = "t_2 = t_0/2 + sqrt((t_0/2)**2 + 2*u/(ζ*ξ))"
    falz = "t_2 = t_0/2 + sqrt((t_0/2)**2 + (P*n**3*i/(24*a**2*l/d))**(1/2.6))"
    w.add("Uncooled temperature (62)", lasche, found.lasche, "°C", say("working.zeta"))
    w.add("Falz (63)", falz, found.falz, "°C", say("working.oil_number"))
    w.add("Heat made with oil cooling (57)", "A = ρ*l*d*u/t", found.cooling["lasche"].made / KGF, "kgf·m/s")
    w.let(ζ=float(heat.radiation_coefficient(allowed - ambient)) / BOOK_ZETA)
    w.add("Heat shed (49)", "A_1 = ξ*ζ*(t - t_0)*l*d", found.shed / KGF, "kgf·m/s")
    ui.working(w.steps, say("working.units"))


def balance() -> None:
    rise, scaling, radiation = ui.ask("heat.rise", "heat.scaling", "heat.radiation")
    result = ui.bearing("temperature", "rules", "lining", "allowed_temperature", *HEAT_BALANCE_KEYS)
    found = ui.quickly_computed(study.study, result, rise, scaling == "scaled", radiation)
    answer(result, found)
    ui.chart(balance_chart(result, found))
    ui.table(temperature_table(result, found))
    ui.heading(f"To hold it at {ui.amount(found.case.assumptions.allowed_temperature, 'temperature')}")
    ui.table(cooling_table(result, found, rise))
    formulas(found, radiation)


def radiation_chart() -> Chart:
    rises, (least, most) = np.linspace(0, 200, 101), heat.RADIATION_RANGE
    chart = Chart(Axis("Rise above the room", "rise"), Axis("ζ [kgf·m/(s·cm²·K)]", low=0), say("data.radiation"))
    chart.line("Rebuilt", rises, heat.radiation_coefficient(rises) / BOOK_ZETA, (rises >= least) & (rises <= most))
    chart.points("Quoted readings", *np.array(RADIATION_READINGS).T)
    return chart


def heat_number_chart(tests: list[study.TurbineTest]) -> Chart:
    speeds, (fastest, _) = np.linspace(0, 70, 141), HEAT_NUMBER_READINGS[-1]
    chart = Chart(
        Axis("Surface speed", "surface_speed"), Axis("Lasche's heat figure, at 60 °C", low=0), say("data.heat_number")
    )
    chart.line("Rebuilt", speeds, [heat.heat_number(speed, 60) for speed in speeds], speeds <= fastest)
    chart.points("Quoted readings", *np.array(HEAT_NUMBER_READINGS).T)
    tested, measured = [test.surface_speed for test in tests], [test.measured_number for test in tests]
    chart.points("Lasche and Kieser", tested, measured, shape="triangle-up", colour=OCHRE)
    return chart


def turbine_table(tests: list[study.TurbineTest]) -> Table:
    duty = [Column("u", "surface_speed"), Column("p", "pressure"), Column("Film", "temperature")]
    rows = [
        [
            t.surface_speed,
            t.pressure,
            t.temperature,
            t.coefficient,
            t.measured_number,
            t.unscaled_number,
            t.scaled_number,
        ]
        for t in tests
    ]
    return Table(
        "lasche-kieser",
        [*duty, "Friction μ", "Heat figure, measured", "From the curve", "From the curve, scaled by temperature"],
        rows,
    )


def data() -> None:
    tests = study.turbine_tests()
    ui.verdict("unknown", say("data.rebuilt"))
    ui.side_by_side(radiation_chart(), heat_number_chart(tests))
    ui.heading("Lasche and Kieser's tests")
    ui.table(turbine_table(tests))
    ui.heading("What predicts the temperature? Kammerer's three runs")
    duty = [Column("p", "pressure"), Column("u", "surface_speed"), Column("p·u", "pu")]
    ui.table(Table("kammerer", [*duty, "√(p·u³), in the book's units"], study.kammerer_runs(), say("data.kammerer")))


VIEWS = {"balance": balance, "data": data}
VIEWS[ui.view("heat.view")]()
