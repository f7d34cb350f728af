from calc.construction import aeg_bore
from tests.pages.claims import Experiment
from tests.support import near


def test_aegs_bore_is_five_times_as_wide_at_the_joint():
    tried = Experiment("construction", 0).says("0.25 against 0.05 mm", "preload of 0.8")
    bore, _ = aeg_bore(tried.check().case.bearing.diameter)
    assert (bore.side_clearance, bore.crown_clearance, bore.preload) == near((0.25e-3, 0.05e-3, 0.8))


def test_five_times_the_journal_gets_four_times_the_clearance():
    bore, _ = aeg_bore(Experiment("construction", 1).says("four times").check().case.bearing.diameter)
    assert bore.crown_clearance == near(4 * 0.05e-3)
