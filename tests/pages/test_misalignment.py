from tests.app.harness import assert_sound, opened, words
from tests.pages.claims import Experiment
from tests.support import near


def test_a_slope_takes_most_of_a_long_shells_film():
    experiment = Experiment("misalignment", 0).says("58 µm", "Next to nothing", "75 µm")
    aligned, slanted = experiment.check(misalignment="0 mrad"), experiment.check()
    assert (aligned.reynolds.min_film, slanted.case.bearing.edge_shift) == near((58e-6, 75e-6), 0.01)
    assert slanted.reynolds.min_film < aligned.reynolds.min_film / 15


def test_half_the_length_keeps_more_film():
    short = Experiment("misalignment", 1).says("more than twice as thick").check()
    assert short.failed == ["film"]
    assert short.reynolds.min_film > 2 * Experiment("misalignment", 0).check().reynolds.min_film


def test_a_journal_that_touches_still_gets_its_page():
    app = opened("misalignment", lambda texts: texts | {"misalignment": "2 mrad"})
    assert_sound(app)
    assert "touches the edge" in app.error[0].value
    assert "A long shell" in " ".join(each.value for each in app.header) + words(app)
