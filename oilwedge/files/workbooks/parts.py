"""The XML inside a workbook, as a stream of tags. No tree is built and no entity is expanded."""

import zipfile
from collections.abc import Iterator
from xml.parsers import expat

from calc.errors import InputError

MOST_SHEETS = 500
_CHUNK = 2**17
_DEEPEST = 100
_MOST_NAMES = 10_000
_MOST_CHUNKS_IN_A_TAG = 16

Tag = tuple[str, dict[str, str] | None, str]
"""Its name without a prefix; its attributes, or None if it closes; and the text just before it."""


def tags(archive: zipfile.ZipFile, part: str) -> Iterator[Tag]:
    """Yield each opening and closing tag of one part. Raises `ValueError` for XML that no spreadsheet writes."""
    if archive.getinfo(part).compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise ValueError("other methods unpack without a bound")
    found: list[Tag] = []
    texts: list[str] = []
    names: dict[str, str] = {}
    depth = silent_chunks = 0

    def note(name: str, attributes: dict[str, str] | None = None) -> None:
        nonlocal depth
        depth += -1 if attributes is None else 1
        found.append((name.rpartition(":")[2], attributes, "".join(texts)))
        texts.clear()

    def refuse(*_: object) -> None:
        raise ValueError("a document type may define entities")

    parser = expat.ParserCreate(intern=names)
    parser.buffer_text = True
    parser.StartElementHandler = parser.EndElementHandler = note
    parser.CharacterDataHandler = texts.append
    parser.StartDoctypeDeclHandler = refuse
    with archive.open(part) as stream:
        while chunk := stream.read(_CHUNK):
            parser.Parse(chunk)
            silent_chunks = 0 if found else silent_chunks + 1
            if depth > _DEEPEST or len(names) > _MOST_NAMES or silent_chunks > _MOST_CHUNKS_IN_A_TAG:
                raise ValueError("beyond any real workbook")
            yield from found
            found.clear()
    parser.Parse(b"", True)
    yield from found


def count_sheets(count: int) -> None:
    """Refuse a workbook with too many sheets."""
    if count > MOST_SHEETS:
        raise InputError("file", f"has more than {MOST_SHEETS} sheets; copy the table to a new file")
