"""An input: what it is called, which values it takes, and how its text becomes a value."""

import difflib
import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from calc.errors import InputError
from calc.oils import BOOK_DENSITY
from oilwedge.inputs.drawings import Size, read_roughness, read_size, split_roughness, split_size
from oilwedge.inputs.numerals import Unreadable, quoted, split_number
from oilwedge.inputs.spellings import SHOWN
from oilwedge.inputs.units import Units, parse

RANGES = {
    "length": (1e-4, 20.0),
    "clearance": (1e-8, 20.0),
    "film": (1e-9, 1e-2),
    "height": (1e-3, 1e4),
    "area": (1e-8, 100.0),
    "speed": (1e-5, 1e5),
    "surface_speed": (1e-6, 500.0),
    "force": (1e-4, 1e12),
    "pressure": (1e-2, 1e13),
    "stress": (1e4, 1e10),
    "viscosity": (1e-6, 1e4),
    "temperature": (-40.0, 250.0),
    "rise": (0.1, 200.0),
    "torque": (1e-9, 1e10),
    "power": (1e-9, 1e10),
    "density": (500.0, 2500.0),
    "specific_heat": (500.0, 5000.0),
    "mass": (1e-4, 1e9),
    "angle": (1e-6, math.tau),
    "number": (1e-9, 1e9),
    "heat_transfer": (0.1, 1e5),
    "ratio": (2e-5, 0.2),
    "conductivity": (0.02, 500.0),
    "expansion": (1e-7, 3e-4),
    "slope": (1e-8, 0.05),
    "unbalance": (1e-10, 1e3),
    "flow": (1e-9, 10.0),
}
"""What each kind may be, in SI: wide, but such that no formula overflows."""
LONGEST_TEXT = 500
_NUMERAL = re.compile(r"\d+[.,]\d+")


@dataclass(frozen=True)
class Field:
    """An input. `kind` is a kind of quantity, or `text`, `choice`, `count` or `points`."""

    label: str
    kind: str
    help: str = ""
    default: str = ""
    low: float | None = None
    high: float | None = None
    zero: bool = False
    """Whether zero is allowed beside the range."""
    choices: Mapping[str, str] = field(default_factory=dict)
    """Stable keys and their labels."""
    stops: tuple[str, ...] = ()
    """If given, the field is a slider over these values."""
    optional: bool = False
    """Whether a page's field may be emptied, though it has a default."""
    form: str = ""
    """`limits` if it may have limits, `limits or ratio` if it may be a share of the diameter too, or `roughness`."""
    aliases: Mapping[str, str] = field(default_factory=dict)
    """Other names of the choices."""
    released: str = ""
    """The default that old links rest on, if it is no longer the default."""

    @property
    def is_quantity(self) -> bool:
        """Whether the text is a number with a unit."""
        return self.kind in SHOWN

    @property
    def bounds(self) -> tuple[float, float]:
        """The least and greatest value, in SI."""
        low, high = RANGES.get(self.kind, (0.0, 1e9))
        return low if self.low is None else self.low, high if self.high is None else self.high

    def read(self, key: str, text: str, density: float = BOOK_DENSITY) -> Any:
        """Return the value of a text, or raise `InputError` for `key`."""
        try:
            if len(text) > LONGEST_TEXT:
                raise Unreadable(f"is longer than {LONGEST_TEXT} characters")
            if self.kind == "text":
                return text
            if self.kind == "choice":
                return self._choice(text)
            if self.kind == "points":
                return _points(text, density)
            if self.kind == "count":
                return self._count(text)
            if self.form == "roughness":
                roughness = read_roughness(text)
                self.checked(roughness, text)
                return roughness
            if self.form:
                return self._size(text)
            return self.checked(parse(text, self.kind, density=density), text)
        except Unreadable as reason:
            raise InputError(key, str(reason)) from None

    def _size(self, text: str) -> Size:
        size = read_size(text, self.kind, may_be_relative=self.form == "limits or ratio")
        bounded = Field(self.label, "ratio") if size.relative else self
        if size.least <= 0 < size.greatest:
            raise Unreadable(f"{quoted(text)} reaches down to zero; both limits must be greater than zero")
        return Size(bounded.checked(size.least, text), bounded.checked(size.greatest, text), size.relative)

    def with_unit(self, text: str, unit: str, decimal: str | None = None) -> str:
        """Return a quantity's text so that it stands alone: with `unit` if it has none, and with decimal points.

        Raises `Unreadable` if it holds no number, or an ambiguous one.
        """
        if self.form == "roughness":
            unit_scale, unit = split_roughness(unit)
            scale, text = split_roughness(text)
            number, own = split_number(text, decimal)
            return f"{scale or unit_scale or ''} {number:.15g} {own or unit}".strip()
        if self.form:
            written = split_size(text, decimal)
            if written.ends[0] != written.ends[1]:
                plain = _NUMERAL.sub(lambda found: f"{split_number(found[0], decimal)[0]:.15g}", text)
                return plain if written.units else f"{plain} {unit}".strip()
            ((number, own), _), _ = written.ends
        else:
            number, own = split_number(text, decimal)
        return f"{number:.15g} {own or unit}".strip()

    def lacks_unit(self, text: str) -> bool:
        """Return whether a quantity was typed without a unit. Ra and its kin have their own customs."""
        try:
            if self.form == "roughness" and split_roughness(text)[0]:
                return False
            return not (split_size(text).units if self.form.startswith("limits") else split_number(text)[1])
        except Unreadable:
            return False  # it is kept as typed, and reported when it is read

    def checked(self, value: float, text: str) -> float:
        """Return an SI value if it is in range, or raise `Unreadable`."""
        low, high = self.bounds
        if low - 1e-6 * abs(low) <= value <= high * (1 + 1e-5):
            return min(max(value, low), high)  # a limit, written in other units, may miss it by a hair
        if self.zero and value == 0:
            return 0.0
        if value <= 0 <= low:
            raise Unreadable(
                f"{quoted(text)} must {'not be negative' if self.zero or not low else 'be greater than zero'}"
            )
        show = Units().show
        raise Unreadable(f"{quoted(text)} is outside {show(low, self.kind)} to {show(high, self.kind)}; check its unit")

    def _choice(self, text: str) -> str:
        key = re.sub(r"[\s_]+", "-", text.strip().lower())
        key = self.aliases.get(key, key)
        if key not in self.choices:
            raise Unreadable(f"{quoted(text)} is not one of {', '.join(self.choices)}")
        return key

    def _count(self, text: str) -> int:
        number, rest = split_number(text)
        low, high = self.bounds
        if rest or number != int(number) or not low <= number <= high:
            raise Unreadable(f"{quoted(text)} must be a whole number from {low:.0f} to {high:.0f}")
        return int(number)


