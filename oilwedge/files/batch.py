"""A sheet of bearings, one a row. Its columns are the case file's fields, a journal or a thrust bearing's."""

import difflib
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from calc import Check, InputError, check
from calc.thrust import ThrustCheck, check_thrust
from oilwedge.files import columns as mapping
from oilwedge.files.columns import Chosen, ColumnQuestion, Roles
from oilwedge.files.headings import Column, Match, Vocabulary, fold, split_heading
from oilwedge.files.sheet import Sheet, read_sheet, settled
from oilwedge.inputs.case_fields import ALTERNATIVES, CASE_FIELDS
from oilwedge.inputs.cases import Texts, read_case
from oilwedge.inputs.fields import unknown_key
from oilwedge.inputs.numerals import Unreadable, quoted
from oilwedge.inputs.thrust_cases import THRUST_FIELDS, read_thrust_case
from oilwedge.inputs.units import is_unit

MOST_BEARINGS = 5_000
NEEDS = (("diameter",), ("length",), ("speed",), *(ALTERNATIVES[name] for name in ("clearance", "load", "oil")))
_KINDS = {key: each.kind for key, each in CASE_FIELDS.items() if each.is_quantity}
_VOCABULARY = Vocabulary({key: key for key in CASE_FIELDS}, _KINDS).with_names_of("common", "bearings")
BEARINGS = Roles(CASE_FIELDS, _VOCABULARY, NEEDS, tuple(ALTERNATIVES.values()))
_THRUST_KINDS = {key: each.kind for key, each in THRUST_FIELDS.items() if each.is_quantity}
THRUST_BEARINGS = Roles(
    THRUST_FIELDS,
    Vocabulary({key: key for key in THRUST_FIELDS}, _THRUST_KINDS).with_names_of("thrust"),
    (("inner_diameter",), ("outer_diameter",), ("speed",), ("load",)),
    (ALTERNATIVES["oil"], ALTERNATIVES["temperature"]),
)
_FILM_OR_SUPPLY = "it is taken for the film's; for the oil coming in, head it “Supply temperature”"


@dataclass(frozen=True)
class Outcome:
    """One row: its check, or the message that says why there is none."""

    row: int
    name: str
    result: Check | None = None
    fault: str | None = None
    texts: Texts = field(default_factory=dict)
    """The row's inputs, as a case file would hold them."""
    unread: Texts = field(default_factory=dict)
    """The cells that could not be brought into that form, as they stand."""
    thrust: ThrustCheck | None = None
    """In place of `result`, for a row of thrust bearings."""


@dataclass(frozen=True)
class Batch:
    """A sheet whose columns are understood."""

    sheet: Sheet
    columns: dict[str, int]
    unused: list[str]
    """A note on each column that is not read."""
    meanings: list[Column] = field(default_factory=list)
    """Of every column."""
    roles: Roles = BEARINGS

    def unit(self, key: str) -> str:
        """Return the unit in the heading of a key's column."""
        index = self.columns[key]
        return self.meanings[index].unit if self.meanings else split_heading(self.sheet.headings[index])[1]

    def outcomes(self, decimal: str | None = None, start: int = 0) -> Iterator[Outcome]:
        """Check each row in turn, from the one with this index. A bad row does not stop the rest."""
        quantities = [index for key, index in self.columns.items() if self.roles.fields[key].is_quantity]
        marks = self.sheet.decimal_marks(quantities, decimal)
        for index in range(start, len(self.sheet.rows)):
            yield self._outcome(index, marks)

    def _outcome(self, index: int, marks: dict[int, str | None]) -> Outcome:
        row, cells = self.sheet.rows[index]
        given = {key: cells[place] for key, place in self.columns.items() if cells[place]}
        texts = {"name": str(given.pop("name", f"no. {index + 1}"))}
        faults = []
        if misfit := self.sheet.faults.get(row) or self.sheet.overflow(cells):
            faults.append(InputError("", misfit))
        for key, cell in given.items() if not misfit else ():
            try:
                texts[key] = self._text(key, settled(cell), marks.get(self.columns[key]))
            except Unreadable as reason:
                faults.append(InputError(key, str(reason)))
        if not faults:
            try:
                if self.roles is THRUST_BEARINGS:
                    return Outcome(row, texts["name"], texts=texts, thrust=check_thrust(read_thrust_case(texts)))
                return Outcome(row, texts["name"], check(read_case(texts)), texts=texts)
            except InputError as fault:
                faults.append(fault)
        key = faults[0].field
        place = self.sheet.column_name(self.columns[key]) if key in self.columns else key
        message = f"{self.sheet.row_name(row)}, {place + ': ' if place else ''}{faults[0].cause}"
        return Outcome(
            row, texts["name"], None, message, texts, {k: str(c) for k, c in given.items() if k not in texts}
        )

    def _text(self, key: str, cell: str, mark: str | None) -> str:
        if self.roles.fields[key].is_quantity:
            return self.roles.fields[key].with_unit(cell, self.unit(key), mark)
        if key == "grade" and cell[0].isdigit() and cell.isalnum():
            words = fold(self.sheet.headings[self.columns[key]]).split()
            if ("vg" in words) != ("sae" in words):
                return f"{'ISO VG' if 'vg' in words else 'SAE'} {cell}"
        return str(cell)


