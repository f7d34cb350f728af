"""Which rows under a header are data. Summaries, comments and notes are set aside, and a second header is obeyed."""

import math
import re
from contextlib import suppress
from dataclasses import dataclass, field

from calc.errors import InputError
from oilwedge.files.grid import Grid, Number, Rows, Summed, is_number
from oilwedge.files.header import MOST_COLUMNS, Header, Known, is_unit_row, read_header, trimmed, with_units
from oilwedge.files.headings import NAMES, fold, listed, split_heading
from oilwedge.inputs.numerals import Unreadable, quoted, split_number

TOO_MANY_CELLS = "has more cells than there are headings; is a decimal comma splitting a number?"
_SURE, _DOUBTFUL, _SIGNS = (set(listed(NAMES["summaries"][key])) for key in ("sure", "doubtful", "signs"))
_TOTALS = {"total", "subtotal", "sum", "suma", "razem", "summe", "gesamt", "zwischensumme"}
_MEANS = {"average", "avg", "mean", "median", "stdev", "mittelwert", "durchschnitt", "srednia", "odchylenie"}
_REMARKS = {"remark", "remarks", "comment", "comments", "note", "notes", "uwagi", "bemerkung", "kommentar"}
_ERROR_VALUE = re.compile(r"#(?:N/A|NV|N/D|[A-ZÄÖÜĄĘŁŚĆŻ/0]+[!?])")
_ENDS_IN_A_DIGIT = re.compile(r"[\d.,)]$")
_ROWS_FOR_RANGES = 200
_MOST_HEADERS = 5000


@dataclass
class Body:
    """The data under one or more headers, in the columns of `headings`."""

    headings: list[str]
    doubts: dict[int, str]
    rows: Rows = field(default_factory=Rows)
    left: dict[int, str] = field(default_factory=dict)
    """Why each row that is not data was set aside."""
    faults: dict[int, str] = field(default_factory=dict)
    """Why the cells of a row of data cannot be matched with the headings."""
    side_notes: list[int] = field(default_factory=list)


def _value(cell: str) -> float | None:
    """Return roughly what a cell holds, for telling a summary from data."""
    with suppress(Unreadable):
        return split_number(cell, "," if "," in cell and not isinstance(cell, Number) else ".")[0]
    return None


