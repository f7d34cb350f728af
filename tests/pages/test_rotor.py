from calc import whirl
from calc.constants import RPM
from tests.app.harness import opened
from tests.pages.claims import Experiment
from tests.support import near


def test_the_turbine_whips_on_a_flexible_shaft():
    result = Experiment("rotor", 0).says("about 2500 rpm", "5800 rpm").check()
    assert result.failed == ["whirl"]
    assert result.vibration.onset.speed / RPM == near(2500, 0.03)
    assert whirl.onset(result.running, result.case.rotor_mass).speed / RPM == near(5800, 0.02)


def test_the_orbit_is_greatest_on_the_way_up():
    found = Experiment("rotor", 1).says("several times as large").check().vibration
    assert found.worst_film_taken > 3 * found.film_taken
    assert found.worst_speed == near(found.rotor.critical_speed, 0.15)


def test_an_examples_critical_speed_gives_no_green_verdict():
    for view in ("whip", "unbalance"):
        assert not opened("rotor", lambda texts, view=view: texts | {"rotor.view": view}).success
