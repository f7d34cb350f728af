"""What each column of a visitor's table is taken to mean, and their corrections."""

from collections.abc import Callable

import pandas as pd
import streamlit as st

from oilwedge.files.columns import Chosen, Roles
from oilwedge.files.headings import Column
from oilwedge.files.sheet import Sheet
from oilwedge.ui import show, uploads

_NOT_USED, _OPEN = "not used", "? choose"


def editor(name: str, start: "pd.DataFrame", **options: object) -> "pd.DataFrame":
    """Show an editable table whose edits survive a page switch, though its widget does not."""
    key, kept = f"editor-{name}", st.session_state.setdefault("edited-tables", {})
    if key not in st.session_state or name not in kept:
        kept[name] = [kept[name][1] if name in kept else start] * 2
        while len(kept) > 8:
            del kept[next(iter(kept))]
    kept[name][1] = st.data_editor(kept[name][0], key=key, hide_index=True, **options)  # type: ignore[call-overload]
    return kept[name][1]


def _label(column: Column, roles: Roles) -> str:
    if column.role:
        return roles.fields[column.role].label
    return _OPEN if column.question else _NOT_USED


def confirmed(
    page: str, sheet: Sheet, roles: Roles, guess: Callable[[Sheet, Chosen], list[Column]], unfolded: bool
) -> list[Column]:
    """Show what each column was taken to mean, and return that with the user's corrections."""
    by_label = {_NOT_USED: None} | {field.label: role for role, field in roles.fields.items()}
    guesses = uploads.remembered(f"{page}-guesses", sheet.name, lambda: guess(sheet, {}))
    start = pd.DataFrame(
        {
            "Heading": sheet.headings,
            "First value": [str(cell) for cell in sheet.rows[0][1][: len(sheet.headings)]],
            "Read as": [_label(column, roles) for column in guesses],
            "Unit": [column.unit for column in guesses],
        }
    )
    with st.expander("What each column is, and how to correct it", unfolded or _OPEN in set(start["Read as"])):
        show.note("Double-click a meaning or a unit to change it.")
        options = [*by_label, _OPEN] if _OPEN in set(start["Read as"]) else list(by_label)
        choices = {"Read as": st.column_config.SelectboxColumn(options=options, required=True)}
        name = f"columns-{page}-{hash(start.to_csv())}"
        frame = editor(name, start, disabled=["Heading", "First value"], column_config=choices)
    chosen = {
        index: Column(by_label[label], unit.strip())
        for index, (label, unit) in enumerate(zip(frame["Read as"], frame["Unit"].fillna(""), strict=True))
        if label in by_label and (label, unit.strip()) != (start["Read as"][index], guesses[index].unit)
    }
    return guess(sheet, chosen) if chosen else guesses
