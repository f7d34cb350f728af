"""A sheet of friction runs, to the E and μ of each."""

from dataclasses import dataclass

import numpy as np

from calc import Bearing, InputError, Oil
from calc.measurements import Runs
from calc.oils import BOOK_DENSITY
from oilwedge.files.headings import COMMON_NAMES, Vocabulary, fold, split_heading
from oilwedge.files.sheet import Sheet, read_sheet
from oilwedge.inputs import cases
from oilwedge.inputs.case_fields import ALTERNATIVES
from oilwedge.inputs.fields import Field
from oilwedge.inputs.numerals import Unreadable, quoted
from oilwedge.inputs.units import converter, is_unit, parse

MOST_RUNS = 100_000
ROLES = {
    "name": Field("Run", "text"),
    "speed": Field("Speed", "speed"),
    "load": Field("Load", "force"),
    "pressure": Field("Mean pressure", "pressure"),
    "viscosity": Field("Viscosity", "viscosity"),
    "temperature": Field("Oil temperature", "temperature"),
    "coefficient": Field("Friction coefficient", "number", low=1e-7, high=10),
    "torque": Field("Friction torque", "torque"),
    "power": Field("Friction power", "power"),
}
NEEDS = (("speed",), ("load", "pressure"), ("viscosity", "temperature"), ("coefficient", "torque", "power"))
"""A run needs one of each. Where it has several, the first that is filled in counts."""
_VOCABULARY = Vocabulary(
    COMMON_NAMES
    | {
        "name": "run|name|test|no|nr|id|run no|badanie|proba|pomiar|lp|nazwa|versuch|lauf|messung",
        "coefficient": "friction coefficient|coefficient of friction|coefficient|friction|mu|cof"
        "|wspolczynnik tarcia|spolczynnik tarcia|tarcie"
        "|reibungszahl|reibwert|reibzahl|reibung|reibungskoeffizient|reibungsbeiwert",
        "torque": "torque|friction torque|moment|friction moment|moment tarcia|reibmoment|reibungsmoment|drehmoment",
        "power": "power|friction power|power loss|moc|moc tarcia|leistung|reibleistung|verlustleistung",
    }
)
# A bare symbol or "friction" means what its unit says.
_BY_UNIT = {
    "p": ("pressure", "load", "power"),
    "f": ("load", "coefficient"),
    "t": ("temperature", "torque"),
    "m": ("torque",),
    "friction": ("coefficient", "torque", "power"),
    "mu": ("coefficient", "viscosity"),
    "load": ("load", "pressure"),
    "obciazenie": ("load", "pressure"),
    "belastung": ("load", "pressure"),
}


@dataclass(frozen=True)
class Column:
    """What a column holds: one of `ROLES`, or None if it is not used, and its unit."""

    role: str | None
    unit: str


@dataclass(frozen=True)
class Rig:
    """What a case says about the bearing that the runs were made on. It needs no duty, nor an oil."""

    bearing: Bearing
    oil: Oil | None
    density: float
    roughness: float

    @classmethod
    def of(cls, values: cases.Values) -> "Rig":
        """Return the rig that a case's values describe."""
        oil = cases.build_oil(values) if values.keys() & set(ALTERNATIVES["oil"]) else None
        density = oil.density if oil else values.get("density", BOOK_DENSITY)
        return cls(cases.build_bearing(values), oil, density, cases.build_assumptions(values).roughness)


@dataclass(frozen=True)
class ReadRuns:
    """The runs that could be read, with their row numbers, and a message for each that could not."""

    runs: Runs
    rows: list[int]
    faults: dict[int, str]


def guess_column(heading: str) -> Column:
    """Return what a heading seems to mean."""
    name, unit = split_heading(heading)
    by_unit = (role for role in _BY_UNIT.get(fold(name), ()) if is_unit(unit, ROLES[role].kind))
    return Column(next(by_unit, None) or _VOCABULARY.key(heading), unit)


