"""Check many bearings."""

from collections import Counter
from collections.abc import Iterator

import streamlit as st

from calc import NoSolution
from oilwedge import ui
from oilwedge.display import check_views
from oilwedge.display.tables import Table
from oilwedge.files.batch import Outcome, open_batch
from oilwedge.inputs.examples import BEARINGS_TEMPLATE
from oilwedge.ui import show, uploads

ui.begin(__file__)
source, units = ui.view("batch.source"), ui.units()
decimal, encoding = uploads.reading_options("bearings", BEARINGS_TEMPLATE)
data = BEARINGS_TEMPLATE.encode() if source == "example" else uploads.table_data("batch", source, BEARINGS_TEMPLATE)
if not data:
    raise NoSolution(
        "Give a table with one bearing a row. Its columns are a case file's fields; the template in the sidebar shows them."
    )
batch = uploads.remembered("batch", (data, encoding), lambda: open_batch(data, encoding))
total, place = len(batch.sheet.rows), st.empty()


def with_progress() -> Iterator[Outcome]:
    for done, outcome in enumerate(batch.outcomes(decimal)):
        if done % 20 == 0:
            place.progress(done / total, f"Checking bearing {done + 1} of {total}")
        yield outcome
    place.empty()


table: Table = uploads.remembered(
    "checked",
    (data, encoding, decimal, units),
    lambda: check_views.batch_table(with_progress(), units, worst_first=True),
)
counts = Counter(row[2] for row in table.rows)
ui.figures(
    *(
        (label, str(counts[key]), "")
        for label, key in (("Not read", "not read"), ("Fail", "fails"), ("Take care", "take care"), ("Hold", "holds"))
    )
)
urgent = counts["not read"] + counts["fails"]
words = (
    f"Failing or unread: {urgent} of {total}. Holding only with care: {counts['take care']}. The worst are at the top."
)
ui.verdict("fail" if urgent else "caution" if counts["take care"] else "ok", words)
for unused in batch.unused:
    ui.verdict("caution", unused[0].upper() + unused[1:])

if total <= 25:
    brief = [0, 1, 2, 4, 7, -1]
    st.html(Table("", [table.columns[i] for i in brief], [[row[i] for i in brief] for row in table.rows]).html(units))
with st.expander("Every figure and margin", total > 25):
    show.grid(table)
with st.container(horizontal=True):
    show.download(table, "All as CSV")
    st.download_button("↓ All as XLSX", lambda: table.xlsx(units), "bearings.xlsx", on_click="ignore")
ui.note(
    f"Read as {'; '.join(batch.sheet.notes)}. A margin under 1 breaks its limit; an empty whirl margin in a floating bearing means no limit."
)
ui.note(check_views.batch_assumptions(batch, units))
