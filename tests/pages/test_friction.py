import numpy as np

from calc import friction, measurements
from calc.case import Running
from calc.constants import AT, KGF, RPM
from calc.models import reynolds
from tests.pages.claims import Experiment
from tests.support import near


def test_a_very_loose_bearing_meets_all_four_runs():
    tried = Experiment("friction", 0).says("near 0.8 mm", "under 5 µm")
    bearing = measurements.stribeck_bearing(*tried.values("stribeck.clearance", "stribeck.bore"))
    residuals = measurements.compare(bearing, measurements.stribeck_runs(), 5e-6).residuals("reynolds")
    assert np.abs(residuals).max() < 0.15
    assert reynolds(Running(bearing, 760 * RPM, 15.1 * AT * bearing.area, 0.002405 * KGF), 5e-6).min_film < 5e-6


def test_the_upper_shell_adds_a_sixth():
    result = Experiment("friction", 1).says("0.00044", "a sixth", "0.0029").check()
    upper = friction.upper_shell_drag(result.running.effect, result.case.bearing.relative_clearance)
    assert (upper, upper + result.models["schiebel"].friction_coefficient) == near((0.00044, 0.0029), 0.015)
    assert round(0.0028 / upper) == 6
