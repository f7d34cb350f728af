"""Tables and headline figures, as HTML, plain text, CSV and XLSX. Text stays text in all four."""

import csv
import io
import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from html import escape

from oilwedge.inputs.numerals import significant
from oilwedge.inputs.units import Units


@dataclass(frozen=True)
class Faded:
    """A number that lies outside its model's range."""

    value: float


@dataclass(frozen=True)
class Amount:
    """A value with a kind of its own, for a column that mixes kinds."""

    value: float | None
    kind: str = "number"


@dataclass(frozen=True)
class Column:
    """A column of numbers of one kind, whose unit goes into its heading."""

    title: str
    kind: str = "number"
    digits: int = 7
    """In a CSV file."""


Cell = str | float | Faded | Amount | None
Rows = list[list[Cell]]
Value = str | float | None
"""A cell in the units shown."""
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]")


def faded(value: float | None, doubt: object) -> Cell:
    """Return the value, faded if there is a doubt about it."""
    return Faded(value) if doubt and value is not None else value


@dataclass(frozen=True)
class Table:
    """Rows in SI. A column of words or of plain numbers may be given by its title alone."""

    name: str
    columns: Sequence[str | Column]
    rows: Sequence[Sequence[Cell]]
    caption: str = ""
    export_note: tuple[str, ...] = ()
    """A title and a text for one more column in the CSV, where the page's own words are missing."""

    @property
    def _columns(self) -> list[Column]:
        return [Column(column) if isinstance(column, str) else column for column in self.columns]

    def only(self, *titles: str) -> "Table":
        """Return the table with just these columns."""
        known = [column.title for column in self._columns]
        places = [known.index(title) for title in titles]
        return replace(
            self, columns=[self.columns[i] for i in places], rows=[[row[i] for i in places] for row in self.rows]
        )

    def headings(self, units: Units) -> list[str]:
        """Return the titles with their units."""
        return [units.label(column.title, column.kind) for column in self._columns]

    def values(self, units: Units) -> list[list[Value]]:
        """Return the rows in the units shown."""
        kinds = [column.kind for column in self._columns]
        return [[_value(cell, kind, units) for cell, kind in zip(row, kinds, strict=True)] for row in self.rows]

    def html(self, units: Units) -> str:
        """Return an HTML table."""
        numeric = [any(not isinstance(row[i], str) for row in self.rows) for i in range(len(self.columns))]

        def cell(tag: str, text: str, index: int, original: Cell = None) -> str:
            classes = {"number": numeric[index], "faded": isinstance(original, Faded), "prose": len(text) > 45}
            names = " ".join(name for name, applies in classes.items() if applies)
            return f'<{tag} class="{names}">{escape(text)}</{tag}>'

        wordy = any(isinstance(row[-1], str) and len(row[-1]) > 30 for row in self.rows)
        head = "".join(cell("th", text, index) for index, text in enumerate(self.headings(units)))
        body = "".join(
            "<tr>" + "".join(cell("td", _text(v), i, row[i]) for i, v in enumerate(values)) + "</tr>"
            for row, values in zip(self.rows, self.values(units), strict=True)
        )
        table = f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"
        return f'<div class="{"ow-table remarks" if wordy else "ow-table"}">{table}</div>{caption_html(self.caption)}'

    def text(self, units: Units) -> str:
        """Return aligned plain text. A faded number is in brackets."""
        lines = [self.headings(units)] + [
            [
                f"({_text(v)})" if isinstance(cell, Faded) else " ".join(_text(v).split())
                for cell, v in zip(row, values, strict=True)
            ]
            for row, values in zip(self.rows, self.values(units), strict=True)
        ]
        widths = [min(max(map(len, column)), 48) for column in zip(*lines, strict=True)]
        return "\n".join("  ".join(map(str.ljust, line, widths)).rstrip() for line in lines)

    def csv(self, units: Units) -> bytes:
        """Return CSV for a spreadsheet. Text that it would run as a formula gets an apostrophe."""

        def field(value: Value, digits: int) -> str:
            if isinstance(value, str):
                return "'" + value if value.lstrip().startswith(("=", "+", "-", "@")) else value
            return "" if value is None else f"{value:.{digits}g}"

        out = io.StringIO()
        lines: list[list[Value]] = [
            [*self.headings(units), *self.export_note[:1]],
            *([*row, *self.export_note[1:]] for row in self.values(units)),
        ]
        digits = [*(column.digits for column in self._columns), 0]
        csv.writer(out).writerows(map(field, line, digits) for line in lines)
        return out.getvalue().encode("utf-8-sig")

    def xlsx(self, units: Units) -> bytes:
        """Return a workbook in which text cells are typed as text."""
        import openpyxl
        from openpyxl.cell import WriteOnlyCell

        book = openpyxl.Workbook(write_only=True)
        sheet = book.create_sheet("Results")
        sheet.freeze_panes = "A2"

        def cell(value: Value) -> object:
            if not isinstance(value, str):
                return "no limit" if value == math.inf else value
            text = WriteOnlyCell(sheet, value)
            text.data_type = "s"
            return text

        sheet.append([cell(heading) for heading in self.headings(units)])
        for row in self.values(units):
            sheet.append([cell(value) for value in row])
        out = io.BytesIO()
        book.save(out)
        return out.getvalue()


def matching(table: Table, search: str) -> Table:
    """Return the rows that have every word searched for, whatever its case or accents."""

    def plain(text: str) -> str:
        return "".join(
            c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c)
        ).replace("ł", "l")

    words = plain(search).split()
    rows = [
        row
        for row in table.rows
        if all(word in plain(" ".join(c for c in row if isinstance(c, str))) for word in words)
    ]
    return replace(table, rows=rows, caption=table.caption if rows else "Nothing here matches the search.")


def _value(cell: Cell, kind: str, units: Units) -> Value:
    if isinstance(cell, Amount):
        return units.show(cell.value, cell.kind)
    if isinstance(cell, str):
        return _CONTROL.sub(" ", cell)
    number = cell.value if isinstance(cell, Faded) else cell
    return None if number is None or math.isnan(number) else float(units.number(number, kind))


def _text(value: Value) -> str:
    if isinstance(value, str):
        return value
    if value is None:
        return "–"
    return f"{value:.0f}" if value.is_integer() and abs(value) < 1e7 else significant(value)


def caption_html(text: str) -> str:
    """Return small print, or nothing."""
    return f'<p class="ow-caption">{escape(text)}</p>' if text else ""


Figure = tuple[str, Value, str]
"""A headline figure: its label, its SI value or a word, and its kind."""


def figures_html(figures: Iterable[Figure], units: Units) -> str:
    """Return a row of cards."""
    cards = []
    for label, value, kind in figures:
        text = value if isinstance(value, str) else units.show(value, kind, 3)
        cards.append(f"<div><span>{escape(label)}</span><b>{escape(text)}</b></div>")
    return f'<div class="ow-figures">{"".join(cards)}</div>'
