"""A stored number as its format shows it, but with all its digits."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import lru_cache

from oilwedge.files.grid import RESERVED, Date, Number, Summed, letter
from oilwedge.inputs.numerals import unambiguous
from oilwedge.inputs.units import is_unit

_PART = re.compile(r'"([^"]*)"|\\(.)|\[[^\]]*\]|[_*].|(?i:general)|(.)', re.DOTALL)
_SCALE_OR_GRADE = re.compile(r"(?i)R[aqz]|(?:ISO ?)?VG|SAE")
_SUMMING = re.compile(
    r"(?:of:=|_xlfn\.)?(?:ROUND\()?(?:SUM|SUBTOTAL|AVERAGE|MEDIAN|MIN|MAX|COUNT|STDEV|VAR)[A-Z.]{0,4}"
    r"\((?:\d+[,;])?\[?\.?\$?([A-Z]+)\$?\d+:\.?\$?\1\$?\d+\]?\)(?:[,;]\d+\))?"
)


@dataclass(frozen=True)
class Format:
    """What a number format changes in the meaning of a cell."""

    factor: float = 1.0
    before: str = ""
    after: str = ""
    is_date: bool = False

    def show(self, value: float, from_1904: bool = False) -> str:
        """Return the cell."""
        if self.is_date:
            with suppress(OverflowError, ValueError):
                moment = (datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)) + timedelta(days=value)
                shown = (moment + timedelta(seconds=0.5)).isoformat(" ", "seconds")
                return Date(shown[11:] if value < 1 else shown.removesuffix(" 00:00:00"))
            return Date(f"{value:g}")
        digits = unambiguous(f"{value * self.factor:.15g}")
        return Number(f"{self.before} {digits} {self.after}".strip() if self.before or self.after else digits)


PLAIN = Format()


@lru_cache(maxsize=512)
def with_words(factor: float, before: str, after: str) -> Format:
    """Return a format that keeps a unit after the number, and a roughness scale or an oil's grade before it."""
    before, after = before.strip(), RESERVED.sub(" ", after).strip()
    unit = after not in ("°", "-", "1") and is_unit(after)
    return Format(factor, before if _SCALE_OR_GRADE.fullmatch(before) else "", after if unit else "")


@lru_cache(maxsize=512)
def read_format(code: str) -> Format:
    """Return what an Excel format does to a positive number.

    >>> [read_format(code).show(31500) for code in ("#,##0.0", '0.0," kN"', "0%", "d-mmm")]
    ['31500', '31.5 kN', '3150000 %', '1986-03-29']
    """
    signs, before, after = "", "", ""
    for part in _PART.finditer(code[:300]):
        words, sign = part[1] or part[2] or "", part[3] or ""
        if sign == ";":
            break
        if part[0].lower() == "general":
            signs += "0"
        elif sign and sign in "0#?.,%Ee+-/@dmyhsDMYHS":
            signs += sign
        elif signs:
            after += words or sign
        else:
            before += words or sign
    if re.search("[dmyhs]", signs, re.IGNORECASE) and "#" not in signs and not signs.startswith("0"):
        return Format(is_date=True)
    if "%" in signs:
        return Format(100.0, after="%")
    thousands = re.search(r"[0#?](,+)$", signs)
    if re.search(r"\[[<>=]", code):  # another section may show another unit, so only the stored number is sure
        return PLAIN
    return with_words(1e-3 ** len(thousands[1]) if thousands else 1.0, before, after)


def calculated(cell: str, formula: str, column: int) -> str:
    """Return a formula's cell, as `Summed` if it is that."""
    found = _SUMMING.fullmatch(formula[:200]) if isinstance(cell, Number) else None
    return Summed(cell) if found and found[1] == letter(column) else cell
