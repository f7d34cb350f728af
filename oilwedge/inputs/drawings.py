"""Values as a drawing gives them: sizes with limits, clearances as ratios, and roughness as Ra, Rq or Rz."""

import re
from dataclasses import dataclass

from oilwedge.inputs.numerals import Unreadable, quoted, split_number
from oilwedge.inputs.units import converter, is_unit

PEAK_TO_VALLEY = {"Ra": 5.0, "Rq": 4.0, "Rz": 1.0}
"""Assumed. Machined surfaces have an Rz of 4 to 7 times their Ra, and Gaussian ones an Rq of 1.25 times it."""
_SCALES = {"ra": "Ra", "cla": "Ra", "aa": "Ra", "rq": "Rq", "rms": "Rq", "rz": "Rz", "rt": "Rz", "rmax": "Rz"}
_SCALE = re.compile(rf"(?i)(?<![a-zµμ])[(\[]?({'|'.join(_SCALES)})(?![a-z])[)\]]? ?[=:]?")
_ROUGHEST_IN_MICROMETRES = 4.0
"""A bare Ra under this is in µm. A greater one may as well be in microinches."""

_TIDY = str.maketrans({"−": "-", "–": "-", "—": "-", "\xa0": " ", "Ø": "", "ø": "", "⌀": "", "∅": ""})
_NUMBER = r"(?:\d{1,9}(?:[.,]\d{1,9})?|[.,]\d{1,9})(?:[eE][+-]?\d{1,2})?"
_UNIT = r"(?![eE][+-]?\d)[^\d\s+\-±/(),;.][^\d+\-±(),;]{0,20}?"
_PLUS_MINUS = re.compile(rf"({_NUMBER}) ?({_UNIT})? ?(?:±|\+ ?/? ?-) ?({_NUMBER}) ?({_UNIT})?")
_DEVIATION = rf"[+-] ?{_NUMBER}|(?<=[ /;])0(?:[.,]0+)?"
_DEVIATIONS = re.compile(rf"({_NUMBER}) ?({_UNIT})? ?({_DEVIATION}) ?({_UNIT})? ?[/;]? ?({_DEVIATION}) ?({_UNIT})?")
_ONE_DEVIATION = re.compile(rf"({_NUMBER}) ?({_UNIT})? ?([+-]{_NUMBER}) ?({_UNIT})?")
_RANGE = re.compile(rf"({_NUMBER}) ?({_UNIT})?? ?(?:-|\.{{2,3}}|…|÷|/| to | bis | do ) ?({_NUMBER}) ?({_UNIT})?")
_FRACTION = re.compile(r"(?:\d+[ -]+)?\d+/\d+(?![\d.,]).*")
_BARE_FRACTION = re.compile(r"(\d{1,9})/(\d{1,9})(?![\d.,])")
_POWER_OF_TEN = re.compile(r"\d ?[×x*·] ?10")


class Size(float):
    """A size in SI: the mean of its limits, if it has any. A `relative` one is a share of the diameter."""

    least: float
    greatest: float
    relative: bool

    def __new__(cls, least: float, greatest: float | None = None, relative: bool = False) -> "Size":
        ends = sorted((least, least if greatest is None else greatest))
        size = super().__new__(cls, (ends[0] + ends[1]) / 2)
        (size.least, size.greatest), size.relative = ends, relative
        return size


def limits_of(value: float) -> tuple[float, float]:
    """Return the least and the greatest that a size may be."""
    return (value.least, value.greatest) if isinstance(value, Size) else (value, value)


Term = tuple[float, str]
"""A number, and the unit that was written after it."""


@dataclass(frozen=True)
class Written:
    """A size as it was written: two ends, each a nominal size and a deviation from it."""

    ends: tuple[tuple[Term, Term], tuple[Term, Term]]

    @property
    def units(self) -> list[str]:
        """The units that were written, in order."""
        return [unit for end in self.ends for _, unit in end if unit]


