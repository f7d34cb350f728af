"""Text for a console or a pipe. Where its code page lacks a sign, the sign is spelt out, and never lost."""

import errno
import os
import re
import sys
import unicodedata
from contextlib import suppress
from typing import TextIO

_POWER_OF_TEN = re.compile("×10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)")
_RAISED = re.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹ᵐ]+")
_CELL = re.compile(r"(\S+(?: \S+)*)( {2,}|)")
_SPELT = {
    "−": "-", "–": "-", "—": "-", "“": '"', "”": '"', "’": "'", "…": "...", "×": "x", "·": "*", "÷": "/", "±": "+/-",
    "≥": ">=", "≤": "<=", "≈": "~", "√": "sqrt ", "∞": "inf", "‰": "per mille", "°": "deg", "′": "'", "½": "1/2",
    "→": "->", "ł": "l", "Ł": "L", "ß": "ss",
}  # fmt: skip


def _fits(text: str, encoding: str) -> bool:
    try:
        text.encode(encoding)
    except UnicodeError:
        return False
    return True


def _lowered(raised: str) -> str:
    return unicodedata.normalize("NFKC", raised).replace("−", "-")


def _spelt(text: str, place: int) -> str:
    """Return ASCII for the character at this place."""
    sign, before, after = text[place], text[:place][-1:], text[place + 1 : place + 2]
    name = unicodedata.name(sign, "")
    if sign in _SPELT:
        return _SPELT[sign]
    if sign in "µμ" and after.isascii() and after.isalpha():
        return "u"
    if name.startswith(("GREEK", "MICRO")):
        letter = "mu" if sign == "µ" else name.split()[-1].lower()
        letter = letter.title() if sign.isupper() else letter
        return f"*{letter}" if before.isalpha() and not before.isascii() else letter
    plain = unicodedata.normalize("NFKD", sign).encode("ascii", "ignore") or sign.encode("ascii", "backslashreplace")
    return plain.decode()


def spelt_out(text: str, encoding: str) -> str:
    """Return the text in signs that an encoding has. The columns of a table stay in line, where they have room.

    >>> spelt_out("μ = 1.268×10⁻⁶ at ε ≥ 0.4, 5 µm", "cp1252")
    'mu = 1.268e-6 at epsilon >= 0.4, 5 µm'
    """
    if _fits(text, encoding):
        return text

    def cell(found: re.Match[str]) -> str:
        if _fits(found[1], encoding):
            return found[0]
        plain = _POWER_OF_TEN.sub(lambda power: f"e{_lowered(power[1])}", found[1])
        plain = _RAISED.sub(lambda power: power[0] if _fits(power[0], encoding) else f"^{_lowered(power[0])}", plain)
        plain = "".join(sign if _fits(sign, encoding) else _spelt(plain, at) for at, sign in enumerate(plain))
        return f"{plain}  ".ljust(len(found[0])) if found[2] else plain

    return _CELL.sub(cell, text)


def write(text: str, end: str = "\n") -> None:
    """Print a result. Raises `OSError` if it cannot be written."""
    if sys.stdout is None or sys.stdout.closed:
        raise OSError(errno.EBADF, "standard output is closed")
    sys.stdout.write(spelt_out(text, sys.stdout.encoding or "utf-8") + end)


def tell(message: str) -> None:
    """Print one line on standard error, if that can be written."""
    if sys.stderr is None:
        return
    line = "".join(sign if sign.isprintable() else " " for sign in message)
    try:
        print(spelt_out(f"oilwedge: {line}", sys.stderr.encoding or "utf-8"), file=sys.stderr, flush=True)
    except (OSError, ValueError):
        discard(sys.stderr)


def discard(stream: TextIO | None) -> None:
    """Drop what a broken stream still holds, or Python would try to write it again as it exits."""
    if stream is not None:
        with suppress(OSError, ValueError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
