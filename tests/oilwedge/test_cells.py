"""A cell means what its user sees, in every kind of workbook."""

import datetime
import io
import random
import zipfile

import openpyxl
import pytest

from calc import InputError
from oilwedge.files import runs
from oilwedge.files.account import batch_account
from oilwedge.files.batch import open_batch
from oilwedge.files.workbooks import read_workbook
from tests.oilwedge.tables import BEARING, BEARING_HEADINGS, RUN, RUN_HEADINGS, bearings, read_runs, text, workbook
from tests.support import ROOT, near


def edited(data, part, old, new):
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(saved := io.BytesIO(), "w", 8) as target:
        assert old in source.read(part)
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new) if name == part else source.read(name))
    return saved.getvalue()


@pytest.mark.parametrize("kind", ["xlsx", "ods", "xls"])
def test_one_workbook_as_libreoffice_saves_it_in_three_formats(kind):
    """It has a hidden first sheet, merged headings and limits, a hidden row, formats, a comment and a bare total."""
    batch = open_batch((ROOT / "tests" / "data" / "sheets" / f"plant.{kind}").read_bytes())
    first, second, dated = list(batch.outcomes())[:3]
    assert (batch.sheet.sheets_left, batch.sheet.rows_left[6]) == ({"old": "is hidden"}, "hidden")
    for case in (first.result.case, second.result.case):
        assert (case.load, case.bearing.relative_clearance, case.supply_temperature) == near((31500, 0.002, 40))
        assert (case.assumptions.allowed_pressure, case.assumptions.supply_pressure) == near((2e6, 1.125e5))
    assert (first.name, second.name) == ("Młyn DE", "Młyn NDE")
    assert "is a date" in dated.fault
    # An XLS file's formulas cannot be read, so there the total is a row with a message.
    assert batch.sheet.rows_left.get(8) == (None if kind == "xls" else "a summary, by its formulas")


@pytest.mark.parametrize(
    ("value", "code", "load"),
    [
        (31500, '0" N"', 31500),
        (31500, "0\\ \\N", 31500),
        (31500, '0.0," kN"', 31500),
        (31500, "#,##0.0,", 31500),
        (31.54, "0.0", 31540),
        (31.5, '_-* #,##0.00_-;-* #,##0.00_-;_-* "-"??_-;_-@_-', 31500),
        (31.5, '[Red]0.00E+00" approx"', 31500),
        (31.5, 'General" kN"', 31500),
    ],
)
def test_a_format_may_bring_a_unit_or_a_scale(value, code, load):
    (row,) = bearings(workbook(BEARING_HEADINGS, [*BEARING[:5], value, 30], formats={"F2": code}))
    assert row.result.case.load == near(load)


@pytest.mark.parametrize("heading", ["mu", "mu [%]", "mu [-]"])
@pytest.mark.parametrize(("value", "code"), [(0.024, "0.00%"), (0.024, "0%"), (2.4, '0.0"%"'), ("2.4 %", "@")])
def test_per_cent(heading, value, code):
    found = read_runs(workbook([*RUN_HEADINGS[:4], heading], [*RUN[:4], value], formats={"E2": code}))
    assert found.runs.measured == near([0.024])


def test_only_texts_prove_the_decimal_mark_of_a_text():
    def load(*cells):
        row = bearings(workbook(BEARING_HEADINGS, *([*BEARING[:5], cell, 28.5] for cell in cells)))[0]
        return row.fault or row.result.case.load

    assert "ambiguous" in load("1.125", 1.5)
    assert (load("1.125", "1.5"), load("1.125", "1,5"), load(1.125, "1,5")) == near((1125, 1125e3, 1125))


def test_a_date_is_a_name_but_no_size():
    day = datetime.date(2026, 5, 1)
    (row,) = bearings(workbook(BEARING_HEADINGS, [day, day, *BEARING[2:]]))
    assert (row.name, row.result) == ("2026-05-01", None)


