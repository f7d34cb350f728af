"""A chart's shape is built once, and its numbers travel apart from it."""

import numpy as np

from oilwedge.display.charts import Axis, Chart
from oilwedge.display.plots import as_rows
from oilwedge.inputs.units import Units


def two_lines(slope):
    chart = Chart(Axis("Length", "length"), Axis("Load", "force", low=0))
    x = np.array([0.001, 0.002, 0.003])
    chart.line("A", x, slope * x, [True, True, False])
    chart.line("B", [0.004, 0.0], [40, 0])
    return chart


def test_other_numbers_share_the_shape():
    first, second = two_lines(1000).filled(Units()), two_lines(9e4).filled(Units())
    assert first.shape is second.shape
    assert (first.parameters["y_domain"], second.parameters["y_domain"]) == ([0, 42.8], [0, 288.9])
    assert "datasets" not in first.shape


def test_the_hover_reads_every_line_at_one_x():
    readings = two_lines(1000).filled(Units()).datasets["readings"]["reading"]
    assert readings[1].splitlines() == ["Load [N] at Length [mm] = 2", "A: 2", "B: ≈ 20"]
    assert "A: 3 (out of range)" in readings[2]


def test_a_loop_is_read_point_by_point():
    chart = Chart(Axis("x"), Axis("y"))
    chart.line("Orbit", [0, 1, 0], [0, 1, 2])
    assert chart.filled(Units()).datasets["readings"]["line0"] == [0, 1, 2]


def test_a_value_that_a_log_axis_cannot_show_is_left_out():
    chart = Chart(Axis("x"), Axis("y", log=True))
    chart.line("A", [1, 2, 3], [0, 10, np.inf])
    assert [row["y"] for row in chart.filled(Units()).spec(as_rows)["datasets"]["lines"]] == [None, 10, None]