def split_size(text: str, decimal: str | None = None) -> Written:
    """Return the numbers and units of a size, with or without limits."""
    plain = re.sub(r"^1 ?: ?(?=\d{2,5}$)", "1/", " ".join(text.translate(_TIDY).split()))  # a ratio, as 1:1000
    tidy = " ".join(re.sub(r"[()]", " ", plain).split())

    def term(number: str, unit: str | None) -> Term:
        return split_number(number.replace(" ", ""), decimal)[0], (unit or "").strip()

    nothing = (0.0, "")
    if not _FRACTION.fullmatch(tidy) and not _POWER_OF_TEN.search(tidy):
        if found := _PLUS_MINUS.fullmatch(tidy):
            nominal, (half, unit) = term(found[1], found[2]), term(found[3], found[4])
            return Written(((nominal, (-half, unit)), (nominal, (half, unit))))
        if found := _DEVIATIONS.fullmatch(tidy):
            nominal = term(found[1], found[2])
            return Written(((nominal, term(found[3], found[4] or found[6])), (nominal, term(found[5], found[6]))))
        if found := _ONE_DEVIATION.fullmatch(tidy):
            nominal, deviation = term(found[1], found[2]), term(found[3], found[4])
            # "30-0.02" and "0.15 -0.03" are deviations; "0.12 -0.18" and "0.18-0.12" are ranges.
            small = abs(deviation[0]) < (nominal[0] if " -" in tidy else nominal[0] / 20)
            if deviation[0] > 0 or small or nominal[1] not in ("", deviation[1]):
                return Written(((nominal, nothing), (nominal, deviation)))
        if found := _RANGE.fullmatch(tidy):
            return Written(((term(found[1], found[2]), nothing), (term(found[3], found[4]), nothing)))
    single = split_number(plain, decimal)
    if (found := _BARE_FRACTION.match(tidy)) and single[1].lower() not in ("in", "inch", "inches", '"', "″"):
        top, bottom = int(found[1]), int(found[2])
        customary = top % 2 and top < bottom and bottom in (2, 4, 8, 16, 32, 64)
        if not customary and bottom / 5 <= top <= 5 * bottom:
            raise Unreadable(f"{quoted(text)} may be limits or a fraction: write {top} to {bottom}, or {single[0]:.4g}")
    return Written(((single, nothing), (single, nothing)))


def read_size(text: str, kind: str, may_be_relative: bool = False) -> Size:
    """Return a size with its limits.

    >>> [f"{end * 1000:.2f}" for end in limits_of(read_size("30 +0/-0.02 mm", "length"))]
    ['29.98', '30.00']
    """
    written = split_size(text)
    shared = written.units[-1] if written.units else ""
    relative = may_be_relative and bool(shared) and is_unit(shared, "ratio")
    ends = []
    for (nominal, own_unit), (deviation, deviation_unit) in written.ends:
        unit = own_unit or shared
        read_as = "ratio" if relative else kind
        ends.append(converter(unit, read_as)(nominal) + converter(deviation_unit or unit, read_as)(deviation))
    size = Size(ends[0], ends[1], relative)
    if not all(own for (_, own), _ in written.ends) and size.greatest > 50 * size.least > 0:
        raise Unreadable(f"{quoted(text)} has limits that are too far apart to be meant")
    return size


class Roughness(float):
    """A peak-to-valley height in m, with the scale that it was given on."""

    scale: str

    def __new__(cls, reading: float, scale: str = "Rz") -> "Roughness":
        height = super().__new__(cls, reading * PEAK_TO_VALLEY[scale])
        height.scale = scale
        return height


def split_roughness(text: str) -> tuple[str | None, str]:
    """Return the scale that a roughness names, and the rest of its text."""
    found = _SCALE.search(text)
    return (_SCALES[found[1].lower()], _SCALE.sub(" ", text, 1).strip()) if found else (None, text)


def read_roughness(text: str) -> Roughness:
    """Return a roughness, which is peak to valley unless it names another scale.

    >>> print(f"{read_roughness('Ra 0.8') * 1e6:.1f} {read_roughness('16 µin RMS') * 1e6:.1f}")
    4.0 1.6
    """
    scale, rest = split_roughness(text)
    number, unit = split_number(rest)
    if scale and not unit:
        if number >= _ROUGHEST_IN_MICROMETRES and scale != "Rz":
            raise Unreadable(f"{quoted(text)} needs its unit: µm or µin")
        unit = "µm"
    return Roughness(converter(unit, "film")(number), scale or "Rz")
