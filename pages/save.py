"""Save, share and report."""

from urllib.parse import urlencode, urljoin

import streamlit as st

from calc import InputError
from oilwedge import ui
from oilwedge.display import check_views, verdict
from oilwedge.display.report import report
from oilwedge.files import case_file
from oilwedge.inputs import links
from oilwedge.inputs.cases import OPTIONAL
from oilwedge.inputs.examples import with_case
from oilwedge.ui import show, state, widgets

say = ui.begin(__file__)
texts = case_file.case_texts(state.visit().texts)


def open_case() -> None:
    st.session_state.opening_fault = ""
    if file := st.session_state.case_file:
        try:
            state.replace_texts(with_case(state.visit().texts, case_file.load(file.getvalue())))
        except InputError as fault:
            st.session_state.opening_fault = say("not_opened", fault=fault)


def offer(content: str, suffix: str, kind: str) -> None:
    show.offer(content, texts.get("name", ""), suffix, kind)


def saving() -> None:
    ui.heading("Case file")
    if st.button("Save as a text file (TOML)"):
        offer(case_file.dump(texts), ".toml", "application/toml")
    opened = st.file_uploader("Or open one", key="case_file", on_change=open_case, max_upload_size=1)
    if opened and st.session_state.get("opening_fault"):
        ui.verdict("fail", st.session_state.opening_fault)


def sharing() -> None:
    ui.heading("Link")
    ui.note(say("link"))
    query = urlencode(links.to_link(texts | {"units": ui.units().system}))
    st.code(f"{urljoin(st.context.url or '', '.')}?{query}", None, wrap_lines=True)


def reporting() -> None:
    result = ui.bearing(*OPTIONAL)
    ui.figures(*check_views.figures(result))
    ui.verdict(result.status, verdict.headline(result, ui.units(), labels=True))
    if st.button("Make the calculation report", type="primary"):
        with st.spinner("Writing the report", show_time=True):
            page = report(result, texts, ui.units())
        offer(page, ".html", "text/html")
    ui.note(say("report"))


widgets.widget("name")
top = st.container()
left, right = ui.columns()
with left.container(border=True):
    saving()
with right.container(border=True):
    sharing()
with top:  # filled last, so that a bearing with a bad input can still be saved or replaced
    reporting()
