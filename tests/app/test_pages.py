"""Every page, its formulas, its charts, and the ways in which inputs change."""

import json

import altair
import jsonschema
import pytest

from oilwedge.course import PAGES, PROBLEM_SETUPS
from oilwedge.display import formulas
from oilwedge.inputs.cases import read_case
from oilwedge.inputs.examples import PRESETS, overlay, with_case
from oilwedge.inputs.links import FIELDS
from tests.app.harness import SCREENS, assert_sound, datasets, opened, screen_name, words
from tests.support import assert_step_is_true, near

EXPERIMENTS = [each for page in PAGES.values() for each in page.experiments]
_SCHEMA = altair.vegalite.v6.schema.core.load_schema()
LAYERED = jsonschema.Draft7Validator({"definitions": _SCHEMA["definitions"], "$ref": "#/definitions/TopLevelLayerSpec"})


@pytest.fixture(autouse=True)
def every_formula_shown_is_true(monkeypatch):
    typeset = formulas.latex
    monkeypatch.setattr(formulas, "latex", lambda step: assert_step_is_true(step) or typeset(step))


def typed(app, key, text):
    return app.text_input(key=f"input-{key}").set_value(text).run()


def chosen(app, key, option):
    return app.button_group(key=f"input-{key}").set_value(option).run()


@pytest.mark.parametrize("screen", SCREENS, ids=screen_name)
def test_every_screen(screen):
    app = opened(screen[0], lambda texts: with_case(texts, PRESETS["pump"]) | screen[1])
    assert_sound(app)
    app.session_state.visit.texts = PRESETS["problem-10"] | screen[1]
    assert_sound(app.run())
    for chart in app.get("vega_lite_chart"):
        spec = json.loads(chart.proto.spec)
        assert {layer.get("data", spec.get("data"))["name"] for layer in spec["layer"]} == set(datasets(chart))
        LAYERED.validate(spec)


@pytest.mark.parametrize("setup", [*EXPERIMENTS, *PROBLEM_SETUPS.values()], ids=lambda setup: setup.page)
def test_every_experiment_and_problem_loads(setup):
    for key, text in setup.set.items():
        assert not text or FIELDS[key].read(key, text) is not None
    app = opened(setup.page, setup.applied_to)
    assert_sound(app)
    assert (
        "ow-figures" in str([element.proto.body[:30] for element in app.get("html")])
        or app.success
        or app.warning
        or app.error
    )


def clearance_as(app, key):
    return app.selectbox(key="input-given-clearance").set_value(key).run()


def test_switching_units_or_the_form_of_an_input_keeps_the_bearing():
    app = typed(opened("check"), "radial_clearance", "0,05")
    before = read_case(app.session_state.visit.texts)
    for system in ("us", "technical", "si"):
        assert read_case(chosen(app, "units", system).session_state.visit.texts) == before
    assert app.text_input(key="input-radial_clearance").value == "0,05"
    chosen(clearance_as(app, "diametral_clearance"), "given-load", "pressure")
    after = read_case(app.session_state.visit.texts)
    assert (after.bearing.radial_clearance, after.load) == near((5e-5, before.load), 1e-5)


def test_bad_input_is_kept_and_named():
    app = typed(opened("check"), "load", "1,500")
    assert "Load P" in app.error[0].value
    assert "ambiguous" in app.error[0].value
    app.switch_page("pages/heat.py").run()
    assert app.text_input(key="input-load").value == "1,500"
    assert not typed(app, "load", "1500").error


def test_an_experiment_can_be_undone():
    app = typed(opened("check"), "speed", "1234")
    app.button(key="try-check-0").click().run()
    assert app.session_state.visit.texts["speed"] == "3000 rpm"
    next(button for button in app.button if button.label == "Restore my inputs").click().run()
    assert app.session_state.visit.texts["speed"] == "1234 rpm"


def test_a_pinned_bearing_stands_beside_the_changed_one():
    app = opened("check")
    next(button for button in app.button if button.label == "Pin it, to compare later").click().run()
    said = words(typed(app, "speed", "300"))
    assert "Speed n: 3000 rpm" in said
    assert "Speed n: 300 rpm" in said


def test_a_designed_bearing_passes_its_check():
    app = opened("design", lambda texts: overlay(texts, {"pressure": "0.4 MPa"}))
    next(button for button in app.button if button.label == "Make this my bearing").click().run()
    assert "keeps all five limits" in words(app)
    assert read_case(app.session_state.visit.texts).load == near(0.4e6 * 0.082)


def test_practice_takes_any_unit_and_names_the_slip():
    app = opened("practice", lambda texts: texts | {"practice.kind": "critical"})
    gap = float(words(app).split("clearance of ")[1].split()[0]) / 1000
    for answer, reply in (
        (f"{(9.81 / (gap / 2)) ** 0.5:.1f} rad/s", "Right"),
        (f"{(9.81 / gap) ** 0.5:.1f} rad/s", "diametral clearance for the radial"),
    ):
        app.text_input(key="answer-critical-1-si").set_value(answer)
        next(button for button in app.button if button.label == "Check").click().run()
        assert reply in words(app)


def test_a_change_of_form_converts_while_another_field_is_bad():
    app = typed(clearance_as(opened("check"), "diametral_clearance"), "diametral_clearance", "0.4")
    clearance_as(typed(app, "speed", "abc"), "radial_clearance")
    assert app.session_state.visit.texts["radial_clearance"] == "0.2 mm"


def test_restoring_brings_back_the_latest_own_inputs():
    app = typed(opened("check").selectbox(key="input-preset").set_value("pump").run(), "diameter", "123")
    app.button(key="try-check-0").click().run().button(key="try-check-1").click().run()
    next(button for button in app.button if button.label == "Restore my inputs").click().run()
    assert app.session_state.visit.texts["diameter"] == "123 mm"


def test_no_page_calls_a_touching_bearing_sound():
    """Here the oil carries 99 % of the load, and the film is still thinner than the roughness."""
    for page in ("check", "start_up", "mixed_friction", "film", "fits"):
        app = opened(
            page, lambda texts: with_case(texts, PRESETS["problem-10"]) | {"length": "21 mm", "speed": "50 rpm"}
        )
        assert not app.success
