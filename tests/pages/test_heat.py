from calc.studies.heat import study
from tests.pages.claims import Experiment, failures
from tests.support import near


def test_at_300_rpm_the_turbine_bearing_needs_no_cooling():
    result = Experiment("heat", 0).says("3.1 m/s", "the 5 m/s").check()
    found = study(result, 10, True, 1)
    assert (found.surface_speed, found.cooling_speed * 0.1) == near((3.1, 5), 0.02)
    assert result.criterion("heat").status == "ok"


def test_a_thicker_oil_overheats_the_pump():
    tried = Experiment("heat", 1).says("past the limit", "about twice")
    before, after = tried.before(), tried.check()
    assert (failures(before), failures(after)) == ([], ["heat"])
    assert after.running.viscosity == near(2 * before.running.viscosity, 0.15)