def open_bearings(data: bytes, encoding: str | None = None, worksheet: str | None = None) -> Sheet:
    """Read a file of bearings into a sheet."""
    needs = [(*group, "clearance") if "fit" in group else group for group in NEEDS]
    return read_sheet(data, _VOCABULARY.key, MOST_BEARINGS, encoding, needs, worksheet, load_cases=True)


def open_thrust_bearings(data: bytes, encoding: str | None = None, worksheet: str | None = None) -> Sheet:
    """Read a file of thrust bearings into a sheet."""
    roles = THRUST_BEARINGS
    return read_sheet(data, roles.vocabulary.key, MOST_BEARINGS, encoding, roles.needs, worksheet, load_cases=True)


def guess_columns(sheet: Sheet, chosen: Chosen | None = None, roles: Roles = BEARINGS) -> list[Column]:
    """Return what each column seems to hold."""
    columns = mapping.settle(sheet, roles, chosen)
    for index, column in enumerate(columns):
        if column.role == "clearance":
            columns[index] = Column(None, column.unit, column.match, question=unknown_key("clearance", ()))
        elif column.role == "temperature" and column.match < Match.NAME:
            columns[index] = replace(column, remark=_FILM_OR_SUPPLY)
        elif column.role is None and column.match == Match.SYMBOL and not column.remark:
            near = difflib.get_close_matches(fold(split_heading(sheet.headings[index])[0]), list(roles.fields), 1, 0.75)
            columns[index] = replace(column, remark=f"did you mean {near[0]}?" if near else "")
    return columns


def batch_of(sheet: Sheet, columns: list[Column], roles: Roles = BEARINGS) -> Batch:
    """Return the batch that these columns make of a sheet, or raise `InputError` if they cannot be settled."""
    places = mapping.places(sheet, columns, roles)
    mapping.require(sheet, columns, places, roles)
    for key, index in places.items():
        unit = columns[index].unit
        # Words in brackets that are no unit may make it another quantity, whatever units its cells have.
        if (
            roles.fields[key].is_quantity
            and unit
            and not (roles.vocabulary.fits(key, unit) or is_unit(unit))
            and mapping.cell_unit(sheet, index)
        ):
            raise ColumnQuestion(
                sheet.column_name(index, numbered=True), f"{quoted(unit)} is not a unit; say what it is"
            )
    unused = [
        f"{sheet.column_name(index, numbered=True)}, is not used" + (f" ({column.remark})" if column.remark else "")
        for index, column in enumerate(columns)
        if not column.role and sheet.headings[index]
    ]
    return Batch(sheet, places, unused, columns, roles)


def open_batch(data: bytes, encoding: str | None = None) -> Batch:
    """Read a table of bearings, or raise `InputError` if its columns cannot be settled."""
    sheet = open_bearings(data, encoding)
    return batch_of(sheet, guess_columns(sheet))
