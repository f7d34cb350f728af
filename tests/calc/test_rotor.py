"""The Jeffcott rotor, against eigenvalues, time stepping and closed forms."""

import math
from dataclasses import replace

import numpy as np
import pytest
import scipy

from calc import Assumptions, Bearing, Bore, Case, Oil, check, rotor, whirl
from calc.constants import RPM
from calc.models import reynolds
from calc.rotor import Rotor
from calc.studies.rotor import upright_coefficients
from tests.support import near


def turbine(rpm=3000, bore=None, **assumed):
    bearing = Bearing(0.2, 0.41, 1e-4, bore or Bore.of("partial"))
    return Case(bearing, rpm * RPM, 32362.0, Oil.fixed(0.01177), assumptions=Assumptions(**assumed))


def stepped(detail, shaft, speed, seconds, start):
    """The journal's path, from the forces on the disc and on the massless journal."""
    spring = shaft.mass * shaft.critical_speed**2

    def rates(time, state):
        disc, velocity, journal = state.reshape(3, 2)
        pull = spring * (disc - journal)
        unbalance = shaft.unbalance * speed**2 * np.array([math.cos(speed * time), math.sin(speed * time)])
        creep = np.linalg.solve(detail.damping, pull - detail.stiffness @ journal)
        return np.r_[velocity, (unbalance - pull) / shaft.mass, creep]

    times = np.linspace(0, seconds, 6000)
    return times, scipy.integrate.solve_ivp(rates, (0, seconds), start, "LSODA", times, rtol=1e-8, atol=1e-15).y[4:]


@pytest.mark.parametrize("bore", [Bore.of("partial"), Bore.of("lemon", preload=0.5), Bore.of("lobed", None, 0.5, 3)])
def test_at_the_threshold_an_eigenvalue_has_no_damping(bore):
    result = check(turbine(bore=bore, critical_speed=1800 * RPM))
    onset = result.vibration.onset

    def least(share):
        detail = reynolds(replace(result.running, speed=share * onset.speed), 0).detail
        return rotor.modes(detail.stiffness, detail.damping, result.case.rotor)[0]

    assert least(0.99).log_decrement > 0 > least(1.01).log_decrement
    assert least(1).frequency == near(onset.whirl_ratio * onset.speed, 2e-3)
    assert least(1).forward
    assert least(1).frequency < 1800 * RPM


@pytest.mark.parametrize("critical", [1400, 2200])
def test_the_decrement_is_that_of_a_knocked_rotor(critical):
    result = check(turbine(critical_speed=critical * RPM))
    mode = result.vibration.least_damped
    times, (_, across) = stepped(result.detail(), result.case.rotor, 0.0, 2.0, [0, 0, 1e-3, 1e-3, 0, 0])
    peaks = scipy.signal.find_peaks(across)[0][-11:]
    assert math.log(across[peaks[0]] / across[peaks[-1]]) / 10 == pytest.approx(mode.log_decrement, abs=0.012)
    assert math.tau * 10 / np.ptp(times[peaks]) == near(mode.frequency, 0.01)
    assert (result.failed == ["whirl"]) == (mode.log_decrement < 0) == (critical == 1400)


def test_the_orbit_is_that_of_an_unbalanced_rotor_once_it_has_settled():
    result = check(turbine(critical_speed=2400 * RPM, unbalance=0.05))
    _, path = stepped(result.detail(), result.case.rotor, result.case.speed, 1.5, np.zeros(6))
    assert np.hypot(*path[:, -500:]).max() == near(result.vibration.orbit_radius, 0.01)
    assert result.vibration.worst_speed == near(2400 * RPM, 0.15)


