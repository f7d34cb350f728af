"""Numbers as people type them, and as they are shown."""

import math
import re

UNSETTLED = "?"
"""As a decimal mark: even `1.500` is ambiguous, because the file may come from anywhere."""

_TIDY = str.maketrans(
    {"\xa0": " ", "\u202f": " ", "\u2009": " ", "−": "-", "–": "-", "’": "'", "½": " 1/2", "¼": " 1/4", "¾": " 3/4"}
)
_FRACTION = re.compile(r"([+-]?) ?(?:(\d{1,9})[ -]+)?(\d{1,9})/(\d{1,9})(?![\d.,])(.*)", re.DOTALL)
_NUMBER = re.compile(
    r"([+-]?)(\d{1,3}(?:[ ']\d{3})+(?![\d/])(?:[.,]\d*)?|[.,]?\d[\d.,]*)"
    r"(?:(?:[eE]| ?[×x*·] ?10(?:\^|(?=-)))([+-]?\d+)| ?[×x*·] ?10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+))?(.*)",
    re.DOTALL,
)
_ONE_GROUP = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_LIKE_THOUSANDS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.,eE])")
_GROUPED = {mark: re.compile(rf"[1-9]\d{{0,2}}(?:[{mark}]\d{{3}})+") for mark in ".,"}
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_LOWERED = {raised: plain for plain, raised in _RAISED.items()}


class Unreadable(ValueError):
    """Text is not what was asked for. The message says why, but not in which field."""


def quoted(text: str) -> str:
    """Return a user's text, shortened, in the curly quotes that mark it as text in a message."""
    text = " ".join(text.replace("“", '"').replace("”", '"').split())
    return f"“{text if len(text) <= 60 else text[:59] + '…'}”"


def split_number(text: str, decimal: str | None = None) -> tuple[float, str]:
    """Return the number that the text starts with, and the rest.

    `decimal` settles whether `1,500` and `1.500` have a decimal or a thousands mark. Without it
    the point is decimal and the comma is refused.

    >>> split_number("1 1/2 in"), split_number("0,05mm"), split_number("1 500 N")
    ((1.5, 'in'), (0.05, 'mm'), (1500.0, 'N'))
    """
    tidy = text.translate(_TIDY).strip()
    if "/" in tidy and (fraction := _FRACTION.fullmatch(tidy)):
        sign, whole, top, bottom, rest = fraction.groups()
        if not int(bottom):
            raise Unreadable(f"{quoted(text)} divides by zero")
        return float(sign + "1") * (int(whole or 0) + int(top) / int(bottom)), rest.strip()
    match = _NUMBER.fullmatch(tidy)
    if not match:
        raise Unreadable(f"{quoted(text)} is not a number" if tidy else "is empty")
    sign, digits, exponent, raised, rest = match.groups()
    exponent = exponent or (raised or "").translate(_LOWERED)
    try:
        value = float(f"{sign}{_plain(digits, decimal, bool(exponent))}e{exponent or 0}")
    except Unreadable:
        raise
    except ValueError:
        raise Unreadable(f"{quoted(text)} is not a number: check its commas and points") from None
    if not math.isfinite(value):
        raise Unreadable(f"{quoted(text)} is too large")
    return value, rest.strip()


def _plain(digits: str, decimal: str | None, has_exponent: bool) -> str:
    """Return the digits with a decimal point and no grouping; `float` refuses what is malformed."""
    if not has_exponent and _ONE_GROUP.fullmatch(digits):
        mark = digits[-4]
        if decimal == UNSETTLED or (decimal is None and mark == ","):
            whole, part = digits.split(mark)
            fraction = f"{whole}{mark}{part.rstrip('0') or '0'}" if part.endswith("0") else digits + "0"
            raise Unreadable(f"{quoted(digits)} is ambiguous: write {whole}{part} or {fraction}")
        return digits.replace(mark, "." if decimal in (mark, None) else "")
    digits = digits.replace(" ", "").replace("'", "")
    if digits.count(".") + digits.count(",") > 1:
        for group, mark in (",.", ".,"):
            whole, _, part = digits.partition(mark)
            if _GROUPED[group].fullmatch(whole):
                return f"{whole.replace(group, '')}.{part}"
    return digits.replace(",", ".")


def unambiguous(text: str) -> str:
    """Return a text whose points are decimal, so written that none could be a thousands mark.

    >>> unambiguous("1.125 to 1.13 in")
    '1.1250 to 1.13 in'
    """
    return _LIKE_THOUSANDS.sub(r"\g<0>0", text) if "." in text else text


def decimal_mark(text: str) -> str | None:
    """Return the decimal mark that a number proves its writer to use, if it proves any."""
    match = _NUMBER.fullmatch(text.translate(_TIDY).strip()) if "." in text or "," in text else None
    if not match or (_ONE_GROUP.fullmatch(match[2]) and not match[3]):
        return None
    marks = [character for character in match[2] if character in ".,"]
    if len(marks) > 1 and len(set(marks)) == 1:
        return {".": ",", ",": "."}[marks[0]] if _GROUPED[marks[0]].fullmatch(match[2]) else None
    return marks[-1] if marks else None


def significant(value: float, digits: int = 4) -> str:
    """Return a number for reading.

    >>> significant(32361.9), significant(0.00012346), significant(1.27e-6), significant(0.5)
    ('32360', '0.0001235', '1.27×10⁻⁶', '0.5')
    """
    if math.isinf(value):
        return "∞" if value > 0 else "−∞"
    if 1e-3 <= abs(value) < 10 ** min(digits, 7) - 1:  # most numbers, and a hover has hundreds
        return f"{value:.{digits}g}"
    mantissa, _, power = f"{value + 0.0:.{digits - 1}e}".partition("e")
    exponent = int(power)
    if -4 <= exponent < 7:
        text = f"{float(f'{mantissa}e{power}'):.{max(digits - 1 - exponent, 0)}f}"
        return text.rstrip("0").rstrip(".") if "." in text else text
    return f"{mantissa.rstrip('0').rstrip('.')}×10{str(exponent).translate(_RAISED)}"
