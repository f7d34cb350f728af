"""Check a bearing."""

import math

import streamlit as st

from calc import Check
from oilwedge import display, ui
from oilwedge.display import check_views, detail_views, journal_drawing, machine_views, verdict
from oilwedge.inputs.cases import OPTIONAL
from oilwedge.ui import show, sidebar
from oilwedge.ui.live_bearing import live_bearing
from oilwedge.words import sentences

BADGES = {"ok": "green", "caution": "orange", "fail": "red", "unknown": "gray"}

say = ui.begin(__file__)


def answer(result: Check) -> None:
    ui.figures(*check_views.figures(result))
    ui.verdict(result.status, verdict.headline(result, ui.units(), labels=True))


def warnings(result: Check) -> None:
    """They stand below the sliders, which would otherwise jump as warnings come and go."""
    for warning in result.warnings:
        if warning != result.no_film:
            ui.verdict("caution", warning)


def pictures(result: Check, pinned: Check | None) -> None:
    """Without a load there is nothing to drag. A pinned bearing stands beside the present one."""
    live = result.running is not None and result.case.load > 0
    if live:
        live_bearing(result, say)
        ui.note(sentences(say("live.held") if result.case.balanced else "", check_views.plain_curves(result)))
    titled = {"Pinned. ": pinned, "Now. ": result} if pinned else {} if live else {"": result}
    for column, (title, each) in zip(ui.columns() if titled else [], titled.items(), strict=False):
        if each.reynolds.detail and each.reynolds.min_film:
            with column:
                ui.drawing(journal_drawing.section(each.reynolds.detail, each.reynolds.min_film, ui.units(), title))


def limits(result: Check) -> None:
    ui.heading("The five limits")
    for criterion in result.criteria:
        name, address = verdict.LIMITS[criterion.key]
        with st.container(horizontal=True, vertical_alignment="top", wrap=False):
            ui.link(address, name, 110)
            margin = "" if criterion.margin in (None, math.inf) else f", margin {verdict.margin(criterion)}"
            badge = f":{BADGES[criterion.status]}-badge[{verdict.STATUS[criterion.status]}{margin}]"
            reason, source = verdict.reason(criterion, result, ui.units()), verdict.source(criterion, result)
            origin = f" :gray[The limit: {show.markdown(source[0].lower() + source[1:])}]" if source else ""
            st.markdown(f"{badge} {show.markdown(reason)}{origin}", width="stretch")
    with st.container(horizontal_alignment="right"):
        show.download(check_views.limit_table(result, ui.units()))


def details(result: Check) -> None:
    for title, table in machine_views.tables(result).items():
        ui.heading(title)
        ui.table(table)
    if result.flows:
        ui.heading("Oil and pressure")
        left, right = ui.columns()
        with left:
            ui.table(detail_views.oil_table(result))
        with right:
            ui.table(detail_views.detail_table(result))
        if result.running and result.case.load:
            ui.heading("The film at other speeds")
            ui.chart(check_views.film_against_speed(result, result.running))
        title = "As in Shigley: S, the Raimondi–Boyd chart variables, and Petroff"
        ui.fold(title, lambda: ui.table(detail_views.textbook_table(result)))
    ui.fold("Each model's range", lambda: ui.table(check_views.range_table()))
    if result.running and result.case.load:
        ui.working(check_views.add_friction(check_views.film_working(result.running), result.running).steps)


result = ui.bearing(*OPTIONAL, "temperature")
answer(result)
pictures(result, sidebar.pinned_check())
warnings(result)
with st.expander("New to bearings? What the words mean, and who is who"):
    st.markdown(say("primer"))
ui.heading("The models side by side")
ui.table(check_views.model_table(result))
limits(result)
if result.ends:
    ui.heading("At both ends of the clearance")
    ui.table(check_views.end_table(result.ends, ui.units(), display.say("check.ends")))
details(result)
with st.container(horizontal=True, horizontal_alignment="distribute"):
    ui.link("save", "Save this bearing, or get its report")
    ui.link("wedge", "Start the course: How an oil wedge works →")
