from calc import fits
from calc.studies.fits import iso_fits
from tests.pages.claims import Experiment
from tests.support import near


def test_only_the_closest_and_the_widest_fit_touch():
    result = Experiment("fits", 0).says("All but the closest and the widest", "20 µm").check()
    found = iso_fits(result.running, result.case.assumptions.roughness)
    closest, widest = (each for each in found if not each.clears)
    assert (closest.fit.name, widest.fit.name) == ("H7/g6", "H11/c11")
    assert closest.fit.least / 2 < 20e-6 < widest.tight


def test_a_close_fit_leaves_less_room_than_the_roughness():
    tried = Experiment("fits", 1).says("only 5 µm")
    case = tried.check().case
    fit = fits.iso_fit(*tried.values("fits.other"), case.bearing.diameter)
    assert fit.least / 2 == near(5e-6)
    assert fit.least / 2 < case.assumptions.roughness
