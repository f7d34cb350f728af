"""An OpenDocument workbook, to grids."""

import re
import zipfile
from collections.abc import Iterator
from contextlib import suppress

from oilwedge.files.grid import LONGEST_CELL, WIDEST_ROW, Allowance, Date, Grid, Unsaved, tidy
from oilwedge.files.workbooks.formats import Format, calculated, with_words
from oilwedge.files.workbooks.parts import Tag, count_sheets, tags
from oilwedge.inputs.numerals import Unreadable, split_number

_CELLS = ("table-cell", "covered-table-cell")
_BEFORE_NUMBER = re.compile(r"[^\d.,+-]*")


def read(archive: zipfile.ZipFile) -> list[Grid]:
    """Return every worksheet."""
    stream, allowance = tags(archive, "content.xml"), Allowance()
    grids: list[Grid] = []
    hiding_styles, style = set(), ""
    for tag, attributes, _ in stream:
        if attributes is None:
            continue
        if tag == "style":
            style = attributes.get("style:name", "")
        elif tag == "table-properties" and attributes.get("table:display") == "false":
            hiding_styles.add(style)
            count_sheets(len(hiding_styles))
        elif tag == "table":
            name = tidy(attributes.get("table:name", ""))
            grids.append(Grid(name, allowance, attributes.get("table:style-name") in hiding_styles))
            count_sheets(len(grids))
            _fill(grids[-1], stream)
    return grids


def _count(attributes: dict[str, str], what: str) -> int:
    return max(int(attributes.get(f"table:number-{what}", 1)), 1)


def _is_hidden(attributes: dict[str, str]) -> bool:
    return attributes.get("table:visibility", "visible") != "visible"


def _fill(grid: Grid, stream: Iterator[Tag]) -> None:
    number, column = 1, 0
    merged: list[tuple[int, int, int, int]] = []
    for tag, attributes, _ in stream:
        if attributes is None:
            if tag == "table":
                break
        elif tag == "table-column":
            after = min(column + _count(attributes, "columns-repeated"), WIDEST_ROW)
            if _is_hidden(attributes):
                grid.allowance.spend(50 * (after - column))
                grid.hidden_columns.update(range(column, after))
            column = after
        elif tag == "table-row":
            cells = _row(stream, number, merged, grid.allowance)
            repeats = _count(attributes, "rows-repeated")
            for repeat in range(repeats if cells else 0):
                grid.add(number + repeat, cells, _is_hidden(attributes))
                if grid.cut_short:
                    break
            number += repeats
    for cell_range in merged:
        grid.merge(*cell_range)


def _row(
    stream: Iterator[Tag], number: int, merged: list[tuple[int, int, int, int]], allowance: Allowance
) -> list[str]:
    """Return a row's cells, and add to the `merged` ranges."""
    cells: list[str] = []
    column = 0
    for tag, attributes, _ in stream:
        if attributes is None and tag == "table-row":
            break
        if attributes is None or tag not in _CELLS:
            continue
        after = min(column + _count(attributes, "columns-repeated"), WIDEST_ROW)
        if shown := _cell(attributes, _text(stream)):
            shown = calculated(shown, attributes.get("table:formula", ""), column)
            allowance.spend((after - len(cells)) // 2)
            cells += [""] * (column - len(cells)) + [shown] * (after - column)
        down, across = _count(attributes, "rows-spanned"), _count(attributes, "columns-spanned")
        if down > 1 or across > 1:
            allowance.spend(100)
            merged.append((number, number + down - 1, column, column + across - 1))
        column = after
    return cells


def _text(stream: Iterator[Tag]) -> str:
    """Return a cell's own paragraphs, without its comment or a drawing that is anchored in it."""
    path: list[str] = []
    shown = ""
    for tag, attributes, text in stream:
        if path[:1] == ["p"] and len(shown) < LONGEST_CELL:
            shown += text + (" " if tag in ("p", "s", "tab", "line-break") and attributes is None else "")
        if attributes is not None:
            path.append(tag)
        elif path:
            path.pop()
        else:
            break
    return tidy(shown)


def _cell(attributes: dict[str, str], shown: str) -> str:
    kind = attributes.get("office:value-type")
    if attributes.get("calcext:value-type") == "error":
        return shown or "#N/A"
    if kind in ("float", "currency", "percentage") and "office:value" in attributes:
        value = float(attributes["office:value"])
        return (Format(100.0, after="%") if kind == "percentage" else _format(value, shown)).show(value)
    if kind in ("date", "time"):
        return Date(shown or tidy(attributes.get(f"office:{kind}-value", "")))
    if kind == "boolean":
        return tidy(attributes.get("office:boolean-value", "")).upper()
    if kind != "string" and not shown and "table:formula" in attributes and "table:style-name" not in attributes:
        return Unsaved(tidy(attributes["table:formula"].removeprefix("of:")))
    return shown or tidy(attributes.get("office:string-value", ""))


def _format(value: float, shown: str) -> Format:
    """The file holds the text that was shown, which tells a unit, and a number that is shown in thousands."""
    before = found[0] if (found := _BEFORE_NUMBER.match(shown)) else ""
    with suppress(Unreadable):
        readings = [split_number(shown[len(before) :], mark) for mark in ".,"]
        for factor in (1.0, 1e-3, 1e-6):
            if any(abs(number - value * factor) <= abs(number) / 2 for number, _ in readings):
                return with_words(factor, before, readings[0][1])
        return with_words(1.0, before, readings[0][1])
    return Format()
