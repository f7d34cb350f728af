"""Units that are products and quotients of others, such as `kg/m-s`, `N·s/m²` or `Btu/(h ft2 F)`.

People bracket these loosely, and write `kg` and `lb` for force as well as for mass. So every reading is tried, and the
one that has the wanted dimension is taken. Nothing is evaluated.
"""

import math
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import product

from calc.constants import AT, KCAL, KGF
from oilwedge.inputs.spellings import FOOT, INCH, LBF, POUND, PSI

LONGEST_UNIT = 40
MOST_FACTORS = 6
MOST_READINGS = 64

Dimension = tuple[int, int, int, int, int]
"""The powers of mass, length, time, temperature and angle."""
MASS, LENGTH, TIME, DEGREE, ANGLE = (1, 0, 0, 0, 0), (0, 1, 0, 0, 0), (0, 0, 1, 0, 0), (0, 0, 0, 1, 0), (0, 0, 0, 0, 1)
FORCE, PRESSURE, ENERGY, POWER = (1, 1, -2, 0, 0), (1, -1, -2, 0, 0), (1, 2, -2, 0, 0), (1, 2, -3, 0, 0)
VOLUME = (0, 3, 0, 0, 0)
DIMENSIONS: dict[str, Dimension] = {
    "area": (0, 2, 0, 0, 0),
    "speed": (0, 0, -1, 0, 1),
    "surface_speed": (0, 1, -1, 0, 0),
    "pressure": PRESSURE,
    "viscosity": (1, -1, -1, 0, 0),
    "kinematic": (0, 2, -1, 0, 0),
    "power": POWER,
    "torque": ENERGY,
    "work": ENERGY,
    "density": (1, -3, 0, 0, 0),
    "specific_heat": (0, 2, -2, -1, 0),
    "heat_transfer": (1, 0, -3, -1, 0),
    "flow": (0, 3, -1, 0, 0),
    "pu": (1, 0, -3, 0, 0),
    "stiffness": (1, 0, -2, 0, 0),
    "damping": (1, 0, -1, 0, 0),
    "conductivity": (1, 1, -3, -1, 0),
    "expansion": (0, 0, 0, -1, 0),
    "unbalance": (1, 1, 0, 0, 0),
    "ratio": (0, 0, 0, 0, 0),
}
"""The dimensions of `spellings.SIZES` that may be written as compounds."""

_SIMPLE: dict[Dimension, dict[str, float]] = {
    MASS: {"kg|kilogram": 1, "g|gm|gram": 1e-3, "t": 1e3, "lb|lbs|lbm": POUND, "slug": LBF / FOOT},
    LENGTH: {
        "m|metre|meter": 1, "dm": 0.1, "cm": 1e-2, "mm": 1e-3, "um|micron|microns": 1e-6,
        "in|inch|inches": INCH, "mil|mils|thou": INCH / 1e3, "ft|foot|feet": FOOT,
    },
    TIME: {"s|sec|secs|second|seconds": 1, "min|minute|minutes": 60, "h|hr|hour": 3600},
    DEGREE: {"K|C|degK|degC": 1, "F|R|degF|degR": 5 / 9},
    ANGLE: {"rad|radian|radians": 1, "rev|revs|revolution|revolutions|r|turns|obr|U": math.tau},
    FORCE: {
        "N|newton": 1, "mN": 1e-3, "daN": 10, "kN": 1e3, "MN": 1e6, "GN": 1e9, "dyn|dyne": 1e-5,
        "kgf|kp|kg|kG": KGF, "gf|g": KGF / 1e3, "lbf|lb|lbs": LBF, "ozf|oz": LBF / 16, "kip": 1e3 * LBF,
    },
    PRESSURE: {"Pa|pascal": 1, "uPa": 1e-6, "mPa": 1e-3, "kPa": 1e3, "MPa": 1e6, "bar": 1e5, "psi": PSI, "at": AT},
    ENERGY: {"J": 1, "kJ": 1e3, "cal": KCAL / 1e3, "kcal": KCAL, "Btu": 4186.8 * POUND * 5 / 9},
    POWER: {"W": 1, "kW": 1e3, "hp": 550 * FOOT * LBF},
    VOLUME: {"l|L|litre|liter|litres|liters": 1e-3, "ml|mL|cc": 1e-6, "gal": 231 * INCH**3},
}  # fmt: skip


@dataclass(frozen=True)
class _Factor:
    size: float
    dimension: Dimension
    power: int = 1


def _atoms() -> dict[str, list[_Factor]]:
    atoms: dict[str, list[_Factor]] = {}
    for dimension, units in _SIMPLE.items():
        for spellings, size in units.items():
            for spelling in spellings.split("|"):
                atoms.setdefault(spelling, []).append(_Factor(size, dimension))
    return atoms


