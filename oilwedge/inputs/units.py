"""Quantities between text and SI. What a user types is looked up, never evaluated."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from calc import viscosity
from calc.errors import InputError
from calc.oils import BOOK_DENSITY
from oilwedge.inputs.compounds import DIMENSIONS, compound_size
from oilwedge.inputs.numerals import Unreadable, quoted, significant, split_number
from oilwedge.inputs.spellings import EFFLUX, SHOWN, SIZES, SYSTEMS, ZEROS

_TIDY = str.maketrans({"μ": "u", "°": "deg", "º": "deg", "˚": "deg", "−": "-"} | dict.fromkeys(" ·⋅*.^()[]_"))


def _tidy(spelling: str) -> str:
    return unicodedata.normalize("NFKC", spelling.translate(_TIDY)).translate(_TIDY)


def _index(units: dict[str, Any]) -> dict[str, tuple[str, Any]]:
    """Map each spelling to its shown form and size; in lower case too, unless two units share that."""
    exact = {_tidy(s): (key.split("|")[0], size) for key, size in units.items() for s in key.split("|")}
    lowered = [spelling.lower() for spelling in exact]
    return {s.lower(): unit for s, unit in exact.items() if lowered.count(s.lower()) == 1} | exact


_UNITS = {dimension: _index(units) for dimension, units in SIZES.items()}
_EFFLUX = _index(EFFLUX)
_FEWEST_KILOWATTS = 10.0
"""In W. A smaller power is shown in watts."""
_MOST_NEWTONS = 1e6
"""A greater force is shown in kN."""
_DIMENSION_NAMES = {"rise": "temperature difference", "kinematic": "viscosity", "speed": "speed of rotation"}


def _find(index: dict[str, tuple[str, Any]], unit: str) -> tuple[str, Any] | None:
    tidy = _tidy(unit)
    return index.get(tidy) or index.get(tidy.lower())


@lru_cache(maxsize=512)
def converter(unit: str, kind: str, density: float = BOOK_DENSITY) -> Callable[[float], float]:
    """Return the function that takes a number in this unit to SI, or raise `Unreadable`.

    A viscosity may be kinematic or an efflux scale; `density` makes it dynamic.
    """
    dimension = SHOWN[kind][0]
    if found := _find(_UNITS[dimension], unit):
        name, size = found
        zero = ZEROS.get(name, 0.0) if dimension == "temperature" else 0.0
        return lambda number: (number - zero) * size
    if dimension == "viscosity":
        if kinematic := _find(_UNITS["kinematic"], unit):
            return lambda number: number * kinematic[1] * density
        if efflux := _find(_EFFLUX, unit):
            return lambda number: _from_efflux(number, efflux[1], density)
    if compound := _offset_over_span(unit) if dimension == "slope" else compound_size(unit, dimension):
        return lambda number: number * compound
    if dimension == "viscosity" and (spread := compound_size(unit, "kinematic")):
        return lambda number: number * spread * density
    raise Unreadable(_wrong_unit(unit, dimension))


def _offset_over_span(unit: str) -> float | None:
    """Return the size of a slope that is written as a fitter measures it, such as `mm/100 mm`."""
    parts = re.fullmatch(r"([^/\d]+?)\s*(?:/|\bper\b|\bover\b)\s*(\d{1,4}(?:\.\d{1,2})?)?\s*([^/\d]+)", unit.strip())
    if not parts or not (span := float(parts[2] or 1)):
        return None
    offset, along = _find(_UNITS["length"], parts[1]), _find(_UNITS["length"], parts[3])
    return offset[1] / (span * along[1]) if offset and along else None


def _from_efflux(number: float, scale: str, density: float) -> float:
    try:
        if scale == "engler":
            return viscosity.from_engler(number, density)
        return viscosity.from_seconds(number, scale) * density
    except InputError as error:
        raise Unreadable(error.cause) from None


def _wrong_unit(unit: str, dimension: str) -> str:
    if dimension == "number":
        return f"takes a plain number, without {quoted(unit)}"
    examples = ", ".join(key.split("|")[0] for key in list(SIZES[dimension])[:6] if key[0] != "|")
    if not unit:
        return f"needs a unit, such as {examples}"
    if dimension == "speed" and _tidy(unit) in ("1/s", "/s", "s-1", "1/sec", "/sec", "sec-1"):
        return f"{quoted(unit)} is ambiguous: write rad/s or rev/s"
    if dimension == "pressure" and _tidy(unit).lower() in ("psia", "bara", "barabs", "kpaa", "ata"):
        return f"{quoted(unit)} is an absolute pressure; give the pressure above the atmosphere, as a gauge shows it"
    wanted = _name(dimension)
    other = next((d for d, index in _UNITS.items() if d != "number" and _find(index, unit)), None)
    fault = f"is a unit of {_name(other)}, not of {wanted}" if other else f"is not a known unit of {wanted}"
    return f"{quoted(unit)} {fault}; use {examples}"


def _name(dimension: str) -> str:
    return _DIMENSION_NAMES.get(dimension, dimension.replace("_", " "))


@lru_cache(maxsize=4096)
def is_unit(text: str, kind: str | None = None) -> bool:
    """Return whether the text is a unit, of this kind or of any."""
    dimension = SHOWN[kind][0] if kind else None
    indexes = [_UNITS[dimension]] if dimension else list(_UNITS.values())
    if dimension in (None, "viscosity"):
        indexes += [_UNITS["kinematic"], _EFFLUX]
    if any(_find(index, text) for index in indexes):
        return True
    if dimension == "slope":
        return bool(_offset_over_span(text))
    if dimension:
        compounds = [dimension, "kinematic"] if dimension == "viscosity" else [dimension]
    else:  # an ordinary word must not pass for units that were written without a gap
        compounds = list(DIMENSIONS) if any(sign in text for sign in "/·⋅*-") else []
    return any(compound_size(text, each) for each in compounds)


def parse(text: str, kind: str, unit: str = "", density: float = BOOK_DENSITY, decimal: str | None = None) -> float:
    """Return a quantity in SI. `unit` serves if the text has none.

    >>> print(f"{parse('2 mil', 'clearance'):.4g} {parse('120 F', 'temperature'):.4g}")
    5.08e-05 48.89
    """
    number, written = split_number(text, decimal)
    return converter(written or unit, kind, density)(number)


@dataclass(frozen=True)
class Units:
    """One of `SYSTEMS`, for showing SI values."""

    system: str = "si"

    def unit(self, kind: str) -> str:
        """Return the unit that this kind of quantity is shown in."""
        return SHOWN[kind][1 + list(SYSTEMS).index(self.system)]

    def number(self, value: Any, kind: str) -> Any:
        """Return an SI number or array in the unit shown."""
        unit, dimension = self.unit(kind), SHOWN[kind][0]
        zero = ZEROS.get(unit, 0.0) if dimension == "temperature" else 0.0
        return value / _UNITS[dimension][_tidy(unit)][1] + zero

    def show(self, value: float | None, kind: str = "number", digits: int = 4) -> str:
        """Return a value with its unit, or a dash for None.

        >>> Units("technical").show(470719.2, "pressure")
        '4.8 kgf/cm²'
        """
        if value is None:
            return "–"
        unit = self.unit(kind)
        if unit == "kW" and 0 < abs(value) < _FEWEST_KILOWATTS:
            return f"{significant(value, digits)} W"
        if unit == "N" and abs(value) >= _MOST_NEWTONS:
            return f"{significant(value / 1000, digits)} kN"
        return significant(self.number(value, kind), digits) + ("" if unit in ("", "°") else " ") + unit

    def text(self, value: float, kind: str) -> str:
        """Return a value as input text, with digits enough to stand in for it."""
        return f"{self.number(value, kind):.6g} {self.unit(kind)}".strip()

    def label(self, title: str, kind: str) -> str:
        """Return a title with its unit in brackets."""
        unit = self.unit(kind) if kind in SHOWN else ""
        return f"{title} [{unit}]" if unit else title
