"""A sheet of bearings, one a row. Its columns are the case file's fields."""

import difflib
from collections.abc import Iterator
from dataclasses import dataclass, field

from calc import Check, InputError, check
from oilwedge.files.headings import COMMON_NAMES, Vocabulary, fold, split_heading
from oilwedge.files.sheet import Sheet, read_sheet
from oilwedge.inputs.case_fields import ALTERNATIVES, CASE_FIELDS
from oilwedge.inputs.cases import Texts, read_case
from oilwedge.inputs.fields import unknown_key
from oilwedge.inputs.numerals import Unreadable, quoted

MOST_BEARINGS = 5_000
_VOCABULARY = Vocabulary(
    {key: key for key in CASE_FIELDS}
    | COMMON_NAMES
    | {
        "name": "name|bearing|nazwa|lozysko|bezeichnung|lager",
        "diameter": "diameter|d|journal diameter|shaft diameter|srednica|durchmesser",
        "length": "length|l|width|dlugosc|lange|laenge|breite",
        "radial_clearance": "radial clearance|luz promieniowy|radialspiel",
        "diametral_clearance": "diametral clearance|luz srednicowy|durchmesserspiel",
        "bore_diameter": "bore diameter|srednica otworu|srednica panewki|bohrungsdurchmesser",
        "relative_clearance": "relative clearance|clearance ratio|luz wzgledny|relatives lagerspiel",
        "clearance": "clearance|luz|szczelina|spiel|lagerspiel",
        "fit": "fit|pasowanie|passung",
        "grade": "grade|oil|oil grade|olej|ol|oel",
    }
)


@dataclass(frozen=True)
class Outcome:
    """One row: its check, or the message that says why there is none."""

    row: int
    name: str
    result: Check | None = None
    fault: str | None = None
    texts: Texts = field(default_factory=dict)
    """The row's inputs, as a case file would hold them."""


@dataclass(frozen=True)
class Batch:
    """A sheet whose columns are understood."""

    sheet: Sheet
    columns: dict[str, int]
    unused: list[str]
    """A note on each column that is not read."""

    def outcomes(self, decimal: str | None = None) -> Iterator[Outcome]:
        """Check each row in turn. A bad row does not stop the rest."""
        quantities = {key: index for key, index in self.columns.items() if CASE_FIELDS[key].is_quantity}
        marks = self.sheet.decimal_marks(quantities.values(), decimal)
        units = {key: split_heading(self.sheet.headings[index])[1] for key, index in quantities.items()}
        for count, (row, cells) in enumerate(self.sheet.rows, 1):
            texts = {key: cells[index] for key, index in self.columns.items() if cells[index]}
            name = texts.setdefault("name", f"no. {count}")
            try:
                if overflow := self.sheet.overflow(cells):
                    raise InputError("", overflow)
                for key in [key for key in texts if key in quantities]:
                    texts[key] = _with_unit(key, texts[key], units[key], marks[quantities[key]])
                yield Outcome(row, name, check(read_case(texts)), texts=texts)
            except InputError as fault:
                index = self.columns.get(fault.field)
                place = fault.field if index is None else f"column {quoted(self.sheet.headings[index])}"
                yield Outcome(row, name, fault=f"row {row}, {place + ': ' if place else ''}{fault.cause}")


def _with_unit(key: str, cell: str, unit: str, mark: str | None) -> str:
    try:
        return CASE_FIELDS[key].with_unit(cell, unit, mark)
    except Unreadable as reason:
        raise InputError(key, str(reason)) from None


def open_batch(data: bytes, encoding: str | None = None) -> Batch:
    """Read a table of bearings, or raise `InputError` if its columns cannot be settled."""
    sheet = read_sheet(data, _VOCABULARY.key, MOST_BEARINGS, encoding)
    columns: dict[str, int] = {}
    unused = []
    for index, heading in enumerate(sheet.headings):
        key, place = _VOCABULARY.key(heading), f"column {index + 1}, {quoted(heading)}"
        if key == "clearance":
            raise InputError(place, unknown_key(key, ()))
        if key in columns and key != "name":
            raise InputError(place, f"gives the {key} a second time")
        if key and key not in columns:
            columns[key] = index
        elif heading:
            near = difflib.get_close_matches(fold(split_heading(heading)[0]), list(CASE_FIELDS), 1, 0.75)
            unused.append(f"{place}, is not used" + (f" (did you mean {near[0]}?)" if near else ""))
    for group in (
        ("diameter",),
        ("length",),
        ("speed",),
        *(ALTERNATIVES[name] for name in ("clearance", "load", "oil")),
    ):
        if not columns.keys() & group:
            raise InputError("columns", f"none is headed {' or '.join(group)}")
    return Batch(sheet, columns, unused)
