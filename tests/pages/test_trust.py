from calc import trust
from tests.pages.claims import Experiment
from tests.support import near


def gumbel(ratio, eccentricity):
    return trust.ratios(ratio, eccentricity, False)["gumbel", "load"]


def test_gumbel_is_good_for_a_square_bearing():
    tried = Experiment("trust", 0).says("a few per cent", "near ε = 0.6", "too much", "too little")
    ratio, eccentricity = trust.place(tried.check())
    assert (ratio, eccentricity, gumbel(ratio, eccentricity)) == near((1, 0.6, 1), 0.05)
    assert gumbel(ratio, 0.3) > 1 > gumbel(ratio, 0.85)


def test_gumbel_promises_six_times_too_much_for_a_short_one():
    assert round(gumbel(*trust.place(Experiment("trust", 1).says("about six times").check()))) == 6
