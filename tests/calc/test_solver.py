"""The solver against closed forms, a second method, and itself on a finer grid."""

import math
import random

import numpy as np
import pytest
import scipy

from benchmarks.robustness import seeded_bearings
from calc.errors import FilmTooThin, NoSolution
from calc.reynolds import Bore, at_eccentricity, at_load, classic, curve
from calc.reynolds.curve import rough_curve
from calc.reynolds.feed import slit_factor
from calc.reynolds.film import solve_film
from calc.reynolds.grid import Grid
from tests.support import near

BORES = [Bore(), Bore.of("partial", 120), Bore.of("two-groove"), Bore.of("lemon", 170, 0.8)]


def relaxed(arc, ratio, eccentricity, attitude, cells=80, rows=30):
    """Christopherson's projected relaxation on an even grid: the force and the drag of one arc."""
    angle, step = np.linspace(-arc / 2, arc / 2, cells + 1, retstep=True)
    across = 2 * ratio / rows
    film = (1 - eccentricity * np.cos(angle - attitude))[:, None]
    face = (film[1:] + film[:-1]) / 2
    east, west, side = face[1:] ** 3 / step**2, face[:-1] ** 3 / step**2, film[1:-1] ** 3 / across**2
    p = np.zeros((cells + 1, rows + 1))
    black = np.indices((cells - 1, rows - 1)).sum(axis=0) % 2
    for sweep in range(800):
        pull = east * p[2:, 1:-1] + west * p[:-2, 1:-1] + side * (p[1:-1, 2:] + p[1:-1, :-2])
        target = (pull - 6 * np.diff(face, axis=0) / step) / (east + west + 2 * side)
        p[1:-1, 1:-1] = np.maximum(p[1:-1, 1:-1] + 1.8 * (black == sweep % 2) * (target - p[1:-1, 1:-1]), 0)
    mean = scipy.integrate.simpson(p, axis=1) / rows
    drag = np.sum(step / face[:, 0] + face[:, 0] * np.diff(mean) / 2) / 2
    return np.array([np.cos(angle), np.sin(angle)]) @ mean * step / 2, drag


@pytest.mark.parametrize(("arc", "ratio", "eccentricity"), [(180, 2.05, 0.3), (150, 0.5, 0.8), (60, 1, 0.6)])
def test_arcs_match_projected_relaxation(arc, ratio, eccentricity):
    film = at_eccentricity(Bore.of("partial", arc), ratio, eccentricity)
    force, drag = relaxed(math.radians(arc), ratio, eccentricity, film.attitude)
    assert force == pytest.approx(film.force, abs=0.005 * film.sommerfeld)
    assert drag == near(film.friction, 0.002)


def test_a_short_bearing_is_ocvirks():
    film, e = at_eccentricity(Bore(), 0.02, 0.5), 0.5
    assert film.sommerfeld == near(
        0.02**2 * e * math.hypot(math.pi * math.sqrt(1 - e**2), 4 * e) / (2 * (1 - e**2) ** 2), 0.005
    )
    angles = film.angles[0] - film.angles[0, 0]
    assert film.pressure[0, :, 0] == pytest.approx(classic.ocvirk_short(angles, e, 0.02), abs=0.02 * film.peak_pressure)


def test_sommerfelds_pressure_carries_his_load():
    angle = np.linspace(0, math.tau, 2001)
    load = np.trapezoid(classic.sommerfeld_long(angle, 0.6) * np.sin(angle), angle) / 2
    assert load == near(6 * math.pi * 0.6 / ((2 + 0.36) * 0.8))


def test_a_centred_journal_has_petroffs_friction():
    assert at_load(Bore(), 1.0, 1e-6).friction == near(math.pi, 1e-6)


def test_the_film_ruptures_without_a_kink():
    film = at_eccentricity(Bore(), 4.0, 0.6)
    slope = np.diff(film.pressure[0, :, 0]) / np.diff(film.angles[0])
    last = np.flatnonzero(film.pressure[0, :, 0])[-1]
    assert film.angles[0, last] > film.attitude + 0.3  # clipping would end it at the thinnest film
    assert abs(slope[last]) < 0.1 * np.abs(slope).max()


