"""Charts, described in SI and turned into Vega-Lite.

The specifications are plain dictionaries: building them as Altair objects costs about 40 ms a
chart on every rerun. The tests hold them to Altair's schema instead. The legend is HTML, so that
it wraps on a phone.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from oilwedge.inputs.units import Units

Spec = dict[str, Any]
INK = "currentColor"
MOST_POINTS = 1500
_TICKS = "datum.value != 0 && (abs(datum.value) < 1e-3 || abs(datum.value) >= 1e6) ? format(datum.value, '.3~e') : format(datum.value, '.6~r')"


@dataclass(frozen=True)
class Style:
    """A colour that reads on light and dark, and a dash that reads without colour."""

    colour: str
    dash: tuple[int, ...] = ()


BLUE, VERMILION, GREEN, PINK, OCHRE, GREY, VIOLET = (
    "#2288d4",
    "#dd6210",
    "#0aa37a",
    "#cc6fa7",
    "#b8900b",
    "#8a9099",
    "#8f7be0",
)
STYLES = {
    "Reynolds": Style(BLUE),
    "Schiebel": Style(VERMILION, (9, 5)),
    "Schiebel, full shell": Style(VERMILION, (3, 3)),
    "Gümbel": Style(GREEN, (11, 4, 2, 4)),
    "Gümbel 1914": Style(PINK, (2, 4)),
    "Falz": Style(OCHRE, (5, 5)),
    "Petroff": Style(GREY, (2, 3)),
}
"""A model's style, the same on every page."""
OTHERS = (
    Style(VIOLET),
    Style(OCHRE, (13, 5)),
    Style(GREY, (6, 3, 2, 3)),
    Style(PINK, (7, 7)),
    Style(INK, (2, 5)),
    Style(GREY),
)
SHAPES = ("circle", "square", "triangle-up", "cross", "triangle-down")
_GLYPHS = dict(
    zip(
        SHAPES,
        (
            "M15 2a5 5 0 1 0 .1 0",
            "M10 2h10v10h-10z",
            "M15 1l6 11h-12z",
            "M13 1h4v4h4v4h-4v4h-4v-4h-4v-4h4z",
            "M15 13l6-11h-12z",
        ),
        strict=True,
    )
)


@dataclass(frozen=True)
class Axis:
    """An axis: a title, a kind of quantity, and SI limits if the data's own will not do."""

    title: str
    kind: str = "number"
    log: bool = False
    low: float | None = None
    high: float | None = None


@dataclass(frozen=True)
class _Layer:
    mark: Spec
    x: ArrayLike | None
    y: ArrayLike | None
    name: str = ""
    labels: Sequence[str] = ()
    x2: float | None = None


