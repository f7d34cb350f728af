"""The heat study of Problem 8's bearing, and the tests that the book quotes."""

from dataclasses import replace

import numpy as np
import pytest

from calc import Assumptions, Bearing, Bore, Case, NoSolution, Oil, check, heat
from calc.constants import AT, KGF, RPM
from calc.studies import heat as studies
from tests.support import near

VISCOSITY = 0.12 * KGF / 7**2.6  # Falz's i = 0.12, at 70 °C
TURBINE = Case(Bearing(0.3, 0.4, 3e-4, Bore.of("partial")), 3000 * RPM, 4800 * KGF, Oil.fixed(VISCOSITY))
PUMP = Case(Bearing(0.1, 0.08, 85e-6), 600 * RPM, 1e4, Oil.iso_vg(32), supply_temperature=40)


def study(case, radiation=1.0, **assumed):
    return studies.study(check(replace(case, assumptions=Assumptions(**assumed))), 12, True, radiation)


def test_problem_8s_cooling():
    """Its own factors give 25.5 kW made, and 403 kgf·m/s shed."""
    found = study(TURBINE, construction_factor=3.5)
    lasche = found.cooling["lasche"]
    assert (found.surface_speed, found.heat_number, found.shed) == near((47.12, 3.75 * 60 / 70, 403.2 * KGF))
    assert (lasche.made, lasche.into_oil) == near((25500, 25500 - 3954), 0.002)
    assert lasche.oil_flow * 900 * 0.4 * 427 * KGF * 12 == near(lasche.into_oil)
    assert (found.known_temperature, found.oil_number, found.falz) == near((70, 0.12 * KGF, 186.9))
    assert found.by_oil is None


def test_the_other_models_make_the_heat_that_the_check_finds():
    found, models = study(TURBINE), check(TURBINE).models
    for model in ("gumbel", "reynolds"):
        assert found.cooling[model].made == near(models[model].friction_power, 0.003)
    assert found.flows(np.array([70.0])).made == near([models["reynolds"].friction_power], 0.003)


def test_lasches_temperature_is_where_his_two_curves_cross():
    found = study(TURBINE, construction_factor=1)
    assert found.made_uncooled(np.array([found.lasche])) == near([found.case.heat_shed(found.lasche - 20)])
    assert found.cooling_speed * 0.15 == near(3.36)  # as printed, for 70 °C
    assert list(found.within_readings(np.array([31.9, 32.1, 179.9, 180.1]))) == [False, True, True, False]
    assert not found.extrapolated
    assert study(replace(TURBINE, speed=9000 * RPM), construction_factor=1).extrapolated


def test_falzs_radiation_factor_enters_squared():
    slower = replace(TURBINE, speed=TURBINE.speed / 9)
    assert study(TURBINE, radiation=27).falz == near(study(slower).falz)
    assert heat.falz_temperature(0, 100, 1, 1, 30) == near(30)


def test_a_slow_bearing_needs_no_cooling_oil():
    found = study(replace(PUMP, speed=60 * RPM)).cooling["lasche"]
    assert (found.into_oil, found.oil_flow) == (0, 0)


def test_a_bearing_in_the_frost_is_solved_above_zero():
    temperature = heat.uncooled_temperature(0.01, -20, 1)
    assert temperature * (temperature + 20) * 0.0017 / 2 == near(0.01, 0.01)


@pytest.mark.parametrize("cooling", ["oil", "housing"])
def test_each_path_balances_whichever_the_case_uses(cooling):
    found = study(PUMP, cooling=cooling)
    flows = found.flows(np.array([found.by_oil.temperature, found.by_housing.temperature]))
    assert flows.made == near([flows.by_oil[0], flows.by_housing[1]], 0.005)
    assert found.known_temperature == near(getattr(found, f"by_{cooling}").temperature)
    assert found.by_oil.reason == ""


def test_a_runaway_gives_its_reason():
    found = studies.balance(replace(PUMP, speed=30000 * RPM), "housing")
    assert found.temperature is None
    assert "runs away" in found.reason


@pytest.mark.parametrize("idle", [{"speed": 0}, {"load": 0}])
def test_an_idle_bearing_has_no_study(idle):
    with pytest.raises(NoSolution):
        study(replace(TURBINE, **idle))


def test_lasche_and_kiesers_tests():
    slow, fast = studies.turbine_tests()
    assert (slow.surface_speed, fast.surface_speed, slow.pressure, fast.pressure) == near((30, 60, 6.5 * AT, 6.5 * AT))
    assert (slow.measured_number, slow.unscaled_number, slow.scaled_number) == near((3.705, 3.75, 3.75))
    assert (fast.measured_number, fast.unscaled_number, fast.scaled_number) == near((3.967, 3.93, 3.93 * 60 / 85))


def test_kammerers_table():
    pressure, speed, product, root = np.array(studies.kammerer_runs()).T
    assert [*pressure / AT, *speed] == near([125, 25, 15, 2.72, 4.1, 6])
    assert product / AT == near([340, 102.5, 90])
    assert root == near([50.2, 41.6, 56.9], 0.003)
