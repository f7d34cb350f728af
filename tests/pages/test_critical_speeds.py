import numpy as np

from calc.constants import RPM
from calc.studies import critical_speeds
from tests.pages.claims import Experiment, failures
from tests.support import near


def test_at_7500_rpm_the_orbit_grows_at_half_speed():
    result = Experiment("critical_speeds", 0).says("it grows", "about half").check()
    orbit = critical_speeds.orbit(result)
    first, *_, last = np.array_split(np.hypot(orbit.along_load, orbit.sideways), 4)
    assert last.max() > first.max()
    assert critical_speeds.stability(result).onset.whirl_ratio == near(0.5, 0.03)


def test_a_lemon_bore_raises_the_threshold():
    tried = Experiment("critical_speeds", 1).says("from about 5800 to 11,500 rpm")
    onsets = [critical_speeds.stability(each).onset.speed / RPM for each in (tried.before(), tried.check())]
    assert onsets == near([5800, 11_500], 0.01)
    assert "whirl" not in failures(tried.check())
