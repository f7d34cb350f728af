"""Check many bearings."""

from collections import Counter
from collections.abc import Iterator

import streamlit as st

from calc import NoSolution
from oilwedge import ui
from oilwedge.display import assumptions, check_views
from oilwedge.display.tables import Table
from oilwedge.files.batch import Batch, Outcome, open_batch
from oilwedge.inputs.examples import BEARINGS_TEMPLATE
from oilwedge.ui import show, uploads

SHORT_LIST = 25
VERDICTS = {"Not read": "not read", "Fail": "fails", "Take care": "take care", "Hold": "holds"}

say = ui.begin(__file__)


def with_progress(batch: Batch, decimal: str | None) -> Iterator[Outcome]:
    total, place = len(batch.sheet.rows), st.empty()
    for done, outcome in enumerate(batch.outcomes(decimal)):
        if done % 20 == 0:
            place.progress(done / total, say("progress", number=done + 1, total=total))
        yield outcome
    place.empty()


def answer(table: Table) -> None:
    counts = Counter(verdict for (verdict,) in table.only("Verdict").rows)
    ui.figures(*((label, str(counts[verdict]), "") for label, verdict in VERDICTS.items()))
    urgent, careful = counts["not read"] + counts["fails"], counts["take care"]
    status = "caution" if careful else "ok"
    ui.verdict("fail" if urgent else status, say("verdict", urgent=urgent, total=len(table.rows), careful=careful))


def listing(table: Table) -> None:
    units, short = ui.units(), len(table.rows) <= SHORT_LIST
    if short:
        st.html(table.only("Row", "Name", "Verdict", "Film, Reynolds", "Loss", "Why").html(units))
    with st.expander("Every figure and margin", not short):
        show.grid(table)
    with st.container(horizontal=True):
        show.download(table, "All as CSV")
        st.download_button("↓ All as XLSX", lambda: table.xlsx(units), "bearings.xlsx", on_click="ignore")


source, units = ui.view("batch.source"), ui.units()
decimal, encoding = uploads.reading_options("bearings", BEARINGS_TEMPLATE)
data = BEARINGS_TEMPLATE.encode() if source == "example" else uploads.table_data("batch", source, BEARINGS_TEMPLATE)
if not data:
    raise NoSolution(say("no_table"))
batch = uploads.remembered("batch", (data, encoding), lambda: open_batch(data, encoding))
table = uploads.remembered(
    "checked",
    (data, encoding, decimal, units),
    lambda: check_views.batch_table(with_progress(batch, decimal), units, worst_first=True),
)
answer(table)
for unused in batch.unused:
    ui.verdict("caution", unused[0].upper() + unused[1:])
listing(table)
ui.note(say("read_as", notes="; ".join(batch.sheet.notes)))
ui.note(assumptions.for_table(batch.columns, units))
