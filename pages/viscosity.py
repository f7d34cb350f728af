"""Viscosity: its laws of temperature and pressure, its scales, the laws of friction, and the capillary."""

from collections.abc import Callable

import numpy as np
import streamlit as st

from calc import InputError, NoSolution, laws, viscosity
from calc.constants import AT, CST, KELVIN, KGF
from calc.data.tables import KIESSKALT, KIESSKALT_SOLID
from calc.studies import viscosity as study
from calc.viscosity import Points
from calc.working import Working
from oilwedge import ui
from oilwedge.display import svg
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.sketches import films
from oilwedge.display.tables import Column, Rows, Table, faded
from oilwedge.inputs import cases
from oilwedge.inputs.examples import Setup
from oilwedge.inputs.units import converter as unit_converter
from oilwedge.ui import state
from oilwedge.words import sentences

say = ui.begin(__file__)


def ask_viscosity() -> tuple[float, float]:
    """Ask for one viscosity, in any unit, and the density that may be needed to read it."""
    (density,) = ui.ask("viscosity.density")
    (value,) = ui.ask("viscosity.value", density=density)
    return value, density


def ask_points(source: str) -> tuple[Points, float, str]:
    """Return the points to fit, their density, and what they are."""
    if source == "own":
        (density,) = ui.ask("viscosity.density")
        (points,) = ui.ask("viscosity.points", density=density)
        return points, density, "Your points"
    values = ui.case_values("oil")
    oil = cases.build_oil(values)
    if oil.is_fixed:
        raise NoSolution(say("temperature.fixed_oil"))
    if "points" in values:
        return values["points"], oil.density, "The data sheet"
    return [(t, float(oil.viscosity(t))) for t in (40.0, 70.0, 100.0)], oil.density, f"{oil.name}, computed"


def temperature_answer(found: study.TemperatureLaws, at: float) -> None:
    walther = found.fitted["walther"]
    ui.figures(
        (f"At {ui.amount(at, 'temperature')}, Walther", walther.viscosity, "viscosity"),
        ("Kinematic, at 40 °C", found.kinematic_at_40, "kinematic"),
        ("Viscosity index", "under 2 cSt: none" if found.index is None else f"{found.index:.0f}", ""),
    )
    words = say("temperature.verdict", loss=ui.amount(-(walther.sensitivity or 0.0), "percent", 2))
    if found.extrapolated:
        ui.verdict("caution", sentences(words, say("temperature.extrapolated")))
    else:
        ui.verdict("unknown", words)


def law_chart(found: study.TemperatureLaws, points: Points, origin: str, at: float) -> Chart:
    known, measured = np.array(sorted(points)).T
    span, walther = np.linspace(min(known[0] - 10, at), max(known[-1] + 20, at), 120), found.fitted["walther"]
    axis = Axis("Viscosity", "viscosity", log=True, high=2.5 * float(walther.law(span[0])))
    chart = Chart(Axis("Temperature", "temperature"), axis, say("temperature.chart"), 340)
    for key, fitted in found.fitted.items():
        values = np.where(span > fitted.coldest, fitted.law(span), np.nan)
        chart.line(say(f"law.{key}"), span, values, (span >= known[0]) & (span <= known[-1]))
    chart.points(origin, known, measured)
    chart.mark(at, walther.viscosity, "Your temperature")
    return chart


def law_table(found: study.TemperatureLaws) -> Table:
    rows: Rows = []
    for key, fitted in found.fitted.items():
        here = [faded(number, found.extrapolated) for number in (fitted.viscosity, fitted.sensitivity)]
        remark = say(f"remark.{key}", coldest=ui.amount(fitted.coldest, "temperature", 3))
        rows.append([say(f"law.{key}"), *here, round(fitted.worst_miss, 4), remark])
    for key, reason in found.refused.items():
        rows.append([say(f"law.{key}"), None, None, None, say("remark.refused", reason=reason)])
    numbers = [
        Column("Viscosity here", "viscosity"),
        Column("Change per K", "percent"),
        Column("Largest error of the fit", "percent"),
    ]
    return Table("laws", ["Law", *numbers, "Remark"], rows)


def use_in_bearing() -> None:
    texts = {
        "points": state.text("viscosity.points"),
        "density": state.text("viscosity.density"),
        "viscosity_index": "",
    }
    if "supply_temperature" not in state.visit().texts:
        texts["temperature"] = state.text("viscosity.at")
    ui.go_to(Setup("check", texts))