def _points(text: str, density: float) -> tuple[tuple[float, float], ...]:
    points = []
    for point in filter(str.strip, re.split(r"[;\n]", text)):
        temperature, colon, viscosity = point.partition(":")
        if not colon:
            raise Unreadable(f"{quoted(point)} must be a temperature and a viscosity, like 40 °C: 32 cSt")
        points.append(
            (
                Field("", "temperature").checked(parse(temperature, "temperature"), temperature),
                Field("", "viscosity").checked(parse(viscosity, "viscosity", density=density), viscosity),
            )
        )
    return tuple(points)


def field_from(entry: Mapping[str, Any]) -> Field:
    """Return the field that a table in a TOML file describes, by the names of `Field`'s attributes.

    `low` and `high` are in SI, or texts with a unit. `stops` has `first`, `last`, `step` and perhaps `unit`.
    The first of the `choices` is the default, unless another is named.
    """
    given = dict(entry)
    for end in ("low", "high"):
        if isinstance(given.get(end), str):
            given[end] = parse(given[end], given["kind"])
    if "stops" in given:
        given["stops"] = _stops(**given["stops"])
    if "choices" in given:
        given.setdefault("default", next(iter(given["choices"])))
    return Field(**given)


def _stops(first: float, last: float, step: float, unit: str = "") -> tuple[str, ...]:
    return tuple(f"{first + index * step:g} {unit}".strip() for index in range(round((last - first) / step) + 1))


def unknown_key(key: str, known: Iterable[str]) -> str:
    """Return why a key is refused, with the nearest known one."""
    if key.lower() == "clearance":
        return "say which: radial_clearance or diametral_clearance, which is twice as large"
    nearest = difflib.get_close_matches(key[:100].lower(), list(known), 1, 0.5)
    return "is not a known key" + (f"; did you mean {nearest[0]}?" if nearest else "")
