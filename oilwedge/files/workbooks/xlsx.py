"""An XLSX workbook, to grids."""

import posixpath
import re
import zipfile
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice

from calc.errors import InputError
from oilwedge.files.grid import LONGEST_CELL, RESERVED, WIDEST_ROW, Allowance, Date, Grid, Unsaved, tidy
from oilwedge.files.workbooks.formats import PLAIN, Format, calculated, read_format
from oilwedge.files.workbooks.parts import count_sheets, tags

_YES = ("1", "true")
_DATE_FORMATS = (*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59))
_BUILT_IN_FORMATS = {"9": "0%", "10": "0%"} | {str(number): "d" for number in _DATE_FORMATS}
_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")
_MOST_TAGS_IN_A_LIST = 2_000_000
"""Of the sheets or the styles."""


@dataclass(frozen=True)
class _Book:
    texts: list[str]
    formats: list[Format]
    from_1904: bool
    never_calculated: bool
    """Programs that cannot calculate save 0 for every formula, and ask for a calculation on opening."""


def read(archive: zipfile.ZipFile) -> list[Grid]:
    """Return every worksheet."""
    main = next(path for kind, path in _related(archive, "").values() if kind == "officeDocument")
    related, allowance = _related(archive, main), Allowance()
    paths = dict(related.values())
    sheets = []
    settings: dict[str, str] = {}
    for tag, attributes, _ in islice(tags(archive, main), _MOST_TAGS_IN_A_LIST):
        if attributes and tag == "sheet":
            sheets.append(attributes)
            count_sheets(len(sheets))
        elif attributes and tag in ("workbookPr", "calcPr"):
            settings |= attributes
    book = _Book(
        _shared_texts(archive, paths["sharedStrings"], allowance) if "sharedStrings" in paths else [],
        _formats(archive, paths["styles"]) if "styles" in paths else [],
        settings.get("date1904") in _YES,
        settings.get("fullCalcOnLoad") in _YES,
    )
    grids = {}
    for sheet in sheets:
        kind, path = related.get(next(value for key, value in sheet.items() if key.endswith(":id")), ("", ""))
        if kind == "worksheet" and path not in grids:
            grids[path] = Grid(_text(sheet["name"]), allowance, sheet.get("state", "visible") != "visible")
            _fill(grids[path], archive, path, book)
    return list(grids.values())


def _related(archive: zipfile.ZipFile, part: str) -> dict[str, tuple[str, str]]:
    """Return the kind and the path of each part that this one refers to, by its id."""
    folder, name = posixpath.split(part)
    paths = {path.lower(): path for path in archive.namelist()}
    found = {}
    for tag, attributes, _ in islice(tags(archive, posixpath.join(folder, "_rels", f"{name}.rels")), 100_000):
        if attributes and tag == "Relationship":
            path = posixpath.normpath(posixpath.join(folder, attributes["Target"])).lstrip("/").lower()
            if path in paths or attributes["Type"].endswith("/worksheet"):
                found[attributes["Id"]] = (attributes["Type"].rpartition("/")[2], paths[path])
    return found


def _text(stored: str) -> str:
    return tidy(RESERVED.sub(" ", _ESCAPED.sub(lambda found: chr(int(found[1], 16)), stored[:200_000])))


def _shared_texts(archive: zipfile.ZipFile, path: str, allowance: Allowance) -> list[str]:
    texts, pieces, phonetic = [], "", False
    for tag, attributes, text in tags(archive, path):
        if tag == "rPh":
            phonetic = attributes is not None
        elif attributes is None and tag == "t" and not phonetic:
            pieces = tidy(pieces + text) if len(pieces) > LONGEST_CELL else pieces + text
        elif attributes is None and tag == "si":
            texts.append(_text(pieces))
            allowance.spend(20 + len(texts[-1]))
            pieces = ""
    return texts


def _formats(archive: zipfile.ZipFile, path: str) -> list[Format]:
    codes, formats, inside = dict(_BUILT_IN_FORMATS), [], ""
    for tag, attributes, _ in islice(tags(archive, path), _MOST_TAGS_IN_A_LIST):
        if tag in ("numFmts", "cellXfs"):
            inside = "" if attributes is None else tag
        elif attributes is not None and (inside, tag) == ("numFmts", "numFmt"):
            codes[attributes["numFmtId"]] = attributes["formatCode"]
            if len(codes) > 2000:
                raise InputError("file", "has more number formats than a spreadsheet can")
        elif attributes is not None and (inside, tag) == ("cellXfs", "xf"):
            formats.append(codes.get(attributes.get("numFmtId", "0"), "General"))
    read = {code: read_format(code) for code in set(formats)}
    return [read[code] for code in formats]


@lru_cache(maxsize=WIDEST_ROW)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError("not a column")
    return sum((ord(each) - 64) * 26**place for place, each in enumerate(reversed(letters))) - 1


def _address(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :]), _column(letters)


def _cell(attributes: dict[str, str], stored: str, formula: str | None, book: _Book) -> str:
    kind = attributes.get("t", "n")
    if formula is not None and kind == "n" and (not stored or (stored == "0" and book.never_calculated)):
        return Unsaved(_text(f"={formula}"))
    if not stored:
        return ""
    if kind == "n":
        style = int(attributes.get("s", 0))
        return (book.formats[style] if style < len(book.formats) else PLAIN).show(float(stored), book.from_1904)
    if kind == "s":
        return book.texts[int(stored)]
    if kind == "b":
        return "TRUE" if stored in _YES else "FALSE"
    return Date(_text(stored)) if kind == "d" else _text(stored)


def _fill(grid: Grid, archive: zipfile.ZipFile, path: str, book: _Book) -> None:
    cells: list[str] = []
    cell: dict[str, str] = {}
    number, column, stored, formula = 0, -1, "", None
    hidden = False
    for tag, attributes, text in tags(archive, path):
        if attributes is None:
            if tag == "v":
                stored = text
            elif tag == "c":
                if column < WIDEST_ROW and (shown := _cell(cell, stored, formula, book)):
                    grid.allowance.spend(max(column - len(cells), 0))
                    cells += [""] * (column + 1 - len(cells))
                    cells[column] = calculated(shown, formula, column) if formula else shown
            elif tag == "t":
                stored = stored[:LONGEST_CELL] + text
            elif tag == "f":
                formula = text
            elif tag == "row":
                grid.add(number, cells, hidden)
        elif tag == "c":
            cell, stored, formula = attributes, "", None
            column = _column(cell["r"].rstrip("0123456789")) if "r" in cell else column + 1
        elif tag == "row":
            number, column, cells = int(attributes.get("r", number + 1)), -1, []
            hidden = attributes.get("hidden") in _YES
        elif tag == "col" and attributes.get("hidden") in _YES:
            first, last = max(int(attributes["min"]), 1), min(int(attributes["max"]), WIDEST_ROW)
            grid.allowance.spend(50 * max(last - first, 0))
            grid.hidden_columns.update(range(first - 1, last))
        elif tag == "mergeCell" and ":" in attributes["ref"]:
            (top, left), (bottom, right) = map(_address, attributes["ref"].split(":"))
            grid.merge(top, bottom, left, right)
