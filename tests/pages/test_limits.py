import numpy as np

from calc import limits
from calc.constants import AT, RPM
from tests.pages.claims import Experiment
from tests.support import near


def region(tried):
    result, (share, cooled) = tried.check(), tried.values("limits.film", "limits.cooled")
    return limits.region(result.running, result.case.assumptions, share, cooled == "yes")


def test_once_it_is_cooled_strength_binds():
    found = region(Experiment("limits", 0).says("Strength", "44 kgf/cm²", "at 24"))
    assert "strength" in found.binding
    assert (round(found.here.film.item() / AT), round(found.permitted / AT)) == (44, 24)


def test_uncooled_it_carries_most_near_600_rpm():
    found = region(Experiment("limits", 1).says("Near 600 rpm"))
    assert found.speeds[np.argmax(found.curves.permitted(cooled=False))] == near(600 * RPM, 0.05)
