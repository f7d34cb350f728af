"""Critical speeds: the stability map, the orbit after a knock, the eight coefficients, and Hummel's curve."""

import numpy as np
import streamlit as st

from calc import Check, critical
from calc.constants import GRAVITY, Array
from calc.studies import critical_speeds as study
from calc.studies.rotor import EXPORT_SHARES
from oilwedge import display, ui
from oilwedge.display import check_views, rotor_views, verdict
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.styles import BLUE, STYLES
from oilwedge.display.tables import Column, Table
from oilwedge.ui import show
from oilwedge.words import sentences

DIRECTIONS = ("xx", "xy", "yx", "yy")

say = ui.begin(__file__)


def whirl_verdict(result: Check) -> None:
    criterion = result.criterion("whirl")
    opening = say("whirls" if criterion.status == "fail" else "steady")
    ui.verdict(criterion.status, sentences(opening, verdict.reason(criterion, result, ui.units())))


def stability_map(found: study.Stability, eccentricity: float) -> Chart:
    own_speed = found.mass_number**0.5
    top = max(6.0, 1.3 * own_speed)
    caption = sentences(say("stability.caption"), say("rigid"))
    chart = Chart(
        Axis("Eccentricity ratio", low=0, high=1), Axis("Speed, scaled as ω·√(m·c/F)", low=0, high=top), caption, 360
    )
    threshold = np.minimum(found.threshold_speeds, 3 * top)
    chart.area("Steady", found.eccentricities, threshold)
    chart.line("Threshold, Reynolds", found.eccentricities, threshold, style=STYLES["Reynolds"])
    chart.line("Your rotor, as its speed changes", found.eccentricities, np.minimum(found.own_speeds, 3 * top))
    chart.edge(critical.STABLE_ECCENTRICITY, "Hummel's ε = 0.7")
    chart.mark(eccentricity, own_speed)
    return chart


def stability_formulas(result: Check, found: study.Stability) -> None:
    running, film, threshold = result.loaded(), result.detail().film, found.threshold
    w = check_views.symbols(running)
    w.let(m=result.case.rotor_mass, c=running.bearing.pad_clearance)
    w.add("The rotor's mass number", "M = m*c*ω**2/P", found.mass_number)
    if threshold.whirl_ratio and threshold.instability < 1e12:
        for direction, stiffness, damping in zip(DIRECTIONS, film.stiffness.flat, film.damping.flat, strict=True):
            w.let(**{f"K_{direction}": stiffness / film.sommerfeld, f"B_{direction}": damping / film.sommerfeld})
        effective = "K_e = (K_xx*B_yy + K_yy*B_xx - K_xy*B_yx - K_yx*B_xy)/(B_xx + B_yy)"
        ratio = "γ = sqrt(((K_e - K_xx)*(K_e - K_yy) - K_xy*K_yx)/(B_xx*B_yy - B_xy*B_yx))"
        w.add("Effective stiffness", effective, threshold.mass * threshold.whirl_ratio**2, note=say("stability.scales"))
        w.add("Whirl ratio", ratio, threshold.whirl_ratio)
        w.add("Greatest steady mass number", "M_max = K_e/γ**2", threshold.mass)
    ui.working(w.steps)


def stability(result: Check) -> None:
    found, eccentricity = ui.quickly_computed(study.stability, result), result.detail().film.eccentricity
    ui.figures(
        ("Whirl starts at", found.onset.speed if found.onset else "none found", "speed"),
        ("Whirl's frequency ÷ shaft's, at its onset", found.onset.whirl_ratio if found.onset else None, "number"),
        ("Eccentricity, Reynolds", eccentricity, "number"),
        ("Eccentricity ratio by Gümbel; Hummel's rule wants 0.7", result.models["gumbel"].eccentricity, "number"),
    )
    whirl_verdict(result)
    ui.chart(stability_map(found, eccentricity))
    ui.note(check_views.plain_curves(result))
    stability_formulas(result, found)


def knock(result: Check) -> None:
    orbit = study.orbit(result)
    whirl_verdict(result)
    reach = 1.15 * float(np.abs([orbit.along_load, orbit.sideways]).max())
    path = Chart(
        Axis("Sideways, y", "film", low=-reach, high=reach),
        Axis("Upwards, against the load", "film", low=-reach, high=reach),
        height=380,
    )
    path.line("Reynolds", orbit.sideways, -orbit.along_load)
    path.mark(0, 0, "Where it ran before")
    history = Chart(Axis("Turns of the shaft"), Axis("Offset", "film"), height=380)
    history.line("Along the load", orbit.turns, orbit.along_load)
    history.line("Sideways", orbit.turns, orbit.sideways)
    ui.side_by_side(path, history)
    ui.note(sentences(say("knock"), "" if result.case.rotor.critical_speed else say("rigid")))


