"""The lab user's runs: where they come from, and what each column is taken to mean."""

import csv
import io

import pandas as pd
import streamlit as st

from oilwedge.files import runs
from oilwedge.files.sheet import Sheet
from oilwedge.inputs.examples import RUNS_TEMPLATE
from oilwedge.ui import show, uploads

_ROLES = {"not used": None} | {field.label: role for role, field in runs.ROLES.items()}


def _editor(name: str, start: "pd.DataFrame", **options: object) -> "pd.DataFrame":
    """Show an editable table whose edits survive a page switch, though its widget does not."""
    key, kept = f"editor-{name}", st.session_state.setdefault("edited-tables", {})
    if key not in st.session_state or name not in kept:
        kept[name] = [kept[name][1] if name in kept else start] * 2
        while len(kept) > 8:
            del kept[next(iter(kept))]
    kept[name][1] = st.data_editor(kept[name][0], key=key, hide_index=True, **options)  # type: ignore[call-overload]
    return kept[name][1]


def run_data(source: str) -> bytes:
    """Return the runs as the bytes of a file."""
    if source == "example":
        return RUNS_TEMPLATE.encode()
    if source != "edit":
        return uploads.table_data("compare", source, RUNS_TEMPLATE)
    headings, *rows = csv.reader(io.StringIO(RUNS_TEMPLATE))
    show.note("Type over these runs, or add rows at the bottom. A cell may carry its own unit, such as 2 MPa.")
    frame = _editor("runs", pd.DataFrame(rows, columns=headings), num_rows="dynamic")
    return str(frame.to_csv(index=False)).encode()


def confirmed_columns(sheet: Sheet, unfolded: bool) -> list[runs.Column]:
    """Show what each column was taken to mean, and return that with the user's corrections."""
    labels = {role: label for label, role in _ROLES.items()}
    guesses = runs.guess_columns(sheet)
    start = pd.DataFrame(
        {
            "Heading": sheet.headings,
            "Read as": [labels[column.role] for column in guesses],
            "Unit": [column.unit for column in guesses],
        }
    )
    with st.expander("What was understood, and how to correct it", unfolded):
        show.note(f"{len(sheet.rows)} rows; {'; '.join(sheet.notes)}. Double-click a meaning or a unit to change it.")
        choices = {"Read as": st.column_config.SelectboxColumn(options=list(_ROLES), required=True)}
        name = f"columns-{hash(tuple(sheet.headings))}"
        frame = _editor(name, start, disabled=["Heading"], column_config=choices)
    pairs = zip(frame["Read as"], frame["Unit"].fillna(""), strict=True)
    return [runs.Column(_ROLES.get(label), unit.strip()) for label, unit in pairs]