def test_the_zero_of_a_workbook_that_was_never_calculated_is_no_value():
    data = workbook(BEARING_HEADINGS, [*BEARING[:5], "=63/2", 30])
    part = "xl/worksheets/sheet1.xml"
    empty = b"<v></v>" if b"<v></v>" in zipfile.ZipFile(io.BytesIO(data)).read(part) else b"<v />"
    assert "no saved value" in bearings(edited(data, part, empty, b"<v>0</v>"))[0].fault
    assert bearings(edited(data, part, empty, b"<v>31.5</v>"))[0].result.case.load == 31500


def test_an_error_value_is_no_comment():
    assert "is not a number" in read_runs(workbook(RUN_HEADINGS[1:], RUN[1:], ["#DIV/0!", 2, 30, 0.01])).faults[3]


def test_hidden_rows_are_left_and_hidden_columns_named():
    def hide(book):
        book.active.row_dimensions[3].hidden = True
        book.active.column_dimensions["F"].hidden = True

    lines = batch_account(open_batch(workbook(BEARING_HEADINGS, BEARING, BEARING, change=hide))).lines()
    assert {"left out row 3: hidden", "column “load [kN]” is hidden, but is used"} <= set(lines)


def test_a_table_that_is_only_on_a_hidden_sheet_is_not_read_unasked():
    def hide(book):
        book.create_sheet("Cover").append(["Rig 3"])
        book.active = 1
        book["Sheet"].sheet_state = "veryHidden"

    data = workbook(RUN_HEADINGS, RUN, change=hide)
    with pytest.raises(InputError, match="hidden sheet “Sheet”"):
        runs.open_runs(data)
    assert len(runs.open_runs(data, worksheet="Sheet").rows) == 1


def test_a_gap_under_a_limit_is_named():
    batch = open_batch(text([*BEARING_HEADINGS, "allowed pressure [MPa]"], [*BEARING, 2], BEARING))
    assert "is empty in row 3, so the default serves" in batch_account(batch).guesses()[0]


def test_cells_agree_with_openpyxl():
    rng = random.Random(4)

    def cell():
        return rng.choice([None, rng.uniform(-9, 9) * 10 ** rng.randint(-9, 9), rng.randint(0, 999), "a <&> ż", True])

    for _ in range(20):
        data = workbook(*([cell() for _ in range(rng.randint(0, 30))] for _ in range(8)))
        (grid,) = read_workbook(data)
        ours = {(number, at): shown for number, cells in grid.rows for at, shown in enumerate(cells) if shown}
        rows = openpyxl.load_workbook(io.BytesIO(data)).active.iter_rows()
        theirs = {(each.row, each.column - 1): each.value for row in rows for each in row if each.value is not None}
        assert ours.keys() == theirs.keys()
        for place, value in theirs.items():
            if isinstance(value, bool | str):
                assert ours[place] == ("TRUE" if value is True else value)
            else:
                assert float(ours[place]) == near(value, 1e-14)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet', "not a readable"),
        (b"<sheetData>", b"<sheetData>" + b"<a>" * 500_000, "not a readable"),
        (b"<sheetData>", b'<sheetData><a b="' + b"c" * 3_000_000 + b'"/>', "not a readable"),
        (b"</sheetData>", b'<row><c r="XFD9"><v>1</v></c></row>' * 9000 + b"</sheetData>", "64 MB"),
        (b"</sheetData>", b"</sheetData>" + b'<mergeCell ref="A1:XFD1048576"/>' * 9000, "64 MB"),
    ],
    ids=["entity", "deep", "one long tag", "far cells", "merges"],
)
def test_a_workbook_cannot_grow_without_bound(old, new, words):
    with pytest.raises(InputError, match=words):
        runs.open_runs(edited(workbook(RUN_HEADINGS, RUN), "xl/worksheets/sheet1.xml", old, new))