_ATOMS = _atoms()
_ANY_CASE = {
    name.lower(): [f for other in _ATOMS if other.lower() == name.lower() for f in _ATOMS[other]] for name in _ATOMS
}
_TOKEN = re.compile(r"([A-Za-z]+)(?:\^?(-?[1-4])(?!\d))?|([/()])|[ ·⋅*×.\-]")
_WORDS = {
    r"\s*\bper\b\s*": "/",
    r"\bsq(?:uare)?\.? ?([A-Za-z]+)": r"\g<1>2",
    r"\bcu(?:bic)?\.? ?([A-Za-z]+)": r"\g<1>3",
    r"\*\*": "^",
    r"(?:°|\bdeg\.?) ?([CFKR])\b": r" deg\1",
}


def _splits(word: str, atoms: dict[str, list[_Factor]]) -> list[list[_Factor]]:
    """Return each way to read a word: as one unit, or as two that were written without a gap, like `Ns`."""
    found = [[factor] for factor in atoms.get(word, [])]
    for cut in range(1, len(word)) if word not in _ATOMS else ():  # mm is never m·m
        found += [list(pair) for pair in product(atoms.get(word[:cut], []), atoms.get(word[cut:], []))]
    return found


@dataclass(frozen=True)
class _Word:
    letters: str
    exponent: int
    divides: bool
    loose: bool
    """Whether it follows a divisor without brackets, as the s in `kg/m s` does."""


def _words(unit: str) -> list[_Word] | None:
    text = unicodedata.normalize("NFKC", unit.translate({0xBA: "°", 0x2DA: "°"})).translate({0x3BC: "u", 0x2212: "-"})
    for pattern, replacement in _WORDS.items():
        text = re.sub(pattern, replacement, text)
    words, place, dividing, after_slash, bracketed = [], 0, False, False, False
    while place < len(text):
        token = _TOKEN.match(text, place)
        if not token:
            return None
        place = token.end()
        if token[1]:
            words.append(_Word(token[1], int(token[2] or 1), dividing, dividing and not after_slash and not bracketed))
            after_slash = False
        elif token[3] == "/":
            dividing = after_slash = True
        elif token[3]:
            bracketed = token[3] == "(" and dividing
    return words if 0 < len(words) <= MOST_FACTORS and not after_slash else None


def _readings(words: list[_Word], any_case: bool, loose_divides: bool) -> Iterator[list[_Factor]]:
    choices = []
    for word in words:
        sign = -1 if word.divides and (loose_divides or not word.loose) else 1
        splits = _splits(word.letters.lower(), _ANY_CASE) if any_case else _splits(word.letters, _ATOMS)
        # An exponent belongs to the last unit of a word: `kgm-3` is kg·m⁻³.
        choices.append(
            [
                [*(replace(f, power=sign) for f in first), replace(last, power=sign * word.exponent)]
                for *first, last in splits
            ]
        )
    if math.prod(map(len, choices)) > MOST_READINGS:
        return
    for chosen in product(*choices):
        yield [factor for word in chosen for factor in word]


def compound_size(unit: str, dimension: str) -> float | None:
    """Return the size in SI of a compound unit of this dimension; None if it is not one, or could be two.

    >>> compound_size("kg/m-s", "viscosity"), round(compound_size("lb·s/in2", "viscosity"))
    (1.0, 6895)
    """
    return _sizes(unit).get(DIMENSIONS[dimension]) if dimension in DIMENSIONS and len(unit) <= LONGEST_UNIT else None


@lru_cache(maxsize=1024)
def _sizes(unit: str) -> dict[Dimension, float | None]:
    """Return a unit's size in every dimension that it can be read as. The plainest reading of each counts."""
    words = _words(unit) or []
    found: dict[Dimension, float | None] = {}
    for any_case, loose_divides in product((False, True), (True, False)) if words else ():
        readings: dict[Dimension, list[list[_Factor]]] = {}
        for factors in _readings(words, any_case, loose_divides):
            mass, length, time, degree, angle = (sum(f.dimension[axis] * f.power for f in factors) for axis in range(5))
            dimension = (mass, length, time, degree, angle)
            if any(dimension) or (len(words) == 2 and all(f.dimension == LENGTH for f in factors)):
                readings.setdefault(dimension, []).append(factors)
        for dimension in readings.keys() - found.keys():
            fewest = min(map(len, readings[dimension]))
            sizes = [math.prod(f.size**f.power for f in each) for each in readings[dimension] if len(each) == fewest]
            found[dimension] = float(sizes[0]) if math.isclose(min(sizes), max(sizes)) else None
    return found