def coefficient_chart(kind: str, speeds: Array, values: Array) -> Chart:
    chart = Chart(Axis("Speed", "speed"), Axis(kind.capitalize(), kind))
    for direction, series in zip(DIRECTIONS, values.T, strict=True):
        chart.line(direction, speeds, series)
    return chart


def coefficients(result: Check) -> None:
    speeds = result.loaded().speed * EXPORT_SHARES
    own = zip(DIRECTIONS, result.detail().stiffness.ravel().tolist(), strict=True)
    ui.figures(*((f"Stiffness {direction}", value, "stiffness") for direction, value in own))
    ui.verdict("unknown", sentences(say("coefficients.axes"), say("coefficients.cross_terms")))
    stiffness, damping = study.coefficients(result, speeds)
    ui.side_by_side(coefficient_chart("stiffness", speeds, stiffness), coefficient_chart("damping", speeds, damping))
    columns = [
        Column("Speed", "speed"),
        *(Column(f"K{direction}", "stiffness") for direction in DIRECTIONS),
        *(Column(f"B{direction}", "damping") for direction in DIRECTIONS),
    ]
    rows = np.column_stack([speeds, stiffness, damping]).tolist()
    ui.table(Table("coefficients", columns, rows, say("coefficients.caption"), ("Axes", say("coefficients.axes"))))
    if st.button("Export them for ROSS (XLSX)", help=display.say("check.ross")):
        workbook = ui.computed(rotor_views.ross_table, result.case, tuple(speeds)).xlsx(ui.units())
        show.offer(workbook, f"{result.case.name} coefficients", ".xlsx", "application/octet-stream")


def hummel_curve(found: study.Hummel) -> Chart:
    eigenvalues = 1 + np.geomspace(0.012, 14, 90)
    _, least = critical.curve_nose()
    caption = say("hummel.caption", least=least, quoted=critical.QUOTED_LEAST_NUMBER)
    chart = Chart(
        Axis("Hummel's load number Γ", log=True), Axis("Critical speed² × clearance ÷ g", low=0), caption, 340
    )
    chart.line("Hummel, rebuilt", critical.curve_number(eigenvalues), eigenvalues)
    chart.points("Readings that the book quotes", *np.array(critical.QUOTED_POINTS).T)
    if found.eigenvalues:
        chart.points("Your critical speeds", [found.number] * 2, found.eigenvalues, shape="triangle-up", colour=BLUE)
    chart.mark(found.number, found.running_eigenvalue)
    return chart


def hummel(result: Check) -> None:
    running = result.loaded()
    found = study.hummel(running)
    first, second = found.critical_speeds or (None, None)
    ui.figures(
        ("Hummel's Γ", found.number, "number"),
        ("First critical speed", first, "speed"),
        ("Second", second, "speed"),
        ("First, as a rough estimate", found.approximate_speed, "speed"),
    )
    if found.eigenvalues:
        ui.verdict("unknown", say("hummel.two_speeds"))
    else:
        needed = ui.amount(critical.clearance_for(running, 100), "clearance", 3)
        ui.verdict("caution", say("hummel.unstable", clearance=needed))
    ui.chart(hummel_curve(found))
    w = check_views.symbols(running)
    w.let(g=GRAVITY, λ=1.0)
    w.add("Hummel's number", "Γ = ((p/η)*(h/r)**2)**2*(h/g)", found.number)
    for eigenvalue, speed in zip(found.eigenvalues, found.critical_speeds, strict=True):
        w.let(λ=eigenvalue)
        w.add("Critical speed", "ω_k = sqrt(λ*g/h)", speed, "rad/s")
    if not found.eigenvalues:
        w.add("Its approximation", "ω_k = sqrt(λ*g/h)", found.approximate_speed, "rad/s")
    ui.working(w.steps)


VIEWS = {"stability": stability, "orbit": knock, "coefficients": coefficients, "hummel": hummel}
view = VIEWS[ui.view("critical.view")]
view(ui.bearing("rotor_mass", "critical_speed"))
