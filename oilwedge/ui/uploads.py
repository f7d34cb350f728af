"""A visitor's own table: uploaded or pasted, and kept in their session only."""

from collections.abc import Callable, Hashable
from typing import TypeVar

import streamlit as st

from oilwedge.files.account import Account
from oilwedge.files.decoding import ENCODINGS
from oilwedge.files.sheet import Sheet
from oilwedge.ui import show
from oilwedge.ui.widgets import keyed

Result = TypeVar("Result")
_MARKS = {"Work it out": None, "Comma: 1,5": ",", "Point: 1.5": "."}


def remembered(slot: str, inputs: Hashable, compute: Callable[[], Result]) -> Result:
    """Return `compute()`, kept in this visitor's session for as long as `inputs` stay the same."""
    key = f"kept-{slot}"
    if key not in st.session_state or st.session_state[key][0] != inputs:
        st.session_state.pop(key, None)  # or the old table would stay in memory while the new one is read
        st.session_state[key] = inputs, compute()
    result: Result = st.session_state[key][1]
    return result


def forget(page: str) -> None:
    """Release all that is remembered in slots that start with a page's name."""
    for key in [key for key in st.session_state if str(key).startswith(f"kept-{page}-")]:
        del st.session_state[key]


def opened_sheet(
    page: str, data: bytes, encoding: str | None, read: Callable[[bytes, str | None, str | None], Sheet]
) -> Sheet:
    """Return the table in a file. A workbook with several sheets gets a choice among them."""
    if st.session_state.get(f"kept-{page}-file") != (data, encoding):
        forget(page)
        st.session_state[f"kept-{page}-file"] = data, encoding
    first = remembered(f"{page}-first", None, lambda: read(data, encoding, None))
    if not first.sheets_left:
        return first
    names = [first.name, *first.sheets_left]
    key = f"{page}-worksheet-{hash(tuple(names))}"
    name = st.selectbox("Worksheet", names, key=key, persist_state="session", width=320)
    return first if name == first.name else remembered(f"{page}-other", name, lambda: read(data, encoding, name))


def _sentence(line: str) -> str:
    return f"{line[:1].upper()}{line[1:]}."


def doubts(account: Account) -> None:
    """Show what the user should see before trusting the answer: the guesses, and whatever was not read."""
    for line in account.other_tables():
        show.verdict("caution", f"{_sentence(line)} Choose it above.")
    if guesses := account.guesses():
        show.verdict("caution", " ".join(map(_sentence, guesses)))
    show.note(" ".join(map(_sentence, [account.source(), *account.left_out()])))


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
    label = "A spreadsheet (XLSX, ODS, XLS), a CSV file or a logger's text file"
    shown = st.file_uploader(label, key=f"input-{slot}", on_change=_keep_file, args=(slot,))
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
