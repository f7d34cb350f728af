"""The studies of film, clearance, fit and bore, against Problems 5 to 7 and against direct solves."""

import math
from dataclasses import replace

import numpy as np
import pytest

from calc import Bearing, Bore, Case, Oil, check, fits
from calc.case import Running
from calc.constants import AT, KGF, RPM
from calc.models import MODELS
from calc.reynolds import at_eccentricity, classic
from calc.studies import bores, film
from calc.studies.fits import book_fits, iso_fits
from tests.support import near

TURBINE = Running(Bearing(0.2, 0.41, 1e-4, Bore.of("partial")), 3000 * RPM, 3300 * KGF, 0.0012 * KGF)
SQUARE = Running(Bearing(0.1, 0.1, 1e-4), 200, 2e4, 0.02)  # So = 2, E = 2e-6 and φ = 8


def solve(model, running, **shape):
    return MODELS[model].predict(replace(running, bearing=replace(running.bearing, **shape)), 1e-6)


@pytest.mark.parametrize("model", film.FILM_MODELS)
def test_the_sweeps_agree_with_direct_solves(model):
    speeds, gaps = np.array([50.0, 900.0]), np.array([3e-5, 2e-4])
    by_speed = [solve(model, replace(SQUARE, speed=speed)).min_film for speed in speeds]
    by_gap = [solve(model, SQUARE, radial_clearance=gap).min_film for gap in gaps]
    assert film.film_over_speeds(model, SQUARE, speeds) == near(by_speed, 0.003)
    assert film.film_over_clearances(model, SQUARE, gaps) == near(by_gap, 0.003)


def test_the_solved_speeds_give_their_films():
    speeds, films = film.solved_speeds(SQUARE)
    assert solve("reynolds", replace(SQUARE, speed=speeds[20])).min_film == near(films[20])


def test_gumbels_position_by_hand():
    found = film.gumbel_position(SQUARE)
    assert (found.number, found.eccentricity, math.sin(found.angle), found.min_film) == near((8, 0.74, 0.74, 26e-6))


def test_reynolds_position_is_raimondi_and_boyds():
    """At S = 0.121, ε = 0.6 and the attitude is 50.58°."""
    eccentricity, angle = film.reynolds_positions(SQUARE, np.array([400 * math.tau * 0.121]))
    assert (eccentricity[0], math.degrees(angle[0])) == near((0.6, 90 - 50.58), 0.005)
    assert film.centre(0.5, math.atan2(3, 4)) == near((0.3, -0.4))


@pytest.mark.parametrize(("full", "bore"), [(True, "full"), (False, "partial")])
def test_either_shell_is_the_bearing_with_that_bore(full, bore):
    schiebel = solve("schiebel", SQUARE, bore=Bore.of(bore))
    found = film.shell(SQUARE, 0.99 * schiebel.min_film, full)
    assert (found.min_film, found.coefficient) == near((schiebel.min_film, schiebel.friction_coefficient))
    assert found.reynolds.min_film == near(solve("reynolds", SQUARE, bore=Bore.of(bore)).min_film)
    assert (found.touching, found.light) == (False, False)
    assert film.shell(SQUARE, 1.01 * schiebel.min_film, full).touching
    assert film.shell(replace(SQUARE, load=2000), 1e-6, full).light


def test_the_best_clearance_has_a_thicker_film_than_its_neighbours():
    found = film.clearances(SQUARE)
    gaps = found.best * np.array([0.93, 1, 1.07])
    assert np.argmax([solve("reynolds", SQUARE, radial_clearance=gap).min_film for gap in gaps]) == 1
    assert found.spread == near(0.015 / 0.0005)  # BBC over Bauer
    assert found.advised["Bauer, slow turbines"] == near(25e-6)
    assert found.span[0] < 24e-6 < 760e-6 < found.span[-1]
    assert found.advised_films[-1] == near(solve("reynolds", SQUARE, radial_clearance=750e-6).min_film, 0.003)


@pytest.mark.parametrize(("films", "best"), [([3, 2, 1], None), ([1, 2, 3], None), ([1, 2, np.nan], 20)])
def test_a_best_clearance_must_lie_inside_the_span(films, best):
    assert film.Clearances({}, np.array([]), np.array([10, 20, 30]), {"reynolds": np.array(films)}).best == best