def test_on_plain_springs_and_dampers_a_rigid_rotor_is_the_textbook_oscillator():
    stiffness, damping, shaft = 4e8 * np.eye(2), 2e5 * np.eye(2), Rotor(100.0, None, 1e-3)
    ratio = 2e5 / (2 * math.sqrt(4e8 * 100))
    assert rotor.modes(stiffness, damping, shaft)[0].log_decrement == near(
        math.tau * ratio / math.sqrt(1 - ratio**2), 1e-9
    )
    orbit = rotor.journal_orbit(stiffness, damping, shaft, 1500.0)
    assert rotor.orbit_radius(orbit) == near(1e-3 * 1500**2 / abs(4e8 - 100 * 1500**2 + 2e5j * 1500), 1e-9)


def test_a_rigid_verdict_names_the_critical_speed_that_overturns_it():
    rigid = check(turbine())
    least = rigid.least_critical_speed
    assert rigid.criterion("whirl").status == "ok"
    assert check(turbine(critical_speed=0.99 * least)).failed == ["whirl"]
    assert not check(turbine(critical_speed=1.01 * least)).failed
    assert check(turbine(critical_speed=1e5)).criterion("whirl").margin == near(rigid.criterion("whirl").margin, 1e-3)
    assert whirl.onset(rigid.running, 3300.0, 1e5).speed == near(whirl.onset(rigid.running, 3300.0).speed, 2e-3)


def test_an_orbit_that_takes_the_film_fails_and_a_large_one_is_warned_of():
    def shaken(unbalance):
        return check(turbine(critical_speed=2400 * RPM, unbalance=unbalance))

    per_unit = shaken(1.0).vibration.film_taken
    assert shaken(1.1 / per_unit).criterion("whirl").basis == "orbit"
    assert shaken(1.1 / per_unit).failed == ["whirl"]
    assert any("swings the journal through 50%" in warning for warning in shaken(0.5 / per_unit).warnings)
    assert not any("unbalance" in warning for warning in shaken(0.01 / per_unit).warnings)


def test_the_export_turns_the_axes_upright_and_keeps_the_sense_of_whirl():
    case = turbine()
    table = upright_coefficients(case, np.array([case.speed, 1e-9]))
    (kxx, kxy), (kyx, kyy) = check(case).detail().stiffness
    assert table["speed"] == [case.speed]
    assert [table[name][0] for name in ("kyy", "kxx", "kxy", "kyx")] == near([kxx, kyy, -kyx, -kxy], 1e-9)
    assert table["kxy"][0] > 0 > table["kyx"][0]


def test_running_on_a_resonance_is_no_green_verdict():
    assert any("close to a resonance" in each for each in check(turbine(critical_speed=3100 * RPM)).warnings)
    assert not any("resonance" in each for each in check(turbine(critical_speed=2200 * RPM)).warnings)


def test_an_orbit_that_takes_all_the_film_on_the_way_up_fails():
    case = turbine(bore=Bore.of("tilting-pad", None, 0.5, 5), critical_speed=1000 * RPM, unbalance=0.2)
    result = check(case)
    assert result.vibration.film_taken < 0.3 < 1 < result.vibration.worst_film_taken
    assert (result.failed, result.criterion("whirl").basis) == (["whirl"], "run-up")


def test_with_a_field_the_threshold_agrees_with_the_verdict():
    assumed = Assumptions(film_model="field", rotor_mass=300.0, critical_speed=6000 * RPM, supply_pressure=5e5)
    for rpm in (2600, 3000, 3320, 3800):
        bearing = Bearing(0.1, 0.08, 85e-6, Bore.of("two-groove"))
        result = check(Case(bearing, rpm * RPM, 1e3, Oil.iso_vg(32), None, 40.0, assumed))
        assert ("whirl" in result.failed) == (result.vibration.onset.speed < rpm * RPM)


def test_the_export_is_for_where_the_film_settles():
    case = Case(Bearing(0.1, 0.08, 85e-6, Bore.of("two-groove"), feed="oil-ring"), 105.0, 4e3, Oil.iso_vg(32), 40.0)
    settled = check(case).settled.solution.detail
    assert upright_coefficients(case, np.array([105.0]))["kyy"] == near([settled.stiffness[0, 0]], 1e-9)
