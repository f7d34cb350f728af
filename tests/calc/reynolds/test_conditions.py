"""Turbulence, expansion and a slant, against closed forms and a plain solve on an even grid."""

import math
from dataclasses import replace

import numpy as np
import pytest
import scipy

from benchmarks.robustness import seeded_bearings, slant_error
from calc import Assumptions, Bearing, Bore, Case, InputError, Oil, check, misalignment, solving
from calc.case import Running
from calc.checking import turbulence_ratio
from calc.constants import RPM
from calc.errors import FilmTooThin
from calc.models import reynolds
from calc.reynolds import at_load
from calc.reynolds.conditions import Conditions
from calc.reynolds.film import solve_film
from calc.reynolds.grid import Grid
from calc.reynolds.turbulence import Turbulence
from calc.studies.film import film_over_speeds
from tests.support import near


def even_grid(eccentricity, attitude, slant, number, count=150, across=61):
    """Force and moment of a half shell with l = d, by five-point differences and an active set."""
    angles, z = np.linspace(-math.pi / 2, math.pi / 2, count + 1), np.linspace(-1, 1, across)

    def conductance(at, along, size, power):
        gap = 1 - eccentricity * np.cos(at - attitude)[:, None] - slant * np.outer(np.cos(at), along)
        return gap, gap**3 / (1 + size * (number * gap) ** power / 12)

    def steps(size, step):
        return (scipy.sparse.eye(size + 1, size) - scipy.sparse.eye(size + 1, size, -1)) / step

    round_it = scipy.sparse.kron(steps(count - 1, math.pi / count), scipy.sparse.eye(across - 2))
    along_it = scipy.sparse.kron(scipy.sparse.eye(count - 1), steps(across - 2, z[1] - z[0]))
    gap, first = conductance((angles[1:] + angles[:-1]) / 2, z[1:-1], 0.0136, 0.9)
    _, second = conductance(angles[1:-1], (z[1:] + z[:-1]) / 2, 0.0043, 0.96)
    diagonal = scipy.sparse.diags
    matrix = (
        round_it.T @ diagonal(first.ravel()) @ round_it + along_it.T @ diagonal(second.ravel()) @ along_it
    ).tocsr()
    source = 6 * round_it.T @ gap.ravel()
    free, pressure = source > 0, np.zeros(len(source))
    for _ in range(60):
        pressure[:] = 0
        pressure[free] = scipy.sparse.linalg.spsolve(matrix[free][:, free].tocsc(), source[free])
        free, before = np.where(free, pressure > 0, source > matrix @ pressure), free
        if (free == before).all():
            break
    forces = pressure.reshape(count - 1, -1) * math.pi / count * (z[1] - z[0]) / 4
    normal = np.array([np.cos(angles[1:-1]), np.sin(angles[1:-1])])
    return normal @ forces.sum(axis=1), normal @ forces @ z[1:-1], pressure.max()


@pytest.mark.parametrize(("slant", "number"), [(0.2, 0), (0.4, 0), (0, 3000), (0.2, 3000)])
def test_a_slanted_or_turbulent_film_agrees_with_an_even_grid(slant, number):
    conditions = Conditions(Turbulence(number, 1.0) if number else None, slant)
    film = solve_film(Bore.of("partial"), 1.0, 0.6, 0.7, Grid(100, 10), None, conditions)
    force, moment, peak = even_grid(0.6, 0.7, slant, number)
    assert film.force == pytest.approx(force, abs=0.005 * film.sommerfeld)
    assert film.moment == pytest.approx(moment, abs=0.01 * abs(moment).max() + 1e-9)
    assert film.peak_pressure == near(peak, 0.01)


@pytest.mark.parametrize(
    "conditions", [Conditions(slant=0.2), Conditions(Turbulence(4000, 0.7)), Conditions(supply=0.4)]
)
def test_its_stiffness_is_the_slope_of_its_force(conditions):
    def film(place):
        return solve_film(Bore.of("two-groove"), 0.8, abs(place), np.angle(place), Grid(200, 8), None, conditions)

    place = 0.4 + 0.4j
    slopes = np.column_stack([(film(place + step).force - film(place - step).force) / 4e-3 for step in (2e-3, 2e-3j)])
    assert film(place).stiffness == pytest.approx(slopes, abs=0.015 * abs(slopes).max())


def turbine(speed, load=0.0):
    return Running(Bearing(0.4, 0.3, 3e-4), speed, load, 0.008, 860.0)


