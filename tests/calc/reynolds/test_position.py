"""The journal's position and film, against geometry, conservation and the solver's slower paths."""

import itertools
import math

import numpy as np
import pytest
import scipy

from calc import InputError, NoSolution
from calc.errors import FilmTooThin
from calc.reynolds import Bore, at_eccentricity, at_load, curve, position, rupture
from calc.reynolds.film import solve_film
from calc.reynolds.grid import Grid
from calc.reynolds.pad import balanced_pad, solve_pad
from tests.support import near

LEMON = Bore.of("lemon", 170, 0.6)
BORES = [Bore(), Bore.of("partial", 120), Bore.of("two-groove"), LEMON]


@pytest.mark.parametrize("attitude", [0.2, 1.2, 2.0])
def test_the_journal_travels_until_it_meets_a_pads_circle(attitude):
    travel, slope = LEMON.travel(attitude)
    assert max(abs(travel * np.exp(1j * attitude) + shift) for shift in (0.6, -0.6)) == near(1, 1e-9)
    assert slope == near((LEMON.travel(attitude + 1e-6)[0] - travel) / 1e-6, 1e-4)


@pytest.mark.parametrize("bore", [*BORES, Bore.of("partial", 40)])
@pytest.mark.parametrize("attitude", [0.1, 1.5])
def test_the_thinnest_film_and_the_peak_pressure_are_those_of_a_dense_grid(bore, attitude):
    coarse, dense = (solve_film(bore, 1.0, 0.3, attitude, Grid(cells, 6)) for cells in (50, 400))
    assert coarse.min_film == near(dense.thickness.min(), 1e-4)
    assert coarse.peak_pressure == near(dense.pressure.max(), 0.005)


def test_the_peak_lies_on_the_parabola_through_the_highest_points():
    for attitude in np.linspace(0.3, 0.9, 5):
        film = solve_film(Bore.of("partial"), 1.0, 0.6, attitude, Grid(16, 4))
        middle = film.pressure[0, :, 0]
        parabola = np.polynomial.Polynomial.fit([-1, 0, 1], middle[middle.argmax() - 1 :][:3], 2)
        assert film.peak_pressure == near(parabola(parabola.deriv().roots()[0]), 1e-9)
    assert solve_film(Bore.of("partial", 60), 1.0, 0.5, -1.5, Grid(16, 4)).peak_pressure == 0


def test_a_short_bearings_pressure_is_a_parabola_along_its_length():
    film = at_eccentricity(Bore(), 0.02, 0.5)
    across = film.pressure[0, film.pressure[0, :, 0].argmax()]
    assert across / across[0] == pytest.approx(1 - film.stations**2, abs=0.002)


@pytest.mark.parametrize("arc", [60, 100])
def test_what_enters_an_unruptured_arc_leaves_by_its_sides_or_its_end(arc):
    film = solve_film(Bore.of("partial", arc), 1.0, 0.7, 1.1, Grid(200, 9))
    mean = scipy.integrate.simpson(film.pressure[0], x=film.stations)
    slope, outlet = np.gradient(mean, film.angles[0], edge_order=2)[-1], film.thickness[0, -1]
    assert film.inlet_flow == near(film.side_flow + outlet / 2 - outlet**3 * slope / 12, 0.003)


@pytest.mark.parametrize("bore", BORES)
def test_newton_needs_only_a_few_solves(bore, monkeypatch):
    """A wrong derivative still finds the answer by bracketing, but at many times the cost."""
    calls = []
    monkeypatch.setattr(position, "solve_film", lambda *given: calls.append(1) or solve_film(*given))
    for ratio, load in itertools.product((0.25, 2), (0.01, 1, 30)):
        calls.clear()
        assert at_load(bore, ratio, load).force == pytest.approx([load, 0], abs=2e-5 * load)
        assert len(calls) <= 8


@pytest.mark.parametrize("bore", BORES[1:])
def test_bracketing_finds_what_newton_does(bore, monkeypatch):
    grid = Grid(24, 3)
    newton = [at_load(bore, 1.0, load, grid) for load in (0.01, 3)]
    monkeypatch.setattr(position, "_MAX_STEPS", 0)
    for film in newton:
        found = at_load(bore, 1.0, film.sommerfeld, grid)
        assert (found.eccentricity, found.attitude) == near((film.eccentricity, film.attitude))
    with pytest.raises(FilmTooThin):
        at_load(bore, 1.0, 1e6, grid)


def test_the_solver_ends_at_a_thousandth_of_the_clearance():
    heaviest = at_eccentricity(Bore(), 1.0, 0.999).sommerfeld
    assert at_load(Bore(), 1.0, 0.9995 * heaviest).min_film == near(0.001)
    with pytest.raises(FilmTooThin):
        at_load(Bore(), 1.0, 1.0005 * heaviest)
    for bore, eccentricity in ((Bore(), 0), (Bore(), 0.9991), (LEMON, 0.2)):
        with pytest.raises(InputError):
            at_eccentricity(bore, 1.0, eccentricity)


