"""A visitor's own table: uploaded or pasted, and kept in their session only."""

from collections.abc import Callable, Hashable
from typing import TypeVar

import streamlit as st

from oilwedge.files.decoding import ENCODINGS
from oilwedge.ui import show
from oilwedge.ui.widgets import keyed

Result = TypeVar("Result")
_MARKS = {"Work it out": None, "Comma: 1,5": ",", "Point: 1.5": "."}


def remembered(slot: str, inputs: Hashable, compute: Callable[[], Result]) -> Result:
    """Return `compute()`, kept in this visitor's session for as long as `inputs` stay the same."""
    kept = st.session_state.get(f"kept-{slot}")
    if kept is None or kept[0] != inputs:
        kept = st.session_state[f"kept-{slot}"] = inputs, compute()
    result: Result = kept[1]
    return result


def _keep_text(slot: str) -> None:
    st.session_state[slot] = st.session_state[f"input-{slot}"]


def _keep_file(slot: str) -> None:
    file = st.session_state[f"input-{slot}"]
    st.session_state[slot] = file and (file.name, file.getvalue())


def table_data(page: str, source: str, template: str) -> bytes:
    """Return the uploaded or pasted table; empty until there is one. It survives a page switch."""
    slot = f"{page}-{source}"
    if source == "paste":
        text = st.text_area(
            "Copy the cells from a spreadsheet, headings included, and paste them here",
            placeholder=template,
            height=150,
            key=keyed(slot, st.session_state.get(slot, "")),
            on_change=_keep_text,
            args=(slot,),
        )
        return text.strip("\r\n").encode()
    shown = st.file_uploader("A CSV or XLSX file", key=f"input-{slot}", on_change=_keep_file, args=(slot,))
    name, data = st.session_state.get(slot) or ("", b"")
    if name and not shown:
        show.note(f"Still using {name}.")
    return bytes(data)


def reading_options(page: str, template: str) -> tuple[str | None, str | None]:
    """Offer the template, and return the decimal mark and the encoding if the user has chosen any."""
    with st.sidebar:
        st.download_button(
            "↓ Template", template, f"{page}-template.csv", "text/csv", on_click="ignore", width="stretch"
        )
        with st.expander("Reading the file"):
            mark = st.selectbox(
                "Decimal mark",
                list(_MARKS),
                key=f"{page}-mark",
                persist_state="session",
                help="Settles numbers such as 1,500.",
            )
            encoding = st.selectbox(
                "Encoding",
                [None, *ENCODINGS],
                format_func=lambda key: ENCODINGS.get(key or "", "Work it out"),
                key=f"{page}-encoding",
                persist_state="session",
                placeholder="Work it out",
                help="Choose one if names look garbled.",
            )
    return _MARKS[mark], encoding
