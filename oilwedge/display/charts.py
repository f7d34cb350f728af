"""A chart of lines and points, described in SI. `chart_shape` draws it with Altair."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from calc.constants import Array
from oilwedge.display.readings import Trace, readings
from oilwedge.display.styles import BLUE, GREEN, INK, OTHERS, RED, SHAPES, STYLES, Style, legend_html
from oilwedge.inputs.units import Units

if TYPE_CHECKING:
    from oilwedge.display.plots import Filled

MOST_POINTS = 1500
FADED = 0.42


@dataclass(frozen=True)
class Axis:
    """An axis: a title, a kind of quantity, and SI limits if the data's own will not do."""

    title: str
    kind: str = "number"
    log: bool = False
    low: float | None = None
    high: float | None = None

    def shown(self, values: ArrayLike, units: Units) -> Array:
        """Return SI values in the unit shown, with NaN for those that this axis has no place for."""
        numbers = units.number(np.atleast_1d(np.asarray(values, dtype=float)), self.kind)
        placed = np.isfinite(numbers) & (numbers > 0) if self.log else np.isfinite(numbers)
        return np.where(placed, numbers, np.nan)

    def domain(self, shown: Sequence[float], units: Units, upright: bool) -> list[float]:
        """Return the ends of the axis. A free end leaves a little room beyond the data."""
        known = [value for value in shown if not math.isnan(value)] or [1.0]
        low = min(known) if self.low is None else float(units.number(self.low, self.kind))
        high = max(known) if self.high is None else float(units.number(self.high, self.kind))
        if self.log:
            factor = max(high / low, 2) ** (0.05 if upright else 0.015)
            lower, higher = low / factor, high * factor
        else:
            room = 0.07 * (high - low or abs(high) or 1) if upright else 0.0
            lower, higher = low - room, high + room
        return [lower if self.low is None else low, higher if self.high is None else high]


@dataclass(frozen=True)
class _Part:
    """Some rows of one of the shape's datasets: SI values along each axis, and what the rows share or list."""

    dataset: str
    along_x: dict[str, ArrayLike] = field(default_factory=dict)
    along_y: dict[str, ArrayLike] = field(default_factory=dict)
    other: dict[str, Any] = field(default_factory=dict)


