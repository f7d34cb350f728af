"""Check a bearing."""

import streamlit as st

from calc.models import MODELS
from oilwedge import ui
from oilwedge.display import check_views, journal_drawing, verdict
from oilwedge.display.tables import Table
from oilwedge.inputs.cases import ASSUMED
from oilwedge.ui import show, sidebar

ui.begin(__file__)
result, units = ui.bearing(*(key for key in ASSUMED if key != "supply_pressure")), ui.units()

ui.figures(*check_views.figures(result))
ui.verdict(result.status, verdict.headline(result, units))
for warning in result.warnings:
    if warning != result.no_film:
        ui.verdict("caution", warning)

before = sidebar.pinned_check()
sections = [
    journal_drawing.section(solution.detail, solution.min_film, units, title)
    for title, each in ((("Pinned. ", before), ("Now. ", result)) if before else (("", result),))
    if (solution := each.models["reynolds"]).detail and solution.min_film
]
left, right = ui.columns(2, 2 if before else 3)
for column, section in zip((left, right), sections, strict=False):
    with column:
        ui.drawing(section)
if result.running and result.case.load:
    with right if len(sections) == 1 else st.container():
        ui.chart(check_views.film_against_speed(result, result.running))

ui.heading("The models side by side")
ui.table(check_views.model_table(result))

ui.heading("The five limits")
colours = {"ok": "green", "caution": "orange", "fail": "red", "unknown": "gray"}
for criterion in result.criteria:
    name, address = verdict.LIMITS[criterion.key]
    with st.container(horizontal=True, vertical_alignment="top", wrap=False):
        with st.container(width=110):
            ui.link(address, name)
        margin = f", margin {verdict.margin(criterion)}" if criterion.margin is not None else ""
        badge = f":{colours[criterion.status]}-badge[{verdict.STATUS[criterion.status]}{margin}]"
        st.markdown(f"{badge} {show.markdown(verdict.reason(criterion, result, units))}", width="stretch")
with st.container(horizontal_alignment="right"):
    show.download(check_views.limit_table(result, units))

with st.expander("More figures, and each model's range"):
    ui.table(check_views.detail_table(result))
    ui.table(Table("ranges", ["Model", "Basis", "Range"], [[m.name, m.source, m.range] for m in MODELS.values()]))
if result.running and result.case.load:
    ui.working(check_views.add_friction(check_views.film_working(result.running), result.running).steps)
ui.link("save", "Save this bearing, or get its report")
