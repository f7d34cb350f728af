"""Tables to test the readers with."""

import io
import math

import openpyxl

from calc import Bearing, Oil
from oilwedge.files import runs
from oilwedge.files.batch import open_batch

RIG = runs.Rig(Bearing(0.05, 0.04, 3e-5), Oil.iso_vg(32), 870, 5e-6)
RUN_HEADINGS = ["run", "speed [rpm]", "load [kN]", "viscosity [mPa s]", "mu"]
RUN = ["A", 1500, 2, 30, 0.01]
EFFECT = 0.03 * 50 * math.pi / 1e6
"""Of that run on that rig, which is under 1 MPa."""
BEARING_HEADINGS = ["name", "d [mm]", "l [mm]", "radial clearance [um]", "speed [rpm]", "load [kN]", "viscosity [cP]"]
BEARING = ["Gearbox", 100, 100, 100, 3000, 31.5, 30]


def text(*rows, delimiter=","):
    lines = (row if isinstance(row, str) else delimiter.join("" if c is None else str(c) for c in row) for row in rows)
    return "\n".join(lines).encode()


def workbook(*rows, merge=(), formats=None, change=None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cells in merge:
        book.active.merge_cells(cells)
    for cell, code in (formats or {}).items():
        book.active[cell].number_format = code
    if change:
        change(book)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def read_runs(data, decimal=None):
    sheet = runs.open_runs(data)
    return runs.read_runs(sheet, runs.guess_columns(sheet), RIG, decimal)


def bearings(data):
    return list(open_batch(data).outcomes())
