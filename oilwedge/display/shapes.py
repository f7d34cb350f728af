"""What the Altair objects of charts and maps share. It is slow to import, so that waits for the first chart."""

from collections.abc import Callable
from functools import lru_cache
from typing import ParamSpec, cast

import altair as alt

# Altair uses pandas if it finds it loaded, even half loaded by another visitor's thread. This waits for all of it.
import pandas  # noqa: F401

from oilwedge.display.plots import Spec
from oilwedge.display.styles import GREY, INK

Arguments = ParamSpec("Arguments")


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
