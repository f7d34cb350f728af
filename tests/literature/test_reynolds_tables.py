"""A few published figures. `benchmarks/validate.py` runs the whole tables."""

import math

import numpy as np
import pytest

from calc import trust
from calc.reynolds import Bore, at_eccentricity, at_load
from calc.reynolds.pad import solve_pad
from tests.support import near


@pytest.mark.parametrize(
    ("ratio", "eccentricity", "sommerfeld", "attitude", "flow"),
    [
        (1, 0.2, 0.2518, 73.858, 0.3196),
        (1, 0.99, 107.7868, 9.416, 1.5277),
        (0.5, 0.8, 1.7339, 32.938, 0.7529),
        (0.125, 0.95, 2.5202, 14.832, 0.2366),
    ],
)
def test_butenschoen_1976(ratio, eccentricity, sommerfeld, attitude, flow):
    film = at_eccentricity(Bore(), ratio, eccentricity)
    assert film.sommerfeld == near(sommerfeld, 0.005 if eccentricity <= 0.95 else 0.01)
    assert math.degrees(film.attitude) == pytest.approx(attitude, abs=0.2)
    assert 2 * ratio * film.side_flow == near(flow, 0.01)


def test_raimondi_and_boyd_1958():
    film = at_load(Bore(), 1.0, 1 / (math.tau * 0.121))
    assert film.friction / film.sommerfeld == near(3.22, 0.01)
    assert math.tau * film.inlet_flow == near(4.33, 0.01)
    assert film.side_flow / film.inlet_flow == near(0.68, 0.01)
    assert film.sommerfeld / film.peak_pressure == near(0.415, 0.02)


@pytest.mark.parametrize(
    ("preload", "ratio", "american", "eccentricity", "attitude", "stiffness", "damping"),
    [
        (0, 0.5, 0.378, 0.570, 45.43, [3.33, 3.64, -0.43, 1.68], [6.76, 1.87, 1.87, 1.89]),
        (0.5, 1, 0.211, 0.26, 87.79, [6.65, 4.36, -3.21, 0.86], [13.09, -2.23, -2.23, 3.7]),
    ],
)
def test_lund_and_thomsen_1978(preload, ratio, american, eccentricity, attitude, stiffness, damping):
    film = at_load(Bore.of("lemon", 160, preload), ratio, 1 / (math.tau * american))
    assert film.eccentricity == pytest.approx(eccentricity, abs=0.005)
    assert math.degrees(film.attitude) == pytest.approx(attitude, abs=0.5)
    for ours, theirs in ((film.stiffness, stiffness), (film.damping, damping)):
        assert ours.ravel() / film.sommerfeld == pytest.approx(np.array(theirs), abs=0.02 * max(theirs))


@pytest.mark.parametrize(("arc", "sommerfeld", "attitude"), [(180, 1.246, 44.6), (120, 0.985, 35.7)])
def test_arcs_match_an_independent_solve(arc, sommerfeld, attitude):
    film = at_eccentricity(Bore.of("partial", arc), 1.0, 0.6)
    assert film.sommerfeld == near(sommerfeld, 0.003)
    assert math.degrees(film.attitude) == pytest.approx(attitude, abs=0.1)


def test_square_pad_matches_an_independent_solve():
    film = solve_pad(1e-3, 1e-3, pitch=(2.2 - 1) / (2.2 + 1))  # a small sector is a square
    assert (film.capacity, film.pivot) == near((0.0705, 0.593), 0.002)


def test_the_old_formulas_against_reynolds():
    assert trust.ratios(1.0, 0.6, False)["gumbel", "load"] == near(1.04, 0.01)
    assert trust.ratios(1.0, 0.6, False)["schiebel", "load"] == near(0.57, 0.01)
    assert trust.ratios(0.25, 0.4, False)["gumbel", "load"] == near(6, 0.05)
