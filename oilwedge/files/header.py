"""Where a table's headings are, and what they say when they stand in two or three rows."""

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field
from itertools import islice

from calc.errors import InputError
from oilwedge.files.grid import Row, Rows, is_number
from oilwedge.files.headings import LONGEST_HEADING, is_title, qualifies, split_heading
from oilwedge.inputs.numerals import quoted
from oilwedge.inputs.units import is_unit

MOST_COLUMNS = 100
LONGEST_PREAMBLE = 1000
_MOST_TEXTS = 20_000
_SIGNS = ("%", "‰")
_EASILY_CHANGED = ("temperature", "pressure", "load", "coefficient", "torque", "power", "friction_force")
"""Roles of which a table may hold several kinds, so that an unknown word above one is a question."""
_UNIT_LABELS = ("unit", "units", "jednostka", "jednostki", "einheit", "einheiten")

Recognise = Callable[[str], object]
"""Returns the role that a heading names, if it is one that the caller knows."""
Needs = Sequence[Collection[str]]
"""A table needs one role of each group."""


class Known:
    """Tells headings from other texts, and stops before a file of prose can take long."""

    def __init__(self, recognise: Recognise, needs: Needs = ()) -> None:
        self._recognise, self._needs = recognise, needs
        self._seen: dict[str, object] = {}

    def __call__(self, text: str) -> object:
        if not text or len(text) > LONGEST_HEADING or is_number(text):
            return None
        if text not in self._seen:
            if len(self._seen) >= _MOST_TEXTS:
                raise InputError("file", "holds too much text that is not a table; copy the table to a new file")
            self._seen[text] = self._recognise(text)
        return self._seen[text]

    def count(self, cells: list[str]) -> int:
        """Return how many different roles a row names; none if it has as many numbers, and so is no header."""
        cells = cells[:MOST_COLUMNS]
        numbers = sum(map(is_number, cells))
        if numbers > 2 and 2 * numbers >= sum(map(bool, cells)):
            return 0
        roles = {role if isinstance(role, str) else cell for cell in cells if (role := self(cell))}
        return len(roles) if len(roles) > numbers else 0

    def suffices(self, cells: list[str]) -> bool:
        """Return whether these headings give all that a table needs."""
        roles = {self(cell) for cell in cells[:MOST_COLUMNS]}
        return bool(self._needs) and all(not roles.isdisjoint(group) for group in self._needs)


@dataclass(frozen=True)
class Header:
    """Headings, each with its unit, and the rows that they came from."""

    headings: list[str]
    start: int
    stop: int
    """Indexes of rows, as for a slice."""
    notes: list[str] = field(default_factory=list)
    doubts: dict[int, str] = field(default_factory=dict)
    """By column: another heading that it may have."""


def find_header(rows: Rows, known: Known) -> tuple[int, int]:
    """Return the index of the row of headings, and how many roles it names.

    It is the first that suffices, or else the first with the most roles, or else the first of the widest.
    """
    counts, widths = [], []
    for index, (_, cells) in enumerate(islice(rows, LONGEST_PREAMBLE)):
        counts.append(known.count(cells))
        widths.append(sum(map(bool, cells)))
        if counts[-1] and known.suffices(cells):
            return index, counts[-1]
    scores = counts if max(counts, default=0) > 1 else widths
    index = scores.index(max(scores)) if scores else 0
    return index, counts[index] if counts else 0


def _bare(cell: str) -> str:
    cell = re.sub(r"^(?:#+|in |w )\s*", "", cell)
    return cell[1:-1].strip() if cell[:1] + cell[-1:] in ("[]", "()", "{}") else cell


def is_unit_row(cells: list[str]) -> bool:
    """Return whether a row gives units. Symbols such as n, F and T pass for units one by one, but are all short."""
    if any(is_number(cell) and cell != "1" for cell in cells[:MOST_COLUMNS]):
        return False
    filled = [
        bare
        for cell in cells[:MOST_COLUMNS]
        if (bare := _bare(cell)).strip("-–—1") and bare.lower() not in _UNIT_LABELS
    ]
    if any(map(is_number, filled)):
        return False
    units = [cell for cell in filled if is_unit(cell)]
    bracketed = any(cell.startswith(("[", "(")) for cell in cells)
    return 2 * len(units) > len(filled) and (bracketed or any(len(unit) > 1 or unit in _SIGNS for unit in units))


def with_units(headings: list[str], cells: list[str]) -> list[str]:
    """Return the headings with the units of a row of units, in place of their own."""
    units = [_bare(cell) for cell in cells] + [""] * len(headings)
    return [
        f"{split_heading(heading)[0]} [{unit}]" if unit.strip("-–—") else heading
        for heading, unit in zip(headings, units, strict=False)
    ]


def _with_unit(heading: str, unit: str) -> str:
    name, own = split_heading(heading)
    if not unit.strip("-–—") or unit == own or unit.lower() in _UNIT_LABELS:
        return heading
    if own and heading != name and heading[-1] in "])" and is_unit(own):
        raise InputError(f"column {quoted(heading)}", f"has another unit, {quoted(unit)}, in the row below")
    return f"{heading} [{unit}]".strip()


