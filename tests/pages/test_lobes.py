from calc.pads import pad_states
from oilwedge.inputs.cases import read_case
from tests.app.harness import assert_sound, opened, words
from tests.pages.claims import Experiment


def test_the_compressor_whips_in_a_round_bore():
    experiment = Experiment("lobes", 0).says("it whips", "a thicker film")
    pads, round_bore = experiment.before(), experiment.check()
    assert (pads.failed, round_bore.failed) == ([], ["whirl"])
    assert round_bore.reynolds.min_film > pads.reynolds.min_film


def test_without_preload_the_upper_pads_carry_nothing():
    result = Experiment("lobes", 1).says("They carry nothing").check()
    assert [pad.loaded for pad in pad_states(result.running, result.detail())] == [True, True, False, False, False]


def test_the_example_becomes_the_users_bore_and_the_sidebar_takes_it_back():
    app = opened("lobes")
    next(button for button in app.button if button.label == "Make this my bore").click().run()
    assert_sound(app)
    assert read_case(app.session_state.visit.texts).bearing.bore.pads == 5
    assert "keeps all five limits" in words(app) or app.warning
    app.selectbox(key="input-bore").set_value("lobed").run()
    assert read_case(app.session_state.visit.texts).bearing.bore.pads == 3
    app.selectbox(key="input-bore").set_value("full").run()
    assert read_case(app.session_state.visit.texts).bearing.bore.pads is None
