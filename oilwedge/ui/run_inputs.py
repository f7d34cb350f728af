"""The lab user's runs: where they come from, and what each column is taken to mean."""

import csv
import io

import pandas as pd

from oilwedge.files import runs
from oilwedge.files.sheet import Sheet
from oilwedge.inputs.examples import RUNS_TEMPLATE
from oilwedge.ui import meanings, show, uploads


def run_data(source: str) -> bytes:
    """Return the runs as the bytes of a file."""
    if source == "example":
        return RUNS_TEMPLATE.encode()
    if source != "edit":
        return uploads.table_data("compare", source, RUNS_TEMPLATE)
    headings, *rows = csv.reader(io.StringIO(RUNS_TEMPLATE))
    show.note("Type over these runs, or add rows at the bottom. A cell may carry its own unit, such as 2 MPa.")
    frame = meanings.editor("runs", pd.DataFrame(rows, columns=headings), num_rows="dynamic")
    return str(frame.to_csv(index=False)).encode()


def confirmed_columns(sheet: Sheet, unfolded: bool) -> list[runs.Column]:
    """Show what each column of runs was taken to mean, and return that with the user's corrections."""
    return meanings.confirmed("runs", sheet, runs.RUNS, runs.guess_columns, unfolded)
