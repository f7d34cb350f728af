"""What a column's heading says: a name in English, Polish or German, and a unit."""

import re
import unicodedata
from collections.abc import Mapping

from oilwedge.inputs.units import is_unit

_BRACKETED = re.compile(r"(.*?)\s*(?:\[(.*)\]|\((.*)\)|\{(.*)\})\s*", re.DOTALL)
_FOLD = str.maketrans({"ł": "l", "ß": "ss", "μ": "mu", "η": "eta", "ω": "omega"})

COMMON_NAMES = {
    "speed": "speed|n|rpm|rotational speed|shaft speed|omega|predkosc|predkosc obrotowa|obroty|ilosc obrotow|drehzahl",
    "load": "load|force|radial load|obciazenie|sila|last|belastung|kraft|lagerlast|radiallast",
    "pressure": "pressure|mean pressure|specific load|unit load|nacisk|nacisk jednostkowy|cisnienie|druck"
    "|flachenpressung|flaechenpressung|pressung",
    "viscosity": "viscosity|dynamic viscosity|kinematic viscosity|oil viscosity|eta|lepkosc"
    "|lepkosc dynamiczna|viskositat|viskositaet|zahigkeit",
    "temperature": "temperature|oil temperature|film temperature|temp|oil temp|temperatura|temperatura oleju"
    "|temperatur|oltemperatur|oeltemperatur",
}


def fold(name: str) -> str:
    """Return a name without case, accents or punctuation.

    >>> fold(" Prędkość_obrotowa ")
    'predkosc obrotowa'
    """
    plain = unicodedata.normalize("NFKD", name).lower().translate(_FOLD).encode("ascii", "ignore").decode()
    return " ".join(re.findall(r"[a-z0-9]+", plain))


def split_heading(heading: str) -> tuple[str, str]:
    """Return a heading's name and its unit, which may be empty.

    >>> [split_heading(h) for h in ("speed [rpm]", "Load (kN)", "d / mm", "load_kN")]
    [('speed', 'rpm'), ('Load', 'kN'), ('d', 'mm'), ('load', 'kN')]
    """
    match = re.fullmatch(r"(.*?)\s*\[(.*)\]\s*", heading, re.DOTALL) or _BRACKETED.fullmatch(heading)
    if match:
        return match[1], next(filter(None, match.groups()[1:]), "").strip()
    for gap in re.finditer(r" in | w |[,/_ ]+", heading):
        unit = heading[gap.end() :].strip()
        # A lone letter after a space is more often a symbol (load P, Drehzahl n) than a unit.
        lone_symbol = len(unit) == 1 and gap[0] == " " and unit not in "NW"
        if gap.start() and unit and not lone_symbol and is_unit(unit):
            return heading[: gap.start()], unit
    return heading, "rpm" if fold(heading) == "rpm" else ""


class Vocabulary:
    """The names by which each of some keys may be headed."""

    def __init__(self, names: Mapping[str, str]) -> None:
        self._keys = {fold(name).replace(" ", ""): key for key, listed in names.items() for name in listed.split("|")}

    def key(self, heading: str) -> str | None:
        """Return the key that a heading names, with or without a symbol after the name."""
        words = fold(split_heading(heading)[0]).split()
        symbol = len(words) > 1 and (len(words[-1]) == 1 or words[-1] in ("mu", "eta"))
        return self._keys.get("".join(words)) or (self._keys.get("".join(words[:-1])) if symbol else None)
