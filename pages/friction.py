"""Friction models."""

import numpy as np
import streamlit as st

from calc import Assumptions, friction, measurements
from calc.models import MODELS
from oilwedge import ui
from oilwedge.display import check_views, comparison_views
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.tables import Rows, Table

ui.begin(__file__)


def stribeck() -> None:
    clearance, bore = ui.ask("stribeck.clearance", "stribeck.bore")
    bearing = measurements.stribeck_bearing(clearance, bore)
    comparison = measurements.compare(bearing, measurements.stribeck_runs(), Assumptions().roughness)
    errors = {key: np.abs(comparison.residuals(key)) for key in MODELS}
    ui.figures(
        *(
            (f"{MODELS[key].name}, mean error", float(np.mean(each)) if np.isfinite(each).all() else None, "percent")
            for key, each in errors.items()
        )
    )
    light = ", ".join(f"{1 + r:.2g}" for r in comparison.residuals("reynolds")[:2])
    ui.verdict(
        "unknown",
        f"Stribeck published no clearance, so {ui.units().show(clearance, 'clearance')} is an assumption: move it. "
        f"With it, Reynolds gives {light.replace(', ', ' and ')} times the friction measured in runs I and II.",
    )
    ui.chart(comparison_views.stribeck_chart(comparison, "Stribeck's runs"))
    ui.table(comparison_views.run_table(comparison, regime=False))
    st.markdown(
        "**Why Reynolds misses runs I and II at 0.1 mm.** Under so light a load the journal runs almost centred, and "
        "its friction is plain shear, which goes as 1/clearance. The √E formulas have no clearance in them, so they "
        "cannot feel it; they are outside their own range here, yet come within a third. Stribeck's bearing may have been "
        "much looser, only partly filled, or hotter in the film than where he measured. Nothing here is tuned."
    )


def yours() -> None:
    (fill,) = ui.ask("friction.fill")
    result = ui.bearing("journal_roughness", "shell_roughness")
    running, solution = ui.running(result), result.models["reynolds"]
    bearing = running.bearing
    upper = friction.upper_shell_drag(running.effect, bearing.relative_clearance, fill)
    ui.figures(
        ("E = ηω/p", running.effect, "number"),
        ("μ, Reynolds", solution.friction_coefficient, "number"),
        ("μ′ of an upper shell, apart", upper, "number"),
    )
    doubts = result.models["gumbel"].friction_doubts
    ui.verdict(
        "caution" if doubts else "ok",
        f"By Gümbel's film, the book's √E laws do not suit this bearing. {' '.join(doubts)}"
        if doubts
        else "By Gümbel's film, this bearing is within the range of the √E laws.",
    )
    effect = running.effect * np.geomspace(0.003, 30, 70)
    chart = Chart(
        comparison_views.EFFECT,
        Axis("Friction coefficient μ", log=True),
        "A line fades outside its model's range.",
        360,
    )
    for key, model in MODELS.items():
        chart.line(model.name, effect, *measurements.predict(key, bearing, effect, result.case.assumptions.roughness))
    chart.line("Upper shell alone, (23)", effect, friction.upper_shell_drag(effect, bearing.relative_clearance, fill))
    ui.chart(chart.mark(running.effect, solution.friction_coefficient))
    ui.table(check_views.model_table(result))
    w = check_views.symbols(running)
    w.add("Lubrication effect (24)", "E = η*ω/p", running.effect)
    check_views.add_friction(w, running).let(λ=fill or 0)
    w.add(
        "Upper-shell drag (22), (23)",
        f"μ_upper = {'(λ*π/2)' if fill else '0.5'}*E/ψ",
        upper,
        note="No model above includes it.",
    )
    ui.working(w.steps)


def factors() -> None:
    values = ui.case_values("diameter", "length")
    ratio = values["diameter"] / values["length"]
    if ratio > 50:
        ui.verdict("caution", "The diameter is over 50 times the length, far outside every formula. Check the units.")
        return
    own = {law.name: law.factor(ratio, 1.0) for law in friction.LAWS.values()}
    ui.figures(("d/l", ratio, "number"), *((f"k, {name}", own[name], "number") for name in ("Schiebel", "Gümbel")))
    ui.verdict("unknown", "Every formula is μ = k√E. A short bearing loses oil at its ends, so its k is larger.")
    ratios = np.linspace(0, max(2, 1.1 * ratio), 60)
    chart = Chart(
        Axis("d/l"), Axis("k", low=0, high=max(8, 1.3 * own["Gümbel"])), "Fig. 13, drawn from the formulas.", 360
    )
    for law in friction.LAWS.values():
        chart.line(law.name, ratios, law.factors(ratios))
    ui.chart(chart.points("Stribeck's mean, by Gümbel", 70 / 230, 2.61).mark(ratio, own["Gümbel"]))
    rows: Rows = [[law.name, own[law.name], law.source] for law in friction.LAWS.values()]
    caption = "On the edge of mixed friction the Karlsruhe tests gave k = {:g} to {:g}.".format(
        *friction.NEAR_LIMIT_FACTORS
    )
    ui.table(Table("factors", ["Author", "k", "Source"], rows, caption))


{"stribeck": stribeck, "yours": yours, "factors": factors}[ui.view("friction.view")]()
