"""Friction models."""

import numpy as np
import streamlit as st

from calc import Assumptions, Check, friction, measurements
from calc.data.tables import STRIBECK_BEARING, STRIBECK_MEAN_FACTOR
from calc.models import MODELS
from calc.studies import friction as study
from oilwedge import ui
from oilwedge.display import check_views, comparison_views
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.styles import BLUE
from oilwedge.display.tables import Rows, Table
from oilwedge.words import sentences

WIDEST_RATIO = 50

say = ui.begin(__file__)


@st.cache_resource(show_spinner=False, max_entries=2)
def stribecks_clearance(bore: str) -> study.FittedClearance | None:
    bearing = measurements.stribeck_bearing(min(study.STRIBECK_CLEARANCES), bore)
    return study.fit_clearance(measurements.compare(bearing, measurements.stribeck_runs(), Assumptions().roughness))


def stribeck() -> None:
    clearance, bore = ui.ask("stribeck.clearance", "stribeck.bore")
    bearing = measurements.stribeck_bearing(clearance, bore)
    comparison = measurements.compare(bearing, measurements.stribeck_runs(), Assumptions().roughness)
    band = study.band(bearing, comparison.runs, study.STRIBECK_CLEARANCES, comparison_views.effect_span(comparison))
    book_models = [key for key in MODELS if key != "reynolds"]
    least, most = (ui.amount(error, "percent", 2) for error in band.errors)
    ui.figures(
        *((f"{MODELS[key].name}, mean error", comparison.overall_error(key), "percent") for key in book_models),
        ("Reynolds, depending on the unknown clearance", f"{least.removesuffix(' %')} to {most}", ""),
    )
    tightest, loosest = (ui.amount(each, "clearance") for each in study.STRIBECK_CLEARANCES)
    assumed, error = ui.amount(clearance, "clearance"), ui.amount(comparison.overall_error("reynolds"), "percent", 2)
    ui.verdict("unknown", say("stribeck.verdict", tightest=tightest, loosest=loosest, clearance=assumed, error=error))
    chart = comparison_views.stribeck_chart(comparison, "Stribeck's runs")
    chart.area(f"Reynolds, from {tightest} to {loosest}", band.effect, band.highest, band.lowest, BLUE)
    ui.chart(chart)
    ui.table(comparison_views.run_table(comparison, regime=False))
    st.markdown(say("stribeck.why"))
    ui.note(comparison_views.fitted_clearance(stribecks_clearance(bore), ui.units()))


def own_chart(result: Check, fill: float | None) -> Chart:
    running, roughness = result.loaded(), result.case.assumptions.roughness
    bearing, effect = running.bearing, running.effect * np.geomspace(0.003, 30, 70)
    chart = Chart(comparison_views.EFFECT, Axis("Friction coefficient μ", log=True), say("yours.chart"), 360)
    for key, model in MODELS.items():
        chart.line(model.name, effect, *measurements.predict(key, bearing, effect, roughness, rough=True))
    chart.line(
        "Drag of an upper shell alone", effect, friction.upper_shell_drag(effect, bearing.relative_clearance, fill)
    )
    chart.mark(running.effect, result.reynolds.friction_coefficient)
    return chart


def yours() -> None:
    (fill,) = ui.ask("friction.fill")
    result = ui.bearing("journal_roughness", "shell_roughness")
    running = result.loaded()
    upper = friction.upper_shell_drag(running.effect, running.bearing.relative_clearance, fill)
    ui.figures(
        ("E = ηω/p", running.effect, "number"),
        ("μ, Reynolds", result.reynolds.friction_coefficient, "number"),
        ("Extra friction from an upper half", upper, "number"),
    )
    if doubts := result.models["gumbel"].friction_doubts:
        ui.verdict("caution", sentences(say("yours.out_of_range"), *doubts))
    else:
        ui.verdict("ok", say("yours.in_range"))
    ui.chart(own_chart(result, fill))
    ui.table(check_views.model_table(result))
    w = check_views.symbols(running)
    w.add("Lubrication effect (24)", "E = η*ω/p", running.effect)
    check_views.add_friction(w, running)
    w.let(λ=fill or 0)
    drag = "μ_upper = (λ*π/2)*E/ψ" if fill else "μ_upper = 0.5*E/ψ"
    w.add("Upper-shell drag (22), (23)", drag, upper, note=say("yours.upper"))
    ui.working(w.steps)


def factor_chart(ratio: float, own: float) -> Chart:
    ratios = np.linspace(0, max(2, 1.1 * ratio), 60)
    chart = Chart(Axis("d/l"), Axis("k", low=0, high=max(8, 1.3 * own)), say("factors.chart"), 360)
    for law in friction.LAWS.values():
        chart.line(law.name, ratios, law.factors(ratios))
    diameter, length = STRIBECK_BEARING
    chart.points("Mean of Stribeck's measurements", diameter / length, STRIBECK_MEAN_FACTOR)
    chart.mark(ratio, own)
    return chart


def factors() -> None:
    values = ui.case_values("diameter", "length")
    ratio = values["diameter"] / values["length"]
    if ratio > WIDEST_RATIO:
        ui.verdict("caution", say("factors.too_short", ratio=WIDEST_RATIO))
        return
    own = {law.name: law.factor(ratio, 1.0) for law in friction.LAWS.values()}
    ui.figures(("d/l", ratio, "number"), *((f"k, {name}", own[name], "number") for name in ("Schiebel", "Gümbel")))
    ui.verdict("unknown", say("factors.verdict"))
    ui.chart(factor_chart(ratio, own["Gümbel"]))
    rows: Rows = [[law.name, own[law.name], say(f"law.{key}")] for key, law in friction.LAWS.items()]
    least, most = friction.NEAR_LIMIT_FACTORS
    ui.table(Table("factors", ["Author", "k", "Source"], rows, say("factors.table", least=least, most=most)))


VIEWS = {"stribeck": stribeck, "yours": yours, "factors": factors}
VIEWS[ui.view("friction.view")]()