def law_formulas(found: study.TemperatureLaws, at: float, density: float) -> None:
    w = Working(t=at, T=at + KELVIN)
    for key, fitted in found.fitted.items():
        name, law, value = say(f"law.{key}"), fitted.law, fitted.viscosity
        if value is None:
            continue
        if isinstance(law, viscosity.Walther):
            w.let(A=law.intercept, B=law.slope)
            w.add(name, "ν = 10**(10**A/T**B) - 0.7", value / density / CST, "cSt", "T is in kelvin.")
        elif isinstance(law, viscosity.Vogel):
            w.let(a=law.scale, b=law.steepness, c=law.offset)
            w.add(name, "η = a*exp(b/(t + c))", value, "Pa·s")
        elif isinstance(law, viscosity.Poiseuille):
            w.let(f_θ=law.least_fluidity, c=law.sensitivity, θ=law.theta)
            w.add(name, "η = 1/(f_θ + c*(t - θ)**2)", value, "Pa·s", "f is 1/η.")
    ui.working(w.steps, say("temperature.working"))


def temperature() -> None:
    (source,) = ui.ask("viscosity.source")
    points, density, origin = ask_points(source)
    (at,) = ui.ask("viscosity.at")
    found = study.temperature_laws(points, density, at)
    temperature_answer(found, at)
    ui.chart(law_chart(found, points, origin, at))
    ui.table(law_table(found))
    if source == "own" and st.button("Use this oil in my bearing"):
        use_in_bearing()
    law_formulas(found, at, density)


def scale_table(value: float, density: float) -> Table:
    rows: Rows = [
        [unit, value / unit_converter(unit, "viscosity", density)(1.0), remark]
        for unit, remark in say.entry("units").items()
    ]
    efflux: dict[str, Callable[[], float]] = {
        "°E": lambda: viscosity.to_engler(value, density),
        "SUS": lambda: viscosity.to_seconds(value / density, "saybolt"),
        "Redwood": lambda: viscosity.to_seconds(value / density, "redwood"),
    }
    for unit, convert in efflux.items():
        try:
            rows.append([unit, convert(), say(f"efflux.{unit}")])
        except (NoSolution, InputError) as reason:
            rows.append([unit, None, str(reason)])
    return Table("viscosity", ["Unit", "Value", "Remark"], rows)


def converter() -> None:
    value, density = ask_viscosity()
    ui.figures(("Dynamic", value, "viscosity"), ("Kinematic", value / density, "kinematic"))
    ui.verdict("unknown", say("converter.verdict"))
    ui.table(scale_table(value, density))
    try:
        w = Working(E=viscosity.to_engler(value, density), γ=density / 1000)
    except NoSolution:  # the table has said why
        return
    w.add("Ubbelohde (10)", "η = γ*(0.00074*E - 0.00064/E)", value / KGF, "kgf·s/m²", say("converter.engler"))
    ui.working(w.steps, say("book_units"))


def pressure_chart(applied: float, found: study.Thickening) -> Chart:
    pressures = np.linspace(0, max(1000 * AT, applied), 40)
    chart = Chart(Axis("Pressure", "pressure"), Axis("Viscosity", "viscosity", log=True), say("pressure.chart"))
    for at, unpressed, base in KIESSKALT:
        liquid = (pressures <= KIESSKALT_SOLID * AT) | (at > 20)
        values = viscosity.under_pressure(unpressed * KGF, base, pressures)
        chart.line(ui.amount(at, "temperature"), pressures, values, liquid)
    chart.mark(applied, found.viscosity, "Your pressure and temperature")
    return chart