class _Reader:
    """Goes down a grid, row by row."""

    def __init__(self, grid: Grid, header: Header, known: Known, load_cases: bool) -> None:
        self.grid, self.known, self.load_cases = grid, known, load_cases
        self.body = Body(list(header.headings), dict(header.doubts))
        self.headings = header.headings
        """Of the block that is being read."""
        self.places: list[tuple[int, str]] | None = None
        """For a later block: where each of its columns goes, and the unit that its cells need there."""
        self.first_row = grid.rows[min(header.stop, len(grid.rows)) - 1][1], grid.rows[header.start][1]
        self.ranges: dict[int, tuple[float, float]] = {}
        self.headers = 1
        firsts = [
            next(filter(None, cells)) for _, cells in grid.rows[header.stop : header.stop + 1000] if self._full(cells)
        ]
        plain = [first for first in firsts if not first.startswith("#")]
        self.hash_names = not plain and bool(firsts)
        self.numbered = bool(plain) and all(map(is_number, plain))

    @staticmethod
    def _full(cells: list[str]) -> bool:
        return sum(map(is_number, cells[:MOST_COLUMNS])) > 2

    def read(self, index: int) -> Body:
        floor = index
        while index < len(self.grid.rows):
            number, written = self.grid.rows[index]
            cells, full = trimmed(written), self._full(written)
            if number in self.grid.hidden_rows:
                self.body.left[number] = "hidden"
            elif not full and (header := self._header(index, cells, floor)):
                self._start_block(header)
                index = floor = header.stop
                continue
            elif why := self._not_data(cells, full):
                self.body.left[number] = why
            else:
                self._keep(number, cells, self._misfit(cells, len(written)))
                floor = index + 1 if full else floor
            index += 1
        self.body.rows.width = len(self.body.headings)
        return self.body

    def _header(self, index: int, cells: list[str], floor: int) -> Header | None:
        if self.known.count(cells) >= max(2, self.known.count(self.headings) // 2):
            return read_header(self.grid.rows, index, self.known, floor)
        if sum(map(bool, cells)) > 1 and len(self.body.left) < _MOST_HEADERS and is_unit_row(cells):
            return Header(with_units(self.headings, cells), index, index + 1)
        return None

    def _start_block(self, header: Header) -> None:
        body, rows = self.body, self.grid.rows
        self.headers += 1
        if self.headers > _MOST_HEADERS:
            raise InputError("file", f"has more than {_MOST_HEADERS:,} rows of headings")
        while len(body.rows) and body.rows.numbers[-1] >= rows.numbers[header.start]:
            body.faults.pop(body.rows.pop(), None)  # it was the upper part of this header
        for index in range(header.start, header.stop):
            body.left[rows.numbers[index]] = "headings again, which hold for the rows below"
        if header.stop - header.start == 1 and rows[header.start][1] in self.first_row and self.places is None:
            return  # only the top row is repeated, as at a page break
        self.headings, self.places = header.headings, []
        for index, heading in enumerate(header.headings):
            self.places.append(self._place(heading, {place for place, _ in self.places}, rows.numbers[header.start]))
            if index in header.doubts:
                body.doubts[self.places[-1][0]] = header.doubts[index]

    def _place(self, heading: str, taken: set[int], number: int) -> tuple[int, str]:
        """Return the column with the same name, or else with the same role, or else a new one."""
        headings, (name, unit), role = self.body.headings, split_heading(heading), self.known(heading)
        free = [index for index in range(len(headings)) if index not in taken]
        same = [index for index in free if headings[index] == heading] or [
            index
            for index in free
            if self.known(headings[index]) == role and fold(split_heading(headings[index])[0]) == fold(name)
        ]
        if role and not same and sum(self.known(other) == role for other in self.headings) == 1:
            same = [index for index in free if self.known(headings[index]) == role]
        if not same:
            if len(headings) == MOST_COLUMNS:
                raise InputError("file", f"has more than {MOST_COLUMNS} columns")
            headings.append(heading)
            return len(headings) - 1, ""
        first_unit = split_heading(headings[same[0]])[1]
        if role and first_unit.strip("-–—1") and not unit:
            if first_unit != "%":
                raise InputError(
                    f"row {number}, {quoted(heading)}",
                    f"has no unit, where the headings above have {quoted(first_unit)}",
                )
            unit = "-"
        return same[0], "" if unit == first_unit else unit

    def _is_comment(self, first: str) -> bool:
        """`#1 bearing` is a name, unless the other rows start with a bare number."""
        if not first.startswith("#") or _ERROR_VALUE.fullmatch(first):
            return first.startswith(("//", "% ", "; "))
        tag = re.match(r"#[A-Za-z]{0,3}[- ]?\d" if self.load_cases else r"# ?\d", first)
        return not self.hash_names and (self.numbered or not tag)

    def _not_data(self, cells: list[str], full: bool) -> str | None:
        filled = [cell for cell in cells[: len(self.headings)] if cell]
        if not filled:
            return "a note beside the table"
        if self._is_comment(filled[0]) or (not full and filled[0].startswith("# ")):
            return "a comment"
        summed = (heading for heading, cell in zip(self.headings, cells, strict=False) if type(cell) is Summed)
        if not self.grid.turned and any(map(self.known, summed)):
            return "a summary, by its formulas"
        label = self._label(cells, filled)
        if label in _SIGNS or (label and self._sums_up(fold(label), cells, full)):
            return f"a summary, {quoted(label)}"
        if not self.body.rows and len(filled) > 3 and filled == [str(count + 1) for count in range(len(filled))]:
            return "the numbers of the columns"
        return None if full or not self._is_note(filled) else f"a note, {quoted(filled[0])}"

    def _label(self, cells: list[str], filled: list[str]) -> str:
        """Return what a row is called: its name, or else a text in its first filled cell."""
        names = [cell for heading, cell in zip(self.headings, cells, strict=False) if self.known(heading) == "name"]
        if not any(names):
            return "" if is_number(filled[0]) else filled[0]
        return next((name for name in names if name and not is_number(name)), "")

    def _is_note(self, filled: list[str]) -> bool:
        """A bearing with only some of its cells filled is unfinished, and no note."""
        if len(filled[0].split()) > 2 and len(filled) < 3:
            return True
        most = 1 if self.load_cases else max(len(self.headings) // 2, 1)
        return not any(map(is_number, filled)) and len(set(filled)) <= most

    def _sums_up(self, label: str, cells: list[str], full: bool) -> bool:
        """A row called `Max` or `Average load` may be data. It is a summary only if the rows above bear that out."""
        words = label.split()
        ends = set(words[:1] + words[-1:])
        if label not in _SURE | _DOUBTFUL and ends.isdisjoint(_TOTALS | _MEANS):
            return False
        if label in _SURE or not full:
            return True
        values = [(value, *self.ranges[at]) for at in self.ranges if at < len(cells) and (value := _value(cells[at]))]
        if len(self.body.rows) < 2 or not values:
            return False
        if not ends.isdisjoint(_TOTALS):
            return sum(value > high for value, _, high in values) > 0.7 * len(values)
        if len(self.body.rows) > _ROWS_FOR_RANGES:
            return label in _DOUBTFUL
        if self.load_cases and label.startswith(("max", "maks", "min")):
            return all(math.isclose(v, low if label[:3] == "min" else high, rel_tol=0.01) for v, low, high in values)
        return all(low - 0.02 * abs(low) <= value <= high + 0.02 * abs(high) for value, low, high in values)

    def _misfit(self, cells: list[str], with_blanks: int) -> str | None:
        width, delimiter = len(self.headings), self.grid.delimiter
        if delimiter == " " and with_blanks < width - (fold(self.headings[-1]) in _REMARKS):
            return "has fewer cells than there are headings, and its spaces do not show which is missing"
        if len(cells) > width and delimiter in (",", " "):
            pushed_out = not self.known(self.headings[-1]) and delimiter == "," and is_number(cells[width - 1])
            if is_number(cells[width]) or pushed_out:
                return TOO_MANY_CELLS if delimiter == "," else "has more cells than there are headings"
        return None

    def _keep(self, number: int, cells: list[str], fault: str | None) -> None:
        body, width = self.body, len(self.headings)
        if len(body.rows) < _ROWS_FOR_RANGES:
            for at, cell in enumerate(cells[:width]):
                if (value := _value(cell)) is not None:
                    low, high = self.ranges.get(at, (math.inf, -math.inf))
                    self.ranges[at] = min(low, value), max(high, value)
        if fault:
            body.faults[number] = fault
        elif len(cells) > width:
            body.side_notes.append(number)
            cells = cells[:width]
        if self.places is not None:
            placed = [""] * len(body.headings)
            for cell, (place, unit) in zip(cells, self.places, strict=False):
                placed[place] = type(cell)(f"{cell} {unit}") if unit and _ENDS_IN_A_DIGIT.search(cell) else cell
            cells = placed
        body.rows.append(number, cells[: MOST_COLUMNS + 1])


def read_body(grid: Grid, header: Header, known: Known, load_cases: bool) -> Body:
    """Return the data below a header. With `load_cases`, a row that might be data is rather kept than left."""
    return _Reader(grid, header, known, load_cases).read(header.stop)
