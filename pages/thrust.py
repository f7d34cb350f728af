"""Check a thrust bearing: one from the sidebar or a case file, or a table of them."""

from collections import Counter

import streamlit as st

from calc import InputError, NoSolution
from calc.thrust import ThrustCheck
from oilwedge import display, ui
from oilwedge.display import thrust_views
from oilwedge.display.report import thrust_report
from oilwedge.files import batch, case_file
from oilwedge.files.account import batch_account
from oilwedge.inputs.examples import THRUST_TEMPLATE
from oilwedge.inputs.thrust_cases import THRUST_SECTIONS
from oilwedge.ui import meanings, show, thrust_inputs, uploads

MOST_ROWS = 300

say = ui.begin(__file__)


def answer(result: ThrustCheck) -> None:
    units = ui.units()
    ui.figures(*thrust_views.figures(result))
    ui.verdict(result.status, thrust_views.headline(result, units))
    for warning in result.warnings:
        ui.verdict("caution", warning)
    for column, drawing in zip(ui.columns(), thrust_views.drawings(result, units), strict=False):
        with column:
            ui.drawing(drawing)
    if chart := thrust_views.temperature_chart(result):
        ui.chart(chart)
    ui.table(thrust_views.limit_table(result, units))
    ui.table(thrust_views.detail_table(result))
    ui.note(thrust_views.method(result))


def open_case() -> None:
    st.session_state.thrust_fault = ""
    if file := st.session_state.thrust_file:
        try:
            thrust_inputs.adopt(case_file.load_thrust(file.getvalue()))
        except InputError as fault:
            st.session_state.thrust_fault = say("not_opened", fault=fault)


def one() -> None:
    top, texts = st.container(), thrust_inputs.ask()
    with st.container(border=True):
        buttons = st.container(horizontal=True)
        if buttons.button("Save as a text file (TOML)"):
            show.offer(case_file.dump(texts, THRUST_SECTIONS), texts.get("name", ""), ".toml", "application/toml")
        opened = st.file_uploader("Or open one", key="thrust_file", on_change=open_case, max_upload_size=1)
        if opened and st.session_state.get("thrust_fault"):
            ui.verdict("fail", st.session_state.thrust_fault)
    with top:  # filled last, so that a bearing with a bad input can still be saved or replaced
        result = thrust_inputs.checked(texts)
        answer(result)
        ui.note(thrust_views.assumed(result, texts, ui.units()))
    if buttons.button("Make the calculation report", type="primary"):
        with st.spinner("Writing the report", show_time=True):
            page = thrust_report(result, texts, ui.units())
        show.offer(page, texts.get("name", ""), ".html", "text/html")


def many() -> None:
    decimal, encoding = uploads.reading_options("thrust", THRUST_TEMPLATE)
    uploaded = uploads.table_data("thrust", "upload", THRUST_TEMPLATE)
    sheet = uploads.opened_sheet("thrust", uploaded or THRUST_TEMPLATE.encode(), encoding, batch.open_thrust_bearings)
    if len(sheet.rows) > MOST_ROWS:
        raise NoSolution(say("too_many", most=MOST_ROWS))
    roles = batch.THRUST_BEARINGS
    columns = meanings.confirmed("thrust", sheet, roles, lambda s, chosen: batch.guess_columns(s, chosen, roles), False)
    bearings = batch.batch_of(sheet, columns, roles)

    def tables() -> list[batch.Outcome]:
        with st.spinner(say("checking")):
            return list(bearings.outcomes(decimal))

    outcomes = uploads.remembered("thrust-lines", (sheet.name, decimal, tuple(columns)), tables)
    counts = Counter(each.thrust.status if each.thrust else "fail" for each in outcomes)
    status = "fail" if counts["fail"] else "caution" if counts["caution"] else "ok"
    words = say("table", urgent=counts["fail"], careful=counts["caution"], total=len(outcomes))
    ui.verdict(status, words if uploaded else f"{say('example')} {words}")
    if uploaded:
        uploads.doubts(batch_account(bearings))
    ui.table(thrust_views.batch_table(outcomes, ui.units()))
    ui.note(display.say("thrust.table"))


VIEWS = {"one": one, "table": many}
VIEWS[ui.view("thrust.view")]()