def test_a_centred_turbulent_journal_has_petroffs_loss_times_the_shear_factor():
    running = turbine(500.0)
    number = 860 * 100 * 3e-4 / 0.008
    petroff = 0.008 * 100**2 / 3e-4 * math.pi * 0.4 * 0.3
    assert turbulence_ratio(running, 860) > 2
    assert reynolds(running, 0).friction_power == near(petroff * (1 + 0.0012 * number**0.94), 1e-5)


def test_turbulence_sets_in_smoothly_at_taylors_limit():
    limit = 100 / turbulence_ratio(turbine(100.0), 860)

    def gain(share):
        running = turbine(share * limit, 1e5)
        return reynolds(running, 0).friction_power / reynolds(replace(running, density=None), 0).friction_power

    gains = [gain(share) for share in (0.99, 1.01, 1.3, 1.7, 1.99, 2.01)]
    assert gains[0] == 1
    assert gains == sorted(gains)
    assert gains[1] < 1.001
    assert gains[-1] == near(gains[-2], 0.01)


@pytest.mark.parametrize("model", ["one-temperature", "field"])
def test_both_film_models_run_hotter_and_warn_when_turbulent(model):
    bearing = Bearing(0.4, 0.3, 3e-4, Bore.of("two-groove"))
    result = check(Case(bearing, 3600 * RPM, 2e5, Oil.iso_vg(32), None, 45.0, Assumptions(film_model=model)))
    laminar = reynolds(replace(result.running, density=None), 0)
    assert result.reynolds.friction_power > 1.3 * laminar.friction_power
    assert any("turbulent" in warning for warning in result.warnings)
    assert any("laminar" in doubt for doubt in result.models["gumbel"].friction_doubts)


def test_the_curve_over_speed_follows_turbulence_and_a_slant():
    for running in (
        turbine(400.0, 3e5),
        replace(turbine(50.0, 1e5), bearing=Bearing(0.4, 0.3, 3e-4, misalignment=2e-4)),
    ):
        speeds = running.speed * np.geomspace(0.5, 2, 41)
        assert film_over_speeds("reynolds", running, speeds)[17] == near(
            reynolds(replace(running, speed=speeds[17]), 0).min_film, 0.015
        )


def warm(bore=None, clearance=50e-6, temperature=70.0, supply=None, **assumed):
    bearing = Bearing(0.1, 0.08, clearance, bore or Bore())
    return Case(
        bearing, 150.0, 1e4, Oil.iso_vg(46), temperature, supply, Assumptions(clearance_temperature=20.0, **assumed)
    )


def test_the_clearance_grows_by_the_difference_of_the_two_expansions():
    result = check(warm(bush_expansion=18e-6))
    assert result.running.bearing.radial_clearance == near(50e-6 + 0.05 * 6e-6 * 50, 1e-9)
    same = replace(warm(clearance=65e-6), assumptions=Assumptions())
    assert result.reynolds.min_film == near(check(same).reynolds.min_film, 1e-6)


def test_a_lemon_bores_two_clearances_grow_alike():
    bearing = check(warm(Bore.of("lemon", preload=0.5), bush_expansion=18e-6)).running.bearing
    assert (bearing.radial_clearance, bearing.pad_clearance) == near((65e-6, 115e-6), 1e-9)


def test_hot_tilting_pads_in_a_cool_carrier_lose_clearance():
    result = check(warm(Bore.of("tilting-pad", None, 0.4, 5), 80e-6, None, 40.0, bush_diameter=0.14))
    rise = result.film_temperature - 40
    assert result.running.bearing.radial_clearance == near(80e-6 - 0.07 * 12e-6 * rise, 1e-6)


@pytest.mark.parametrize("model", ["one-temperature", "field"])
def test_a_hot_shaft_in_a_held_bore_is_warned_of_and_then_seizes(model):
    def held(clearance):
        return check(warm(None, clearance, None, 40.0, bush_expansion=0.0, film_model=model))

    assert not any("seiz" in warning for warning in held(150e-6).warnings)
    assert any("seizure" in warning for warning in held(75e-6).warnings)
    assert held(20e-6).status == "fail"
    assert "seizes" in held(20e-6).no_film


def test_a_fast_start_is_warned_of():
    assert any("fast start" in warning for warning in check(warm()).warnings)
    assert not any("fast start" in warning for warning in check(warm(clearance=70e-6)).warnings)


def test_an_expansion_without_its_temperature_is_refused():
    with pytest.raises(InputError, match="clearance_temperature"):
        Assumptions(bush_expansion=18e-6)


def slanted(slope, bore=None):
    return Running(Bearing(0.1, 0.1, 80e-6, bore or Bore(), misalignment=slope), 157.0, 15e3, 0.02)


