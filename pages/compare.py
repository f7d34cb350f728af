"""Compare measurements."""

from dataclasses import replace

import streamlit as st

from calc import Assumptions, Bearing, NoSolution, measurements
from calc.measurements import Comparison
from calc.models import MODELS
from calc.oils import BOOK_DENSITY
from calc.studies.friction import fit_clearance
from oilwedge import ui
from oilwedge.display import comparison_views
from oilwedge.display.tables import Table
from oilwedge.files import runs
from oilwedge.files.account import Account
from oilwedge.inputs.cases import Values
from oilwedge.inputs.examples import RUNS_TEMPLATE
from oilwedge.ui import run_inputs, show, state, uploads
from oilwedge.words import sentences

FAR_OFF = 0.5
SHORT_LIST = 25
SHOWN_ROWS = 2000

say = ui.begin(__file__)


def stribecks_rig() -> runs.Rig:
    bearing = measurements.stribeck_bearing(*ui.ask("stribeck.clearance", "stribeck.bore"))
    return runs.Rig(bearing, None, BOOK_DENSITY, Assumptions().roughness)


def own_rig(bearing: Values, columns: list[runs.Column]) -> runs.Rig:
    """The oil is asked for only if the runs give temperatures."""
    if any(column.role == "temperature" for column in columns):
        return runs.Rig.of(bearing | ui.case_values("oil", presets=False))
    return runs.Rig.of(bearing | ui.case_values(options=("density",), presets=False))


def read_and_compare() -> tuple[runs.ReadRuns, Comparison]:
    source = ui.view("compare.source")
    decimal, encoding = uploads.reading_options("runs", RUNS_TEMPLATE)
    data = run_inputs.run_data(source)
    bearing = {}
    if source != "example":
        options = ("journal_roughness", "shell_roughness")
        bearing = ui.case_values("diameter", "length", "clearance", "bore", "feed", options=options)
    if not data:
        uploads.forget("runs")
        raise NoSolution(say("no_table"))
    sheet = uploads.opened_sheet("runs", data, encoding, runs.open_runs)
    columns = run_inputs.confirmed_columns(sheet, unfolded=source in ("upload", "paste"))
    rig = own_rig(bearing, columns) if bearing else stribecks_rig()

    def compared() -> tuple[runs.ReadRuns, Comparison]:
        read = runs.read_runs(sheet, columns, rig, decimal)
        return read, measurements.compare(rig.bearing, read.runs, rig.roughness)

    read, comparison = uploads.remembered("runs-compared", (sheet.name, decimal, tuple(columns), rig), compared)
    if source != "example":
        uploads.doubts(Account(sheet, read.columns))
    return read, comparison


def unread_rows(read: runs.ReadRuns) -> None:
    faults = list(read.faults.values())
    ui.verdict(
        "fail",
        say("unread", count=len(faults), total=len(faults) + len(read.rows) + len(read.unloaded), first=faults[0]),
    )
    with st.expander("Every row that could not be read"):
        show.grid(Table("unread-rows", ["Why"], [[fault] for fault in faults[:SHOWN_ROWS]]))
        show.download(Table("unread-rows", ["Why"], [[fault] for fault in faults]))


def answer(comparison: Comparison) -> None:
    fit, bearing = comparison.fit, comparison.bearing
    ui.figures(
        ("Runs in full film", f"{comparison.counted.sum()} of {comparison.mixed.size}", ""),
        ("k in μ = k√E", fit.book_factor.value if fit else None, "number"),
        ("Fitted exponent", fit.exponent.value if fit and fit.exponent else None, "number"),
        ("Friction minimum μ", comparison.minimum[1] if comparison.minimum else "not reached", "number"),
    )
    rig = say(
        "rig",
        diameter=ui.amount(bearing.diameter, "length"),
        length=ui.amount(bearing.length, "length"),
        clearance=ui.amount(2 * bearing.radial_clearance, "clearance"),
    )
    errors = {key: error.mean_absolute for key in MODELS if (error := comparison.error(key))}
    if errors:
        best = min(errors, key=errors.__getitem__)
        closest = say("closest", model=MODELS[best].name, error=ui.amount(errors[best], "percent", 2), rig=rig)
        outside = "" if comparison.in_range[best][comparison.counted].any() else say("outside")
        far, own = errors.get("reynolds", 0.0) > FAR_OFF, state.text("compare.source") != "example"
        doubt = say("far_off" if own else "far_off_example") if far else ""
        ui.verdict("caution" if far and own else "unknown", sentences(closest, outside, doubt))
    else:
        ui.verdict("caution", say("all_mixed", rig=rig))


def errors_and_fit(comparison: Comparison) -> None:
    ui.heading("Each model's error")
    ui.table(comparison_views.error_table(comparison))
    ui.chart(comparison_views.residual_chart(comparison))
    ui.heading("The fitted law")
    ui.table(comparison_views.fit_table(comparison))


def run_by_run(comparison: Comparison) -> None:
    ui.heading("Run by run")
    count, units = comparison.mixed.size, ui.units()
    if count <= SHORT_LIST:
        ui.table(comparison_views.run_table(comparison))
        return
    show.grid(comparison_views.run_table(comparison, SHOWN_ROWS))
    if count > SHOWN_ROWS:
        ui.note(say("first_rows", count=SHOWN_ROWS))
    st.download_button(
        "↓ CSV", lambda: comparison_views.run_table(comparison).csv(units), "runs.csv", "text/csv", on_click="ignore"
    )


def loaded_runs(comparison: Comparison) -> None:
    answer(comparison)
    if comparison.set_aside.any():
        ui.verdict("caution", comparison_views.outliers(comparison))
    chart = comparison_views.stribeck_chart(comparison, with_fit=True)
    if ui.ask("compare.fit") == ["on"]:
        fitted = uploads.remembered("runs-fitted", comparison, lambda: fit_clearance(comparison))
        ui.verdict("unknown", comparison_views.fitted_clearance(fitted, ui.units()))
        if fitted:
            comparison_views.add_fitted_reynolds(chart, comparison, fitted)
    ui.chart(chart)
    ui.note(say("mixed"))
    if comparison.counted.any():
        errors_and_fit(comparison)
    run_by_run(comparison)


def unloaded_runs(read: runs.ReadRuns, bearing: Bearing) -> None:
    ui.heading("Without a load")
    table = comparison_views.unloaded_table(read.unloaded.values(), bearing)
    if len(table.rows) <= SHORT_LIST:
        ui.table(table)
    else:
        show.grid(replace(table, rows=table.rows[:SHOWN_ROWS]))
        ui.note(table.caption)
        show.download(table)


read, comparison = read_and_compare()
if read.faults:
    unread_rows(read)
if read.rows:
    loaded_runs(comparison)
if read.unloaded:
    unloaded_runs(read, comparison.bearing)
if not (read.rows or read.unloaded):
    raise NoSolution(say("no_runs"))