@pytest.mark.parametrize("block_pivots", [0, 80])
def test_the_ruptured_region_is_that_of_non_negative_least_squares(block_pivots, monkeypatch):
    monkeypatch.setattr(rupture, "_BLOCK_PIVOTS", block_pivots)
    source = np.sin(np.linspace(0, 9, 30))
    root = np.linalg.cholesky(2.1 * np.eye(30) - np.eye(30, k=1) - np.eye(30, k=-1))
    expected = scipy.optimize.nnls(root.T, np.linalg.solve(root, source))[0]
    assert rupture.solve(np.tile([2.1, -1], (30, 1)), source, source > 0)[0] == pytest.approx(expected, abs=1e-9)


@pytest.mark.parametrize("bore", [Bore(), LEMON])
def test_the_curve_follows_direct_solves_from_no_load_to_the_thinnest_film(bore):
    solved, loads = curve(bore, 1.0), np.array([1e-7, 0.03, 0.8, 3, 200])
    direct, states = [at_load(bore, 1.0, load) for load in loads], solved.at(loads)
    for name in ("eccentricity", "attitude", "min_film", "side_flow"):
        assert getattr(states, name) == near([getattr(film, name) for film in direct], 0.01)
    for film in direct[2:]:
        angles, pressures = solved.profile_at(film.sommerfeld)
        assert angles == pytest.approx(film.angles, abs=0.03)
        assert pressures.max() * film.sommerfeld == near(film.peak_pressure, 0.03)
    assert solved.profile_at(1e9) == pytest.approx(solved.profiles[-1])


def test_a_pad_tilts_by_the_shares_that_it_is_given():
    assert solve_pad(0.5, 0.6, 0.4).min_film == near(0.6)
    assert solve_pad(0.01, 0.6, 0.4, roll=0.2).thickness[-1, -1] == near(0.4)
    with pytest.raises(NoSolution, match="touched"):
        solve_pad(0.5, 0.6, 0.995)
    for unbalanced in (lambda: solve_pad(0.5, 0.6, -0.2), lambda: balanced_pad(0.5, 0.6, 0.95)):
        with pytest.raises(NoSolution, match="tilt"):
            unbalanced()


def test_a_sector_pad_matches_plain_finite_differences():
    """Reynolds's equation in polar coordinates, on an even grid of 40 by 40 cells."""
    solved, cells = solve_pad(0.6, 0.8, 0.5), 40
    step, across = 0.6 / cells, 0.8 / cells
    angle, radius = np.meshgrid(np.linspace(-0.3, 0.3, cells + 1), np.linspace(0.6, 1.4, cells + 1), indexing="ij")

    def film(angle, radius):
        return 1 - 0.5 * radius * np.sin(angle) / (1.4 * math.sin(0.3))

    difference = scipy.sparse.diags([1.0, -1.0], [0, -1], (cells, cells - 1))
    same = scipy.sparse.eye(cells - 1)
    round_, out = scipy.sparse.kron(difference, same) / step, scipy.sparse.kron(same, difference) / across
    r, rim = radius[1:, 1:-1], radius[1:-1, 1:] - across / 2
    face = film(angle[1:, 1:-1] - step / 2, r)
    matrix = round_.T @ scipy.sparse.diags((face**3 / r).ravel()) @ round_
    matrix += out.T @ scipy.sparse.diags((film(angle[1:-1, 1:], rim) ** 3 * rim).ravel()) @ out
    inner = scipy.sparse.linalg.spsolve(matrix.tocsc(), 6 * round_.T @ (face * r).ravel())
    pressure, thickness = np.pad(inner.reshape(cells - 1, -1), 1), film(angle, radius)
    slope = np.gradient(pressure, step, axis=0, edge_order=2)

    def total(field):
        return scipy.integrate.simpson(scipy.integrate.simpson(field * radius, dx=across), dx=step)

    assert solved.load == near(total(pressure), 0.003)
    assert solved.torque == near(total(radius**2 / thickness + thickness * slope / 2), 0.003)
    drawn_in = (thickness * radius / 2 - thickness**3 * slope / (12 * radius))[0]
    assert solved.inlet_flow == near(scipy.integrate.simpson(drawn_in, dx=across), 0.005)


@pytest.mark.parametrize("bore", BORES)
def test_the_drag_is_the_shear_summed_round_the_pads(bore):
    film = solve_film(bore, 1.0, 0.35, 0.7, Grid(200, 6))
    mean = scipy.integrate.simpson(film.pressure, x=film.stations)
    by_pressure = (np.diff(mean) * (film.thickness[:, 1:] + film.thickness[:, :-1]) / 4).sum()
    assert film.friction == near((np.trapezoid(1 / film.thickness, film.angles).sum() + by_pressure) / 2)
