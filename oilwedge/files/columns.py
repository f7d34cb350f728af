"""Which column holds what. A weak match gives way to a sure one, and what stays in doubt is a question."""

import difflib
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from calc.errors import InputError
from oilwedge.files.headings import OTHER, Column, Match, Vocabulary, fold, says, split_heading
from oilwedge.files.sheet import Sheet
from oilwedge.inputs.fields import Field
from oilwedge.inputs.numerals import Unreadable, quoted, split_number

Chosen = Mapping[int, Column]
"""The columns that the user mapped by hand, by their index."""
NOT_USED = "none"


@dataclass(frozen=True)
class Roles:
    """What the columns of one kind of table may be."""

    fields: Mapping[str, Field]
    vocabulary: Vocabulary
    needs: Sequence[Collection[str]]
    """A table needs one of each group."""
    rivals: Sequence[Collection[str]]
    """The roles of a group give the same thing in different ways."""
    first_counts: bool = False
    """Whether a row may give several rivals, of which the first counts."""

    def group(self, role: str) -> Collection[str]:
        """Return a role and its rivals."""
        return next((group for group in self.rivals if role in group), (role,))

    def words(self, role: str) -> str:
        """Return a role for reading."""
        return role.replace("_", " ")


def cell_unit(sheet: Sheet, index: int) -> str:
    """Return the first unit that the cells of a column carry themselves."""
    for _, cells in sheet.rows[:50]:
        with suppress(Unreadable):
            if unit := split_number(cells[index], ".")[1]:
                return unit
    return ""


def settle(sheet: Sheet, roles: Roles, chosen: Chosen | None = None) -> list[Column]:
    """Return what each column is taken to hold."""
    chosen = chosen or {}
    own_units = [cell_unit(sheet, index) for index in range(len(sheet.headings))]
    guesses = [roles.vocabulary.column(heading, unit) for heading, unit in zip(sheet.headings, own_units, strict=True)]
    columns = [chosen.get(index, guess) for index, guess in enumerate(guesses)]
    columns = [_against_rivals(index, columns, sheet, roles) for index in range(len(columns))]
    outlet = any(says(heading, "outlet") for heading in sheet.headings)
    for index, guess in enumerate(guesses):
        if index in chosen:
            continue
        if index in sheet.doubts:
            question = f"may be {quoted(sheet.doubts[index])}, by the words above it"
            columns[index] = Column(None, guess.unit, guess.match, question=question)
        elif columns[index].role == "temperature" and " in " in sheet.headings[index] and outlet:
            question = "may be the oil coming in, as another column has the oil going out"
            columns[index] = Column(None, guess.unit, guess.match, question=question)
        elif guess.role is None:
            might_be = _might_be(sheet.headings[index], guess.unit or own_units[index], roles)
            columns[index] = replace(guess, question=_question(might_be, columns, sheet, roles))
    return columns


def _against_rivals(index: int, columns: list[Column], sheet: Sheet, roles: Roles) -> Column:
    """Return a column, without its role if another has a better claim to it."""
    column = columns[index]
    if column.role == OTHER:
        return replace(column, role=None, match=Match.NAME)
    if column.role is None or column.match == Match.BY_HAND:
        return column
    for at, other in enumerate(columns):
        if at == index or other.role not in roles.group(column.role):
            continue
        same = other.role == column.role
        outranked = column.match == Match.SYMBOL and other.match >= Match.NAME
        if roles.first_counts:  # a weak match that only fills gaps in a surer column does no harm
            order = list(roles.group(column.role))
            outranked = column.match < other.match >= Match.NAME and order.index(column.role) < order.index(
                str(other.role)
            )
        # Two rivals may each serve some of the rows.
        beaten = other.match > column.match if same else outranked and sheet.side_by_side(index, at)
        if beaten or (same and column.role == "name" and (other.match, index) > (column.match, at)):
            remark = f"{quoted(sheet.headings[at])} is the {roles.words(str(other.role))}"
            return Column(None, column.unit, Match.NAME, remark)
    return column


