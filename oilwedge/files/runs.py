"""A sheet of friction runs, to the E and μ of each."""

from dataclasses import dataclass, field, replace

import numpy as np

from calc import Bearing, InputError, Oil
from calc.measurements import Runs, UnloadedRun
from calc.oils import BOOK_DENSITY
from oilwedge.files import columns as mapping
from oilwedge.files.columns import Chosen, ColumnQuestion, Roles, cell_unit
from oilwedge.files.headings import Column, Match, Vocabulary
from oilwedge.files.sheet import Sheet, read_sheet, settled
from oilwedge.inputs import cases
from oilwedge.inputs.case_fields import ALTERNATIVES
from oilwedge.inputs.fields import Field
from oilwedge.inputs.numerals import Unreadable, quoted
from oilwedge.inputs.units import Units, converter, is_unit, parse

__all__ = ["RUNS", "Column", "ReadRuns", "Rig", "guess_column", "guess_columns", "open_runs", "read_runs"]

MOST_RUNS = 100_000
ROLES = {
    "name": Field("Run", "text"),
    "speed": Field("Speed", "speed"),
    "sliding_speed": Field("Sliding speed", "surface_speed"),
    "load": Field("Load", "force", zero=True),
    "pressure": Field("Mean pressure", "pressure", zero=True),
    "viscosity": Field("Viscosity", "viscosity"),
    "temperature": Field("Oil temperature", "temperature"),
    "coefficient": Field("Friction coefficient", "number", low=1e-7, high=10),
    "torque": Field("Friction torque", "torque"),
    "power": Field("Friction power", "power"),
    "friction_force": Field("Friction force", "force"),
}
NEEDS = (
    ("speed", "sliding_speed"),
    ("load", "pressure"),
    ("viscosity", "temperature"),
    ("coefficient", "torque", "power", "friction_force"),
)
"""A run needs one of each. Where it has several, the first that is filled in counts."""
_KINDS = {role: each.kind for role, each in ROLES.items() if each.is_quantity}
RUNS = Roles(ROLES, Vocabulary({}, _KINDS).with_names_of("common", "runs"), NEEDS, NEEDS, first_counts=True)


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
    unloaded: dict[int, UnloadedRun] = field(default_factory=dict)
    """By row: the runs without a load, which have a torque but no μ."""
    columns: list[Column] = field(default_factory=list)
    """As they were used."""


def guess_column(heading: str) -> Column:
    """Return what a heading seems to mean."""
    return replace(RUNS.vocabulary.column(heading), role=RUNS.vocabulary.key(heading))


def guess_columns(sheet: Sheet, chosen: Chosen | None = None) -> list[Column]:
    """Return what each column seems to hold. One that is chosen by hand takes the place of its rivals."""
    columns = mapping.settle(sheet, RUNS, chosen)
    by_hand = {role for column in (chosen or {}).values() if column.role for role in RUNS.group(column.role)}
    loads = [index for index, column in enumerate(columns) if column.role == "load"]
    for index, column in enumerate(columns):
        if column.role in by_hand and column.match < Match.BY_HAND:
            columns[index] = Column(None, column.unit, column.match, "another column was chosen by hand")
        elif column.role == "pressure" and column.match < Match.NAME and loads and sheet.side_by_side(index, *loads):
            columns[index] = Column(None, column.unit, column.match, "beside a load it may be the oil's pressure")
    return columns


def open_runs(data: bytes, encoding: str | None = None, worksheet: str | None = None) -> Sheet:
    """Read a file of runs into a sheet."""
    return read_sheet(data, RUNS.vocabulary.key, MOST_RUNS, encoding, NEEDS, worksheet)


def _places(sheet: Sheet, columns: list[Column], oil: Oil | None) -> dict[str, int]:
    """Return the column of each role in use, or raise what the user must settle first."""
    places = mapping.places(sheet, columns, RUNS)
    if oil is None or oil.is_fixed:
        if "temperature" in places and "viscosity" not in places:
            raise InputError(
                "oil", "the runs give a temperature, so give the rig's oil by grade or by points, not as one viscosity"
            )
        places.pop("temperature", None)
    mapping.require(sheet, columns, places, RUNS)
    for role, index in places.items():
        if role != "name" and (columns[index].unit or not cell_unit(sheet, index)):
            try:
                converter(columns[index].unit, ROLES[role].kind)
            except Unreadable as reason:
                raise ColumnQuestion(sheet.column_name(index, numbered=True), str(reason)) from None
    return places