@pytest.mark.parametrize("bore", BORES[1:])
def test_stiffness_is_the_slope_of_the_force(bore):
    film, grid = at_load(bore, 0.8, 1.0), Grid(300, 8)

    def force(place):
        return solve_film(bore, 0.8, abs(place), np.angle(place), grid).force

    place = film.eccentricity * np.exp(1j * film.attitude)
    slopes = np.array([force(place + step) - force(place - step) for step in (1e-4, 1e-4j)]).T / 2e-4
    assert film.stiffness == pytest.approx(slopes, abs=0.015 * np.abs(slopes).max())


@pytest.mark.parametrize("bore", BORES)
@pytest.mark.parametrize(("ratio", "load"), [(0.1, 0.3), (4, 0.05), (4, 40)])
def test_a_finer_grid_changes_little(bore, ratio, load):
    usual, fine = at_load(bore, ratio, load), at_load(bore, ratio, load, Grid(400, 16))
    assert (usual.min_film, usual.friction, usual.peak_pressure) == near(
        (fine.min_film, fine.friction, fine.peak_pressure), 0.003
    )


def test_it_always_answers_and_in_any_order():
    def answer(case):
        try:
            film = at_load(*case)
        except FilmTooThin:
            assert curve(*case[:2]).solved.sommerfeld[-1] < case[2], case
            return None
        except NoSolution as reason:
            assert case[0].tilts, case
            assert case[0].preload < 0.05, case
            return str(reason)
        assert math.dist(film.force, (case[2], 0)) < 1e-3 * case[2]
        return film.eccentricity, film.attitude, film.stiffness.tobytes()

    cases = seeded_bearings(150, seed=7)
    assert [answer(case) for case in cases] == [answer(case) for case in reversed(cases)][::-1]


def test_very_short_pads_converge_by_bracketing():
    arc = Bore("partial", 0.838852125069676)
    assert at_load(arc, 1.7193679392693202, 0.08889017872258922).force == pytest.approx([0.08889, 0], abs=1e-5)
    assert at_load(Bore("lemon", 1.1459, 0.2336), 0.342, 1.62e-5).force == pytest.approx([1.62e-5, 0], abs=2e-8)


@pytest.mark.parametrize("bore", BORES)
def test_the_curve_is_within_two_per_mille_of_a_direct_solve(bore):
    rng = random.Random(3)
    loads = np.array([10 ** rng.uniform(-6, 2) for _ in range(25)])
    direct = [at_load(bore, 1.3, load) for load in loads]
    states = curve(bore, 1.3).at(loads)
    assert states.friction == near([film.friction for film in direct], 0.002)
    assert states.side_flow == near([film.side_flow for film in direct], 0.002)
    assert np.isnan(curve(bore, 1.3).at(np.array([1e9])).friction[0])


def test_the_slit_factor_matches_a_finite_difference_solve():
    def flow(rows):  # half of a strip, four widths long, with the slit on its near edge
        across = scipy.sparse.diags([-1.0, 2.0, -1.0], [-1, 0, 1], (rows, rows)).tolil()
        across[0, 0] = across[-1, -1] = 3
        along = scipy.sparse.diags([-1.0, 2.0, -1.0], [-1, 0, 1], (4 * rows, 4 * rows)).tolil()
        along[0, 0] = 1
        slit = np.zeros(4 * rows * rows)
        slit[rows // 10 : rows - rows // 10] = 2
        p = scipy.sparse.linalg.spsolve((scipy.sparse.kronsum(across, along) + scipy.sparse.diags(slit)).tocsc(), slit)
        return 2 * slit @ (1 - p)

    assert slit_factor() == near(2 * flow(80) - flow(40), 0.005)


@pytest.mark.parametrize("bore", [*BORES, Bore.of("tilting-pad", None, 0.4, 5), Bore.of("lobed", None, 0.5, 3)])
@pytest.mark.parametrize("ratio", [0.37, 1.0, 1.9])
def test_the_rough_curve_is_good_enough_to_draw(bore, ratio):
    loads = np.geomspace(1e-3, 10, 9)
    states, direct = rough_curve(bore, ratio).at(loads), [at_load(bore, ratio, load) for load in loads]
    assert states.min_film == near([film.min_film for film in direct], 0.015)
    assert states.friction == near([film.friction for film in direct], 0.015)