def _joined(upper: str, lower: str) -> str:
    """A unit goes to the end, from wherever it stood. Cells that are merged downwards say their words once."""
    if not upper or not lower or upper == lower or upper.endswith(f" {lower}") or lower.startswith(f"{upper} "):
        return max(upper, lower, key=len)
    name, unit = split_heading(upper)
    if (len(lower) > 1 or lower in _SIGNS) and is_unit(_bare(lower)) and not (unit and qualifies(lower)):
        return _with_unit(upper, _bare(lower))
    if unit and name != upper and is_unit(unit) and upper[-1] in "])":
        return _with_unit(f"{name} {lower}", unit)
    return f"{upper} {lower}"


def _padded(first: list[str], second: list[str]) -> list[tuple[str, str]]:
    width = max(len(first), len(second))
    return list(zip(first + [""] * (width - len(first)), second + [""] * (width - len(second)), strict=True))


def trimmed(cells: list[str]) -> list[str]:
    """Return a row up to its last filled cell."""
    end = len(cells)
    while end and not cells[end - 1]:
        end -= 1
    return cells[:end]


def _is_lone_title(cells: list[str], headings: list[str]) -> bool:
    """One text, alone or merged, that starts at the table's left edge."""
    first = next((index for index, heading in enumerate(headings) if heading), 0)
    return len(set(cells) - {""}) == 1 and any(cells[: first + 1])


def _continued(headings: list[str], cells: list[str], known: Known) -> list[str] | None:
    """Return the headings with a row below them added, or None if that row is no part of them."""
    cells = trimmed(cells)[:MOST_COLUMNS]
    if is_unit_row(cells):
        return [_with_unit(heading, _bare(cell)) for heading, cell in _padded(headings, cells)]
    if any(map(is_number, cells)) or "".join(cells).startswith(("#", "//")) != headings[0].startswith("#"):
        return None
    if not "".join(cells).strip("-–—=_*~+|#. "):  # a rule under the headings
        return headings
    joined = [_joined(heading, cell) for heading, cell in _padded(headings, cells)]
    before, after = known.count(headings), known.count(joined)
    if _is_lone_title(cells, headings):
        return joined if after > before else None
    return joined if after >= before - 1 and after > 1 else None


def _reach(uppers: list[str], lowers: list[str], headings: list[str], known: Known) -> dict[int, str]:
    """Carry upper headings on to the right, where that explains a lower one; return those that it might change.

    A CSV file does not say how far a merged heading reached.
    """
    doubts, leftmost = {}, ""
    for index, (upper, lower) in enumerate(_padded(uppers, lowers)):
        longer = _joined(leftmost, lower) if lower and leftmost and not upper else ""
        if known(longer) and not known(lower):
            headings[index] = longer
        elif known(longer) not in (None, known(lower)) or (
            longer and known(lower) in _EASILY_CHANGED and qualifies(leftmost)
        ):
            doubts[index] = longer
        leftmost = upper or (leftmost if known(longer) else "")
    return doubts


def _under(above: Row, header: Header, known: Known) -> Header | None:
    """Return the header with the row above it added, or None if that row is no part of it."""
    number, cells = above
    cells = trimmed(cells)[:MOST_COLUMNS]
    if any(map(is_number, cells)) or "".join(cells).startswith(("#", "//")) or is_unit_row(cells):
        return None
    title = _is_lone_title(cells, header.headings)
    headings, groups, doubts = [], [], dict(header.doubts)
    for index, (upper, lower) in enumerate(_padded(cells, header.headings)):
        joined, roles = _joined(upper, lower), (known(upper), known(lower))
        quantity = roles[0] not in (None, "name", "grade")
        if known(joined) or (not title and (not roles[1] or quantity or qualifies(upper))):
            headings.append(joined)
        else:
            headings.append(lower)
            if upper and not title and roles[1] in _EASILY_CHANGED and not is_title(upper):
                doubts[index] = joined
            elif upper and not title:
                groups.append(upper)
    if not title:
        doubts |= _reach(cells, header.headings, headings, known)
    if trimmed(headings) == header.headings and not groups and not doubts:
        return None
    notes = [f"{quoted(group)} in row {number} is taken for the title of a group" for group in dict.fromkeys(groups)]
    return Header(trimmed(headings), header.start - 1, header.stop, [*header.notes, *notes], doubts)


def read_header(rows: Rows, at: int, known: Known, floor: int = 0) -> Header:
    """Return the headings round the row with this index. No row before `floor` is part of them."""
    headings, stop = trimmed(rows[at][1]), at + 1
    if len(headings) > MOST_COLUMNS:
        raise InputError("file", f"has more than {MOST_COLUMNS} columns")
    doubts: dict[int, str] = {}
    while stop < min(at + 4, len(rows)) and (longer := _continued(headings, rows[stop][1], known)):
        if longer is not headings:
            doubts |= _reach(headings, trimmed(rows[stop][1])[: len(longer)], longer, known)
        headings, stop = longer, stop + 1
    header = Header(headings, at, stop, doubts=doubts)
    while header.start > max(floor, at - 2) and rows.numbers[header.start - 1] == rows.numbers[header.start] - 1:
        taller = _under(rows[header.start - 1], header, known)
        if taller is None:
            break
        header = taller
    return header