@pytest.mark.parametrize("bore", [Bore(), Bore.of("lemon", preload=0.5), Bore.of("tilting-pad", None, 0.5, 4)])
def test_a_tiny_slope_changes_nothing(bore):
    nearly, aligned = reynolds(slanted(1e-8, bore), 0), reynolds(slanted(0, bore), 0)
    assert (nearly.min_film, nearly.friction_power) == near((aligned.min_film, aligned.friction_power), 1e-3)
    assert nearly.detail.side_flow == near(aligned.detail.side_flow, 5e-3)


def test_the_edge_touches_at_the_slope_that_is_given():
    slope = misalignment.touching_slope(slanted(0), 5e-6)
    assert reynolds(slanted(slope), 0).min_film == near(5e-6, 0.02)
    assert 2 * (reynolds(slanted(0), 0).min_film - 5e-6) / 0.1 < slope < 2 * 80e-6 / 0.1
    assert "touches the edge" in reynolds(slanted(1.6e-3), 0).film_doubts[0]


def test_the_edges_film_is_the_middles_less_the_shift():
    running = slanted(3e-4)
    detail = reynolds(running, 0).detail
    found = misalignment.slanted(running, detail)
    edge = 80e-6 * detail.film.eccentricity * np.exp(1j * detail.attitude) + 15e-6
    assert found.edge_film == near(80e-6 - abs(edge), 1e-6)
    assert 0 < found.moment < 15e3 * 0.05


def test_a_slanted_film_balances_or_touches():
    balanced = 0
    for bearing in seeded_bearings(24, seed=15):
        try:
            assert slant_error(bearing) < 2e-3
            balanced += 1
        except FilmTooThin:
            assert at_load(*bearing[:2], bearing[2] / 1e4).min_film > 0
    assert balanced > 12


@pytest.mark.parametrize("sought", solving.SOUGHT)
def test_solve_finds_the_film_with_a_field_and_a_slant(sought):
    case = replace(warm(None, 80e-6, None, 40.0, film_model="field"), bearing=slanted(1e-4).bearing)
    assert solving.solve(case, sought, 20e-6).check.reynolds.min_film == near(20e-6, 2e-3)


def test_the_two_lands_of_a_slanted_journal_are_two_bearings_at_their_own_offsets():
    bore, grid, middle = Bore.of("partial"), Grid(100, 10), 0.55 + 0.35j
    whole = solve_film(bore, 0.35, abs(middle), np.angle(middle), grid, None, Conditions(slant=0.3, parted=0.2))
    places = [middle + side * 0.3 * 0.6 for side in (-1, 1)]
    low, high = (
        solve_film(bore, 0.35, abs(at), np.angle(at), grid, None, Conditions(slant=0.3 * 0.4)) for at in places
    )
    assert whole.force == near((low.force + high.force) / 2, 3e-3)
    assert whole.moment == near(((high.force - low.force) * 0.6 + (low.moment + high.moment) * 0.4) / 2, 5e-3)
    assert (whole.peak_pressure, whole.side_flow) == near(
        (high.peak_pressure, (low.side_flow + high.side_flow) / 2), 0.01
    )


def test_cold_tilting_pads_start_in_a_cold_carrier():
    case = warm(Bore.of("tilting-pad", None, 0.5, 5, "between-pads"), 60e-6, None, 60.0, ambient_temperature=10.0)
    assert any("fast start" in warning for warning in check(case).warnings)


def test_a_tight_end_that_may_seize_is_no_green_verdict():
    case = warm(Bore.of("two-groove"), 80e-6, None, 40.0)
    result = check(replace(case, bearing=replace(case.bearing, clearance_limits=(50e-6, 110e-6))))
    assert check(case).status == "ok"
    assert any(warning.startswith("At the tight end") and "seize" in warning for warning in result.warnings)


def test_solve_finds_a_film_that_only_the_warm_clearance_has_room_for():
    case = warm(Bore.of("two-groove"), 24e-6, None, 40.0, bush_expansion=23e-6)
    assert solving.solve(case, "speed", 25e-6).check.reynolds.min_film == near(25e-6, 2e-3)


def test_a_lemon_bore_turns_turbulent_like_two_lobes():
    bores = Bore.of("lemon", 160, 0.6), Bore.of("lobed", 160, 0.6, 2)
    lemon, lobed = (reynolds(replace(turbine(314.0, 1e5), bearing=Bearing(0.3, 0.24, 2e-4, bore)), 0) for bore in bores)
    assert lobed.friction_power == near(lemon.friction_power, 1e-4)