def guess_columns(sheet: Sheet) -> list[Column]:
    """Return what each column seems to hold. Only the first column of names is used."""
    columns = [guess_column(heading) for heading in sheet.headings]
    names = [index for index, column in enumerate(columns) if column.role == "name"]
    return [Column(None, "") if index in names[1:] else column for index, column in enumerate(columns)]


def open_runs(data: bytes, encoding: str | None = None) -> Sheet:
    """Read a file of runs into a sheet."""
    return read_sheet(data, lambda heading: guess_column(heading).role, MOST_RUNS, encoding)


def _places(sheet: Sheet, columns: list[Column], oil: Oil | None) -> dict[str, int]:
    """Return the column of each role in use, or raise what the user must settle first."""
    places: dict[str, int] = {}
    for index, column in enumerate(columns):
        if column.role in places:
            both = f"{quoted(sheet.headings[places[column.role]])} and {quoted(sheet.headings[index])}"
            raise InputError("columns", f"{both} both seem to be the {column.role}; keep one")
        if column.role:
            places[column.role] = index
    if oil is None or oil.is_fixed:
        if "temperature" in places and "viscosity" not in places:
            raise InputError(
                "oil", "the runs give a temperature, so give the rig's oil by grade or by points, not as one viscosity"
            )
        places.pop("temperature", None)
    for group in NEEDS:
        if not places.keys() & group:
            wanted = " or ".join(ROLES[role].label.lower() for role in group)
            raise InputError("columns", f"none was recognised as the {wanted}")
    for role, index in places.items():
        unit, kind = columns[index].unit, ROLES[role].kind
        cells_have_units = not unit and any(
            c[index][-1:].isalpha() and c[index][:1].isdigit() for _, c in sheet.rows[:50]
        )
        if role != "name" and not cells_have_units:
            try:
                converter(unit, kind)
            except Unreadable as reason:
                raise InputError(f"column {index + 1}, {quoted(sheet.headings[index])}", str(reason)) from None
    return places


def read_runs(sheet: Sheet, columns: list[Column], rig: Rig, decimal: str | None = None) -> ReadRuns:
    """Return the runs of a sheet, or raise `InputError` if its columns cannot be settled."""
    bearing, oil = rig.bearing, rig.oil
    places = _places(sheet, columns, oil)
    marks = sheet.decimal_marks([index for role, index in places.items() if role != "name"], decimal)
    groups = [[(role, places[role]) for role in group if role in places] for group in NEEDS]

    def read(cells: list[str], group: list[tuple[str, int]]) -> tuple[str, float]:
        role, index = next((place for place in group if cells[place[1]]), group[0])
        try:
            value = parse(cells[index], ROLES[role].kind, columns[index].unit, rig.density, marks[index])
            return role, ROLES[role].checked(value, cells[index])
        except Unreadable as reason:
            raise Unreadable(f"column {quoted(sheet.headings[index])}: {reason}") from None

    names, rows, numbers, faults = [], [], [], {}
    for count, (row, cells) in enumerate(sheet.rows, 1):
        try:
            if overflow := sheet.overflow(cells):
                raise Unreadable(overflow)
            (_, speed), (loaded, load), (given, viscosity), (measured, friction) = (read(cells, g) for g in groups)
        except Unreadable as reason:
            faults[row] = f"row {row}, {reason}"
            continue
        load *= bearing.area if loaded == "pressure" else 1
        if given == "temperature" and oil:
            viscosity = float(oil.viscosity(viscosity))
        moment = load * bearing.diameter / 2
        friction /= {"coefficient": 1, "torque": moment, "power": moment * speed}[measured]
        names.append(cells[places["name"]] if "name" in places else f"no. {count}")
        rows.append(row)
        numbers.append((viscosity * speed * bearing.area / load, friction))
    effect, coefficient = np.array(numbers).reshape(-1, 2).T
    return ReadRuns(Runs(tuple(names), effect, coefficient), rows, faults)
