"""What a chart's hover says: the value of every line at one x."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from calc.constants import Array
from oilwedge.inputs.numerals import significant

MOST_READINGS = 56


@dataclass(frozen=True, eq=False)
class Trace:
    """A line in the units shown, with NaN where it has no value."""

    name: str
    x: Array
    y: Array
    valid: NDArray[np.bool_]

    @property
    def single_valued(self) -> bool:
        """Whether it has one y for each x, as a locus or an orbit has not."""
        steps = np.diff(self.x[~np.isnan(self.x)])
        return bool(steps.size and ((steps > 0).all() or (steps < 0).all()))

    def at(self, x: Array, x_log: bool, y_log: bool) -> tuple[Array, NDArray[np.bool_]]:
        """Return the line's y as it is drawn, and where it is within its range."""
        order = np.argsort(self.x)[: np.count_nonzero(~np.isnan(self.x))]
        known, wanted = (np.log(each) if x_log else each for each in (self.x[order], x))
        y = np.interp(wanted, known, np.log(self.y[order]) if y_log else self.y[order], np.nan, np.nan)
        return np.exp(y) if y_log else y, np.interp(wanted, known, self.valid[order]) == 1


def readings(
    traces: Sequence[Trace], titles: tuple[str, str], logs: tuple[bool, bool], x_domain: Sequence[float]
) -> dict[str, list[object]]:
    """Return `x`, the `reading` there, and each line's y under `line0`, `line1` and so on.

    Traces of one name are one line. The readings lie at the lines' own points; a line that has none
    there is interpolated, and its value marked as approximate.
    """
    names = list(dict.fromkeys(trace.name for trace in traces))
    dataset: dict[str, list[object]] = {key: [] for key in ("x", "reading", *(f"line{i}" for i in range(len(names))))}

    def add(x: float, found: dict[str, tuple[float, str]]) -> None:
        lines = [f"{name}: {words}" for name, (_, words) in found.items()]
        dataset["x"].append(x)
        dataset["reading"].append("\n".join([f"{titles[1]} at {titles[0]} = {significant(x, 3)}", *lines]))
        for index, name in enumerate(names):
            dataset[f"line{index}"].append(found[name][0] if name in found else np.nan)

    functions = [trace for trace in traces if trace.single_valued]
    if functions:
        grid = np.unique(np.concatenate([trace.x for trace in functions if trace.name == functions[0].name]))
        grid = _thinned(grid[(grid >= x_domain[0]) & (grid <= x_domain[1])])
        columns = [(trace.name, *trace.at(grid, *logs), np.isin(grid, trace.x)) for trace in functions]
        for row, x in enumerate(grid.tolist()):
            known = [(name, float(y[row]), valid[row], exact[row]) for name, y, valid, exact in columns]
            add(x, {name: (y, _words(y, valid, exact)) for name, y, valid, exact in known if not np.isnan(y)})
    for trace in traces:
        if not trace.single_valued:
            for x, y, valid in _thinned(np.column_stack([trace.x, trace.y, trace.valid])).tolist():
                if not np.isnan(x + y):
                    add(x, {trace.name: (y, _words(y, valid, exact=True))})
    return dataset


def _thinned(rows: Array) -> Array:
    return rows[:: len(rows) // (MOST_READINGS + 1) + 1]


def _words(value: float, valid: bool, exact: bool) -> str:
    number = significant(value, 3) if exact else f"≈ {significant(value, 3)}"
    return number if valid else f"{number} (out of range)"