def _might_be(heading: str, unit: str, roles: Roles) -> set[str]:
    """Return the roles that an unknown column could have, by its unit or else by a word of its heading."""
    if not unit:
        return roles.vocabulary.hints(heading)
    return {role for role in roles.fields if roles.vocabulary.fits(role, unit)}


def _question(might_be: set[str], columns: list[Column], sheet: Sheet, roles: Roles) -> str:
    """Ask about an unknown column if it could be one of these, and only a weak match stands for that."""
    for role in ("load", "temperature", "torque") if roles.first_counts else ("load", "temperature"):
        claims = {at: column for at, column in enumerate(columns) if column.role in roles.group(role)}
        if role in might_be and claims and all(column.match < Match.NAME for column in claims.values()):
            return f"may be the {role}, and so may {quoted(sheet.headings[min(claims)])}"
    return ""


def places(sheet: Sheet, columns: Sequence[Column], roles: Roles) -> dict[str, int]:
    """Return the column of each role in use, or raise what the user must settle first."""
    found: dict[str, int] = {}
    for index, column in enumerate(columns):
        if column.question:
            raise ColumnQuestion(sheet.column_name(index, numbered=True), f"{column.question}; say what it is")
        if column.role in found:
            both = f"{quoted(sheet.headings[found[column.role]])} and {quoted(sheet.headings[index])}"
            raise ColumnQuestion("columns", f"{both} both seem to be the {roles.words(column.role)}; say which is")
        if column.role:
            found[column.role] = index
    return found


def require(sheet: Sheet, columns: Sequence[Column], found: Collection[str], roles: Roles) -> None:
    """Raise a question if a role that every table needs has no column, with those that could be it."""
    for group in roles.needs:
        if not any(role in found for role in group):
            wanted = " or ".join(roles.words(role) for role in group)
            unused = [at for at, column in enumerate(columns) if not column.role and sheet.headings[at]]
            fitting = [at for at in unused if set(group) & _might_be(sheet.headings[at], columns[at].unit, roles)]
            listed = ", ".join(quoted(sheet.headings[at]) for at in (fitting or unused)[:8])
            hint = f"; is it {listed}?" if fitting else f"; not known are {listed}" if unused else ""
            raise ColumnQuestion("columns", f"none was recognised as the {wanted}{hint}")


class ColumnQuestion(InputError):
    """Mapping a column by hand would settle it."""


def by_hand(orders: Iterable[str], sheet: Sheet, roles: Roles) -> dict[int, Column]:
    """Return the columns that `--column ROLE=HEADING` names. The heading may bring a unit that the file lacks."""
    chosen = {}
    for order in orders:
        named, equals, heading = (part.strip() for part in order.partition("="))
        role = named.lower().replace("-", "_").replace(" ", "_")
        if role not in (*roles.fields, NOT_USED):
            role = roles.vocabulary.key(named) or role
        if not equals or role not in (*roles.fields, NOT_USED):
            known = ", ".join([*roles.fields, NOT_USED])
            raise InputError("--column", f"{quoted(order)} must be ROLE=HEADING, with one of these roles: {known}")
        index, unit = _find(heading, sheet)
        chosen[index] = Column(
            None if role == NOT_USED else role, unit or roles.vocabulary.column(sheet.headings[index]).unit
        )
    return chosen


def _find(wanted: str, sheet: Sheet) -> tuple[int, str]:
    """Return the column with this heading, name or number, and any unit that was given with it."""
    headings, (name, unit) = sheet.headings, split_heading(wanted)
    names = [split_heading(heading)[0] for heading in headings]
    numbers = [str(index + 1) for index in range(len(headings))]
    attempts = [(headings, wanted, ""), (names, wanted, ""), (headings, name, unit), (names, name, unit)]
    attempts += [([fold(each) for each in texts], fold(text), given) for texts, text, given in attempts]
    for texts, text, given in [*attempts, (numbers, name, unit)]:
        if text and texts.count(text) == 1:
            return texts.index(text), given
        if text and text in texts:
            raise InputError("--column", f"{quoted(wanted)} heads several columns; give the column's number instead")
    near = difflib.get_close_matches(wanted[:200], headings, 8, 0)
    raise InputError("--column", f"no column is headed {quoted(wanted)}; there are {', '.join(map(quoted, near))}")
