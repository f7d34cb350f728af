from calc.wedge import Wedge
from tests.pages.claims import Experiment
from tests.support import near


def wedge(tried):
    return Wedge(*tried.values("wedge.length", "wedge.gap", "wedge.ratio", "wedge.speed", "wedge.viscosity"))


def test_parallel_surfaces_carry_nothing():
    flat = wedge(Experiment("wedge", 0).says("Nothing"))
    assert (flat.speed, flat.mean_pressure, flat.peak_pressure) == (20, 0, 0)


def test_too_much_tilt_carries_less():
    steep = wedge(Experiment("wedge", 1).says("about 2.2", "a third less"))
    loads = {tenths: Wedge(0.1, 5e-5, tenths / 10, 5, 0.02).mean_pressure for tenths in range(11, 50)}
    assert max(loads, key=loads.get) == 22
    assert steep.mean_pressure / loads[22] == near(2 / 3, 0.05)
