"""Heat, whirl, contact, the verdict and design, on whole bearings."""

import math
from dataclasses import replace

import numpy as np
import pytest
import scipy

from calc import Assumptions, Bearing, Bore, Case, InputError, Oil, check, design, limits, mixed, whirl
from calc.constants import AT, KGF, RPM
from calc.reynolds import at_load, dynamics, thermal
from calc.reynolds.asperities import gaussian_moment, shared_load
from tests.support import near

PUMP = Case(Bearing(0.1, 0.08, 85e-6, Bore.of("two-groove")), 2950 * RPM, 1e4, Oil.iso_vg(32), supply_temperature=40)
TURBINE = Case(Bearing(0.2, 0.41, 1e-4, Bore.of("partial")), 3000 * RPM, 3300 * KGF, Oil.fixed(0.0012 * KGF))


def assuming(case, **changes):
    return replace(case, assumptions=replace(case.assumptions, **changes))


def statuses(case):
    return {criterion.key: criterion.status for criterion in check(case).criteria}


def test_the_side_flow_carries_off_the_friction_heat():
    result = check(assuming(PUMP, supply_pressure=0))
    solution = result.models["reynolds"]
    carried = 870 * 0.4 * 427 * KGF * solution.detail.side_flow * (result.film_temperature - 40)
    assert solution.friction_power == near(carried)
    assert result.running.viscosity == near(PUMP.oil.viscosity(result.film_temperature))
    assert 40 < check(PUMP).film_temperature < result.film_temperature  # supply pressure adds flow


def test_a_centred_journal_in_a_housing_balances_by_hand():
    """Petroff's heat against ζ = 0.0018, which the book quotes for 30 to 40 K."""
    case = Case(
        Bearing(0.05, 0.05, 5e-5),
        800 * RPM,
        0,
        Oil.sae(10),
        None,
        20,
        Assumptions(cooling="housing", construction_factor=1),
    )
    temperature = check(case).film_temperature
    made = math.pi * 0.05**2 * case.oil.viscosity(temperature) * (case.speed * 0.025) ** 2 / 5e-5
    assert 30 < temperature - 20 < 40
    assert made == near(0.0018 * KGF * 25 * (temperature - 20))


def test_a_runaway_is_said():
    result = check(assuming(replace(PUMP, speed=30000 * RPM), cooling="housing"))
    assert "runs away" in result.no_film
    assert result.status == "fail"


def test_the_threshold_is_where_an_eigenvalue_crosses():
    film = at_load(Bore.of("two-groove"), 0.8, 0.3)
    found = dynamics.threshold(film)
    rates = np.linalg.eigvals(dynamics.motion_matrix(film, found.mass))
    assert rates.real.max() == pytest.approx(0, abs=1e-9)
    assert abs(rates[rates.real.argmax()].imag) == near(found.whirl_ratio)


def test_a_short_bearing_whirls_at_half_speed_and_at_the_classic_threshold():
    found = dynamics.threshold(at_load(Bore(), 0.02, 1e-6))
    assert (found.mass, found.whirl_ratio) == near((24 / math.pi, 0.5), 0.02)  # Ocvirk's coefficients, as ε → 0


@pytest.mark.parametrize("share", [0.5, 1.5])
def test_the_orbit_matches_time_stepping(share):
    film = at_load(Bore(), 1.0, 0.3)
    mass = share * dynamics.threshold(film).mass
    turns, path = dynamics.orbit(film, mass)
    matrix = dynamics.motion_matrix(film, mass)
    stepped = (
        scipy.integrate.solve_ivp(
            lambda _, s: matrix @ s,
            (0, turns[-1] * math.tau),
            [0, 0, 1, 0],
            t_eval=turns * math.tau,
            rtol=1e-8,
            atol=1e-10,
        )
        .y[:2]
        .T
    )
    assert path / np.abs(path).max() == pytest.approx(stepped / np.abs(stepped).max(), abs=1e-5)


def test_the_verdict_turns_at_the_onset_of_whirl():
    onset = whirl.onset(TURBINE.running(None), TURBINE.rotor_mass)
    assert check(replace(TURBINE, speed=onset.speed)).criteria[4].margin == near(1, 0.01)


@pytest.mark.parametrize("separation", [0, 1.23, 3.5])
def test_the_asperity_integral(separation):
    exact = scipy.integrate.quad(lambda x: (x - separation) ** 2.5 * scipy.stats.norm.pdf(x), separation, 12)[0]
    assert gaussian_moment(np.array([separation]))[0] == near(exact, 0.002)


