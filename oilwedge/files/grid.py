"""The cells of one worksheet or text file, before any of them has a meaning."""

import re
from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import overload

from calc.errors import InputError

LONGEST_CELL = 600
"""A longer text is cut here, which is beyond what any field takes."""
WIDEST_ROW = 16_384
LAST_ROW = 2**20
MOST_ROWS = 210_000
"""That are kept of a grid: room for a comment beside each row of the largest table."""
MOST_CONTENT = 64 * 2**20
"""In bytes, for all the cells of a file. Repeats and merges can make that far more than the file itself."""

Row = tuple[int, list[str]]
"""A row's number, as a spreadsheet would show it, and its cells."""


class Number(str):
    """A workbook's number. We wrote its decimal point, so it proves nothing about the cells that hold text."""


class Summed(Number):
    """The value of a formula that sums up, or averages, other cells of its own column."""


class Date(str):
    """A cell that is shown as a date or a time."""


class Unsaved(str):
    """A formula whose value was not saved with it."""


_TAGS: dict[type[str], str] = {Number: "\x01", Date: "\x02", Unsaved: "\x03", Summed: "\x04"}
_KINDS = {tag: kind for kind, tag in _TAGS.items()}
_BETWEEN = "\x1f"
RESERVED = re.compile("[\x01-\x04\x1f]")
"""Characters that `Rows` uses, and that no cell may hold."""
_NUMBER_START = re.compile(r"[-−+]?[.,]?\d(?!/[a-zA-Z])")


def is_number(cell: str) -> bool:
    """Return whether a cell starts like a number. The unit `1/min` does not."""
    return isinstance(cell, Unsaved) or _NUMBER_START.match(cell) is not None


def tidy(text: str) -> str:
    """Return a cell's text without the blanks round it, and of a length that is cheap to parse."""
    if len(text) > 100:
        text = " ".join(text[:200_000].split())[:LONGEST_CELL]
    return text.strip().strip("\u200b\ufeff")


def letter(index: int) -> str:
    """Return a column's letter.

    >>> letter(0), letter(27)
    ('A', 'AB')
    """
    before, last = divmod(index, 26)
    return (letter(before - 1) if before else "") + chr(ord("A") + last)


class Rows(Sequence[Row]):
    """Rows of texts, each packed into one string of bytes. As lists of texts they would take ten times the memory."""

    def __init__(self, rows: Iterable[Row] = ()) -> None:
        self.numbers = array("l")
        self.width = 0
        """A shorter row is handed out with empty cells up to this many."""
        self._packed: list[bytes] = []
        for number, cells in rows:
            self.append(number, cells)

    @staticmethod
    def _pack(cells: list[str]) -> bytes:
        tagged = [cell if type(cell) is str else _TAGS[type(cell)] + cell for cell in cells]
        return _BETWEEN.join(tagged).encode(errors="replace")

    def append(self, number: int, cells: list[str]) -> int:
        """Add a row, and return its size in bytes."""
        self.numbers.append(number)
        self._packed.append(self._pack(cells))
        return len(self._packed[-1])

    def pop(self) -> int:
        """Take the last row off, and return its number."""
        self._packed.pop()
        return self.numbers.pop()

    def replace(self, index: int, cells: list[str]) -> int:
        """Give a row other cells, and return its size in bytes."""
        self._packed[index] = self._pack(cells)
        return len(self._packed[index])

    def __len__(self) -> int:
        return len(self._packed)

    def __iter__(self) -> Iterator[Row]:
        return map(self._row, range(len(self)))

    @overload
    def __getitem__(self, index: int) -> Row: ...
    @overload
    def __getitem__(self, index: slice) -> list[Row]: ...
    def __getitem__(self, index: int | slice) -> Row | list[Row]:
        return list(map(self._row, range(len(self))[index])) if isinstance(index, slice) else self._row(index)

    def _row(self, index: int) -> Row:
        text = self._packed[index].decode()
        cells = text.split(_BETWEEN)
        if any(tag in text for tag in _KINDS):
            cells = [_KINDS[cell[0]](cell[1:]) if cell[:1] in _KINDS else cell for cell in cells]
        return self.numbers[index], cells + [""] * (self.width - len(cells))


@dataclass
class Allowance:
    """How much more a file's cells may hold."""

    left: int = MOST_CONTENT

    def spend(self, size: int) -> None:
        """Take some bytes off, or refuse the file."""
        self.left -= size
        if self.left < 0:
            raise InputError("file", "holds more than the limit of 64 MB in its cells; copy the table to a new file")


@dataclass
class Grid:
    """The rows that hold anything, with what a workbook says about them."""

    name: str = ""
    allowance: Allowance = field(default_factory=Allowance)
    hidden: bool = False
    delimiter: str = ""
    """Of a text file; a space if it is aligned by spaces."""
    rows: Rows = field(default_factory=Rows)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    turned: bool = False
    """Whether these rows are the file's columns."""
    cut_short: bool = False

    def add(self, number: int, cells: list[str], hidden: bool = False) -> None:
        """Keep a row, unless it is blank."""
        if not any(cells):
            return
        if len(self.rows) >= MOST_ROWS or number > LAST_ROW:
            self.cut_short = True
            return
        # A row costs some 50 bytes beside its text.
        self.allowance.spend(50 + self.rows.append(number, cells[:WIDEST_ROW]))
        if hidden:
            self.hidden_rows.add(number)

    def merge(self, first_row: int, last_row: int, first_column: int, last_column: int) -> None:
        """Give every cell of a merged range what its first one shows. Rows are numbers, and columns count from 0."""
        start, stop = bisect_left(self.rows.numbers, first_row), bisect_right(self.rows.numbers, last_row)
        last_column, shown = min(last_column, WIDEST_ROW - 1), ""
        for index in range(start, stop):
            number, cells = self.rows[index]
            cells += [""] * (last_column + 1 - len(cells))
            if number == first_row and first_column <= last_column:
                shown = cells[first_column]
            cells[first_column : last_column + 1] = [shown] * (last_column + 1 - first_column)
            self.allowance.spend(self.rows.replace(index, cells) // 4 + len(shown) * (last_column + 1 - first_column))

    def transposed(self) -> "Grid":
        """Return the grid with its columns as rows. What was hidden stays so."""
        turned = Grid(self.name, delimiter=self.delimiter, turned=True)
        rows = list(self.rows)
        turned.hidden_columns = {index for index, (number, _) in enumerate(rows) if number in self.hidden_rows}
        for column in range(max(len(cells) for _, cells in rows)):
            cells = [cells[column] if column < len(cells) else "" for _, cells in rows]
            turned.add(column + 1, cells, hidden=column in self.hidden_columns)
        return turned
