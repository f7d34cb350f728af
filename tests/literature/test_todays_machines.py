"""A few published figures for the temperature field, lobes and tilting pads. All are from second-hand copies."""

import math

import numpy as np
import pytest

from benchmarks.measured import FILLON, fillon_case
from calc import Bore, check
from calc.data import ferron
from calc.reynolds import at_load
from calc.studies.temperature import ferron_case, ferron_points
from tests.support import near


@pytest.mark.parametrize(("load", "displacement"), [(2018, 0.492), (5025, 0.716), (10063, 0.850)])
def test_ferrons_displacement(load, displacement):
    result = check(ferron_case(2000, load))
    running = result.running.bearing.radial_clearance
    assert result.reynolds.eccentricity * running / 145e-6 == pytest.approx(displacement, abs=0.04)
    assert running == pytest.approx(152e-6, abs=3e-6)


@pytest.mark.parametrize(("run", "peak"), [(0, 1.260e6), (1, 1.828e6)])
def test_ferrons_peak_pressure_and_hot_spot(run, peak):
    rpm, load, hottest = ferron.RUNS[run]
    result = check(ferron_case(rpm, load))
    assert result.detail().peak_pressure == near(peak, 0.04)
    assert result.temperature_field.max_temperature == pytest.approx(hottest, abs=2.5)


def test_ferrons_bush_and_where_it_is_hottest():
    field = check(ferron_case(4000, 6000)).temperature_field
    angles, measured = ferron_points()
    computed = field.in_bush(np.array([angles]), np.zeros(1))[0, :, 0]
    assert math.sqrt(np.mean((computed - measured) ** 2)) < 3.5
    assert 252.9 < math.degrees(field.hot_angle) + 180 < 281.8


@pytest.mark.parametrize(("rpm", "hottest"), FILLON.items())
def test_fillons_tilting_pads(rpm, hottest):
    """The authors' own model is 3.6 to 5.8 K under these."""
    assert check(fillon_case(rpm)).temperature_field.max_temperature == pytest.approx(hottest, abs=5.8)


@pytest.mark.parametrize(
    ("bore", "ratio", "load", "film", "peak", "stiffness", "damping"),
    [
        (Bore.of("lobed", 100, 0.8, 3), 0.75, 0.332, 0.367, 1.92, [1.371, 0.227, -0.265, 0.235], [0.977, 0.25]),
        (
            Bore.of("tilting-pad", 80, 0.5, 4, "between-pads", 0.6),
            0.75,
            1.108,
            0.301,
            3.562,
            [3.272, 0, 0, 3.272],
            [2.188] * 2,
        ),
        (Bore.of("tilting-pad", 80, 0.6667, 4), 0.75, 0.45, 0.356, 2.334, [1.684, 0, 0, 0.442], [0.922, 0.367]),
    ],
)
def test_rows_of_din_31657(bore, ratio, load, film, peak, stiffness, damping):
    """They rest on the assembled clearance."""
    share = 1 - bore.preload
    found = at_load(bore, ratio, load / share**2)
    assert found.min_film / share == near(film, 0.02)
    assert found.peak_pressure * share**2 == near(peak, 0.03)
    assert found.stiffness.ravel() * share**3 == pytest.approx(stiffness, abs=0.06 * max(stiffness))
    assert found.damping.diagonal() * share**3 == pytest.approx(damping, abs=0.06 * max(damping))


def test_a_row_of_someyas_databook():
    found = at_load(Bore.of("tilting-pad", 80, 0.5, 4, "between-pads"), 0.5, 1 / (math.tau * 0.109))
    assert found.eccentricity / 0.5 == near(0.6, 0.02)
    assert (found.stiffness[0, 0], found.damping[0, 0]) == near((5.2 * found.sommerfeld, 3.69 * found.sommerfeld), 0.06)
