"""Mixed friction."""

from dataclasses import replace

import numpy as np
import streamlit as st

from calc import friction, mixed
from calc.constants import AT
from calc.data.tables import KARLSRUHE, LIMIT_TESTS
from calc.models import book_law
from calc.reynolds.asperities import CONTACT_STIFFNESS, shared_load
from oilwedge import ui
from oilwedge.display import check_views
from oilwedge.display.charts import GREEN, OCHRE, STYLES, VERMILION, Axis, Chart
from oilwedge.display.tables import Rows, Table, faded

ui.begin(__file__)
(dry,) = ui.ask("dry_friction")
result = ui.bearing("journal_roughness", "shell_roughness")
running, roughness, units = ui.running(result), result.case.assumptions.roughness, ui.units()
bearing = running.bearing
lift_off = mixed.lift_off_speed(running, roughness)
laws = [book_law(model, bearing) for model in ("gumbel", "schiebel")]
factors = [law.factor(bearing.diameter, bearing.length) for law in laws]
least = mixed.least_friction(running, factors[0], roughness)
shared = shared_load(running, roughness, dry)
beyond = roughness > 0.6 * bearing.radial_clearance

ui.figures(
    ("Lift-off, by the book", lift_off, "speed"),
    ("Oil carries 99 %, Reynolds", shared.lift_off(), "speed"),
    ("Least μ, Gümbel", least, "number"),
    ("E at lift-off, Hein's number, by (31)", mixed.critical_effect(running, roughness), "number"),
)
floats = [running.speed > lift_off, result.criteria[0].status != "fail"]
words = (
    "in full film"
    if all(floats)
    else "near the edge: the models disagree"
    if any(floats)
    else "in mixed friction, and wears"
)
ui.verdict(
    "ok" if all(floats) else "caution" if any(floats) else "fail",
    f"At {units.show(running.speed, 'speed')} the bearing runs {words}.",
)
if beyond:
    ui.verdict(
        "caution", "The roughness is over 0.6 of the clearance, outside the range of (31): the book's curves are faded."
    )

speeds = np.unique(
    np.r_[np.geomspace(min(lift_off / 200, running.speed), max(lift_off * 40, running.speed * 1.5), 110), lift_off]
)
speed_axis = Axis("Speed", "speed", log=True, low=speeds[0], high=speeds[-1])
own = mixed.stribeck_curve(running, np.array([running.speed]), factors[0], roughness, dry)[0]
in_range = mixed.within_range(running, speeds) & (not beyond)
chart = Chart(
    speed_axis,
    Axis("Friction coefficient μ", log=True),
    "Full film starts at the book's lift-off; we call it nearly dry where the metal carries over 90 %. Curves fade where χ < 0.4.",
    360,
)
chart.band("Nearly dry", speeds[0], lift_off / 10, VERMILION).band("Mixed", lift_off / 10, lift_off, OCHRE)
chart.band("Full film", lift_off, speeds[-1], GREEN)
for law, factor in zip(laws, factors, strict=True):
    chart.line(
        law.name, speeds, mixed.stribeck_curve(running, speeds, factor, roughness, dry), in_range, STYLES[law.name]
    )
chart.line(
    "Reynolds with contact",
    speeds,
    np.interp(speeds, shared.speed, shared.friction_coefficient, np.nan, np.nan),
    style=STYLES["Reynolds"],
)
ui.chart(chart.mark(running.speed, own, "Your bearing, by Gümbel"))
ui.note(
    "No measurement has checked the Reynolds curve yet. It assumes Greenwood and Tripp's elastic contact of Gaussian "
    f"surfaces, with σ a third of δ + Δ and K·E′ = {units.show(CONTACT_STIFFNESS, 'stress')}; a smooth film of one viscosity, on "
    "its own locus; one dry coefficient; and no wear."
    + " It stops short of standstill, where the film leaves the solver's range."
    * (not shared.reaches_rest)
)

ui.heading("Several loads")
by_load = Chart(speed_axis, Axis("μ, Gümbel", log=True), "Figs 44 and 45, drawn from the formulas.")
moments = Chart(speed_axis, Axis("Friction moment", "torque", log=True), "M = μ·P·r.")
rows = []
for share in (1 / 3, 1, 3):
    loaded = replace(running, load=running.load * share)
    values = mixed.stribeck_curve(loaded, speeds, factors[0], roughness, dry)
    name, valid = units.show(loaded.pressure, "pressure", 3), mixed.within_range(loaded, speeds) & (not beyond)
    by_load.line(name, speeds, values, valid)
    moments.line(name, speeds, mixed.friction_moment(values, loaded.load, bearing.diameter), valid)
    by_schiebel = mixed.schiebel_lift_off_speed(loaded, roughness)
    minima = [faded(mixed.least_friction(loaded, factor, roughness), beyond) for factor in factors]
    rows.append([loaded.pressure, faded(mixed.lift_off_speed(loaded, roughness), beyond), by_schiebel, *minima])
for column, each in zip(ui.columns(), (by_load, moments), strict=True):
    with column:
        ui.chart(each)
columns = [
    "Pressure|pressure",
    "Lift-off, (31)|speed",
    "Lift-off, Schiebel's (12)|speed",
    "Least μ, Gümbel",
    "Least μ, Schiebel",
]
ui.table(Table("lift-off", columns, rows, "Both of the book's curves lift off by (31); they differ in k."))

w = check_views.symbols(running)
w.let(h_0=roughness, k=factors[0], μ_s=dry)
w.add("Lift-off: (31) at h₀ = δ + Δ", "ω_0 = h_0*p*ψ*(d + l)/(0.52*η*d*l)", lift_off, "rad/s", "For h₀ up to 0.6 h.")
w.add("Least friction (16)", "μ_min = k*sqrt(η*ω_0/p)", least)
half = mixed.stribeck_curve(running, np.array([lift_off / 2]), factors[0], roughness, dry)[0]
w.add(
    "(69), at half the lift-off speed",
    "μ = μ_s*(1 - 0.5) + μ_min*0.5",
    half,
    note="The film carries the share ω/ω₀; the metal carries the rest.",
)
ui.working(w.steps)
with st.expander("What the experimenters found"):
    tests: Rows = [[author, low * AT, high * AT, finding] for author, (low, high), finding in LIMIT_TESTS]
    near = "Hein found that ηω/p at the limit is nearly constant for one bearing, and must be measured, not computed. At Karlsruhe k rose to {1:g} there."
    ui.table(
        Table(
            "tests",
            ["Author", "From|pressure", "To|pressure", "Finding"],
            tests,
            near.format(*friction.NEAR_LIMIT_FACTORS),
        )
    )
    ui.table(
        Table(
            "karlsruhe",
            ["d [mm]", "h [mm]", "ηn/p at the limit"],
            KARLSRUHE,
            "The Karlsruhe table is doubtful: it has no units, and no verdict uses it.",
        )
    )
