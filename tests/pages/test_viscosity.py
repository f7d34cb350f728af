from calc import laws
from calc.studies.viscosity import temperature_laws
from tests.pages.claims import Experiment
from tests.support import near


def test_an_oil_keeps_a_quarter_of_its_viscosity_at_80():
    points, at = Experiment("viscosity", 0).says("About a quarter").values("viscosity.points", "viscosity.at")
    assert temperature_laws(points, 900, at).fitted["walther"].viscosity == near(46e-6 * 900 / 4, 0.05)


def test_half_the_radius_takes_sixteen_times_as_long():
    (radius,) = Experiment("viscosity", 1).says("Sixteen times").values("capillary.radius")
    narrow, usual = (laws.capillary(460, each, 0.02, 0.046, 900).efflux_time for each in (radius, 1.3e-3))
    assert narrow == near(16 * usual)
