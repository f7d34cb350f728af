"""The Altair shape of a `Chart`: one layer for each kind of thing drawn, a hover, and a click that picks a line out.

Its parameters are `x_domain`, `y_domain`, and for a logarithmic axis `x_ticks` or `y_ticks`.
"""

from dataclasses import dataclass

import altair as alt

from oilwedge.display.shapes import built_once, layer, styled
from oilwedge.display.styles import GREY, INK, RED


def _tick_label() -> str:
    """Return the Vega expression that writes a tick as 0.05, or a very large or small one as 2×10⁻⁶."""
    parts = "split(format(datum.value, '.3~e'), 'e')"
    exponent = f"replace({parts}[1], '+', '')"
    for plain, raised in zip("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹", strict=True):
        exponent = f"replace({exponent}, regexp('{plain}', 'g'), '{raised}')"
    power = f"({parts}[0] == '1' ? '' : {parts}[0] + '×') + '10' + {exponent}"
    extreme = "datum.value != 0 && (abs(datum.value) < 1e-3 || abs(datum.value) >= 1e6)"
    return f"{extreme} ? {power} : format(datum.value, '.6~r')"


_TICK_LABEL = _tick_label()
_COLOUR = alt.Color("colour:N", scale=None)


@dataclass(frozen=True)
class AxisShape:
    """An axis without its numbers."""

    title: str
    log: bool

    def options(self, channel: str) -> dict[str, object]:
        """Return what Altair's channel takes."""
        scale = {"domain": {"expr": f"{channel}_domain"}, "nice": False}
        axis = {"labelExpr": _TICK_LABEL, "labelOverlap": True, "tickCount": 6, "grid": True}
        if self.log:
            scale["type"] = "log"
            # With a low count, Vega hides the labels between the decades.
            axis |= {"values": {"expr": f"{channel}_ticks"}, "tickCount": 50}
        else:
            scale["zero"] = False
        return {"title": self.title, "scale": scale, "axis": axis}


class _Layers:
    """The layers of a chart with these axes. Each method draws the dataset of its name."""

    def __init__(self, x: AxisShape, y: AxisShape, line_count: int, large: bool) -> None:
        self.x, self.y = alt.X("x:Q", **x.options("x")), alt.Y("y:Q", stack=None, **y.options("y"))  # type: ignore[arg-type]
        self.line_count, self.large = line_count, large
        self.point_scale = 1.8 if large else 1
        self.tooltip = [
            alt.Tooltip("x:Q", title=x.title, format=".4~g"),
            alt.Tooltip("y:Q", title=y.title, format=".4~g"),
        ]

    def bands(self) -> list[alt.Chart]:
        return [layer("bands").mark_rect(opacity=0.16, clip=True).encode(self.x, alt.X2("x2"), _COLOUR)]

    def areas(self) -> list[alt.Chart]:
        marks = layer("areas").mark_area(opacity=0.16, clip=True)
        return [marks.encode(self.x, self.y, alt.Y2("floor"), _COLOUR, detail="name:N")]

    def lines(self) -> list[alt.Chart]:
        picked = "!length(data('picked_store')) || vlSelectionTest('picked_store', datum)"
        return [
            layer("lines")
            .transform_calculate(dashes="split(datum.dash, ' ')")
            .mark_line(
                strokeWidth=4.5 if self.large else 2.4, order=False, invalid="break-paths-show-domains", clip=True
            )
            .encode(
                self.x,
                self.y,
                _COLOUR,
                alt.StrokeDash("dashes:N", scale=None),
                detail="part:N",
                opacity=alt.value({"expr": f"({picked}) ? datum.opacity : 0.2"}),
            )
        ]

    def readings(self) -> list[alt.Chart]:
        """Unseen points along every line catch the pointer. The nearest shows all lines' values at its x."""
        hovered = alt.selection_point(
            "hovered", fields=["x"], nearest=True, on="pointerover", clear="pointerout", empty=False
        )
        picked = alt.selection_point("picked", fields=["line"], nearest=True, toggle="true")
        probes = (
            layer("readings")
            .transform_fold([f"line{index}" for index in range(self.line_count)], as_=["line", "y"])
            .transform_filter("isValid(datum.y) && inrange(datum.y, y_domain)")
            .mark_point(filled=True, color=INK, size=40 * self.point_scale, aria=False)
            .encode(self.x, self.y, opacity=alt.condition(hovered, alt.value(0.8), alt.value(0)), tooltip="reading:N")
        )
        return [probes.add_params(hovered, picked)]

    def levels(self) -> list[alt.Chart]:
        labels = layer("levels").mark_text(
            color=INK,
            opacity=0.8,
            align="right",
            x="width",
            dx=-6,
            clip=True,
            baseline=alt.expr("datum.baseline"),
            dy=alt.expr("datum.dy"),
        )
        rules = layer("levels").mark_rule(color=GREY, clip=True)
        return [rules.encode(self.y), labels.encode(self.y, text="label:N")]

    def edges(self) -> list[alt.Chart]:
        labels = layer("edges").mark_text(color=INK, opacity=0.8, align="left", baseline="top", y=4, dx=5, clip=True)
        rules = layer("edges").mark_rule(color=GREY, clip=True)
        return [rules.encode(self.x), labels.encode(self.x, text="label:N")]

    def points(self) -> list[alt.Chart]:
        marks = layer("points").mark_point(
            filled=True, clip=True, size=alt.expr(f"datum.size * {self.point_scale}"), opacity=alt.expr("datum.opacity")
        )
        return [marks.encode(self.x, self.y, _COLOUR, alt.Shape("shape:N", scale=None), tooltip=self.tooltip)]

    def labels(self) -> list[alt.Chart]:
        return [layer("labels").mark_text(color=INK, dy=16, clip=True).encode(self.x, self.y, text="label:N")]

    def marks(self) -> list[alt.Chart]:
        ring = layer("marks").mark_point(
            shape="diamond", filled=False, color=RED, size=190 * self.point_scale, strokeWidth=3, opacity=1, clip=True
        )
        return [ring.encode(self.x, self.y, tooltip=self.tooltip)]


@built_once
def chart_shape(
    x: AxisShape, y: AxisShape, datasets: frozenset[str], line_count: int, height: int, large: bool
) -> alt.LayerChart:
    """Return the shape of a chart that has these datasets."""
    layers = _Layers(x, y, line_count, large)
    back_to_front = {
        "bands": layers.bands,
        "areas": layers.areas,
        "lines": layers.lines,
        "levels": layers.levels,
        "edges": layers.edges,
        "labels": layers.labels,
        "readings": layers.readings,
        "points": layers.points,
        "marks": layers.marks,
    }
    drawn = [each for name, draw in back_to_front.items() if name in datasets for each in draw()]
    return styled(alt.LayerChart(layer=drawn), height, large)
