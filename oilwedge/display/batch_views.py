"""Many bearings: one line for each, and an export that holds their inputs and opens again."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from calc import Check
from oilwedge.display import verdict
from oilwedge.display.tables import Cell, Column, Table, faded
from oilwedge.files.batch import Batch, Outcome
from oilwedge.inputs.case_fields import CASE_FIELDS
from oilwedge.inputs.numerals import Unreadable, split_number, unambiguous
from oilwedge.inputs.spellings import SYSTEMS
from oilwedge.inputs.units import Units

_COLUMNS: list[str | Column] = [
    "Row",
    "Name",
    "Verdict",
    "So",
    Column("Film, Reynolds", "film"),
    Column("Film, Gümbel", "film"),
    Column("Film, Schiebel", "film"),
    Column("Loss", "power"),
    *(f"{name} margin" for name, _ in verdict.LIMITS.values()),
    "Why",
]


@dataclass(frozen=True)
class Line:
    """What is kept of a checked row, so that memory stays small. It serves every system of units."""

    rank: tuple[int, float]
    cells: list[Cell]
    why: dict[str, str]
    inputs: Outcome
    """Without its result."""


def _why(result: Check, units: Units) -> str:
    warnings = (warning for warning in result.warnings if warning != result.no_film)
    return " ".join(dict.fromkeys([verdict.headline(result, units), *warnings]))


def line(outcome: Outcome) -> Line:
    """Return what is shown of one row."""
    cells: list[Cell] = [outcome.row, outcome.name]
    result = outcome.result
    if result is None:
        return Line((0, 0.0), [*cells, "not read", *[None] * 10], dict.fromkeys(SYSTEMS, outcome.fault or ""), outcome)
    models = result.models
    cells += [verdict.STATUS[result.status], result.sommerfeld]
    cells += [faded(models[key].min_film, models[key].film_doubts) for key in ("reynolds", "gumbel", "schiebel")]
    cells += [result.reynolds.friction_power, *(each.margin for each in result.criteria)]
    least = min(0.0 if each.margin is None else each.margin for each in result.criteria)
    rank = (1 + ("fail", "caution", "ok").index(result.status), least)
    why = {system: _why(result, Units(system)) for system in SYSTEMS}
    return Line(rank, cells, why, replace(outcome, result=None))


def by_urgency(lines: Iterable[Line]) -> list[Line]:
    """Return the unread rows, then those that fail, and so on; in each group the least margin first."""
    return sorted(lines, key=lambda each: each.rank)


def table(lines: Iterable[Line], units: Units) -> Table:
    """Return one row for each bearing."""
    return Table("bearings", _COLUMNS, [[*each.cells, each.why[units.system]] for each in lines])


def batch_table(outcomes: Iterable[Outcome], units: Units, worst_first: bool = False) -> Table:
    """Return one row for each of these outcomes."""
    lines = map(line, outcomes)
    return table(by_urgency(lines) if worst_first else lines, units)


def _input(outcome: Outcome, key: str, unit: str) -> Cell:
    if key in outcome.unread:  # the mark keeps it from passing for a number when the export is opened
        return f"{outcome.unread[key]} (?)"
    text = outcome.texts.get(key)
    if text is None or not CASE_FIELDS[key].is_quantity:
        return text or ""
    with suppress(Unreadable):
        number, own_unit = split_number(text)
        if own_unit == unit:
            return number
    return unambiguous(text)


def export(batch: Batch, lines: Sequence[Line], units: Units) -> Table:
    """Return the results with the inputs beside them, under their keys and in the units that they were given in."""
    keys = {key: batch.unit(key) if CASE_FIELDS[key].is_quantity else "" for key in batch.columns if key != "name"}
    columns = [Column(f"{key} [{unit}]" if unit else key, digits=15) for key, unit in keys.items()]
    rows = [
        [*each.cells, each.why[units.system], *(_input(each.inputs, key, unit) for key, unit in keys.items())]
        for each in lines
    ]
    return Table("bearings", [*_COLUMNS, *columns], rows)
