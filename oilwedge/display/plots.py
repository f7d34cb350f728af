"""What charts and maps share: a shape that is built once, filled with named datasets and parameters.

An Altair chart costs tens of milliseconds to build, and its shape seldom changes. So a shape holds no numbers:
its marks read datasets by name, and its scales read parameters.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from oilwedge.inputs.units import Units

Spec = dict[str, Any]
Dataset = Mapping[str, Sequence[Any]]
"""Columns by name."""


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
