"""Heat made against heat shed, by Lasche, Falz and Reynolds."""

from dataclasses import replace

import numpy as np

from calc import Case, Check, NoSolution, Oil, heat
from calc.constants import AT, CM, KGF, RPM
from calc.data.tables import HEAT_NUMBER_READINGS, KAMMERER, LASCHE_KIESER, RADIATION_READINGS
from calc.reynolds import thermal
from calc.viscosity import Falz
from calc.working import Working
from oilwedge import ui
from oilwedge.display import check_views, verdict
from oilwedge.display.charts import STYLES, Axis, Chart
from oilwedge.display.tables import Rows, Table, faded
from oilwedge.inputs.cases import HEAT_BALANCE_KEYS


def _balanced(case: Case, cooling: str) -> tuple[float | None, str]:
    try:
        return thermal.film_temperature(replace(case, assumptions=replace(case.assumptions, cooling=cooling))), ""
    except NoSolution as reason:
        return None, str(reason)


def _with_law(result: Check) -> tuple[Case, float]:
    """Return the case with an oil that knows its temperature, and the film's temperature.

    A fixed viscosity whose temperature is not given is taken to hold at the allowed one.
    """
    case = result.case
    known = case.assumptions.allowed_temperature if result.film_temperature is None else result.film_temperature
    if case.oil.is_fixed:
        law = Falz.through(known, case.oil.viscosity(known))
        case = replace(case, oil=Oil(law, case.oil.density), temperature=known)
    return case, known


def balance() -> None:
    """Show where heat made and heat shed cross, and what cooling it takes."""
    rise, scaling, radiation = ui.ask("heat.rise", "heat.scaling", "heat.radiation")
    result = ui.bearing(
        "temperature", "allowed_temperature", *(key for key in HEAT_BALANCE_KEYS if key != "supply_pressure")
    )
    if not (result.case.speed and result.case.load):
        ui.running(result)
    (case, known), units = _with_law(result), ui.units()
    bearing, assumed = case.bearing, case.assumptions
    ambient, allowed, factor = assumed.ambient_temperature, assumed.allowed_temperature, assumed.heat_factor
    sliding, supplied = case.speed * bearing.diameter / 2, case.supply_temperature is not None
    lasche = heat.uncooled_temperature(sliding, ambient, factor)
    oil_number = Falz.through(known, float(case.oil.viscosity(known))).oil_number
    falz = heat.falz_temperature(case.load, case.speed, oil_number, bearing.length_ratio, ambient, radiation)
    uncooled, runaway = _balanced(case, "housing")
    number = heat.heat_number(sliding, allowed, scaling == "scaled")
    made, shed = (
        heat.lasche_power(bearing.area, sliding, allowed, number),
        float(heat.heat_shed(bearing.area, allowed - ambient, factor)),
    )
    cooling_from = heat.cooling_speed(allowed, ambient, factor)

    ui.figures(
        *([("Film, by the heat balance", result.film_temperature, "temperature")] * supplied),
        (f"Uncooled, by (62), ξ = {factor:.3g}", lasche, "temperature"),
        ("Uncooled, by Falz", falz, "temperature"),
        ("Heat when cooled, by (57)", made, "power"),
        ("(62) asks for cooling from", 2 * cooling_from / bearing.diameter, "speed"),
    )
    criterion = result.criteria[3]
    ui.verdict(criterion.status, result.no_film or verdict.reason(criterion, result, units))

    span = np.linspace(max(ambient, 10) + 1, max(ambient + 60, min(max(lasche, uncooled or 0, allowed) + 25, 260)), 60)
    flows = thermal.heat_flows_over(case, span)
    top = 3 * max(float(heat.heat_shed(bearing.area, span[-1] - ambient, factor)), made if supplied else 0)
    caption = "The bearing settles where heat made meets heat carried off. The housing's line is fig. 32 rebuilt, and fades where that is extrapolated."
    chart = Chart(Axis("Film temperature", "temperature"), Axis("Power", "power", low=0, high=top), caption, 360)
    chart.line("Made, Reynolds", span, flows.made, style=STYLES["Reynolds"]).line(
        "Made, Lasche's ρ₀ = 2", span, heat.lasche_power(bearing.area, sliding, span)
    )
    chart.line(
        "Shed by the housing",
        span,
        flows.by_housing,
        (span - ambient >= heat.RADIATION_RANGE[0]) & (span - ambient <= heat.RADIATION_RANGE[1]),
    )
    if span[0] < lasche < span[-1]:
        chart.points("Uncooled, by (62)", lasche, heat.lasche_power(bearing.area, sliding, lasche))
    if supplied:
        chart.line("Carried off by the oil", span, flows.by_oil).mark(known, result.models["reynolds"].friction_power)
    ui.chart(chart.edge(allowed, "allowed"))

    beyond = not heat.RADIATION_RANGE[0] <= lasche - ambient <= heat.RADIATION_RANGE[1]
    borrowed = (
        f"The oil is taken to follow Falz's law, with your viscosity at {units.show(known, 'temperature')}."
        * result.case.oil.is_fixed
    )
    rows: Rows = [
        [
            "Lasche, (62)",
            "the housing",
            faded(lasche, beyond),
            f"With ξ = {factor:.3g}; it knows neither load nor oil." + " Fig. 32 is extrapolated." * beyond,
        ],
        ["Falz, (63)", "the housing", falz, f"Has its own radiation factor a in place of ξ. {borrowed}"],
        ["Reynolds", "the housing", uncooled, runaway or borrowed],
    ]
    if supplied:
        by_oil = (result.film_temperature, result.no_film or "") if assumed.cooling == "oil" else _balanced(case, "oil")
        rows.append(
            [
                "Reynolds",
                "the oil",
                by_oil[0],
                by_oil[1] or "Side flow and feed flow, leaving at the film's temperature.",
            ]
        )
    caption = (
        check_views.ONE_TEMPERATURE
        if supplied
        else "For the balance with oil flow, give the oil by grade or points, and its supply temperature."
    )
    ui.table(Table("temperatures", ["Model", "Heat leaves by", "Film|temperature", "Remark"], rows, caption))

    ui.heading(f"To hold it at {units.show(allowed, 'temperature')}")
    viscosity = float(case.oil.viscosity(allowed))
    powers = {
        "Lasche and the book, (57)": made,
        "Gümbel, (60)": heat.gumbel_power(
            bearing.diameter, bearing.length, viscosity, case.load / bearing.area, sliding
        ),
        "Reynolds": float(thermal.heat_flows_over(case, np.array([allowed])).made[0]),
    }
    rows = [
        [
            name,
            power,
            shed,
            np.maximum(power - shed, 0),
            heat.cooling_flow(power - shed, rise, case.oil.density, assumed.specific_heat),
        ]
        for name, power in powers.items()
    ]
    caption = (
        f"The oil warms by {units.show(rise, 'rise')}. The book means (60) for uncooled bearings only. ρ in (57) is from figs 33–34 rebuilt"
        + (", extrapolated past 60 m/s." if sliding > 60 else ".")
    )
    ui.table(
        Table(
            "cooling",
            ["Heat made, by", "Made|power", "Shed|power", "Into the oil|power", "Oil flow|flow"],
            rows,
            f"{caption} {borrowed}",
        )
    )

    w = Working(
        t_0=ambient,
        u=sliding,
        ξ=factor,
        ζ=float(heat.radiation_coefficient(lasche - ambient)) * CM**2 / KGF,
        d=bearing.diameter / CM,
        l=bearing.length / CM,
    )
    w.let(P=case.load / KGF, n=case.speed / RPM, i=oil_number / KGF, a=radiation, ρ=number, t=allowed)
    w.add(
        "Uncooled temperature (62)",
        "t_2 = t_0/2 + sqrt((t_0/2)**2 + 2*u/(ζ*ξ))",
        lasche,
        "°C",
        "ζ is read at the resulting rise.",
    )
    w.add(
        "Falz (63)",
        "t_2 = t_0/2 + sqrt((t_0/2)**2 + (P*n**3*i/(24*a**2*l/d))**(1/2.6))",
        falz,
        "°C",
        "i = η·(0.1 t)^2.6 describes the oil.",
    )
    w.add("Heat made with oil cooling (57)", "A = ρ*l*d*u/t", made / KGF, "kgf·m/s")
    w.let(ζ=float(heat.radiation_coefficient(allowed - ambient)) * CM**2 / KGF)
    w.add("Heat shed (49)", "A_1 = ξ*ζ*(t - t_0)*l*d", shed / KGF, "kgf·m/s")
    ui.working(w.steps, "In the book's units: kgf, cm, rpm, m/s and °C.")