def test_shared_load_runs_from_dry_friction_to_reynolds():
    running = TURBINE.running(None)
    shared = shared_load(running, 5e-6, dry=0.1)
    assert (shared.speed[0], shared.friction_coefficient[0]) == pytest.approx((0, 0.1), abs=0.003)
    assert (np.diff(shared.speed) > 0).all()
    full_film = check(TURBINE).models["reynolds"].friction_coefficient
    assert np.interp(running.speed, shared.speed, shared.friction_coefficient) == near(full_film, 0.005)


def test_the_books_curve_joins_its_two_laws():
    running = TURBINE.running(None)
    lift_off = mixed.lift_off_speed(running, 5e-6)
    assert check(replace(TURBINE, speed=lift_off)).models["gumbel"].min_film == near(5e-6)
    rest, half, least, fast = mixed.stribeck_curve(running, lift_off * np.array([0, 0.5, 1, 4]), 2.9, 5e-6, 0.1)
    assert (rest, half, fast) == near((0.1, (0.1 + least) / 2, 2 * least))
    assert check(replace(TURBINE, speed=mixed.schiebel_lift_off_speed(running, 5e-6))).models[
        "schiebel"
    ].min_film == near(5e-6)


def test_curve_iv_meets_curve_i_at_the_actual_pressure():
    running = TURBINE.running(None)
    speed = running.pressure / limits.film_limit(running, 1.0, 6e-5)
    curves = limits.limits(running, Assumptions(), np.array([speed, running.speed]), 6e-5)
    assert curves.oil[0] == near(running.pressure)
    assert curves.film[1] == near(44 * AT, 0.005)
    assert (curves.binding(False), curves.binding(True)) == (["I, film", "III, heat"], ["I, film", "II, strength"])


@pytest.mark.parametrize(
    ("case", "key"),
    [
        (replace(TURBINE, speed=5 * RPM), "film"),
        (assuming(TURBINE, allowed_pressure=3 * AT), "pressure"),
        (assuming(TURBINE, torque=5e4), "strength"),
        (assuming(TURBINE, cooling="housing"), "heat"),
        (replace(TURBINE, temperature=90), "heat"),
        (assuming(TURBINE, rotor_mass=2e4), "whirl"),
    ],
)
def test_each_limit_fails_alone(case, key):
    assert [name for name, status in statuses(case).items() if status == "fail"] == [key]


def test_odd_duties_get_words():
    assert "at rest" in check(replace(TURBINE, speed=0)).no_film
    assert "too thin" in check(replace(TURBINE, load=1e10)).no_film
    assert "no load" in check(replace(TURBINE, load=0)).warnings[0]
    assert "turbulent" in check(replace(TURBINE, oil=Oil.fixed(0.001))).warnings[0]
    assert not check(TURBINE).warnings


def test_both_ends_of_a_fit_are_checked():
    bearing = replace(PUMP.bearing, radial_clearance=35.5e-6, fit="H7/f7")
    result = check(replace(PUMP, bearing=bearing, speed=PUMP.speed / 3))
    assert (result.failed, result.ends["tight"].failed, result.status) == ([], ["heat"], "caution")
    assert any("tight end of H7/f7" in warning and "heat" in warning for warning in result.warnings)


@pytest.mark.parametrize("bad", [0, -1, math.nan, math.inf])
def test_the_public_classes_refuse_bad_numbers(bad):
    with pytest.raises(InputError, match="diameter"):
        Bearing(bad, 0.1, 1e-4)
    with pytest.raises(InputError, match="viscosity"):
        Oil.fixed(bad)


def test_the_sweep_agrees_with_direct_checks():
    gaps = np.array([40e-6, 85e-6, 200e-6])
    swept = design.sweep(PUMP, [PUMP.oil], gaps)
    for index, gap in enumerate(gaps):
        case = replace(PUMP, bearing=replace(PUMP.bearing, radial_clearance=gap))
        assert swept.temperature[0, index] == pytest.approx(thermal.film_temperature(case), abs=0.05)
        assert swept.margins[:4, 0, index] == near([c.margin for c in check(case).criteria[:4]], 0.01)


def test_a_design_holds_at_both_ends_of_its_fit():
    found = design.design(PUMP)
    assert found.holds
    for gap in (found.best.fit.least, found.best.fit.greatest):
        case = replace(found.best.case, bearing=replace(found.best.case.bearing, radial_clearance=gap / 2, fit=None))
        assert set(statuses(case).values()) == {"ok"}


@pytest.mark.parametrize(
    ("changes", "limit"),
    [({"load": 3e5}, "pressure"), ({"speed": 0.1 * RPM}, "film"), ({"supply_temperature": 75}, "heat")],
)
def test_an_impossible_design_names_what_is_in_the_way(changes, limit):
    found = design.design(replace(PUMP, **changes))
    assert not found.holds
    assert limit in found.best.broken
