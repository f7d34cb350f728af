"""Charts of a quantity over two axes: the unwrapped pressure field, and the maps of trust."""

from collections.abc import Sequence
from dataclasses import dataclass

import altair as alt
import numpy as np
import scipy

from calc.constants import Array
from calc.reynolds import Film
from oilwedge.display.plots import Dataset, Filled
from oilwedge.display.shapes import built_once, layer, styled
from oilwedge.display.styles import RED, legend_html
from oilwedge.inputs.units import Units

RATIO_BANDS = (
    (1 / 2, "#5d9fd6", "under half"),
    (1 / 1.2, "#b5d4ec", "too low"),
    (1.2, "#f1f1ec", "within a factor of 1.2"),
    (2.0, "#f8c99a", "too high"),
    (np.inf, "#ea8f45", "over twice"),
)
"""The greatest ratio of each colour."""


def _scale(parameter: str) -> alt.Scale:
    return alt.Scale(domain=alt.ExprRef(parameter), nice=False, zero=False)


@built_once
def _field_shape(across_title: str, pressure_unit: str, large: bool) -> alt.LayerChart:
    angles = alt.Axis(grid=False, values=list(range(-180, 361, 45)))
    colours = alt.Scale(scheme="viridis")
    bands = (
        layer("bands")
        .mark_area(stroke="#ffffffaa", strokeWidth=0.8, opacity=1, clip=True)
        .encode(
            alt.X("x:Q", title="Angle from the load [°]", scale=_scale("x_domain"), axis=angles),
            alt.Y(
                "y:Q", title=across_title, scale=_scale("y_domain"), axis=alt.Axis(grid=False, tickCount=5), stack=None
            ),
            alt.Y2("y2"),
            alt.Fill("pressure:Q", title=pressure_unit, scale=colours).legend(format=".3~g", gradientLength=130),
            alt.Detail("band:O"),
            alt.Tooltip("pressure:Q", title=f"Pressure above [{pressure_unit}]", format=".3~g"),
        )
    )
    return styled(alt.LayerChart(layer=[bands]), 260, large)


def _contour_levels(peak: float) -> list[float]:
    """Return zero and some eight to sixteen round levels under the peak."""
    if peak <= 0:
        return [0.0]
    decade = 10 ** np.floor(np.log10(peak / 16))
    step = next(size * decade for size in (1, 2, 2.5, 5, 10) if size * decade * 16 >= peak)
    return np.arange(0, 0.995 * peak, step).tolist()


def _contour(angles: Array, field: Array, level: float) -> tuple[Array, Array, Array]:
    """Return the angles over which the pressure exceeds a level, and between which places along the length it does.

    `field` is (angles, even places from edge to edge), and each of its rows is one hill.
    """
    inside = np.flatnonzero(field.max(axis=1) > level)
    if not level:
        return angles[[0, -1]], -np.ones(2), np.ones(2)
    if not inside.size:
        return angles[:0], angles[:0], angles[:0]
    places = np.linspace(-1, 1, field.shape[1])
    rows = np.arange(max(inside[0] - 1, 0), min(inside[-1] + 2, len(angles)))
    # A contour turns sharply at its two ends, so its points are packed there.
    rows = rows[np.unique(np.round((1 - np.cos(np.linspace(0, np.pi, 36))) / 2 * (len(rows) - 1)).astype(int))]
    hills, each = field[rows], np.arange(len(rows))
    above = hills > level

    def crossing(inner: np.typing.NDArray[np.intp], step: int) -> Array:
        high, low = hills[each, inner], hills[each, np.clip(inner + step, 0, len(places) - 1)]
        share = (high - level) / np.maximum(high - low, 1e-300)
        return np.where(
            above.any(axis=1), places[inner] + step * share * (places[1] - places[0]), places[hills.argmax(1)]
        )

    return (
        angles[rows],
        crossing(above.argmax(axis=1), -1),
        crossing(len(places) - 1 - above[:, ::-1].argmax(axis=1), 1),
    )


