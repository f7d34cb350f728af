"""The one reader of tables: text or a workbook, as people save them, to headings and rows of data."""

import math
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import islice

from calc.errors import InputError
from oilwedge.files.body import TOO_MANY_CELLS, read_body
from oilwedge.files.decoding import decode
from oilwedge.files.grid import Date, Grid, Number, Row, Rows, Unsaved, letter
from oilwedge.files.header import MOST_COLUMNS, Known, Needs, Recognise, find_header, is_unit_row, read_header, trimmed
from oilwedge.files.text_table import DELIMITERS, read_text
from oilwedge.files.workbooks import LARGEST_UNPACKED, is_workbook, read_workbook
from oilwedge.inputs.numerals import UNSETTLED, Unreadable, decimal_mark, quoted, split_number

__all__ = ["LARGEST_FILE", "LARGEST_UNPACKED", "MOST_COLUMNS", "Recognise", "Row", "Sheet", "read_sheet", "settled"]

LARGEST_FILE = 20 * 2**20
OTHER_TABLE = "holds a table too"


@dataclass(frozen=True)
class Sheet:
    """A table of texts. A row has at least as many cells as there are headings."""

    headings: list[str]
    """With any unit from a row of units added in brackets."""
    rows: Sequence[Row]
    notes: list[str]
    """How the file was read."""
    fallback_mark: str | None
    """The decimal mark where no number proves one; see `split_number`."""
    name: str = ""
    """Of the worksheet."""
    sheets_left: dict[str, str] = field(default_factory=dict)
    rows_left: dict[int, str] = field(default_factory=dict)
    """Each with the reason."""
    faults: dict[int, str] = field(default_factory=dict)
    """Why the cells of a row cannot be matched with the headings."""
    doubts: dict[int, str] = field(default_factory=dict)
    """By column: another heading that it may have."""
    hidden_columns: frozenset[int] = frozenset()
    transposed: bool = False
    """Whether the file has these rows as its columns."""

    def decimal_marks(self, columns: Iterable[int], forced: str | None = None) -> dict[int, str | None]:
        """Return each column's decimal mark: the one that its texts prove, or else that the others' do."""
        if forced:
            return dict.fromkeys(columns, forced)
        proven: dict[int, set[str]] = {column: set() for column in columns}
        for number, cells in self.rows:
            for column, marks in proven.items() if number not in self.faults else ():
                if not isinstance(cells[column], Number | Date | Unsaved) and (mark := decimal_mark(cells[column])):
                    marks.add(mark)
        everywhere = set().union(*proven.values())

        def settle(marks: set[str]) -> str | None:
            return next(iter(marks)) if len(marks) == 1 else UNSETTLED if marks else self.fallback_mark

        found = {column: settle(marks or everywhere) for column, marks in proven.items()}
        borrowed = [column for column, marks in proven.items() if not marks]
        return found | {column: UNSETTLED for column in borrowed if self._out_of_scale(column, found[column])}

    def _out_of_scale(self, column: int, mark: str | None) -> bool:
        """Return whether a mark makes a number far from its column's others, as 1,200 is among 300 and 600."""
        plain, ambiguous = [], []
        for cell in {cells[column] for _, cells in islice(self.rows, 300)} if mark != UNSETTLED else ():
            with suppress(Unreadable):
                (point, unit), (comma, _) = split_number(cell, "."), split_number(cell, ",")
                if point == comma and point > 0:
                    plain.append((point, unit))
                elif point > 0:
                    ambiguous.append((comma, point, unit) if mark == "," else (point, comma, unit))
        for taken, other, unit in ambiguous:
            logs = [math.log10(value) for value, own_unit in plain if own_unit == unit]
            decades = [min((abs(math.log10(value) - log) for log in logs), default=0) for value in (taken, other)]
            if decades[0] > 2 and decades[1] < 1:
                return True
        return False

    def overflow(self, cells: list[str]) -> str | None:
        """Return why a row cannot be trusted, if it has cells beyond the last heading."""
        return TOO_MANY_CELLS if any(cells[len(self.headings) :]) else None

    def side_by_side(self, *columns: int) -> bool:
        """Return whether a row fills all of these columns."""
        return any(all(cells[column] for column in columns) for _, cells in islice(self.rows, 1000))

    def row_name(self, number: int) -> str:
        """Return where the user finds a row."""
        return f"column {letter(number - 1)}" if self.transposed else f"row {number}"

    def column_name(self, index: int, numbered: bool = False) -> str:
        """Return where the user finds a column."""
        heading = quoted(self.headings[index])
        if self.transposed:
            return f"row {heading}"
        return f"column {index + 1}, {heading}" if numbered else f"column {heading}"


def settled(cell: str) -> str:
    """Return a cell that holds a value, or raise `Unreadable`."""
    if isinstance(cell, Unsaved):
        raise Unreadable(f"the formula {quoted(cell)} has no saved value; open the file in a spreadsheet and save it")
    if isinstance(cell, Date):
        raise Unreadable(f"{quoted(cell)} is a date or a time; format the cell as a number, and type it again")
    return cell


