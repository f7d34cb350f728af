"""What was read of a table, what was left, and what was guessed. Every output carries this."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from oilwedge.files.batch import Batch
from oilwedge.files.headings import Column, Match
from oilwedge.files.sheet import OTHER_TABLE, Sheet, span
from oilwedge.inputs.numerals import quoted

MOST_LINES = 20
"""About rows that were left out. JSON has them all."""


@dataclass(frozen=True)
class Account:
    """A sheet, with its columns as they were used."""

    sheet: Sheet
    columns: Sequence[Column]
    blanks: Sequence[str] = ()
    """On the empty cells that took a default."""
    has_defaults: bool = False
    """If so, an unknown column may hold what a default now stands for."""

    def source(self) -> str:
        """Return how the file was read."""
        count = len(self.sheet.rows)
        word = ("column" if self.sheet.transposed else "row") + ("" if count == 1 else "s")
        return f"read {count:,} {word} of data: {'; '.join(self.sheet.notes)}"

    def meanings(self) -> str:
        """Return what each column in use was read as."""
        used = (
            f"{quoted(heading)} is the {column.role.replace('_', ' ')}"
            for heading, column in zip(self.sheet.headings, self.columns, strict=True)
            if column.role
        )
        return ", ".join(used)

    def guesses(self) -> list[str]:
        """Return what the user should confirm, because a result rests on it."""
        sheet, found = self.sheet, []
        for index, column in enumerate(self.columns):
            if column.role and column.remark:
                found.append(f"{sheet.column_name(index)}: {column.remark}")
            elif column.role not in (None, "name") and column.match == Match.SYMBOL:
                role = str(column.role).replace("_", " ")
                found.append(f"{sheet.column_name(index)}: by its unit, it is taken for the {role}")
            if column.role and index in sheet.hidden_columns:
                found.append(f"{sheet.column_name(index)} is hidden, but is used")
        unknown = [line for index, line in self._columns_left().items() if self._is_suspect(index)]
        return [*found, *self.blanks, *unknown]

    def _is_suspect(self, index: int) -> bool:
        column = self.columns[index]
        return self.has_defaults and column.match < Match.NAME and bool(column.unit or column.remark)

    def other_tables(self) -> list[str]:
        """Return a note on each visible sheet that holds a table and was not read."""
        left = self.sheet.sheets_left
        return [
            f"worksheet {quoted(name)} {OTHER_TABLE}, and is not read" for name in left if left[name] == OTHER_TABLE
        ]

    def left_out(self) -> list[str]:
        """Return the other sheets, the rows and the columns that were not read."""
        sheet = self.sheet
        lines = [
            f"worksheet {quoted(name)} {why}, and is not read"
            for name, why in sheet.sheets_left.items()
            if why != OTHER_TABLE
        ]
        columns = [line for index, line in self._columns_left().items() if not self._is_suspect(index)]
        return [*lines, *self._rows_left(), *columns]

    def _rows_left(self) -> list[str]:
        word, left = "column" if self.sheet.transposed else "row", sorted(self.sheet.rows_left.items())
        lines = []
        for (_, why), run in groupby(enumerate(left), key=lambda each: (each[1][0] - each[0], each[1][1])):
            numbers = [number for _, (number, _) in run]
            lines.append(f"left out {span(word, numbers[0], numbers[-1])}: {why}")
        if len(lines) > MOST_LINES:
            lines[MOST_LINES:] = [f"left out {len(left):,} {word}s in all"]
        return lines

    def _columns_left(self) -> dict[int, str]:
        sheet, lines = self.sheet, {}
        for index, column in enumerate(self.columns):
            if not column.role and (sheet.headings[index] or any(cells[index] for _, cells in sheet.rows[:200])):
                why = f" ({column.remark})" if column.remark else ""
                lines[index] = f"{sheet.column_name(index, numbered=True)}, is not used{why}"
        return lines

    def lines(self) -> list[str]:
        """Return all of it."""
        return [self.source(), self.meanings(), *self.guesses(), *self.other_tables(), *self.left_out()]

    def json(self) -> dict[str, Any]:
        """Return all of it, for a program."""
        sheet = self.sheet
        return {
            "sheet": sheet.name or None,
            "sheets_left": [{"sheet": name, "why": why} for name, why in sheet.sheets_left.items()],
            "transposed": sheet.transposed,
            "rows_read": len(sheet.rows),
            "rows_left": [{"row": number, "why": why} for number, why in sorted(sheet.rows_left.items())],
            "columns": [
                {"heading": heading, "role": column.role, "unit": column.unit}
                for heading, column in zip(sheet.headings, self.columns, strict=True)
            ],
            "notes": self.lines(),
        }


def batch_account(batch: Batch) -> Account:
    """Return the account of a table of bearings, with the gaps in its columns of limits."""
    sheet, blanks = batch.sheet, []
    for key in (
        "allowed_pressure",
        "allowed_temperature",
        "allowed_stress",
        "least_film",
        "lining",
        "bore",
        "feed",
        "film_model",
    ):
        if key in batch.columns:
            empty = [number for number, cells in sheet.rows if not cells[batch.columns[key]]]
            if empty:
                more = f" and {len(empty) - 1} more" if empty[1:] else ""
                where = f"{sheet.column_name(batch.columns[key])} is empty in {sheet.row_name(empty[0])}{more}"
                blanks.append(f"{where}, so the default serves there")
    return Account(sheet, batch.meanings, blanks, has_defaults=True)
