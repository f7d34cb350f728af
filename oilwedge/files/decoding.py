"""Bytes to text, whichever way Windows or a spreadsheet saved them."""

import codecs
import re

from calc.errors import InputError

ENCODINGS = {"utf-8": "UTF-8", "utf-16": "UTF-16", "cp1250": "Windows-1250", "cp1252": "Windows-1252"}

# Bytes that are Polish letters in Windows-1250 and, beside a letter, nonsense in Windows-1252.
# ³ follows "m" in a unit, and œ is French before "u" or "i".
_POLISH = re.compile(
    rb"[A-Za-z][\xb9\xbf\x9f\xa3\xaf\xa5\x8f]|[\xb9\x9f\xa3\xaf\xa5\x8f\xb3][A-Za-z]|[a-ln-z]\xb3|[\x9c\x8c](?![uiUI])"
    rb"|\xea\xe6|\xf1\b|\xeadk"
)


def decode(data: bytes, encoding: str | None = None) -> tuple[str, str]:
    """Return the text, and the name of its encoding.

    The two Windows code pages agree on everything in a number or a unit, bar ² and ³. They are
    told apart by their letters; `encoding` overrules the guess.

    >>> decode("Prędkość".encode("cp1250")), decode("Café µm²".encode("cp1252"))
    (('Prędkość', 'Windows-1250'), ('Café µm²', 'Windows-1252'))
    """
    encoding = encoding or _guess(data)
    try:
        text = data.decode(encoding).removeprefix("\ufeff")
    except UnicodeError:
        raise InputError("file", f"is not text in {ENCODINGS.get(encoding, encoding)}; save it as CSV UTF-8") from None
    if "\0" in text:
        raise InputError("file", "is not a text file; save it as CSV UTF-8 or XLSX")
    return text, ENCODINGS.get(encoding, encoding.upper())


def _guess(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    start = data[:2000]
    if start.count(0) > len(start) / 4:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeError:
        return "cp1250" if _POLISH.search(data) else "cp1252"
    return "utf-8"
