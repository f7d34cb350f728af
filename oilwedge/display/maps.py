"""Charts of a quantity over two axes: the unwrapped pressure field, and the maps of trust."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import scipy

from calc.constants import Array
from calc.reynolds import Film
from oilwedge.display.charts import Spec, config
from oilwedge.inputs.units import Units

RATIO_BANDS = (
    (1 / 2, "#5d9fd6", "under half"),
    (1 / 1.2, "#b5d4ec", "too low"),
    (1.2, "#f1f1ec", "within a factor of 1.2"),
    (2.0, "#f8c99a", "too high"),
    (np.inf, "#ea8f45", "over twice"),
)


def _span(field: str, title: str, low: float, high: float, **axis: object) -> Spec:
    scale = {"domain": [low, high], "nice": False, "zero": False}
    return {"field": field, "type": "quantitative", "title": title, "scale": scale, "axis": {"grid": False, **axis}}


@dataclass(frozen=True)
class PressureField:
    """The film's pressure, with the bore cut open and laid flat."""

    film: Film
    scale: float
    length: float
    caption: str = "The bore, unwrapped. The journal moves from left to right; blank means no pad."

    def legend(self) -> str:
        """The colour scale is part of the chart."""
        return ""

    def spec(self, units: Units, large: bool = False) -> Spec:
        """Return the Vega-Lite specification."""
        half = float(units.number(self.length / 2, "length"))
        rims = np.linspace(-1, 1, 18)
        across = np.abs(rims[1:] + rims[:-1]) / 2
        cells = []
        for angles, pressure in zip(self.film.angles, self.film.pressure, strict=True):
            edges = np.interp(np.linspace(0, 1, 61 // len(self.film.angles)), np.linspace(0, 1, len(angles)), angles)
            along = np.array([np.interp((edges[1:] + edges[:-1]) / 2, angles, row) for row in pressure.T])
            field = scipy.interpolate.barycentric_interpolate(self.film.stations**2, along, across**2)
            shown = units.number(np.maximum(field, 0) * self.scale, "pressure")
            degrees, sides = np.degrees(edges).round(2).tolist(), (rims * half).round(5).tolist()
            cells += [
                {"a": degrees[i], "b": degrees[i + 1], "y": sides[j], "z": sides[j + 1], "p": float(f"{value:.3g}")}
                for (j, i), value in np.ndenumerate(shown)
            ]
        colour = {"field": "p", "type": "quantitative", "scale": {"scheme": "viridis"}}
        first, last = np.degrees([self.film.angles.min(), self.film.angles.max()]).tolist()
        encoding = {
            "x": _span("a", "Angle from the load [°]", first, last, values=list(range(-180, 361, 45))),
            "y": _span("y", units.label("From the middle", "length"), -half, half, tickCount=5),
            "x2": {"field": "b"},
            "y2": {"field": "z"},
            "color": colour | {"title": units.unit("pressure"), "legend": {"format": ".3~g", "gradientLength": 130}},
            "stroke": colour | {"field": "rim", "legend": None},  # hides the hairlines between the cells
            "tooltip": [{"field": "p", "title": units.label("Pressure", "pressure")}],
        }
        layer = {"data": {"values": cells}, "mark": {"type": "rect", "strokeWidth": 0.6}, "encoding": encoding}
        return {
            "layer": [layer | {"transform": [{"calculate": "datum.p", "as": "rim"}]}],
            "height": 260,
            "config": config(large),
        }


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
        entries = "".join(
            f'<span><svg viewBox="0 0 30 14"><rect width="30" height="14" fill="{colour}" stroke="#999"/></svg>{name}</span>'
            for _, colour, name in RATIO_BANDS
        )
        return f'<div class="ow-legend">{entries}</div>'

    def spec(self, units: Units, large: bool = False) -> Spec:
        """Return the Vega-Lite specification. The cells are even, whatever their values."""
        cells = [
            {
                "x": i, "y": j, "a": i - 0.5, "b": i + 0.5, "c": j - 0.5, "d": j + 0.5,
                "label": "<0.01" if ratio < 0.01 else f"{ratio:.2f}" if ratio < 3 else f"{ratio:.1f}" if ratio < 10 else f"{ratio:.0f}",
                "colour": next(colour for top, colour, _ in RATIO_BANDS if ratio <= top),
            }
            for (j, i), ratio in np.ndenumerate(self.ratios)
        ]  # fmt: skip

        def axis(field: str, title: str, values: Sequence[float]) -> Spec:
            count = len(values)
            return _span(
                field, title, -0.5, count - 0.5, values=list(range(count)), labelExpr=f"{list(values)}[datum.value]"
            )

        x, y = axis("x", "l/d", self.length_ratios), axis("y", "Eccentricity ratio ε", self.eccentricities)
        fill = {"field": "colour", "type": "nominal", "scale": None}
        boxes = {
            "x": x | {"field": "a"},
            "x2": {"field": "b"},
            "y": y | {"field": "c"},
            "y2": {"field": "d"},
            "color": fill,
        }
        text = {"type": "text", "color": "#15181c", "fontSize": 13 if large else 11}
        layers: list[Spec] = [
            {
                "data": {"values": cells},
                "mark": {"type": "rect", "stroke": "#fff", "strokeWidth": 0.5},
                "encoding": boxes,
            },
            {"data": {"values": cells}, "mark": text, "encoding": {"x": x, "y": y, "text": {"field": "label"}}},
        ]
        if self.point:
            place = {
                channel: float(np.interp(value, values, range(len(values))))
                for channel, value, values in zip(
                    "xy", self.point, (self.length_ratios, self.eccentricities), strict=True
                )
            }
            ring = {
                "type": "point",
                "shape": "diamond",
                "filled": False,
                "color": "#e5325f",
                "size": 1100,
                "strokeWidth": 3,
                "opacity": 1,
            }
            layers.append({"data": {"values": [place]}, "mark": ring, "encoding": {"x": x, "y": y}})
        return {"layer": layers, "height": 380, "config": config(large)}