def data() -> None:
    """Show the rebuilt figures and the measurements that the chapter rests on."""
    ui.verdict(
        "unknown",
        "Figs 32–34 are missing from our copy. They are rebuilt as straight lines between the readings that the text quotes.",
    )
    left, right = ui.columns()
    with left:
        rises, quoted = np.linspace(0, 200, 101), np.array(RADIATION_READINGS).T
        chart = Chart(
            Axis("Rise above the room", "rise"),
            Axis("ζ [kgf·m/(s·cm²·K)]", low=0),
            "Fig. 32, rebuilt; faded where extrapolated.",
        )
        chart.line(
            "Rebuilt",
            rises,
            heat.radiation_coefficient(rises) * CM**2 / KGF,
            (rises >= quoted[0, 0]) & (rises <= quoted[0, -1]),
        )
        ui.chart(chart.points("Quoted readings", *quoted))
    tests = [
        [
            u,
            p * AT,
            t,
            mu,
            heat.measured_heat_number(mu, p * AT, t),
            heat.heat_number(u, t, False),
            heat.heat_number(u, t),
        ]
        for u, p, t, mu in LASCHE_KIESER
    ]
    with right:
        speeds, quoted = np.linspace(0, 70, 141), np.array(HEAT_NUMBER_READINGS).T
        chart = Chart(
            Axis("Surface speed", "surface_speed"),
            Axis("ρ at 60 °C", low=0),
            "Figs 33–34, rebuilt. Nothing is quoted from 2.15 to 30 m/s.",
        )
        chart.line("Rebuilt", speeds, [heat.heat_number(u, 60) for u in speeds], speeds <= 60).points(
            "Quoted readings", *quoted
        )
        ui.chart(
            chart.points(
                "Lasche and Kieser",
                [row[0] for row in tests],
                [row[4] for row in tests],
                shape=2,
                colour=STYLES["Falz"].colour,
            )
        )
    ui.heading("Lasche and Kieser's tests")
    ui.table(
        Table(
            "lasche-kieser",
            ["u|surface_speed", "p|pressure", "Film|temperature", "μ", "ρ measured", "ρ unscaled", "ρ scaled by 60/t₂"],
            tests,
        )
    )
    ui.heading("Kammerer: p·u or √(p·u³)?")
    rows = [[p * AT, u, p * AT * u, (p * u**3) ** 0.5] for p, u in KAMMERER]
    caption = "One bearing reached the same temperature in all three runs. p·u varies almost fourfold and √(p·u³) by about a third, as (60) expects."
    ui.table(
        Table("kammerer", ["p|pressure", "u|surface_speed", "p·u|pu", "√(p·u³), in the book's units"], rows, caption)
    )
