"""What charts and maps share: a shape that is built once, filled with named datasets and parameters.

An Altair chart costs tens of milliseconds to build, and its shape seldom changes. So a shape holds no numbers:
its marks read datasets by name, and its scales read parameters.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, ParamSpec, Protocol, cast

import altair as alt

from oilwedge.display.styles import GREY, INK
from oilwedge.inputs.units import Units

Spec = dict[str, Any]
Dataset = Mapping[str, Sequence[Any]]
"""Columns by name."""
Arguments = ParamSpec("Arguments")


@dataclass(frozen=True)
class Filled:
    """A shape with its numbers."""

    shape: Spec
    parameters: Mapping[str, Any]
    datasets: Mapping[str, Dataset]

    def spec(self, encode: Callable[[Dataset], object]) -> Spec:
        """Return the Vega-Lite specification, with each dataset as `encode` writes it."""
        parameters = [{"name": name, "value": value} for name, value in self.parameters.items()]
        return self.shape | {
            "params": parameters + self.shape.get("params", []),
            "datasets": {name: encode(dataset) for name, dataset in self.datasets.items()},
        }


class Plot(Protocol):
    """A chart or a map."""

    @property
    def caption(self) -> str: ...
    def filled(self, units: Units, large: bool = False) -> Filled: ...
    def legend(self) -> str: ...


def as_rows(dataset: Dataset) -> list[dict[str, Any]]:
    """Return a dataset as JSON holds it, with null for NaN."""
    columns = [[None if isinstance(v, float) and math.isnan(v) else v for v in column] for column in dataset.values()]
    return [dict(zip(dataset, row, strict=True)) for row in zip(*columns, strict=True)]


def built_once(build: Callable[Arguments, alt.LayerChart]) -> Callable[Arguments, Spec]:
    """Turn a function that builds an Altair chart into one that returns its cached specification."""

    def specification(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Spec:
        spec = build(*args, **kwargs).to_dict(validate=False)  # the tests validate every page's charts
        del spec["config"]["view"]  # Altair's default size; the page or the report sets the width
        return spec

    return cast("Callable[Arguments, Spec]", lru_cache(maxsize=256)(specification))


def layer(dataset: str) -> alt.Chart:
    """Start a layer that draws a named dataset."""
    return alt.Chart(alt.NamedData(dataset))


def styled(chart: alt.LayerChart, height: int, large: bool) -> alt.LayerChart:
    """Give a chart its height, and the type sizes that all charts share; `large` is for a projector."""
    size = 18 if large else 13
    text = {"labelFontSize": size, "titleFontSize": size, "labelColor": INK, "titleColor": INK, "titleFontWeight": 400}
    chart.height = height
    chart.config = {"axis": text | {"gridColor": GREY, "gridOpacity": 0.22}, "legend": text, "text": {"fontSize": size}}
    return chart