def test_the_pressures_of_problems_5_and_6():
    assert film.allowed_pressures(TURBINE) == near(
        {"clearance": 44 * AT, "schiebel": 45.6 * AT, "practice": 4.2 * AT}, 0.01
    )
    found = film.size_for(TURBINE, 4.2223 * 820 * KGF)
    assert (found.load, found.pressure) == near((4.2223 * 820 * KGF, 4.2223 * AT))
    assert (found.diameter, found.length, found.surface_speed) == near((0.2, 0.41, 31.42))


def test_the_oiling_changes_at_the_books_products():
    below = [film.oiling_for((limit - 0.5) * AT) for limit in (30, 150, 200, 250)]
    above = [film.oiling_for((limit + 0.5) * AT) for limit in (30, 150, 200, 250)]
    assert len(set(below)) == 4
    assert above == [*below[1:], None]


def test_the_books_fits_are_problem_7s():
    found = {fit.name: fit for fit in book_fits(TURBINE, 20e-6)}["ISA 9"]
    assert (found.tolerance_units, found.clearance, found.allowed_pressure) == near((40, 302e-6, 19.3 * AT), 0.01)
    direct = [solve(model, TURBINE, radial_clearance=151e-6).min_film for model in ("gumbel", "reynolds")]
    assert [found.gumbel_film, found.reynolds_film] == near(direct, 0.005)


def test_an_iso_fit_clears_only_if_both_its_ends_do():
    """H7/f7 leaves 36 to 106 µm at 100 mm."""
    ends = [solve("reynolds", SQUARE, radial_clearance=gap).min_film for gap in (18e-6, 53e-6)]
    other = fits.iso_fit("H7/f7", 0.1)
    listed = iso_fits(SQUARE, 0.98 * min(ends), other)
    assert (listed[0].tight, listed[0].loose) == near(ends, 0.003)
    assert sorted(each.fit.name for each in listed) == sorted(fits.RUNNING_FITS)
    assert listed[0].clears
    assert not iso_fits(SQUARE, 1.02 * min(ends), other)[0].clears
    assert iso_fits(replace(SQUARE, bearing=Bearing(0.6, 0.6, 1e-3)), 1e-6) == []


@pytest.mark.parametrize("bore", ["full", "partial", "two-groove"])
def test_petroffs_friction_is_that_of_a_light_load(bore):
    light = replace(SQUARE, load=0.1, bearing=replace(SQUARE.bearing, bore=Bore.of(bore)))
    assert bores.petroff_friction(light) == near(solve("reynolds", light).friction_coefficient)


def test_a_short_film_lies_on_ocvirks_curve():
    solved = at_eccentricity(Bore(), 0.02, 0.5)
    forms = bores.closed_forms(solved, 3e5)
    numerical = 3e5 * np.interp(forms.angles, solved.angles[0], solved.pressure[0, :, 0])
    assert forms.ocvirk == pytest.approx(numerical, abs=0.02 * numerical.max())
    assert np.ptp(forms.angles) == near(math.tau)


def test_the_long_forms_carry_sommerfelds_load_across_the_line_of_centres():
    solved = at_eccentricity(Bore(), 1.0, 0.6)
    forms, load = bores.closed_forms(solved, 3e5), 3e5 * 6 * math.pi * 0.6 / (2.36 * 0.8)
    across = np.sin(solved.attitude - forms.angles) / 2
    assert np.trapezoid(forms.sommerfeld * across, forms.angles) == near(load, 0.003)
    assert np.trapezoid(forms.gumbel * across, forms.angles) == near(load / 2, 0.003)
    assert classic.gumbel_half_film(np.array([4.0]), 0.6) == classic.ocvirk_short(np.array([4.0]), 0.6, 1) == 0


def test_each_rival_is_the_same_case_in_another_bore():
    case = Case(SQUARE.bearing, 200, 5e3, Oil.fixed(0.02))
    found = bores.rivals(check(case))
    assert (found["aeg"].bearing.radial_clearance, found["aeg"].bearing.pad_clearance) == near((5e-5, 25e-5))
    for rival in found.values():
        direct = check(replace(case, bearing=rival.bearing))
        assert (rival.solution.min_film, rival.whirl_margin) == (
            direct.reynolds.min_film,
            direct.criterion("whirl").margin,
        )
    assert "aeg" not in bores.rivals(check(replace(case, bearing=Bearing(0.05, 0.05, 5e-5))))
