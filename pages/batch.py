"""Check many bearings."""

from collections import Counter

import streamlit as st

from calc import NoSolution
from oilwedge import ui
from oilwedge.display import assumptions, batch_views
from oilwedge.display.batch_views import Line
from oilwedge.display.tables import Table
from oilwedge.files.account import batch_account
from oilwedge.files.batch import BEARINGS, Batch, batch_of, guess_columns, open_bearings
from oilwedge.inputs.examples import BEARINGS_TEMPLATE
from oilwedge.ui import meanings, show, uploads

SHORT_LIST = 25
VERDICTS = {"Not read": "not read", "Fail": "fails", "Take care": "take care", "Hold": "holds"}

say = ui.begin(__file__)


def checked(batch: Batch, decimal: str | None) -> list[Line]:
    """Each line is kept as soon as it is ready, so a rerun goes on from where the last one was stopped."""
    inputs = (batch.sheet.name, decimal, tuple(batch.meanings))
    lines: dict[int, Line] = uploads.remembered("batch-lines", inputs, dict)
    total, done, place = len(batch.sheet.rows), len(lines), st.empty()
    for index, outcome in enumerate(batch.outcomes(decimal, done) if done < total else (), done):
        lines[index] = batch_views.line(outcome)
        if index % 20 == 0 or index == done:
            place.progress(index / total, say("progress", number=index + 1, total=total))
    place.empty()
    return batch_views.by_urgency(lines[index] for index in range(total))


def answer(table: Table, whole: bool) -> None:
    counts = Counter(verdict for (verdict,) in table.only("Verdict").rows)
    ui.figures(*((label, str(counts[verdict]), "") for label, verdict in VERDICTS.items()))
    urgent, careful = counts["not read"] + counts["fails"], counts["take care"]
    status = "caution" if careful or not whole else "ok"
    ui.verdict("fail" if urgent else status, say("verdict", urgent=urgent, total=len(table.rows), careful=careful))


def listing(table: Table, batch: Batch, lines: list[Line]) -> None:
    units, short = ui.units(), len(table.rows) <= SHORT_LIST
    if short:
        st.html(table.only("Row", "Name", "Verdict", "Film, Reynolds", "Loss", "Why").html(units))
    with st.expander("Every figure and margin", not short):
        show.grid(table)
    with st.container(horizontal=True):
        export = batch_views.export(batch, lines, units)
        show.download(export, "All as CSV")
        st.download_button("↓ All as XLSX", lambda: export.xlsx(units), "bearings.xlsx", on_click="ignore")


source, units = ui.view("batch.source"), ui.units()
decimal, encoding = uploads.reading_options("bearings", BEARINGS_TEMPLATE)
data = BEARINGS_TEMPLATE.encode() if source == "example" else uploads.table_data("batch", source, BEARINGS_TEMPLATE)
if not data:
    uploads.forget("batch")
    raise NoSolution(say("no_table"))
sheet = uploads.opened_sheet("batch", data, encoding, open_bearings)
batch = batch_of(sheet, meanings.confirmed("batch", sheet, BEARINGS, guess_columns, unfolded=False))
account, lines = batch_account(batch), checked(batch, decimal)
table = batch_views.table(lines, units)
answer(table, whole=not account.other_tables())
if source != "example":
    uploads.doubts(account)
listing(table, batch, lines)
ui.note(say("margins"))
st.html(assumptions.html_for_table(batch.columns, units))
