"""The one reader of tables: CSV, pasted text or XLSX, as people save them, to headings and rows."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import chain, islice

from calc.errors import InputError
from oilwedge.files.decoding import decode
from oilwedge.files.headings import split_heading
from oilwedge.inputs.numerals import UNSETTLED, decimal_mark, quoted
from oilwedge.inputs.units import is_unit

LARGEST_FILE = 20 * 2**20
LARGEST_UNPACKED = 100 * 2**20
MOST_COLUMNS = 100
_HEADER_SEARCH = 30
_DELIMITERS = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "bars"}

Row = tuple[int, list[str]]
"""A row's number, as a spreadsheet would show it, and its cells."""
Recognise = Callable[[str], object]
"""Tells whether a heading is one that the caller knows."""


@dataclass(frozen=True)
class Sheet:
    """A table of texts. A row has at least as many cells as there are headings."""

    headings: list[str]
    """With any unit from a row of units added in brackets."""
    rows: list[Row]
    notes: list[str]
    """How the file was read, and what in it is not data."""
    fallback_mark: str | None
    """The decimal mark where no number proves one; see `split_number`."""

    def decimal_marks(self, columns: Iterable[int], forced: str | None = None) -> dict[int, str | None]:
        """Return each column's decimal mark: the one that it proves, or else that the others do."""
        if forced:
            return dict.fromkeys(columns, forced)
        proven = {c: {decimal_mark(cell) for cell in {cells[c] for _, cells in self.rows}} - {None} for c in columns}
        everywhere = set().union(*proven.values())

        def settle(marks: set[str | None]) -> str | None:
            return next(iter(marks)) if len(marks) == 1 else UNSETTLED if marks else self.fallback_mark

        return {column: settle(marks or everywhere) for column, marks in proven.items()}

    def overflow(self, cells: list[str]) -> str | None:
        """Return why a row cannot be trusted, if it has cells beyond the last heading."""
        if any(cells[len(self.headings) :]):
            return "has more cells than there are headings; is a decimal comma splitting a number?"
        return None


def read_sheet(data: bytes, recognise: Recognise, most_rows: int, encoding: str | None = None) -> Sheet:
    """Read a table, or raise `InputError`. Blank rows are skipped; no other row is."""
    if len(data) > LARGEST_FILE:
        raise InputError("file", "is over the limit of 20 MB")
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("file", "is an old XLS workbook, or is locked by a password; save it as XLSX or CSV")
    notes: list[str] = []
    fallback = None
    if data.startswith(b"PK\x03\x04"):
        rows = _workbook_rows(data, recognise, most_rows, notes)
    else:
        text, name = decode(data, encoding)
        delimiter = _delimiter(text, recognise)
        notes.append(f"{name} text, split at {_DELIMITERS.get(delimiter, delimiter)}")
        rows = _text_rows(text, delimiter)
        fallback = None if delimiter == "," else UNSETTLED

    start = list(islice(rows, _HEADER_SEARCH))
    if not start:
        raise InputError("file", "is empty")
    at = _header_index(start, recognise)
    (number, headings), body = start[at], start[at + 1 :]
    if len(headings) > MOST_COLUMNS:
        raise InputError("file", f"has more than {MOST_COLUMNS} columns")
    if at:
        notes.append(f"headings in row {number}, with {at} {'rows' if at > 1 else 'row'} of title above")
    if body and _is_unit_row(body[0][1]):
        notes.append(f"units in row {body[0][0]}")
        units = [cell.strip("[]") if cell[:1] != "(" else cell[1:-1] for cell in body.pop(0)[1]]
        headings = list(map(_with_unit, headings, units + [""] * MOST_COLUMNS))
    kept = list(islice(chain(body, rows), most_rows + 1))
    if len(kept) > most_rows:
        raise InputError("file", f"has more than {most_rows:,} rows, which is the limit")
    if not kept:
        raise InputError("file", "has headings but no rows")
    return Sheet(headings, [(n, cells + [""] * (len(headings) - len(cells))) for n, cells in kept], notes, fallback)


def _with_unit(heading: str, unit: str) -> str:
    name, own = split_heading(heading)
    if not unit.strip("-–—") or unit == own:
        return heading
    if own and heading != name and heading[-1] in "])":
        raise InputError(f"column {quoted(heading)}", f"has another unit, {quoted(unit)}, in the row below")
    return f"{heading} [{unit}]"


