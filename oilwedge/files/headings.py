"""What a column's heading says: a name in English, Polish or German, and a unit. The names are in `names.toml`."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import IntEnum
from functools import lru_cache

from oilwedge.inputs.drawings import split_roughness
from oilwedge.inputs.units import is_unit
from oilwedge.words import load

LONGEST_HEADING = 200
NAMES = load("oilwedge.files", "names.toml")
OTHER = "other"
"""The role of a column that is known, and is none of the inputs."""

_GREEK_NAMES = """alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma
tau upsilon phi chi psi omega"""
_GREEK = {chr(0x3B1 + index): name for index, name in enumerate(_GREEK_NAMES.split())}
_FOLD = str.maketrans(
    {"ł": "l", "ß": "ss", "ø": " diameter ", "⌀": " diameter ", "∆": " delta ", "±": " error ", "′": " prime "}
    | {letter: f" {name} " for letter, name in _GREEK.items()}
    | dict.fromkeys(map(chr, range(0x300, 0x370)))
)
_OPENERS = {"]": "[", ")": "(", "}": "{"}
_GAP = re.compile(r" in | w |[,/_ ]+")


def fold(name: str) -> str:
    """Return a name without case, accents or punctuation. Greek letters and subscripts stay.

    >>> fold(" Prędkość_obrotowa "), fold("ΔT₁")
    ('predkosc obrotowa', 'delta t1')
    """
    plain = unicodedata.normalize("NFKD", name[:LONGEST_HEADING]).lower().translate(_FOLD)
    return " ".join(re.findall(r"[^\W_]+", plain))


def listed(names: str) -> list[str]:
    """Return the names of a list that is parted by bars."""
    return [name.strip() for name in names.split("|") if name.strip()]


_SYNONYMS = {other: word for word, others in NAMES["synonyms"].items() for other in listed(others)}
_FILLERS = set(listed(NAMES["fillers"]))
_QUALIFIERS, _LOOSE, _DERIVED, _TITLES = (
    set(listed(NAMES[key])) for key in ("qualifiers", "loose", "derived", "titles")
)
COMMON_NAMES = {
    role: "|".join(listed(f"{entry['names']}|{entry.get('general', '')}")) for role, entry in NAMES["common"].items()
}


def _words(name: str) -> list[str]:
    return " ".join(_SYNONYMS.get(word, word) for word in fold(name).split() if word not in _FILLERS).split()


def says(heading: str, word: str) -> bool:
    """Return whether a heading has a word, or a synonym of it."""
    return word in _words(heading)


def is_title(text: str) -> bool:
    """Return whether a text only names a group of columns, such as `Test conditions`."""
    return all(word in _TITLES or word == "test" for word in _words(text))


def qualifies(text: str) -> bool:
    """Return whether a text has a word, such as `supply` or `max`, that changes what a quantity is."""
    return not (_QUALIFIERS | _DERIVED).isdisjoint(_words(text)) and not is_title(text)


def _bracketed(heading: str) -> tuple[str, str] | None:
    """Return what stands before the closing pair of brackets, and what stands in it."""
    closer, depth = heading[-1:], 0
    for place in range(len(heading) - 1, -1, -1) if closer in _OPENERS else ():
        depth += (heading[place] == closer) - (heading[place] == _OPENERS[closer])
        if not depth:
            return heading[:place].rstrip(), heading[place + 1 : -1].strip()
    return None


@lru_cache(maxsize=2048)
def split_heading(heading: str) -> tuple[str, str]:
    """Return a heading's name and its unit, which may be empty.

    >>> [split_heading(h) for h in ("speed [rpm]", "Load (kN)", "d / mm", "load_kN", "Temp (inlet, °C)")]
    [('speed', 'rpm'), ('Load', 'kN'), ('d', 'mm'), ('load', 'kN'), ('Temp inlet', '°C')]
    """
    heading = " ".join(heading[: 10 * LONGEST_HEADING].split())[:LONGEST_HEADING]
    if parts := _bracketed(heading):
        name, inside = parts
        if not is_unit(inside) and is_unit((earlier := split_heading(name))[1] or "?"):  # "Temp [°C] (inlet)"
            return f"{earlier[0]} {inside}", earlier[1]
        if unbracketed := re.fullmatch(r"(.*\S) (?:in|w)", name):  # "Last in [kN]", but not "T in [°C]"
            name = name if is_unit(inside, "temperature") or is_unit(inside, "pressure") else unbracketed[1]
        remark, _, unit = inside.rpartition(",")
        return (f"{name} {remark}", unit.strip()) if remark and is_unit(unit.strip()) else (name, inside)
    for gap in list(_GAP.finditer(heading))[-5:]:
        unit = heading[gap.end() :]
        # A lone letter after a space is more often a symbol (load P, Drehzahl n) than a unit, and F_t is no tonne.
        lone_symbol = len(unit) == 1 and ((gap[0] == " " and unit not in "NW%‰") or (gap.start(), unit) == (1, "t"))
        if gap.start() and unit and not lone_symbol and is_unit(unit):
            return heading[: gap.start()], unit
    return heading, "rpm" if fold(heading) == "rpm" else ""


class Match(IntEnum):
    """How surely a heading names its role."""

    SYMBOL = 0
    GENERAL = 1
    NAME = 2
    BY_HAND = 3


@dataclass(frozen=True)
class Column:
    """What a column holds: a role, or None if it is not used, and its unit."""

    role: str | None
    unit: str
    match: Match = field(default=Match.BY_HAND, compare=False)
    remark: str = field(default="", compare=False)
    """What was guessed, or why the column is not used."""
    question: str = ""
    """What the user must settle before the table is read."""


class Vocabulary:
    """The names by which each of some roles may be headed. `kinds` has the kind of each role that is a quantity."""

    def __init__(self, names: Mapping[str, str], kinds: Mapping[str, str] | None = None) -> None:
        self._kinds = kinds or {}
        self._roles: dict[str, dict[str, Match]] = {}
        for role, each in names.items():
            self._learn(role, each, Match.NAME)

    def with_names_of(self, *sections: str) -> "Vocabulary":
        """Add some sections of `names.toml`, and return the vocabulary."""
        for section in sections:
            for role, entry in NAMES[section].items():
                for key, match in (("names", Match.NAME), ("general", Match.GENERAL), ("symbols", Match.SYMBOL)):
                    self._learn(role, entry.get(key, ""), match)
        return self

    def _learn(self, role: str, names: str, match: Match) -> None:
        for name in listed(names):
            # The key `feed` must not take in its synonyms, such as "inlet".
            for spelling in [name] if name == "feed" else self._spellings(name):
                self._roles.setdefault(spelling, {})[role] = match

    @staticmethod
    def _spellings(name: str) -> list[str]:
        """A name may be written in one word, or in any order unless it is a symbol with a subscript."""
        words = _words(name)
        ordered = words if all(len(word) == 1 for word in words) else sorted(words)
        return [fold(name).replace(" ", ""), "".join(words), " ".join(ordered)]

    def _lookup(self, name: str, unit: str) -> tuple[str, Match] | None:
        roles = next((self._roles[spelling] for spelling in self._spellings(name) if spelling in self._roles), {})
        for role, match in roles.items():
            if role not in self._kinds or self.fits(role, unit):
                return role, match
        if fold(name) in _GREEK.values() and unit and is_unit(unit):  # η [%] is an efficiency
            return None
        # A word keeps its role with a wrong unit, which then gets its message.
        return next(((role, match) for role, match in roles.items() if match > Match.SYMBOL), None)

    def fits(self, role: str, unit: str) -> bool:
        """Return whether this is a unit of the role's quantity."""
        if role.endswith("roughness"):
            unit = split_roughness(unit)[1]
        return role in self._kinds and is_unit(unit, self._kinds[role])

    def _loosely(self, name: str, unit: str) -> tuple[str, Match] | None:
        """Look up a name, if need be without words such as `rated`. A temperature or a pressure needs all its words."""
        if found := self._lookup(name, unit):
            return found
        words = fold(name).split()
        kept = [word for word in words if word not in _LOOSE]
        found = self._lookup(" ".join(kept), unit) if 0 < len(kept) < len(words) else None
        if found and self._kinds.get(found[0]) not in (None, "temperature", "pressure", "stress"):
            return found[0], min(found[1], Match.GENERAL)
        return None

    def _with_symbol(self, name: str, unit: str) -> tuple[str, Match] | None:
        """Look up a name that is followed by its symbol, such as `Drehzahl n` or `Force F_N`."""
        words = fold(name).split()
        for cut in range(max(len(words) - 2, 1), len(words)):
            head, tail = " ".join(words[:cut]), " ".join(words[cut:])
            named = self._loosely(head, unit) if len(head) > 2 and "/" not in name else None
            if not named or named[0] == OTHER:
                continue
            own = self._lookup(tail, unit)
            if own and own[1] == Match.NAME and self._kinds.get(own[0], own[0]) == self._kinds.get(named[0], named[0]):
                return own if named[1] < Match.NAME or qualifies(tail) else named
            lone = len(tail) == 1 or (tail in _GREEK.values() and tail not in ("delta", "sigma"))
            customary = tail.replace(" ", "") in listed(NAMES["subscripts"].get(named[0], ""))
            if lone or (own and own[0] == named[0]) or (customary and named[1] == Match.NAME):
                return named
        return None

    def column(self, heading: str, cell_unit: str = "") -> Column:
        """Return what a heading seems to mean. `cell_unit` helps to tell, if only the cells have one."""
        name, unit = split_heading(heading)
        scale, unscaled = split_roughness(name)
        if scale and "roughness" in _words(name):
            name, unit = unscaled, f"{scale} {unit}".strip()
        if not _DERIVED.isdisjoint(_words(heading)) and not self._lookup(heading, ""):  # "film model" is an input
            return Column(OTHER, unit, Match.NAME)
        if fold(name).endswith("omega") and unit in ("1/s", "s-1", "s⁻¹"):
            unit = "rad/s"
        found = self._loosely(name, unit or cell_unit) or self._with_symbol(name, unit or cell_unit)
        if unit and not (found and self.fits(found[0], unit)):  # it may be no unit: "Temperature (inlet)", "T_in"
            if fold(unit) and (whole := self._lookup(heading, cell_unit)):
                found, unit = whole, ""
            elif found and found[0] not in self._kinds and found[0] != OTHER and unit != "-" and is_unit(unit):
                found = found if found[0] == "clearance" else None  # "Oil [°C]" is no grade
        if heading.strip() == "#":
            found = ("name", Match.SYMBOL)
        return Column(found[0], unit, found[1]) if found else Column(None, unit, Match.SYMBOL)

    def key(self, heading: str) -> str | None:
        """Return the role that a heading names, with or without a symbol after the name."""
        role = self.column(heading).role
        return None if role == OTHER else role

    def hints(self, heading: str) -> set[str]:
        """Return the roles that single words of a heading name."""
        roles = (self._roles.get(word, {}) for word in _words(heading))
        return {role for each in roles for role, match in each.items() if match > Match.SYMBOL}
