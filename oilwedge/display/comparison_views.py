"""Measured runs beside the models, for the app and the command line."""

import numpy as np

from calc.measurements import Comparison, Estimate, predict
from calc.models import MODELS
from oilwedge.display import say
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.styles import FITTED, OCHRE, SHAPES, STYLES
from oilwedge.display.tables import Column, Rows, Table, faded
from oilwedge.words import sentences

EFFECT = Axis("Lubrication effect E = ηω/p", log=True)


def stribeck_chart(comparison: Comparison, measured: str = "Measured", with_fit: bool = False) -> Chart:
    """Return the runs as points and every model as a line."""
    runs, mixed = comparison.runs, comparison.mixed
    effect = np.geomspace(runs.effect.min() / 3, runs.effect.max() * 3, 80)
    chart = Chart(EFFECT, Axis("Friction coefficient μ", log=True), say("comparison.fading"), 380)
    for key, model in MODELS.items():
        chart.line(model.name, effect, *predict(key, comparison.bearing, effect, comparison.roughness))
    if with_fit and (fit := comparison.fit) and fit.factor and fit.exponent:
        span = np.array([runs.effect[~mixed].min(), runs.effect[~mixed].max()])
        chart.line("Fitted", span, np.exp(np.log(fit.factor.value) + fit.exponent.value * np.log(span)), style=FITTED)
    names = np.array(runs.names if len(runs.names) <= 12 else [""] * len(runs.names))
    chart.points(measured, runs.effect[~mixed], runs.measured[~mixed], names[~mixed].tolist())
    chart.points(
        "In mixed friction", runs.effect[mixed], runs.measured[mixed], names[mixed].tolist(), "triangle-up", OCHRE
    )
    if comparison.minimum:
        chart.mark(*comparison.minimum, "Friction minimum")
    return chart


def residual_chart(comparison: Comparison) -> Chart:
    """Return each model over each full-film run."""
    full = ~comparison.mixed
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
        columns.append(["mixed" if mixed else "full film" for mixed in comparison.mixed[:most]])
        titles.append("Regime")
    return Table("runs", titles, list(zip(*columns, strict=True)))


def error_table(comparison: Comparison) -> Table:
    """Return each model's error over the full-film runs."""
    rows: Rows = [
        [
            model.name,
            error.count,
            int((comparison.in_range[key] & ~comparison.mixed).sum()),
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