@dataclass(frozen=True)
class PressureField:
    """The film's pressure, with the bore cut open and laid flat."""

    film: Film
    scale: float
    length: float
    caption: str

    def legend(self) -> str:
        """The colour scale is part of the chart."""
        return ""

    def filled(self, units: Units, large: bool = False) -> Filled:
        """Return the map in these units."""
        half = float(units.number(self.length / 2, "length"))
        film = self.film
        shown = units.number(film.pressure_at(np.linspace(-1, 1, 61)) * self.scale, "pressure")
        levels = _contour_levels(float(shown.max()))
        bands: dict[str, list[float]] = {name: [] for name in ("x", "y", "y2", "pressure", "band")}
        for pad, (angles, pressure) in enumerate(zip(film.angles, shown, strict=True)):
            fine = np.interp(np.linspace(0, 1, 4 * len(angles)), np.linspace(0, 1, len(angles)), angles)
            field = scipy.interpolate.make_interp_spline(angles, pressure, 2)(fine)
            for index, level in enumerate(levels):
                x, near, far = _contour(fine, field, level)
                columns = (np.degrees(x), half * far, half * near, 0 * x + level, 0 * x + len(shown) * index + pad)
                for name, values in zip(bands, columns, strict=True):
                    bands[name] += values.tolist()
        shape = _field_shape(units.label("From the middle", "length"), units.unit("pressure"), large)
        domains = {"x_domain": [min(bands["x"]), max(bands["x"])], "y_domain": [-half, half]}
        return Filled(shape, domains, {"bands": bands})


@built_once
def _ratio_shape(columns: tuple[float, ...], rows: tuple[float, ...], ringed: bool, large: bool) -> alt.LayerChart:
    """The cells are even, whatever their values, so each axis counts cells and is labelled with the values."""

    def counted(values: tuple[float, ...]) -> tuple[alt.Scale, alt.Axis]:
        scale = alt.Scale(domain=[-0.5, len(values) - 0.5], nice=False, zero=False)
        return scale, alt.Axis(grid=False, values=list(range(len(values))), labelExpr=f"{list(values)}[datum.value]")

    (x_scale, x_axis), (y_scale, y_axis) = counted(columns), counted(rows)
    x = alt.X("x:Q", title="l/d", scale=x_scale, axis=x_axis)
    y = alt.Y("y:Q", title="Eccentricity ratio ε", scale=y_scale, axis=y_axis)
    boxes = (
        layer("cells")
        .transform_calculate(x2="datum.x + 0.5", y2="datum.y + 0.5")
        .transform_calculate(left="datum.x - 0.5", bottom="datum.y - 0.5")
        .mark_rect(stroke="#fff", strokeWidth=0.5)
        .encode(
            alt.X("left:Q", title="l/d", scale=x_scale, axis=x_axis),
            alt.Y("bottom:Q", title="Eccentricity ratio ε", scale=y_scale, axis=y_axis),
            alt.X2("x2"),
            alt.Y2("y2"),
            alt.Color("colour:N", scale=None),
        )
    )
    layers = [
        boxes,
        layer("cells").mark_text(color="#15181c", fontSize=13 if large else 11).encode(x, y, text="label:N"),
    ]
    if ringed:
        ring = layer("marks").mark_point(shape="diamond", filled=False, color=RED, size=1100, strokeWidth=3, opacity=1)
        layers.append(ring.encode(x, y))
    return styled(alt.LayerChart(layer=layers), 380, large)


def _ratio_label(ratio: float) -> str:
    if ratio < 0.01:
        return "<0.01"
    if ratio < 3:
        return f"{ratio:.2f}"
    return f"{ratio:.1f}" if ratio < 10 else f"{ratio:.0f}"


@dataclass(frozen=True)
class RatioMap:
    """A formula over Reynolds, by ε (rows) and l/d (columns), with the user's bearing ringed."""

    ratios: Array
    length_ratios: Sequence[float]
    eccentricities: Sequence[float]
    point: tuple[float, float] | None
    caption: str = ""

    def legend(self) -> str:
        """Return the colour bands as HTML."""
        return legend_html(
            {name: f'<rect width="30" height="14" fill="{colour}" stroke="#999"/>' for _, colour, name in RATIO_BANDS}
        )

    def filled(self, units: Units, large: bool = False) -> Filled:
        """Return the map, which has no units."""
        rows, columns = np.indices(self.ratios.shape, dtype=float)
        ratios = self.ratios.ravel().tolist()
        datasets: dict[str, Dataset] = {
            "cells": {
                "x": columns.ravel().tolist(),
                "y": rows.ravel().tolist(),
                "label": [_ratio_label(ratio) for ratio in ratios],
                "colour": [next(colour for top, colour, _ in RATIO_BANDS if ratio <= top) for ratio in ratios],
            }
        }
        if self.point:
            x = np.interp(self.point[0], self.length_ratios, columns[0])
            y = np.interp(self.point[1], self.eccentricities, rows[:, 0])
            datasets["marks"] = {"x": [float(x)], "y": [float(y)]}
        shape = _ratio_shape(tuple(self.length_ratios), tuple(self.eccentricities), bool(self.point), large)
        return Filled(shape, {}, datasets)