def read_sheet(
    data: bytes,
    recognise: Recognise,
    most_rows: int,
    encoding: str | None = None,
    needs: Needs = (),
    worksheet: str | None = None,
    load_cases: bool = False,
) -> Sheet:
    """Read a table, or raise `InputError`. Every row that is not blank is data, or is named as left out."""
    if len(data) > LARGEST_FILE:
        raise InputError("file", "is over the limit of 20 MB")
    known = Known(recognise, needs)
    if is_workbook(data):
        grid, others = _choose(read_workbook(data), known, worksheet)
        sheet = _table(grid, known, most_rows, load_cases, f"worksheet {quoted(grid.name)}")
        return replace(sheet, name=grid.name, sheets_left=others)
    if worksheet:
        raise InputError("--sheet", "is for a workbook, and this file is text")
    text, name = decode(data, encoding)
    grid = read_text(text, partial(_score, known=known))
    source = f"{name} text, split at {DELIMITERS.get(grid.delimiter, grid.delimiter)}"
    return _table(grid, known, most_rows, load_cases, source)


def _upright(grid: Grid, known: Known) -> tuple[Grid, int, int]:
    """Return the grid, transposed if its headings run down a column; its row of headings; and their count."""
    at, count = find_header(grid.rows, known)
    if 2 < len(grid.rows) <= MOST_COLUMNS and not known.suffices(grid.rows[at][1]):
        turned = grid.transposed()
        turned_at, turned_count = find_header(Rows(turned.rows[:5]), known)
        if turned_count > max(count, 2):
            # A list of parameters often has its units last.
            rows = list(turned.rows)
            if len(rows) > turned_at + 2 and is_unit_row(rows[-1][1]):
                rows.insert(turned_at + 1, rows.pop())
            return replace(turned, rows=Rows(rows)), turned_at, turned_count
    return grid, at, count


def _score(grid: Grid, known: Known) -> tuple[int, ...]:
    """Return how well a grid reads as a table: by its known headings, and by whether its rows are as wide as they."""
    if not grid.rows:
        return (-1,)
    grid, at, count = _upright(grid, known)
    headings = trimmed(grid.rows[at][1])
    even = any(len(cells) == len(headings) for _, cells in grid.rows[at + 1 : at + 9])
    if grid.delimiter == " " and not even:
        count //= 2  # any heading of two words would count twice
    return count, len(headings) > 2 and even


def _choose(grids: list[Grid], known: Known, wanted: str | None) -> tuple[Grid, dict[str, str]]:
    """Return the worksheet that was asked for, or the visible one with the most known headings; and the others."""
    if not grids:
        raise InputError("file", "has no worksheet")
    counts = [_score(grid, known)[0] for grid in grids]
    if wanted is None:
        best = max(range(len(grids)), key=lambda index: (not grids[index].hidden, counts[index]))
    else:
        named = [index for index, grid in enumerate(grids) if grid.name.casefold() == wanted.strip().casefold()]
        if not named:
            raise InputError("--sheet", f"{quoted(wanted)} is not one of {', '.join(quoted(g.name) for g in grids)}")
        best = named[0]
    others = {
        grid.name: "is hidden" if grid.hidden else OTHER_TABLE if count > 2 else "has no known headings"
        for grid, count in zip(grids, counts, strict=True)
        if grid is not grids[best] and grid.rows
    }
    if wanted is None and counts[best] < 2 and max(counts) > 2:
        hidden = quoted(grids[counts.index(max(counts))].name)
        raise InputError("file", f"has its only table on the hidden sheet {hidden}; show that sheet, or choose it")
    return grids[best], others


def span(word: str, first: int, last: int) -> str:
    """Return `row 3` or `rows 3 to 5`."""
    show = (lambda number: letter(number - 1)) if word == "column" else str
    return f"{word} {show(first)}" if first == last else f"{word}s {show(first)} to {show(last)}"


def _table(original: Grid, known: Known, most_rows: int, load_cases: bool, source: str) -> Sheet:
    if not original.rows:
        raise InputError("file", "is empty")
    grid, at, _ = _upright(original, known)
    header = read_header(grid.rows, at, known)
    body = read_body(grid, header, known, load_cases)
    if len(body.rows) > most_rows or grid.cut_short:
        raise InputError("file", f"has more than {most_rows:,} rows, which is the limit")
    word, numbers = "column" if grid.turned else "row", grid.rows.numbers
    if not body.rows:
        aside = next((f" of data; {word} {number} is {why}" for number, why in body.left.items()), "")
        raise InputError("file", f"has headings but no rows{aside}")
    notes = [source, f"headings in {span(word, numbers[header.start], numbers[header.stop - 1])}", *header.notes]
    if body.side_notes:
        more = f" and {len(body.side_notes) - 1} more" if body.side_notes[1:] else ""
        notes.append(f"cells without a heading, in {span(word, *body.side_notes[:1] * 2)}{more}, are not read")
    left = dict.fromkeys(numbers[: header.start], "above the headings") | body.left
    return Sheet(
        body.headings,
        body.rows,
        notes,
        None if grid.delimiter == "," else UNSETTLED,
        rows_left=left,
        faults=body.faults,
        doubts=body.doubts,
        hidden_columns=frozenset(grid.hidden_columns),
        transposed=grid.turned,
    )