def _tidy(cells: Iterable[str]) -> list[str]:
    tidy = [cell.strip().strip("\u200b\ufeff") for cell in cells]
    while tidy and not tidy[-1]:
        tidy.pop()
    return tidy


def _text_rows(text: str, delimiter: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text.rstrip("\x1a"), newline=None), delimiter=delimiter, skipinitialspace=True)
    last_line = 0
    try:
        for number, raw in enumerate(reader, 1):
            # A cell may hold a line break, but one that holds whole rows has lost its closing quote.
            if reader.line_num > last_line + 1 and any(c.partition("\n")[2].count(delimiter) > 2 for c in raw):
                raise InputError(f"row {number}", "opens a quotation mark that swallows the rows below it")
            last_line = reader.line_num
            if (cells := _tidy(raw)) and not (number == 1 and cells[0].lower().startswith("sep=")):
                yield number, cells
    except csv.Error:
        raise InputError(
            f"row {last_line + 1}", "cannot be read as CSV: a cell is too long, or a quotation mark is not closed"
        ) from None


def _delimiter(text: str, recognise: Recognise) -> str:
    if declared := re.match(r'"?sep=([^\r\n"])', text, re.IGNORECASE):
        return declared[1]

    def score(delimiter: str) -> tuple[int, int]:
        try:
            rows = list(islice(_text_rows(text[:50_000], delimiter), _HEADER_SEARCH))
        except InputError:
            rows = [(0, _tidy(line.split(delimiter))) for line in text[:50_000].splitlines()[:_HEADER_SEARCH]]
        return max(((_known(cells, recognise), len(cells) > 2) for _, cells in rows), default=(0, 0))

    return max(_DELIMITERS, key=score)


def _known(cells: list[str], recognise: Recognise) -> int:
    return sum(bool(recognise(cell)) for cell in cells[:MOST_COLUMNS] if len(cell) < 200)


def _header_index(rows: list[Row], recognise: Recognise) -> int:
    """The first row with the most known headings or, if none has two, the first of the widest."""
    scores = [_known(cells, recognise) for _, cells in rows]
    if max(scores) < 2:
        scores = [sum(map(bool, cells)) for _, cells in rows]
    return scores.index(max(scores))


def _is_unit_row(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell.strip("-–—[]()1")]
    return sum(map(is_unit, filled)) * 2 > len(filled) and not any(re.fullmatch(r"[\d.,]+", c) for c in filled)


def _workbook_rows(data: bytes, recognise: Recognise, most_rows: int, notes: list[str]) -> Iterator[Row]:
    import openpyxl

    def rows(sheet: "openpyxl.worksheet._read_only.ReadOnlyWorksheet") -> Iterator[Row]:
        sheet.reset_dimensions()  # some programs record a wrong size, which would hide rows
        for number, values in enumerate(sheet.iter_rows(values_only=True), 1):
            if number > 2**20:
                raise InputError("file", "has more rows than a worksheet can")
            if cells := _tidy(map(_cell_text, values[: MOST_COLUMNS + 1])):
                yield number, cells

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > LARGEST_UNPACKED:
                raise InputError("file", "unpacks to more than the limit of 100 MB")
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        best = max(
            book.worksheets[:20],
            key=lambda s: max((_known(c, recognise) for _, c in islice(rows(s), _HEADER_SEARCH)), default=-1),
        )
        others = len(book.worksheets) - 1
        notes.append(f"worksheet {book.worksheets.index(best) + 1}" + (f"; {others} more not read" if others else ""))
        yield from rows(best)
    except InputError:
        raise
    except Exception:  # openpyxl reports a damaged workbook by many kinds of error
        raise InputError("file", "is not a readable XLSX workbook; save it again as XLSX or CSV") from None


def _cell_text(value: object) -> str:
    """A number is written so that it proves its own decimal point."""
    if isinstance(value, float):
        text = repr(value)
        if value.is_integer() or "e" in text:
            return text.removesuffix(".0")
        return text + "0" if text[-4:-3] == "." else text
    return "" if value is None else str(value)
