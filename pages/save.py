"""Save, share and report."""

import re
from urllib.parse import urlencode, urljoin

import streamlit as st

from calc import InputError
from oilwedge import ui
from oilwedge.display import check_views, verdict
from oilwedge.display.report import report
from oilwedge.files import case_file
from oilwedge.inputs import links
from oilwedge.inputs.cases import ASSUMED
from oilwedge.inputs.examples import with_case
from oilwedge.ui import state, widgets

ui.begin(__file__)


def open_case() -> None:
    st.session_state.opening_fault = ""
    if file := st.session_state.case_file:
        try:
            state.replace_texts(with_case(state.visit().texts, case_file.load(file.getvalue())))
        except InputError as fault:
            st.session_state.opening_fault = f"The file was not opened, and your inputs are unchanged. {fault}"


texts, units = case_file.case_texts(state.visit().texts), ui.units()
stem = re.sub(r"\W+", "-", texts.get("name", "")).strip("-")[:60] or "bearing"
widgets.widget("name")
answer = st.container()
left, right = ui.columns()
with left.container(border=True):
    ui.heading("Case file")
    st.download_button("↓ Save as TOML", case_file.dump(texts), f"{stem}.toml", "application/toml", on_click="ignore")
    if st.file_uploader(
        "Or open one", key="case_file", on_change=open_case, max_upload_size=1
    ) and st.session_state.get("opening_fault"):
        ui.verdict("fail", st.session_state.opening_fault)
with right.container(border=True):
    ui.heading("Link")
    ui.note("The address bar always reproduces the page that you are on. This one opens the bearing's check:")
    st.code(
        f"{urljoin(st.context.url or '', '.')}?{urlencode(links.to_link(texts | {'units': units.system}))}",
        None,
        wrap_lines=True,
    )

with answer:
    result = ui.bearing(*ASSUMED)
    ui.figures(*check_views.figures(result))
    ui.verdict(result.status, verdict.headline(result, units))
    st.download_button(
        "↓ Calculation report",
        lambda: report(result, texts, units),
        f"{stem}.html",
        "text/html",
        on_click="ignore",
        type="primary",
    )
    ui.note(
        "One HTML file with the inputs, formulas, charts, verdict and sources. It opens offline; print it for a PDF."
    )
