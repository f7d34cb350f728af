from calc.thrust import check_thrust
from oilwedge.files import case_file
from oilwedge.inputs.links import FIELDS
from oilwedge.inputs.thrust_cases import read_thrust_case
from oilwedge.ui.thrust_inputs import as_inputs
from tests.app.harness import assert_sound, opened, words
from tests.pages.claims import Experiment
from tests.support import ROOT

KEYS = ("inner_diameter", "outer_diameter", "pads", "pivot", "crown", "speed", "load", "grade", "supply_temperature")
OFFSET = {"thrust.load": "30 kN"}


def checked(texts):
    given = {key: texts.get(f"thrust.{key}", FIELDS[f"thrust.{key}"].default) for key in KEYS}
    return check_thrust(read_thrust_case({key: text for key, text in given.items() if text}))


def test_a_flat_pad_on_a_central_pivot_loses_half_its_film():
    central = checked(Experiment("thrust", 0).says("More than half its film", "far hotter").texts)
    assert central.min_film < checked(OFFSET).min_film / 2
    assert central.max_temperature > checked(OFFSET).max_temperature + 15
    assert "give their crown" in central.warnings[0]


def test_a_crown_brings_it_back():
    assert checked(Experiment("thrust", 1).says("All of it").texts).min_film > checked(OFFSET).min_film


def test_every_type_opens_solved():
    for kind in FIELDS["thrust.type"].choices:
        app = opened("thrust", lambda texts, kind=kind: texts | {"thrust.type": kind})
        assert_sound(app)
        assert "Mean pressure" in words(app)
        assert not app.sidebar.caption


def test_an_opened_file_keeps_none_of_the_examples_values():
    texts = case_file.load_thrust((ROOT / "examples" / "hydro-thrust.toml").read_bytes())
    app = opened("thrust", lambda own: own | as_inputs(texts))
    assert f"{check_thrust(read_thrust_case(texts)).min_film * 1e6:.1f} µm" in words(app)