def pressure() -> None:
    applied, at = ui.ask("viscosity.pressure", "viscosity.at")
    found = study.thickening(applied, at)
    ui.figures(
        ("Viscosity grows by a factor", found.gain, "number"),
        ("Factor for each kgf/cm² (0.1 MPa)", f"{found.base:.5f}", ""),
    )
    doubts = []
    if found.outside_table:
        doubts.append(say("pressure.outside_table"))
    if found.past_solid:
        doubts.append(say("pressure.past_solid", pressure=ui.amount(KIESSKALT_SOLID * AT, "pressure")))
    ui.verdict("caution" if doubts else "unknown", sentences(say("pressure.verdict"), *doubts))
    ui.chart(pressure_chart(applied, found))
    columns = [
        Column("Temperature", "temperature"),
        Column("η₀", "viscosity"),
        Column("a"),
        Column("Rise for each 0.1 MPa", "percent"),
    ]
    rows: Rows = [[degrees, unpressed * KGF, f"{base:.6f}", np.log(base)] for degrees, unpressed, base in KIESSKALT]
    ui.table(Table("kiesskalt", columns, rows))
    w = Working(ln_a=float(np.log(found.base)), p=applied / AT)
    w.add("η/η₀ = aᵖ", "gain = exp(p*ln_a)", found.gain, note=say("pressure.note"))
    ui.working(w.steps, say("book_units"))


def newton_and_coulomb() -> None:
    load, area, gap, speed, dry = ui.ask("laws.load", "laws.area", "laws.gap", "laws.speed", "dry_friction")
    oil, _ = ask_viscosity()
    plate = laws.plate(load, area, gap, speed, dry, oil)
    ui.figures(
        ("Dry drag, Coulomb", plate.dry_drag, "force"),
        ("On oil, Newton", plate.oil_drag, "force"),
        ("Shear stress in the oil", plate.shear_stress, "pressure"),
    )
    ui.verdict("unknown", say("laws.verdict", speed=ui.amount(plate.equal_speed, "surface_speed", 3)))
    speeds = np.linspace(0, 1.3 * max(speed, min(plate.equal_speed, 10 * speed)), 20)
    chart = Chart(Axis("Sliding speed", "surface_speed"), Axis("Drag", "force", low=0))
    chart.line("Coulomb", speeds, plate.dry_drag)
    chart.line("Newton", speeds, laws.newton_friction(oil, area, speeds, gap))
    chart.mark(speed, plate.oil_drag, "Your plate")
    ui.chart(chart)
    st.markdown(say("laws.regimes"))
    w = Working(P=load, F=area, h=gap, u=speed, μ_s=dry, η=oil)
    w.add("Coulomb", "W = μ_s*P", plate.dry_drag, "N")
    w.add("Shear stress (5)", "τ = η*u/h", plate.shear_stress, "Pa")
    w.add("Newton (2)", "W = τ*F", plate.oil_drag, "N", say("laws.even_film"))
    ui.working(w.steps)


def capillary() -> None:
    radius, length, drop = ui.ask("capillary.radius", "capillary.length", "capillary.pressure")
    oil, density = ask_viscosity()
    tube = laws.capillary(drop, radius, length, oil, density)
    ui.figures(
        ("Flow", tube.flow, "flow"),
        ("Time for 200 cm³", f"{ui.amount(tube.efflux_time, digits=3)} s", ""),
        ("Reynolds number", tube.reynolds_number, "number"),
    )
    status = "ok" if tube.developed else "caution"
    ui.verdict(status, say(f"capillary.{status}"))
    across = np.linspace(-radius, radius, 41)
    chart = Chart(Axis("Distance from the axis", "length"), Axis("Speed of the oil", "surface_speed", low=0))
    chart.line("Poiseuille's parabola", across, laws.capillary_speed(drop, radius, length, oil, across), tube.developed)
    sizes = {"r": (radius, "length"), "l": (length, "length"), "p": (drop, "pressure")}
    labels = (f"{symbol} = {ui.amount(value, kind)}" for symbol, (value, kind) in sizes.items())
    left, right = ui.columns()
    with left:
        ui.drawing(svg.Drawing(440, 220, films.capillary(*labels), say("capillary_drawing")))
    with right:
        ui.chart(chart)
    measured = laws.capillary_viscosity(drop, radius, length, tube.flow)
    w = Working(p=drop, r=radius, l=length, η=oil)
    w.add("Flow (6), (7)", "q = π*p*r**4/(8*l*η)", tube.flow, "m³/s", say("capillary.note"))
    w.add("And back to the viscosity (8), (9)", "η = π*p*r**4/(8*l*q)", measured, "Pa·s")
    ui.working(w.steps)


VIEWS = {
    "temperature": temperature,
    "converter": converter,
    "pressure": pressure,
    "laws": newton_and_coulomb,
    "capillary": capillary,
}
VIEWS[ui.view("viscosity.view")]()