class Chart:
    """Lines for models, points for measurements, and a mark for the user's bearing."""

    def __init__(self, x: Axis, y: Axis, caption: str = "", height: int = 320) -> None:
        self.x, self.y, self.caption, self.height = x, y, caption, height
        self._parts: list[_Part] = []
        self._lines: list[Trace] = []
        self._legend: dict[str, str] = {}
        self._styles: list[Style] = []
        self._unnamed = 0

    def line(self, name: str, x: ArrayLike, y: ArrayLike, valid: ArrayLike = True, style: Style | None = None) -> None:
        """Add a line, faded where it is not `valid`."""
        style = style or STYLES.get(name) or self._next_style()
        self._styles.append(style)
        xs = np.asarray(x, dtype=float)
        ys, inside = np.broadcast_to(np.asarray(y, dtype=float), xs.shape), np.broadcast_to(valid, xs.shape)
        self._lines.append(Trace(name, xs, ys, inside.astype(bool)))
        index = list(dict.fromkeys(line.name for line in self._lines)).index(name)
        dash = " ".join(map(str, style.dash or (1, 0)))

        def stretch(where: ArrayLike, opacity: float) -> None:
            look = {"colour": style.colour, "dash": dash, "opacity": opacity, "line": f"line{index}"}
            self._parts.append(
                _Part("lines", {"x": xs}, {"y": np.where(where, ys, np.nan)}, look | {"part": len(self._parts)})
            )

        if not inside.all():
            # The faded stretch has one point more at each end, to meet the rest.
            stretch(np.convolve(np.logical_not(inside), np.ones(3))[1:-1] > 0, FADED)
        stretch(inside, 1.0)
        glyph = f'<path d="M0 7h30" stroke="{style.colour}" stroke-width="3" stroke-dasharray="{dash}"/>'
        self._legend.setdefault(name, glyph)

    def _next_style(self) -> Style:
        """The first of `OTHERS` is solid, so it is skipped beside Reynolds's solid line."""
        skipped = 1 if any(style.colour == BLUE for style in self._styles) else 0
        self._unnamed += 1
        return OTHERS[(self._unnamed - 1 + skipped) % len(OTHERS)]

    def points(
        self,
        name: str,
        x: ArrayLike,
        y: ArrayLike,
        labels: Sequence[str] = (),
        shape: str = "circle",
        colour: str = INK,
    ) -> None:
        """Add points, evenly thinned if there are very many."""
        xs, ys = np.atleast_1d(x), np.atleast_1d(y)
        if not xs.size:
            return
        keep = np.argsort(xs)[:: math.ceil(xs.size / MOST_POINTS)]
        size, opacity = (70, 0.95) if xs.size < 60 else (18, 0.5)
        look = {"shape": shape, "colour": colour, "size": size, "opacity": opacity}
        self._parts.append(_Part("points", {"x": xs[keep]}, {"y": ys[keep]}, look))
        if labels and xs.size <= 12:
            self._parts.append(_Part("labels", {"x": xs}, {"y": ys}, {"label": [text[:16] for text in labels]}))
        self._legend[name] = f'<path d="{SHAPES[shape]}" fill="{colour}"/>'

    def mark(self, x: float, y: float | None, name: str = "Your bearing") -> None:
        """Ring the user's point, if it has a y."""
        if y is not None:
            self._parts.append(_Part("marks", {"x": x}, {"y": y}))
            self._legend[name] = f'<path d="M15 1l6 6-6 6-6-6z" fill="none" stroke="{RED}" stroke-width="2"/>'

    def level(self, y: float, label: str) -> None:
        """Add a labelled horizontal rule."""
        self._parts.append(_Part("levels", along_y={"y": y}, other={"label": label}))

    def edge(self, x: float, label: str) -> None:
        """Add a labelled vertical rule."""
        self._parts.append(_Part("edges", along_x={"x": x}, other={"label": label}))

    def band(self, name: str, low: float, high: float, colour: str = GREEN) -> None:
        """Shade a range of x."""
        self._parts.append(_Part("bands", along_x={"x": low, "x2": high}, other={"colour": colour}))
        self._legend[name] = f'<rect width="30" height="14" fill="{colour}" opacity=".3"/>'

    def area(self, name: str, x: ArrayLike, y: ArrayLike, floor: ArrayLike = np.nan, colour: str = GREEN) -> None:
        """Shade what lies under a line, down to `floor` or else to the axis."""
        ends = {"y": y, "floor": np.broadcast_to(floor, np.shape(x))}
        self._parts.append(_Part("areas", {"x": x}, ends, {"name": name, "colour": colour}))
        self._legend[name] = f'<rect width="30" height="14" fill="{colour}" opacity=".3"/>'

    def legend(self) -> str:
        """Return the legend as HTML."""
        return legend_html(self._legend)

    def filled(self, units: Units, large: bool = False) -> "Filled":
        """Return the chart in these units; `large` is for a projector."""
        # Altair is slow to import, and the command line describes charts without ever drawing one.
        from oilwedge.display.chart_shape import AxisShape, chart_shape
        from oilwedge.display.plots import Filled

        datasets = self._datasets(units)
        parameters = {}
        for channel, axis in (("x", self.x), ("y", self.y)):
            shown = [value for dataset in datasets.values() for value in dataset.get(channel, ())]
            parameters[f"{channel}_domain"] = axis.domain(shown, units, upright=channel == "y")
            if axis.log:
                parameters[f"{channel}_ticks"] = _log_ticks(*parameters[f"{channel}_domain"])
        self._place(datasets, *parameters["y_domain"])
        x, y = (AxisShape(units.label(axis.title, axis.kind), axis.log) for axis in (self.x, self.y))
        traces = [Trace(t.name, self.x.shown(t.x, units), self.y.shown(t.y, units), t.valid) for t in self._lines]
        hover = (
            {"readings": readings(traces, (x.title, y.title), (x.log, y.log), parameters["x_domain"])} if traces else {}
        )
        line_count = len({trace.name for trace in traces})
        shape = chart_shape(x, y, frozenset([*datasets, *hover]), line_count, self.height, large)
        return Filled(shape, parameters, {**datasets, **hover})

    def _datasets(self, units: Units) -> dict[str, dict[str, list[Any]]]:
        datasets: dict[str, dict[str, list[Any]]] = defaultdict(lambda: defaultdict(list))
        for part in self._parts:
            columns = {name: self.x.shown(values, units).tolist() for name, values in part.along_x.items()}
            columns |= {name: self.y.shown(values, units).tolist() for name, values in part.along_y.items()}
            count = len(next(iter(columns.values())))
            columns |= {
                name: value if isinstance(value, list) else [value] * count for name, value in part.other.items()
            }
            for name, column in columns.items():
                datasets[part.dataset][name] += column
        return datasets

    def _place(self, datasets: dict[str, dict[str, list[Any]]], low: float, high: float) -> None:
        """Settle what depends on the ends of the y axis: an area's floor, and a label that the top would clip."""
        if "areas" in datasets:
            datasets["areas"]["floor"] = [low if math.isnan(each) else each for each in datasets["areas"]["floor"]]
        if "levels" in datasets:
            near_top = high / (high / low) ** 0.12 if self.y.log else high - 0.12 * (high - low)
            levels = datasets["levels"]
            levels["baseline"] = ["top" if y > near_top else "bottom" for y in levels["y"]]
            levels["dy"] = [4.0 if y > near_top else -3.0 for y in levels["y"]]


def _log_ticks(low: float, high: float) -> list[float]:
    decades = math.log10(high / low)
    steps: tuple[float, ...] = (1, 1.5, 2, 3, 4, 5, 7)
    if decades > 0.8:
        steps = (1,) if decades > 2.6 else (1, 2, 5)
    powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1, max(1, math.ceil(decades / 8)))
    ticks = [float(f"{step}e{power}") for power in powers for step in steps]
    return [tick for tick in ticks if low <= tick <= high]
