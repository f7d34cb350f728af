"""Examples of three machine-design textbooks, typed as printed. Their answers were read from charts."""

import math

import pytest

from calc import check, textbook
from oilwedge.inputs.cases import read_case
from oilwedge.inputs.units import Units
from tests.support import near

US = Units("us").number


def solved(diameter, length, clearance, speed, load, **rest):
    sizes = {"diameter": diameter, "length": length, "radial_clearance": clearance}
    return check(read_case(sizes | {"speed": speed, "load": load} | rest))


def test_shigley_12_1_to_12_4():
    result = solved("1.5 in", "1.5 in", "0.0015 in", "30 rev/s", "500 lbf", viscosity="4 microreyn")
    found = textbook.chart_variables(result)
    charts = (found.sommerfeld, found.film, found.friction, found.flow, found.side_share)
    assert charts == near((0.135, 0.42, 3.50, 4.28, 0.655), 0.03)
    assert found.pressure_ratio == near(0.42, 0.03)
    angles = [math.degrees(angle) for angle in (found.attitude, found.peak_angle, found.end_angle)]
    assert angles == near([53, 18.5, 75], 0.03)
    assert US(result.friction_torque(), "torque") == near(2.62, 0.03)
    assert [flow / 0.0254**3 for flow in (result.flows.inlet, result.flows.side)] == near([0.217, 0.142], 0.03)


def test_shigley_12_5():
    housing = {"housing_area": "40 in2", "heat_transfer": "2.7 Btu/(h ft2 degF)", "housing_alpha": "1"}
    oil = {"grade": "SAE 20", "ambient_temperature": "70 degF"}
    result = solved("2 in", "2 in", "0.001 in", "900 rpm", "100 lbf", **oil, **housing)
    temperatures = [result.film_temperature, *textbook.temperatures(result).values()]
    assert [US(t, "temperature") for t in temperatures] == pytest.approx([193.4, 187.5, 198.5, 131.5], abs=5.4)
    assert US(result.reynolds.min_film, "film") == near(0.79, 0.03)


def test_juvinall_13_2():
    found = textbook.petroff(solved("100 mm", "80 mm", "0.05 mm", "600 rpm", "5000 N", viscosity="50 mPa s"))
    assert (found.coefficient, found.torque, found.power) == near((0.0158, 3.95, 248), 0.002)


def test_motts_chapter_16():
    result = solved("2.5 in", "2.5 in", "0.0015 in", "850 rpm", "1500 lbf", viscosity="3.3 microreyn")
    found = (textbook.chart_variables(result).sommerfeld, US(result.friction_torque(), "torque"))
    assert found == near((0.135, 7.88), 0.03)


def test_the_pump_handbooks_flows():
    """Its film and power rest on grooves and a viscosity that it does not give."""
    result = solved("6 in", "3 in", "0.003 in", "1800 rpm", "6000 lbf", viscosity="4.5 microreyn", bore="two-groove")
    assert [flow * 60e3 for flow in (result.flows.inlet, result.flows.side)] == near([4.58, 1.85], 0.03)
