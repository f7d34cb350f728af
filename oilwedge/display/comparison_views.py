"""Measured runs beside the models, for the app and the command line."""

from collections.abc import Iterable

import numpy as np

from calc import Bearing
from calc.constants import Array
from calc.measurements import Comparison, Estimate, UnloadedRun, predict
from calc.models import MODELS
from calc.studies.friction import FittedClearance, with_diametral
from oilwedge.display import say
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.styles import FITTED, FITTED_REYNOLDS, OCHRE, PINK, SHAPES, STYLES
from oilwedge.display.tables import Column, Rows, Table, faded
from oilwedge.inputs.numerals import quoted
from oilwedge.inputs.units import Units
from oilwedge.words import sentences

EFFECT = Axis("Lubrication effect E = ηω/p", log=True)


def effect_span(comparison: Comparison) -> Array:
    """Return the values of E over which the models are drawn."""
    return np.geomspace(comparison.runs.effect.min() / 3, comparison.runs.effect.max() * 3, 80)


def fitted_clearance(fitted: FittedClearance | None, units: Units) -> str:
    """Return the clearance that suits Reynolds best, labelled as fitted."""
    if fitted is None:
        return say("comparison.no_fit")
    value, low, high = (units.show(size, "clearance", 3) for size in (fitted.value, fitted.low, fitted.high))
    bounds = ("both" if fitted.high else "low") if fitted.low else ("high" if fitted.high else "none")
    return sentences(
        say("comparison.fitted", count=fitted.count, value=value, error=units.show(fitted.mean_error, "percent", 2)),
        say(f"comparison.interval.{bounds}", low=low, high=high),
        say("comparison.touching", count=fitted.touching) if fitted.touching else "",
    )


def outliers(comparison: Comparison) -> str:
    """Return which runs were set aside; nothing if none was."""
    names = [quoted(comparison.runs.names[index]) for index in np.flatnonzero(comparison.set_aside)]
    return say("comparison.outliers", names=", ".join(names)) if names else ""


def stribeck_chart(comparison: Comparison, measured: str = "Measured", with_fit: bool = False) -> Chart:
    """Return the runs as points and every model as a line."""
    runs, mixed, counted = comparison.runs, comparison.mixed & ~comparison.set_aside, comparison.counted
    effect = effect_span(comparison)
    chart = Chart(EFFECT, Axis("Friction coefficient μ", log=True), say("comparison.fading"), 380)
    for key, model in MODELS.items():
        chart.line(model.name, effect, *predict(key, comparison.bearing, effect, comparison.roughness))
    if with_fit and (fit := comparison.fit) and fit.factor and fit.exponent:
        span = np.array([runs.effect[counted].min(), runs.effect[counted].max()])
        chart.line(
            "Fitted power law", span, np.exp(np.log(fit.factor.value) + fit.exponent.value * np.log(span)), style=FITTED
        )
    names = np.array(runs.names if len(runs.names) <= 12 else [""] * len(runs.names))
    chart.points(measured, runs.effect[counted], runs.measured[counted], names[counted].tolist())
    aside = comparison.set_aside
    chart.points("Outlier", runs.effect[aside], runs.measured[aside], names[aside].tolist(), "cross", PINK)
    chart.points(
        "In mixed friction", runs.effect[mixed], runs.measured[mixed], names[mixed].tolist(), "triangle-up", OCHRE
    )
    if comparison.minimum:
        chart.mark(*comparison.minimum, "Friction minimum")
    return chart


def add_fitted_reynolds(chart: Chart, comparison: Comparison, fitted: FittedClearance) -> None:
    """Draw Reynolds at the fitted clearance too."""
    bearing, effect = with_diametral(comparison.bearing, fitted.value), effect_span(comparison)
    friction, in_range = predict("reynolds", bearing, effect, comparison.roughness)
    chart.line("Reynolds, at the fitted clearance", effect, friction, in_range, style=FITTED_REYNOLDS)


def residual_chart(comparison: Comparison) -> Chart:
    """Return each model over each full-film run."""
    full = comparison.counted
    chart = Chart(EFFECT, Axis("Model ÷ measured", log=True), say("comparison.residuals"), 280)
    chart.level(1, "")
    for shape, (key, model) in zip(SHAPES, MODELS.items(), strict=False):
        ratios = comparison.residuals(key)[full] + 1
        chart.points(model.name, comparison.runs.effect[full], ratios, shape=shape, colour=STYLES[model.name].colour)
    return chart


def run_table(comparison: Comparison, most: int | None = None, regime: bool = True) -> Table:
    """Return each run with every model's μ and error."""
    runs = comparison.runs
    columns: Rows = [list(runs.names[:most]), runs.effect[:most].tolist(), runs.measured[:most].tolist()]
    titles: list[str | Column] = ["Run", "E", "Measured μ"]
    for key, model in MODELS.items():
        doubts = (~comparison.in_range[key][:most]).tolist()
        columns.append(list(map(faded, comparison.predicted[key][:most].tolist(), doubts)))
        columns.append(list(map(faded, comparison.residuals(key)[:most].round(3).tolist(), doubts)))
        titles += [model.name, Column(f"{model.name} error", "percent")]
    if regime:
        columns.append(
            np.select([comparison.set_aside, comparison.mixed], ["outlier", "mixed"], "full film")[:most].tolist()
        )
        titles.append("Regime")
    return Table("runs", titles, list(zip(*columns, strict=True)))


def unloaded_table(runs: Iterable[UnloadedRun], bearing: Bearing) -> Table:
    """Return the runs without a load, against Petroff."""
    rows: Rows = []
    for run in runs:
        petroff = run.petroff_torque(bearing)
        rows.append([run.name, run.speed, run.viscosity, run.torque, petroff, round(petroff / run.torque - 1, 3)])
    columns: list[str | Column] = [
        "Run without a load",
        Column("Speed", "speed"),
        Column("Viscosity", "viscosity"),
        Column("Measured torque", "torque"),
        Column("Petroff", "torque"),
        Column("Petroff error", "percent"),
    ]
    return Table("no-load-runs", columns, rows, say("comparison.unloaded"))


def error_table(comparison: Comparison) -> Table:
    """Return each model's error over the full-film runs."""
    rows: Rows = [
        [
            model.name,
            error.count,
            int((comparison.in_range[key] & comparison.counted).sum()),
            *(round(value, 3) for value in (error.bias, error.mean_absolute, error.root_mean_square, error.worst)),
        ]
        for key, model in MODELS.items()
        if (error := comparison.error(key))
    ]
    columns: list[str | Column] = [
        "Model",
        "Runs",
        "Within its range",
        Column("Bias", "percent"),
        Column("Mean error", "percent"),
        Column("RMS", "percent"),
        Column("Worst", "percent"),
    ]
    return Table("errors", columns, rows, say("comparison.errors"))


def fit_table(comparison: Comparison) -> Table:
    """Return the fitted k and exponent with their confidence intervals."""
    fit = comparison.fit
    estimates: dict[str, Estimate | None] = {}
    if fit:
        estimates = {
            "k, with the exponent held at ½": fit.book_factor,
            "k, with the exponent free": fit.factor,
            "Exponent": fit.exponent,
        }
    rows: Rows = [[name, e.value, e.low, e.high] for name, e in estimates.items() if e]
    caption = sentences(say("comparison.fit"), "" if fit and fit.exponent else say("comparison.too_few"))
    return Table("fit", ["μ = k·Eᵐ", "Estimate", "From", "To"], rows, caption)