def _as_used(sheet: Sheet, columns: list[Column], places: dict[str, int], counted: set[str], rig: Rig) -> list[Column]:
    """Return the columns with what was assumed about each, and without a role if no run took its value from it."""
    used = list(columns)
    for index, column in enumerate(columns):
        if column.role in (None, "name"):
            continue
        rivals = [places[role] for role in RUNS.group(str(column.role)) if role in counted]
        if column.role not in counted and rivals:
            used[index] = replace(column, role=None, remark=f"{quoted(sheet.headings[rivals[0]])} serves instead")
        elif column.role == "friction_force":
            used[index] = replace(
                column, remark="it is taken at the journal's surface; for one on an arm, give the torque"
            )
        elif column.role == "viscosity" and is_unit(column.unit or cell_unit(sheet, index), "kinematic"):
            used[index] = replace(
                column, remark=f"it is kinematic, and taken at {Units().show(rig.density, 'density')}"
            )
        elif column.role == "temperature" and "film" not in sheet.headings[index].lower():
            used[index] = replace(column, remark="it is taken for the film's")
    return used


def read_runs(sheet: Sheet, columns: list[Column], rig: Rig, decimal: str | None = None) -> ReadRuns:
    """Return the runs of a sheet, or raise `InputError` if its columns cannot be settled."""
    bearing, oil, radius = rig.bearing, rig.oil, rig.bearing.diameter / 2
    places = _places(sheet, columns, oil)
    marks = sheet.decimal_marks([index for role, index in places.items() if role != "name"], decimal)
    speeds, loads, oils, frictions = ([(role, places[role]) for role in group if role in places] for group in NEEDS)
    torques = [place for place in frictions if place[0] != "coefficient"]
    counted: set[str] = set()

    def read(cells: list[str], group: list[tuple[str, int]]) -> tuple[str, float]:
        role, index = next((place for place in group if cells[place[1]]), group[0])
        counted.add(role)
        try:
            value = parse(settled(cells[index]), ROLES[role].kind, columns[index].unit, rig.density, marks[index])
            return role, ROLES[role].checked(value, cells[index])
        except Unreadable as reason:
            raise Unreadable(f"{sheet.column_name(index)}: {reason}") from None

    names, rows, numbers, faults, unloaded = [], [], [], {}, {}
    for count, (row, cells) in enumerate(sheet.rows, 1):
        try:
            if misfit := sheet.faults.get(row) or sheet.overflow(cells):
                raise Unreadable(misfit)
            (turning, speed), (loaded, load), (given, viscosity) = (read(cells, g) for g in (speeds, loads, oils))
            if not load and not torques:
                raise Unreadable("has no load, so a friction coefficient has no meaning; give its friction torque")
            measured, friction = read(cells, frictions if load else torques)
        except Unreadable as reason:
            faults[row] = f"{sheet.row_name(row)}, {reason}"
            continue
        speed /= radius if turning == "sliding_speed" else 1
        load *= bearing.area if loaded == "pressure" else 1
        if given == "temperature" and oil:
            viscosity = float(oil.viscosity(viscosity))
        torque = friction * {"coefficient": load * radius, "torque": 1, "power": 1 / speed}.get(measured, radius)
        name = str(cells[places["name"]]) if "name" in places else f"no. {count}"
        if load:
            names.append(name)
            rows.append(row)
            numbers.append(
                (
                    viscosity * speed * bearing.area / load,
                    friction if measured == "coefficient" else torque / (load * radius),
                )
            )
        else:
            unloaded[row] = UnloadedRun(name, speed, viscosity, torque)
    effect, coefficient = np.array(numbers).reshape(-1, 2).T
    used = _as_used(sheet, columns, places, counted, rig)
    return ReadRuns(Runs(tuple(names), effect, coefficient), rows, faults, unloaded, used)
