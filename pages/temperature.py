"""Temperature in the film: the field, the place for a sensor, and four models beside a measured bearing."""

import streamlit as st

from calc import Check, NoSolution
from calc.data import ferron
from calc.studies import temperature as study
from calc.studies.temperature import Temperatures
from oilwedge import ui
from oilwedge.display import machine_views, verdict
from oilwedge.display.field_drawing import field_section
from oilwedge.display.tables import Column, Figure, Rows, Table
from oilwedge.inputs.cases import EXPANSION_KEYS, FIELD_KEYS, HEAT_BALANCE_KEYS
from oilwedge.inputs.examples import Setup
from oilwedge.ui import state
from oilwedge.words import sentences

say = ui.begin(__file__)


def ask_and_check() -> tuple[Check, Temperatures]:
    """Return the bearing as it is given, and its temperatures with the field."""
    texts = state.visit().texts
    (supply,) = ui.ask("temperature.supply") if "supply_temperature" not in texts else [0.0]
    given = ui.bearing("rules", "lining", "allowed_temperature", *HEAT_BALANCE_KEYS, *FIELD_KEYS, *EXPANSION_KEYS)
    if not given.case.speed:
        raise NoSolution(given.no_film)
    return given, ui.computed(study.study, given, supply)


def how_it_was_run(given: Check, result: Check) -> str:
    supplied = given.case.supply_temperature is None and result.case.supply_temperature is not None
    return sentences(
        say("supplied", supply=ui.amount(result.case.supply_temperature, "temperature")) if supplied else "",
        say("borrowed_law") if given.case.oil.is_fixed and not given.case.has_field else "",
    )


def answer(given: Check, found: Temperatures) -> None:
    result, field = found.result, found.result.temperature_field
    if field is None:
        ui.verdict("fail", sentences(result.no_film or "", how_it_was_run(given, result)))
        return
    figures: list[Figure] = [
        ("Hot spot of the lining", field.max_temperature, "temperature"),
        ("It lies past the load by", field.hot_angle, "angle"),
        ("A film of one temperature has", found.one_temperature, "temperature"),
        ("Thinnest film", result.reynolds.min_film, "film"),
    ]
    if result.case.expansion:
        figures.append(("Radial clearance, running", field.duty.clearance, "clearance"))
    ui.figures(*figures)
    criterion = result.criterion("heat")
    ui.verdict(
        criterion.status if given.case.balanced or criterion.status == "fail" else "unknown",
        sentences(verdict.reason(criterion, result, ui.units()), how_it_was_run(given, result)),
    )
    for warning in result.warnings:
        ui.verdict("caution", warning)
    left, right = ui.columns(2, 3)
    with left:
        ui.drawing(field_section(field, ui.units()))
    with right:
        ui.chart(machine_views.lining_chart(field, found.one_temperature))


def model_rows(runs: list[Temperatures]) -> Rows:
    fields = [each.result.temperature_field for each in runs]
    cooled = "" if runs[0].result.case.cooling == "housing" else say("uncooled")
    return [
        ["Lasche", *(each.lasche for each in runs), sentences(say("remark.lasche"), cooled)],
        ["Falz", *(each.falz for each in runs), sentences(say("remark.falz"), cooled)],
        ["Reynolds, one temperature", *(each.one_temperature for each in runs), say("remark.one")],
        ["Reynolds, the field", *(field.max_temperature if field else None for field in fields), say("remark.field")],
    ]


def yours() -> None:
    given, found = ask_and_check()
    result = found.result
    answer(given, found)
    if given.case.balanced and not given.case.has_field:
        setup = Setup("temperature", {"film_model": "field"})
        st.button("Let my verdict rest on the field", on_click=state.make, args=(setup,))
    ui.heading("The models side by side")
    ui.table(Table("temperatures", ["Model", Column("Temperature", "temperature"), "What it is"], model_rows([found])))
    if result.temperature_field:
        ui.heading("Where to put the sensor, and where the heat goes")
        ui.note(say("sensor"))
        ui.table(machine_views.field_table(result.temperature_field))


def measured() -> None:
    runs = study.ferron_runs()
    fast, (_, _, hottest) = runs[-1], ferron.RUNS[-1]
    field = fast.result.temperature_field
    assert field is not None
    ui.figures(
        ("Hottest point, measured", hottest, "temperature"),
        ("By the field", field.max_temperature, "temperature"),
        ("By one temperature", fast.one_temperature, "temperature"),
    )
    ui.verdict("unknown", say("ferron.rig"))
    chart = machine_views.lining_chart(field, fast.one_temperature)
    chart.points("Measured by Ferron, Frêne and Boncompain", *study.ferron_points())
    chart.caption = say("ferron.chart")
    left, right = ui.columns(2, 3)
    with left:
        ui.drawing(field_section(field, ui.units()))
    with right:
        ui.chart(chart)
    columns = [Column(f"{rpm} rpm, {ui.amount(load, 'force')}", "temperature") for rpm, load, _ in ferron.RUNS]
    rows: Rows = [*model_rows(runs), ["Measured", *(run[-1] for run in ferron.RUNS), say("remark.measured")]]
    ui.table(Table("ferron", ["Model", *columns, "What it is"], rows))


VIEWS = {"yours": yours, "ferron": measured}
VIEWS[ui.view("temperature.view")]()
