"""An old Excel workbook, to grids."""

import io
from typing import Any

from oilwedge.files.grid import RESERVED, Allowance, Grid, tidy
from oilwedge.files.workbooks.formats import read_format
from oilwedge.files.workbooks.parts import count_sheets


def read(data: bytes) -> list[Grid]:
    """Return every worksheet."""
    import xlrd

    _refuse_circles(data)
    grids, allowance = [], Allowance()
    options = {"formatting_info": True, "ragged_rows": True, "on_demand": True, "logfile": io.StringIO()}
    with xlrd.open_workbook(file_contents=data, **options) as book:
        count_sheets(book.nsheets)
        for index in range(book.nsheets):
            sheet = book.sheet_by_index(index)
            grid = Grid(tidy(sheet.name), allowance, hidden=bool(sheet.visibility))
            grid.hidden_columns = {column for column, info in sheet.colinfo_map.items() if info.hidden}
            for row in range(sheet.nrows):
                allowance.spend(10 * sheet.row_len(row))
                hidden = row in sheet.rowinfo_map and bool(sheet.rowinfo_map[row].hidden)
                grid.add(row + 1, [_cell(cell, book) for cell in sheet.row(row)], hidden)
            for top, below, left, beyond in sheet.merged_cells:
                grid.merge(top + 1, below, left, beyond - 1)
            book.unload_sheet(index)
            grids.append(grid)
    return grids


def _refuse_circles(data: bytes) -> None:
    """xlrd would follow a damaged chain of small sectors for ever."""
    from xlrd.compdoc import CompDoc

    document, seen = CompDoc(data, logfile=io.StringIO()), set()
    for entry in document.dirlist:
        small = entry.name.lower() in ("workbook", "book") and entry.tot_size < document.min_size_std_stream
        sector = entry.first_SID if small else -1
        while sector >= 0:
            if sector in seen:
                raise ValueError("its sectors form a circle")
            seen.add(sector)
            sector = document.SSAT[sector]


def _cell(cell: Any, book: Any) -> str:
    import xlrd

    if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        described = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        code = (described and described.format_str) or ("d" if cell.ctype == xlrd.XL_CELL_DATE else "General")
        return read_format(code).show(cell.value, bool(book.datemode))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return "TRUE" if cell.value else "FALSE"
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#N/A"))
    return tidy(RESERVED.sub(" ", cell.value))
