"""Lobes and tilting pads."""

import math

import numpy as np
import pytest

from calc import Assumptions, Bearing, Bore, Case, InputError, Oil, check
from calc.pads import pad_states
from calc.reynolds import at_load, curve, tilting
from calc.reynolds.film import default_grid, solve_film
from tests.support import near

FIVE = Bore.of("tilting-pad", 60, 0.4, 5, "between-pads", 0.6)


def test_two_lobes_are_a_lemon_bore():
    lobed, lemon = at_load(Bore.of("lobed", 160, 0.5, 2), 1.0, 1.5), at_load(Bore.of("lemon", 160, 0.5), 1.0, 1.5)
    assert (lobed.min_film, lobed.attitude, lobed.friction) == near(
        (lemon.min_film, lemon.attitude, lemon.friction), 1e-4
    )


def test_no_pad_has_a_moment_about_its_pivot():
    film = at_load(FIVE, 0.6, 1.0)
    mean = np.trapezoid(film.pressure, film.stations)
    arms = np.sin(film.angles - np.array(FIVE.pivots)[:, None])
    assert np.trapezoid(mean * arms, film.angles) / np.trapezoid(mean, film.angles) == pytest.approx(0, abs=1e-3)
    assert film.attitude == pytest.approx(0, abs=1e-9)
    assert film.pad_forces.sum(axis=0) == pytest.approx([1, 0], abs=1e-4)


def test_the_static_stiffness_is_the_slope_of_the_balanced_force():
    film, grid = at_load(FIVE, 0.6, 1.0), default_grid(FIVE, 0.6)

    def force(step):
        place = film.eccentricity + step
        return tilting.balance_pads(FIVE, 0.6, abs(place), np.angle(place), grid, film.conditions, film, 1e-7).force

    slopes = np.column_stack([(force(step) - force(-step)) / 2e-3 for step in (1e-3, 1e-3j)])
    assert tilting.static_stiffness(film) == pytest.approx(slopes, abs=0.01 * slopes.max())


def test_the_synchronous_coefficients_are_those_of_the_full_system_with_free_pads():
    """Each pad's tilt moves its centre across the line to its pivot, and its moment must stay zero."""
    film = at_load(FIVE, 0.6, 1.0)
    held = solve_film(FIVE, 0.6, film.eccentricity, 0.0, default_grid(FIVE, 0.6), None, film.conditions, film.tilts)
    full = np.zeros((7, 7), dtype=complex)
    for pad, (coefficients, pivot) in enumerate(zip(held.pad_coefficients, FIVE.pivots, strict=True)):
        motion = np.eye(2, 7)
        motion[:, 2 + pad] = -math.sin(pivot), math.cos(pivot)
        full += motion.T @ (coefficients[:, :2] + 1j * coefficients[:, 2:]) @ motion
    reduced = np.linalg.inv(np.linalg.inv(full)[:2, :2])
    assert film.stiffness + 1j * film.damping == pytest.approx(reduced, abs=1e-6 * abs(reduced).max())


def test_unloaded_pads_are_reported_and_the_rest_carry_the_load():
    bore = Bore.of("tilting-pad", 80, 0.0, 4)
    result = check(Case(Bearing(0.1, 0.06, 8e-5, bore), 300.0, 6e3, Oil.fixed(0.02)))
    pads = pad_states(result.running, result.detail())
    assert [pad.loaded for pad in pads] == [True, False, False, False]
    assert pads[0].load == near(6e3, 1e-4)
    assert any("Pads 2, 3, 4 carry no load" in warning for warning in result.warnings)
    assert result.status == "caution"


def test_a_vertical_rotor_on_preloaded_pads_is_judged_by_its_mass():
    bearing = Bearing(0.1, 0.06, 8e-5, FIVE)
    assert check(Case(bearing, 300.0, 0.0, Oil.fixed(0.02))).criterion("whirl").basis == "no load"
    judged = check(Case(bearing, 300.0, 0.0, Oil.fixed(0.02), assumptions=Assumptions(rotor_mass=200.0)))
    assert judged.criterion("whirl").status == "ok"


@pytest.mark.parametrize("bore", [FIVE, Bore.of("lobed", None, 0.7, 4, "between-pads")], ids=lambda bore: bore.kind)
def test_the_curve_follows_direct_solves(bore):
    loads = np.geomspace(1e-3, 100, 7)
    states, direct = curve(bore, 0.6).at(loads), [at_load(bore, 0.6, load) for load in loads]
    assert states.friction == near([film.friction for film in direct], 0.01)
    assert states.min_film == near([film.min_film for film in direct], 0.01)
    assert states.attitude == pytest.approx([film.attitude for film in direct], abs=0.01)


@pytest.mark.parametrize(
    ("field", "arguments"),
    [
        ("pads", ("tilting-pad", 60, 0.3, 2)),
        ("pads", ("lobed", 60, 0.3, None)),
        ("pads", ("lemon", 160, 0.3, 2)),
        ("arc", ("lobed", 100, 0.3, 4)),
        ("pivot", ("tilting-pad", 60, 0.3, 5, "on-pad", 0.9)),
        ("load_position", ("tilting-pad", 60, 0.3, 5, "beside")),
    ],
)
def test_an_impossible_bore_names_its_field(field, arguments):
    with pytest.raises(InputError) as caught:
        Bore.of(*arguments)
    assert caught.value.field == field


def test_a_pads_reported_tilt_gives_its_film():
    result = check(Case(Bearing(0.1, 0.06, 90e-6, FIVE), 300.0, 8e3, Oil.fixed(0.02)))
    film, own = result.detail().film, 90e-6 / (1 - 0.4)
    for pad, angles, thickness in zip(
        pad_states(result.running, result.detail()), film.angles, film.thickness, strict=True
    ):
        untilted = own - (own - 90e-6) * np.cos(angles - pad.angle)
        moved = own * film.eccentricity * np.cos(angles - film.attitude)
        assert thickness * own == near(untilted - moved - 0.05 * pad.tilt * np.sin(angles - pad.angle), 1e-6)
