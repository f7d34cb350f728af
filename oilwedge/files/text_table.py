"""A text file or pasted cells, to a grid: split at a delimiter, or aligned by spaces as loggers write."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice

from calc.errors import InputError
from oilwedge.files.grid import LAST_ROW, RESERVED, Grid, Row, is_number, tidy

DELIMITERS = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "bars", " ": "spaces"}
LONGEST_LINE = 500_000
_DIALECTS = [*((delimiter, False) for delimiter in DELIMITERS), (" ", True)]
"""A delimiter, and whether a cell may be a phrase with single spaces."""
_FEW_LINES = 110
_SURE_SCORE = 4
"""Known headings. With fewer in the first few lines, a long preamble is searched."""
_SAMPLE_LINES = 1100
_SAMPLE_SIZE = 200_000
_LINE = re.compile(r"[^\r\n]+(?:\r\n?|\n)?|\r\n?|\n")
_WORD = re.compile(r'"[^"]{0,200}"|(?:\[[^\[\]]{0,40}\]|\([^()]{0,40}\)|\S)+')
_TIME_OF_DAY = re.compile(r"\d\d?:\d\d")
_DATE = re.compile(r"\d+[-./]\d+[-./]\d+")
_KEPT_AS_TEXT = ("'=", "'+", "'-", "'@")

Word = tuple[int, int, str]
"""Where it starts and ends on its line, and its text."""


def read_text(text: str, score: Callable[[Grid], tuple[int, ...]]) -> Grid:
    """Return the grid of a text, split in the way that scores best on its first lines."""
    text = RESERVED.sub(" ", text.rstrip("\x1a"))
    if re.match(r"\s{0,99}<(?:\?xml|!doctype|html|table)", text, re.IGNORECASE):
        raise InputError("file", "is a web page or XML, whatever its name; open it and save it as XLSX or CSV")
    if declared := re.match(r'"?sep=([^\r\n"])', text, re.IGNORECASE):
        return _grid(_delimited(text, declared[1]), declared[1])
    for count in (_FEW_LINES, _SAMPLE_LINES):
        sample = "".join(line[:-1][:100_000] + "\n" for line in islice(_lines(text[:_SAMPLE_SIZE]), count))
        scores = {dialect: _tried(sample, dialect, score) for dialect in _DIALECTS}
        best = max(scores, key=scores.__getitem__)
        if scores[best][0] >= _SURE_SCORE:
            break
    return _split(text, *best)


def _tried(sample: str, dialect: tuple[str, bool], score: Callable[[Grid], tuple[int, ...]]) -> tuple[int, ...]:
    """An open quotation mark must not hide the delimiter. The full reading reports it."""
    for lines in (sample, sample.replace('"', "")):
        with suppress(InputError):
            return score(_split(lines, *dialect))
    return (-1,)


def _split(text: str, delimiter: str, phrases: bool) -> Grid:
    return _grid(_aligned(text, phrases) if delimiter == " " else _delimited(text, delimiter), delimiter)


def _grid(rows: Iterator[Row], delimiter: str) -> Grid:
    grid = Grid(delimiter=delimiter)
    for number, cells in rows:
        grid.add(number, cells)
        if grid.cut_short:
            break
    return grid


def _lines(text: str) -> Iterator[str]:
    for number, line in enumerate(_LINE.finditer(text), 1):
        if line.end() - line.start() > LONGEST_LINE:
            raise InputError(f"row {number}", "is too long to be a row of a table")
        if number > LAST_ROW:
            raise InputError("file", "has more lines than a worksheet can")
        yield line[0].rstrip("\r\n") + "\n"


def _delimited(text: str, delimiter: str) -> Iterator[Row]:
    # A comment may hold a lone quotation mark, which must not open a cell.
    lines = (line.replace('"', "") if line[0] == "#" and line.count('"') % 2 else line for line in _lines(text))
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=delimiter != " ")
    last_line = 0
    try:
        for number, raw in enumerate(reader, 1):
            # A cell may hold a line break, but one that holds whole rows has lost its closing quote.
            if reader.line_num > last_line + 1 and any(c.partition("\n")[2].count(delimiter) > 2 for c in raw):
                raise InputError(f"row {number}", "opens a quotation mark that swallows the rows below it")
            last_line = reader.line_num
            if any(raw) and not (number == 1 and raw[0].lower().startswith("sep=")):
                yield number, [tidy(cell[1:] if cell.startswith(_KEPT_AS_TEXT) else cell) for cell in raw]
    except csv.Error:
        raise InputError(
            f"row {last_line + 1}", "cannot be read as CSV: a cell is too long, or a quotation mark is not closed"
        ) from None


def _belongs_to(before: Word, word: Word, phrases: bool) -> bool:
    """A unit in brackets belongs to its name, and a time to its date. With `phrases`, one space parts only numbers."""
    if word[0] - before[1] > 1:
        return False
    if word[2][0] in "[(":
        return before[2][0] not in "[("
    if _TIME_OF_DAY.match(word[2]) and _DATE.fullmatch(before[2]):
        return True
    return phrases and not (is_number(before[2]) and is_number(word[2]))


def _words(line: str, phrases: bool) -> list[Word]:
    line = line[:20_000].replace("\t", "  ").partition(" # ")[0]
    words: list[Word] = []
    for found in _WORD.finditer(line, len(line) - len(line.lstrip("#% "))):
        word = (found.start(), found.end(), found[0])
        if words and _belongs_to(words[-1], word, phrases):
            start, _, text = words.pop()
            word = (start, word[1], f"{text} {word[2]}")
        words.append(word)
    return words


def _under(words: list[Word], above: list[Word]) -> list[str] | None:
    """Return a short line's cells by their places, if each word starts or ends exactly with one of a full line."""
    starts, ends = ({word[side]: index for index, word in enumerate(above)} for side in (0, 1))
    placed = {starts.get(start, ends.get(end)): text for start, end, text in words}
    if None in placed or len(placed) < len(words):
        return None
    return [placed.get(index, "") for index in range(len(above))]


def _aligned(text: str, phrases: bool) -> Iterator[Row]:
    sample = (_words(line, phrases) for line in islice(_lines(text), _SAMPLE_LINES))
    counts = Counter(len(words) for words in sample if sum(is_number(word[2]) for word in words) > 2)
    width = counts.most_common(1)[0][0] if counts else 0
    above: list[Word] = []
    for number, line in enumerate(_lines(text), 1):
        words = _words(line, phrases)
        cells = [word[2] for word in words]
        if len(words) == width:
            above = words
        elif 1 < len(words) < width and "  " in line:
            cells = _under(words, above) or cells
        cells = [tidy(cell.strip('"')) for cell in cells]
        if cells and line.lstrip().startswith(("#", "%")):
            cells[0] = f"#{cells[0]}"
        yield number, cells
