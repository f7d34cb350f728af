"""Charts of a quantity over two axes: the unwrapped pressure field, and the maps of trust."""

from collections.abc import Sequence
from dataclasses import dataclass

import altair as alt
import numpy as np
import scipy

from calc.constants import Array
from calc.reynolds import Film
from oilwedge.display.plots import Dataset, Filled, built_once, layer, styled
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
    cells = (
        layer("cells")
        .transform_calculate(rim="datum.pressure")
        .mark_rect(strokeWidth=0.6)
        .encode(
            alt.X("x:Q", title="Angle from the load [°]", scale=_scale("x_domain"), axis=angles),
            alt.Y("y:Q", title=across_title, scale=_scale("y_domain"), axis=alt.Axis(grid=False, tickCount=5)),
            alt.X2("x2"),
            alt.Y2("y2"),
            alt.Color("pressure:Q", title=pressure_unit, scale=colours).legend(format=".3~g", gradientLength=130),
            alt.Stroke("rim:Q", scale=colours, legend=None),  # hides the hairlines between the cells
            alt.Tooltip("pressure:Q", title=f"Pressure [{pressure_unit}]", format=".3~g"),
        )
    )
    return styled(alt.LayerChart(layer=[cells]), 260, large)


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
        rims = np.linspace(-1, 1, 18)
        across = np.abs(rims[1:] + rims[:-1]) / 2
        cells: dict[str, list[float]] = {name: [] for name in ("x", "x2", "y", "y2", "pressure")}
        for angles, pressure in zip(self.film.angles, self.film.pressure, strict=True):
            edges = np.interp(np.linspace(0, 1, 61 // len(self.film.angles)), np.linspace(0, 1, len(angles)), angles)
            along = np.array([np.interp((edges[1:] + edges[:-1]) / 2, angles, row) for row in pressure.T])
            field = scipy.interpolate.barycentric_interpolate(self.film.stations**2, along, across**2)
            x, y = np.meshgrid(np.degrees(edges), rims * half)
            shown = units.number(np.maximum(field, 0) * self.scale, "pressure")
            for name, values in zip(cells, (x[1:, :-1], x[1:, 1:], y[:-1, 1:], y[1:, 1:], shown), strict=True):
                cells[name] += values.ravel().tolist()
        shape = _field_shape(units.label("From the middle", "length"), units.unit("pressure"), large)
        domains = {"x_domain": [min(cells["x"]), max(cells["x2"])], "y_domain": [-half, half]}
        return Filled(shape, domains, {"cells": cells})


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