class Chart:
    """Lines for models, points for measurements, and a mark for the user's bearing."""

    def __init__(self, x: Axis, y: Axis, caption: str = "", height: int = 320) -> None:
        self.x, self.y, self.caption, self.height = x, y, caption, height
        self._layers: list[_Layer] = []
        self._legend: dict[str, str] = {}
        self._unnamed = 0

    def line(
        self, name: str, x: ArrayLike, y: ArrayLike, valid: ArrayLike = True, style: Style | None = None
    ) -> "Chart":
        """Add a line, faded where it is not `valid`."""
        if style is None and (style := STYLES.get(name)) is None:
            solid_taken = any(layer.mark.get("color") == BLUE for layer in self._layers)  # by Reynolds
            style = OTHERS[(self._unnamed + solid_taken) % len(OTHERS)]
            self._unnamed += 1
        mark = {"type": "line", "color": style.colour, "strokeDash": list(style.dash) or [1, 0]}
        values = np.broadcast_to(np.asarray(y, dtype=float), np.shape(x))
        if not np.all(valid):
            outside = np.logical_not(np.broadcast_to(valid, values.shape))
            faded = np.convolve(outside, np.ones(3))[1:-1] > 0  # one point more at each end, to meet the rest
            self._layers.append(_Layer(mark | {"opacity": 0.42}, x, np.where(faded, values, np.nan), name))
        self._layers.append(_Layer(mark, x, np.where(valid, values, np.nan), name))
        dash = " ".join(map(str, style.dash))
        self._legend.setdefault(
            name, f'<path d="M0 7h30" stroke="{style.colour}" stroke-width="3" stroke-dasharray="{dash}"/>'
        )
        return self

    def points(
        self, name: str, x: ArrayLike, y: ArrayLike, labels: Sequence[str] = (), shape: int = 0, colour: str = INK
    ) -> "Chart":
        """Add points, evenly thinned if there are very many."""
        xs, ys = np.atleast_1d(x), np.atleast_1d(y)
        if not xs.size:
            return self
        keep = np.argsort(xs)[:: math.ceil(xs.size / MOST_POINTS)]
        size, opacity = (70, 0.95) if xs.size < 60 else (18, 0.5)
        mark = {
            "type": "point",
            "filled": True,
            "shape": SHAPES[shape],
            "color": colour,
            "size": size,
            "opacity": opacity,
        }
        self._layers.append(_Layer(mark, xs[keep], ys[keep], name))
        if labels and xs.size <= 12:
            self._layers.append(
                _Layer({"type": "text", "color": INK, "dy": 16}, xs, ys, labels=[t[:16] for t in labels])
            )
        self._legend[name] = f'<path d="{_GLYPHS[SHAPES[shape]]}" fill="{colour}"/>'
        return self

    def mark(self, x: float, y: float | None, name: str = "Your bearing") -> "Chart":
        """Ring the user's point."""
        ring = {
            "type": "point",
            "shape": "diamond",
            "filled": False,
            "color": "#e5325f",
            "size": 190,
            "strokeWidth": 3,
            "opacity": 1,
        }
        if y is not None:
            self._layers.append(_Layer(ring, [x], [y], name))
            self._legend[name] = '<path d="M15 1l6 6-6 6-6-6z" fill="none" stroke="#e5325f" stroke-width="2"/>'
        return self

    def level(self, y: float, label: str) -> "Chart":
        """Add a labelled horizontal rule."""
        self._layers.append(_Layer({"type": "rule", "color": GREY}, None, [y]))
        text = {
            "type": "text",
            "color": INK,
            "align": "right",
            "baseline": "bottom",
            "x": "width",
            "dx": -6,
            "dy": -3,
            "opacity": 0.8,
        }
        self._layers.append(_Layer(text, None, [y], labels=[label]))
        return self

    def edge(self, x: float, label: str) -> "Chart":
        """Add a labelled vertical rule."""
        self._layers.append(_Layer({"type": "rule", "color": GREY}, [x], None))
        text = {"type": "text", "color": INK, "align": "left", "baseline": "top", "y": 4, "dx": 5, "opacity": 0.8}
        self._layers.append(_Layer(text, [x], None, labels=[label]))
        return self

    def band(self, name: str, low: float, high: float, colour: str = GREEN) -> "Chart":
        """Shade a range of x."""
        self._layers.insert(0, _Layer({"type": "rect", "color": colour, "opacity": 0.16}, [low], None, x2=high))
        self._legend[name] = f'<rect width="30" height="14" fill="{colour}" opacity=".3"/>'
        return self

    def area(self, name: str, x: ArrayLike, y: ArrayLike) -> "Chart":
        """Shade what lies under a line."""
        self._layers.insert(0, _Layer({"type": "area", "color": GREEN, "opacity": 0.16, "y2": "height"}, x, y))
        self._legend[name] = f'<rect width="30" height="14" fill="{GREEN}" opacity=".3"/>'
        return self

    def legend(self) -> str:
        """Return the legend as HTML."""
        entries = "".join(
            f'<span><svg viewBox="0 0 30 14" aria-hidden="true">{glyph}</svg>{escape(name)}</span>'
            for name, glyph in self._legend.items()
            if name
        )
        return f'<div class="ow-legend">{entries}</div>'

    def spec(self, units: Units, large: bool = False) -> Spec:
        """Return the Vega-Lite specification; `large` is for a projector."""
        encodings = {channel: self._encoding(channel, units) for channel in "xy"}
        layers = [self._layer(layer, encodings, units, large) for layer in self._layers]
        return {"layer": layers, "height": self.height, "config": config(large)}

    def _shown(self, channel: str, values: ArrayLike, units: Units) -> Any:
        axis: Axis = getattr(self, channel)
        numbers = units.number(np.asarray(values, dtype=float), axis.kind)
        return np.where(np.isfinite(numbers) & ((numbers > 0) | (not axis.log)), numbers, np.nan)

    def _encoding(self, channel: str, units: Units) -> Spec:
        axis: Axis = getattr(self, channel)
        data = [self._shown(channel, v, units) for layer in self._layers if (v := getattr(layer, channel)) is not None]
        known = np.concatenate(data)
        known = known[~np.isnan(known)] if not np.isnan(known).all() else np.ones(1)
        low = float(known.min() if axis.low is None else units.number(axis.low, axis.kind))
        high = float(known.max() if axis.high is None else units.number(axis.high, axis.kind))
        ticks: Spec = {"labelExpr": _TICKS, "labelOverlap": True, "tickCount": 6, "grid": True}
        if axis.log:
            room = max(high / low, 2) ** (0.05 if channel == "y" else 0.015)
            low, high = low / (room if axis.low is None else 1), high * (room if axis.high is None else 1)
            span = math.log10(high / low)
            steps = (1,) if span > 2.6 else (1, 2, 5) if span > 0.8 else (1, 1.5, 2, 3, 4, 5, 7)
            powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1, max(1, math.ceil(span / 8)))
            ticks["values"] = [v for p in powers for s in steps if low <= (v := float(f"{s}e{p}")) <= high]
            ticks["tickCount"] = 50  # or Vega hides the labels between the decades
        elif channel == "y":
            room = 0.07 * (high - low or abs(high) or 1)
            low, high = low - room * (axis.low is None), high + room * (axis.high is None)
        scale = {"domain": [low, high], "nice": False, **({"type": "log"} if axis.log else {"zero": False})}
        return {
            "field": channel,
            "type": "quantitative",
            "title": units.label(axis.title, axis.kind),
            "scale": scale,
            "axis": ticks,
        }

    def _layer(self, layer: _Layer, encodings: dict[str, Spec], units: Units, large: bool) -> Spec:
        columns: dict[str, Sequence[Any]] = {
            channel: [
                None if math.isnan(v) else float(f"{v:.5g}") for v in self._shown(channel, values, units).tolist()
            ]
            for channel in "xy"
            if (values := getattr(layer, channel)) is not None
        }
        encoding: Spec = {channel: encodings[channel] for channel in columns}
        mark = layer.mark | {"clip": True}
        if layer.labels:
            columns["label"] = layer.labels
            encoding["text"] = {"field": "label"}
        if mark.get("baseline") == "bottom" and _near_top(columns["y"][0], encodings["y"]["scale"]):
            mark |= {"baseline": "top", "dy": 4}
        if layer.x2 is not None:
            columns["x2"] = [float(units.number(layer.x2, self.x.kind))]
            encoding["x2"] = {"field": "x2"}
        if mark["type"] == "line":
            mark |= {"strokeWidth": 4.5 if large else 2.4, "order": False, "invalid": "break-paths-show-domains"}
        if mark["type"] == "area":
            encoding["y"] = encoding["y"] | {"stack": None}
            encoding["y2"] = {"value": mark.pop("y2")}
        if mark["type"] == "point":
            mark["size"] *= 1.8 if large else 1
        if layer.name:
            encoding["tooltip"] = [{"field": c, "title": encodings[c]["title"], "format": ".4~g"} for c in "xy"]
        rows = [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]
        return {"data": {"values": rows}, "mark": mark, "encoding": encoding}


def _near_top(y: float | None, scale: Spec) -> bool:
    """Whether a label above this height would be clipped."""
    if y is None:
        return False
    low, high, level = (math.log(v) if scale.get("type") == "log" else v for v in (*scale["domain"], y))
    return high - level < 0.12 * (high - low)


def config(large: bool) -> Spec:
    """Return the type sizes that all charts share."""
    size = 18 if large else 13
    text = {"labelFontSize": size, "titleFontSize": size, "labelColor": INK, "titleColor": INK, "titleFontWeight": 400}
    return {"axis": text | {"gridColor": GREY, "gridOpacity": 0.22}, "legend": text, "text": {"fontSize": size}}
