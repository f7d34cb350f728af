"""From rest to full film: Problem 10's curve, the contact model, and the start-up."""

import math
from dataclasses import replace

import numpy as np
import pytest
import scipy

from calc import Bearing, Bore, Case, NoSolution, Oil, check
from calc.constants import AT, KGF, RPM
from calc.reynolds.asperities import gaussian_moment, shared_load
from calc.studies import mixed_friction, start_up
from tests.support import near

PROBLEM_10 = Case(Bearing(0.07, 0.07, 2e-5, Bore.of("partial")), 100 * RPM, 20 * AT * 0.0049, Oil.fixed(0.018 * KGF))
CASE = Case(Bearing(0.1, 0.1, 1e-4), 200, 2e4, Oil.fixed(0.02))


def test_problem_10s_curve():
    book, speeds = mixed_friction.study(check(PROBLEM_10), 0.1).book, np.array([0, 100, 700]) * RPM
    assert (book.lift_off / RPM, book.least_friction("gumbel")) == near((16.6, 0.00148), 0.01)
    assert book.critical_effect == near((0.00148 / 3.73) ** 2, 0.01)
    assert book.moment("gumbel", speeds) == near(np.array([0.1, 0.00363, 0.00962]) * 980 * KGF * 0.035, 0.01)
    assert book.friction("gumbel", np.array([1.44 * book.lift_off])) == near([1.2 * 0.00148], 0.01)
    assert book.under(3).lift_off == near(3 * book.lift_off)


def test_the_books_curve_holds_while_the_film_is_under_three_fifths_of_the_clearance():
    book = mixed_friction.BookCurve(PROBLEM_10.running(None), 5e-6, 0.1)
    speeds = book.lift_off * np.array([11.9, 12.1]) / 5  # Gümbel's film grows in step with the speed
    assert list(book.within_range(speeds)) == [True, False]
    assert [replace(book, roughness=r).within_range(speeds)[0] for r in (11.9e-6, 12.1e-6)] == [True, False]
    with pytest.raises(NoSolution, match="never"):
        replace(book, roughness=2e-5).least_friction("gumbel")


def test_the_contact_curve_ends_on_the_full_film():
    result = check(CASE)
    found = mixed_friction.study(result, 0.1).reynolds_friction(np.array([200, 1e15]))
    assert found[0] == near(result.reynolds.friction_coefficient, 0.005)
    assert np.isnan(found[1])


@pytest.mark.parametrize(("bore", "roughness"), [(Bore(), 5e-6), (Bore.of("lemon", preload=0.5), 8e-5)])
def test_the_film_and_the_asperities_share_the_load(bore, roughness):
    """Greenwood and Tripp's pressure, integrated again over each pad's own circle."""
    case = replace(CASE, bearing=replace(CASE.bearing, bore=bore))
    shared, gap = shared_load(case.running(None), roughness, 0.1), case.bearing.pad_clearance
    index = np.abs(shared.contact_share - 0.5).argmin()
    journal = shared.states.eccentricity[index] * np.exp(1j * shared.states.attitude[index])
    along = normal = 0
    for centre in bore.centres:
        angle = np.linspace(centre - bore.arc / 2, centre + bore.arc / 2, 2001)
        film = gap * (1 - ((journal + bore.preload * np.exp(1j * centre)) * np.exp(-1j * angle)).real)
        force = 5e7 * gaussian_moment(3 * film / roughness) * 0.05 * 0.1
        along += scipy.integrate.simpson(force * np.cos(angle), x=angle)
        normal += scipy.integrate.simpson(force, x=angle)
    on_oil = check(replace(case, speed=shared.speed[index], load=2e4 - along)).reynolds
    assert shared.contact_share[index] * 2e4 == near(along, 0.003)
    assert on_oil.eccentricity == near(abs(journal), 0.003)
    drag = 0.1 * normal + on_oil.friction_coefficient * (2e4 - along)
    assert shared.friction_coefficient[index] * 2e4 == near(drag, 0.003)
    assert shared.reaches_rest
    assert np.interp(shared.lift_off(), shared.speed, shared.contact_share) == near(0.01)


def test_surfaces_too_smooth_for_the_contact_model_never_rest():
    shared = shared_load(CASE.running(None), 1e-8, 0.1)
    assert not shared.reaches_rest
    assert shared.speed[0] > 0
    with pytest.raises(NoSolution):
        shared.lift_off()


def test_a_start_runs_from_dry_contact_to_the_checked_film():
    result = check(replace(CASE, speed=400))
    found = start_up.study(result, 0.12)
    assert (found.speeds[0], found.contact_share[0]) == (0, 1)
    assert found.friction_coefficient[0] == near(0.12, 0.03)
    assert (np.diff(found.speeds) > 0).all()
    assert found.lift_off / 1000 < found.speeds[1] < found.lift_off / 100
    running = (400, result.reynolds.min_film, result.reynolds.friction_coefficient)
    assert (found.speeds[-1], found.min_film[-1], found.friction_coefficient[-1]) == near(running, 0.01)
    assert not found.pressures[0].any()
    assert found.pressures[-1].max() * 2e6 == near(result.detail().peak_pressure, 0.03)
    assert np.ptp(found.angles[-1]) == near(math.tau)
    assert found.status == "ok"


@pytest.mark.parametrize(("share", "status"), [(0.98, "fail"), (1.9, "caution"), (4, "ok")])
def test_a_slow_bearing_has_one_verdict_on_every_page_and_is_shown_well_past_lift_off(share, status):
    lift_off = start_up.study(check(CASE), 0.1).lift_off
    result = check(replace(CASE, speed=share * lift_off))
    found = start_up.study(result, 0.1)
    assert found.status == mixed_friction.study(result, 0.1).status == result.criterion("film").status == status
    assert found.speeds[-1] == near(10 * lift_off)
