"""Compare measurements."""

import streamlit as st

from calc import Assumptions, NoSolution, measurements
from calc.models import MODELS
from calc.oils import BOOK_DENSITY
from oilwedge import ui
from oilwedge.display import comparison_views
from oilwedge.display.tables import Table
from oilwedge.files import runs
from oilwedge.inputs.examples import RUNS_TEMPLATE
from oilwedge.ui import run_inputs, show, uploads

SHOWN_ROWS = 2000

ui.begin(__file__)
source, units = ui.view("compare.source"), ui.units()
decimal, encoding = uploads.reading_options("runs", RUNS_TEMPLATE)
if source == "example":
    rig = runs.Rig(
        measurements.stribeck_bearing(*ui.ask("stribeck.clearance", "stribeck.bore")),
        None,
        BOOK_DENSITY,
        Assumptions().roughness,
    )
data = run_inputs.run_data(source)
if source != "example":
    values = ui.case_values("diameter", "length", "clearance", "bore", options=("journal_roughness", "shell_roughness"))
if not data:
    raise NoSolution(
        "Give your runs above, and your rig's bearing in the sidebar. A run has a speed, a load or pressure, a viscosity or oil temperature, and its friction as a coefficient, torque or power."
    )
sheet = uploads.remembered("sheet", (data, encoding), lambda: runs.open_runs(data, encoding))
columns = run_inputs.confirmed_columns(sheet, unfolded=source in ("upload", "paste"))
if source != "example":
    needs_oil = any(column.role == "temperature" for column in columns)
    rig = runs.Rig.of(
        values
        | (ui.case_values("oil", presets=False) if needs_oil else ui.case_values(options=("density",), presets=False))
    )


def compared() -> tuple[runs.ReadRuns, measurements.Comparison]:
    read = runs.read_runs(sheet, columns, rig, decimal)
    return read, measurements.compare(rig.bearing, read.runs, rig.roughness)


read, comparison = uploads.remembered("comparison", (data, encoding, decimal, tuple(columns), rig), compared)
if read.faults:
    ui.verdict(
        "fail",
        f"{len(read.faults)} of {len(sheet.rows)} rows could not be read and are left out. The first: {next(iter(read.faults.values()))}",
    )
    with st.expander("Every row that could not be read"):
        faults = Table("unread-rows", ["Why"], [[fault] for fault in read.faults.values()])
        show.grid(Table(faults.name, faults.columns, faults.rows[:SHOWN_ROWS]))
        show.download(faults)
if not read.rows:
    raise NoSolution("No run is left to compare.")

fit, mixed = comparison.fit, int(comparison.mixed.sum())
ui.figures(
    ("Runs in full film", f"{len(read.rows) - mixed} of {len(read.rows)}", ""),
    ("k in μ = k√E", fit.book_factor.value if fit else None, "number"),
    ("Fitted exponent", fit.exponent.value if fit and fit.exponent else None, "number"),
    ("Friction minimum μ", comparison.minimum[1] if comparison.minimum else "not reached", "number"),
)
errors = {model.name: error.mean_absolute for key, model in MODELS.items() if (error := comparison.error(key))}
size = f"d = {units.show(rig.bearing.diameter, 'length')}, l = {units.show(rig.bearing.length, 'length')}, D − d = {units.show(2 * rig.bearing.radial_clearance, 'clearance')}"
if errors:
    best = min(errors, key=errors.__getitem__)
    ui.verdict(
        "unknown",
        f"{best} comes closest, with a mean error of {units.show(errors[best], 'percent', 2)}. The rig is the sidebar's: {size}.",
    )
else:
    ui.verdict(
        "caution",
        f"Every run counts as mixed friction, so nothing is fitted. Is the sidebar's rig yours? It has {size}.",
    )
ui.chart(comparison_views.stribeck_chart(comparison, with_fit=True))
ui.note(
    "A run counts as mixed friction if it lies left of the friction minimum, or if its Reynolds film is thinner than the roughness. The charts thin many points; the statistics use all."
)
if errors:
    ui.heading("Each model's error")
    ui.table(comparison_views.error_table(comparison))
    ui.chart(comparison_views.residual_chart(comparison))
    ui.heading("The fitted law")
    ui.table(comparison_views.fit_table(comparison))
ui.heading("Run by run")
if len(read.rows) <= 25:
    ui.table(comparison_views.run_table(comparison))
else:
    show.grid(comparison_views.run_table(comparison, SHOWN_ROWS))
    ui.note(f"The first {SHOWN_ROWS} are shown; the download has all." * (len(read.rows) > SHOWN_ROWS))
    st.download_button(
        "↓ CSV", lambda: comparison_views.run_table(comparison).csv(units), "runs.csv", "text/csv", on_click="ignore"
    )
