"""Bearings as their owners describe them, through the command line."""

import math

import pytest

from calc import check
from calc.studies.mixed_friction import study
from oilwedge.inputs.cases import read_case
from oilwedge.inputs.spellings import INCH, PSI
from tests.support import DATA, near

BEARINGS = DATA / "bearings"
LITRES_A_MINUTE = 1e-3 / 60


@pytest.fixture
def checked(command, tmp_path):
    def run(name, *edits, arguments=("check",)):
        text = (BEARINGS / f"{name}.toml").read_text(encoding="utf-8")
        for old, new in edits:
            assert old in text
            text = text.replace(old, new)
        (path := tmp_path / "case.toml").write_text(text, encoding="utf-8")
        status, result, error = command(*arguments, path, "--json")
        return error if status else result

    return run


def test_a_ring_groove_is_two_bearings_with_half_the_load_each(checked):
    grooved = checked("ring-groove")
    solution = grooved["models"]["reynolds"]
    assert 6e-6 < solution["min_film_m"] < 8e-6
    assert grooved["limits"]["pressure"]["status"] == "fail"
    land = checked(
        "ring-groove",
        ('feed = "ring-groove"\ngroove_width = "0.25 in"', ""),
        ('"2 in"', '"0.875 in"'),
        ("4600", "2300"),
        ('supply_temperature = "120 F"', f'temperature = "{solution["film_temperature_c"]} C"'),
    )["models"]["reynolds"]
    assert solution["min_film_m"] == near(land["min_film_m"])
    assert solution["friction_torque_n_m"] == near(2 * land["friction_torque_n_m"])
    slot = math.pi * 50 * PSI * 1.75 * (0.0025 * INCH) ** 3 / (3 * grooved["viscosity_pa_s"] * 0.875)
    assert solution["feed_flow_m3_s"] == near(slot * (1 + 1.5 * solution["eccentricity"] ** 2))


def test_a_feed_hole_passes_what_the_published_fit_says(checked):
    result = checked("oil-flow", ("[duty]", 'feed = "hole"\nhole_diameter = "16 mm"\n[duty]'))
    solution, shape = result["models"]["reynolds"], 1.204 + 0.0368 - 0.01046 + 0.001942
    scale = (0.13e-3) ** 3 * 1e5 / 0.017
    expected = scale * math.pi / 48 * (1 + solution["eccentricity"]) ** 3 / (shape * math.log(10))
    assert solution["feed_flow_m3_s"] == near(expected)
    assert any("starved" in warning for warning in result["warnings"])


@pytest.mark.parametrize(
    ("speed", "load", "warned"), [("900", "7", []), ("900", "9", ["MPa"]), ("2500", "7", ["ring slips"])]
)
def test_an_oil_ring_has_the_books_limits(checked, speed, load, warned):
    result = checked("oil-flow", ("[duty]", 'feed = "oil-ring"\n[duty]'), ("900", speed), ("20 kN", f"{load} kN"))
    about_the_ring = [warning for warning in result["warnings"] if "oil ring" in warning]
    assert len(about_the_ring) == len(warned)
    assert all(words in warning for words, warning in zip(warned, about_the_ring, strict=True))
    assert result["models"]["reynolds"]["feed_flow_m3_s"] == 0


def test_a_self_cooled_housing_needs_no_supply_temperature(checked):
    """Shigley's example 12-5."""
    solution = checked("self-cooled")["models"]["reynolds"]
    assert solution["film_temperature_c"] == pytest.approx(89.7, abs=3)
    assert solution["min_film_m"] == near(20e-6, 0.03)
    shed = 1.35 * 5.678 * 40 * INCH**2 * (solution["film_temperature_c"] - 21.11)
    assert solution["friction_power_w"] == near(shed, 0.005)


def test_both_ends_of_a_drawings_limits_are_checked(checked):
    result = checked("drawing-limits")
    gaps = [each["radial_clearance_m"] for each in (result["ends"]["tight"], result, result["ends"]["loose"])]
    assert gaps == near([25e-6, 37.5e-6, 50e-6])


def test_the_supply_is_never_less_than_the_film_loses(checked):
    solution = checked("oil-flow")["models"]["reynolds"]
    flows = [solution[f"{name}_flow_m3_s"] / LITRES_A_MINUTE for name in ("side", "inlet")]
    assert flows == near([0.82, 1.70], 0.01)
    assert solution["supply_flow_m3_s"] == near(solution["side_flow_m3_s"] + solution["feed_flow_m3_s"])


def test_a_stated_temperature_is_judged_where_it_settles(checked):
    too_cool, fine = checked("stated-too-cool"), checked("stated-but-fine")
    assert (too_cool["status"], too_cool["limits"]["film"]["status"]) == ("fail", "fail")
    assert list(too_cool["settled"].values()) == near([44, 4.7e-6], 0.01)
    assert (fine["status"], fine["settled"]["film_temperature_c"]) == ("caution", near(61.7, 0.005))


@pytest.mark.parametrize(("name", "key"), [("small-journal", "least_film"), ("at-160-F", "allowed_temperature")])
def test_the_headline_names_the_default_that_decided(checked, name, key):
    result = checked(name)
    assert result["status"] == "fail"
    assert "A default decides" in result["verdict"]
    assert key in result["verdict"]
    assert "does not float" not in result["verdict"]


def test_todays_rules_follow_size_speed_and_lining(checked):
    today = ("[oil]", 'rules = "today"\n[oil]')
    result = checked("at-160-F", today)
    assert {limit["status"] for limit in result["limits"].values()} == {"ok"}
    assert result["least_film_m"] == near(5e-6)  # 63.5 mm at 2.8 m/s, in the maker's table
    assert result["limits"]["heat"]["margin"] == near((90 - 20) / (71.11 - 20))
    pressure = 1500 / 2.5**2 * PSI
    for added, allowed in (("", 5e6), ('lining = "copper-lead"', 8e6), ('allowed_pressure = "3 MPa"', 3e6)):
        limit = checked("at-160-F", today, ("[duty]", f"{added}\n[duty]"))["limits"]["pressure"]
        assert limit["margin"] == near(allowed / pressure)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("1500 lbf", "1900 lbf", "starts under 2.1 MPa"),
        ("850 rpm", "470 rpm", "twice the load"),
        ("850 rpm", "160 rpm", "thinner than the 7.62 µm"),
        ("160 F", "250 F", "Above 121 °C"),
    ],
)
def test_trumplers_criteria_are_cautions_under_todays_rules(checked, old, new, words):
    today = ("[oil]", 'rules = "today"\n[oil]')
    assert words in " ".join(checked("at-160-F", today, (old, new))["warnings"])
    assert words not in " ".join(checked("at-160-F", today)["warnings"] + checked("at-160-F", (old, new))["warnings"])


def test_a_journal_that_is_not_overhung_is_not_bent(checked):
    long = ("160 mm", "300 mm"), ("20 kN", "90 kN")
    assert checked("oil-flow", *long)["limits"]["strength"]["status"] == "fail"
    assert checked("oil-flow", *long, ("[duty]", "overhung = false\n[duty]"))["limits"]["strength"]["status"] == "ok"


def test_a_demonstration_rig_gets_an_answer_and_a_slip_of_units_does_not(checked):
    result = checked("wide-clearance")
    assert result["models"]["reynolds"]["min_film_m"] > 0
    assert "10 % of the journal" in " ".join(result["warnings"])
    assert "assumed supply pressure" in " ".join(result["warnings"])
    assert "m for mm" in checked("wide-clearance", ('"1 mm"', '"0.02 m"'))


def test_a_centred_journal_has_petroffs_torque_and_no_attitude(checked):
    solution = checked("no-load")["models"]["reynolds"]
    assert solution["attitude_deg"] is None
    assert solution["friction_torque_n_m"] == near(2 * math.pi * 0.02 * 20 * 0.02**3 * 0.04 / 2e-5)


def test_every_usual_spelling_is_read(command):
    status, rows, _ = command("check", BEARINGS / "spellings.csv", "--json")
    assert (status, len(rows)) == (0, 21)
    assert [row["viscosity_pa_s"] for row in rows[:6]] == near([0.017, 0.1, 0.02, 0.02, 0.02, 2e-6 * PSI])
    assert [row["radial_clearance_m"] for row in rows] == near([75e-6] * 21)
    assert rows[6]["limits"]["pressure"]["margin"] == near(5 / 0.7)
    assert rows[9]["sommerfeld"] == near(1e6 * 0.0015**2 / (0.02 * 60 * math.pi))
    assert rows[13]["ends"]["loose"]["radial_clearance_m"] == near(90e-6)
    assert ["multigrade" in " ".join(row["warnings"]) for row in rows[14:18]] == [False, True, True, False]
    assert all(row["assumed"] for row in rows[14:])


def test_roughness_on_another_scale_is_converted_in_the_open(checked):
    result = checked("oil-flow", ("[duty]", 'journal_roughness = "Ra 0.4"\nshell_roughness = "Rq 1 um"\n[duty]'))
    assert result["least_film_m"] == near(6e-6)
    assert "5 times its Ra" in result["assumed"][0]


@pytest.mark.parametrize("sought", ["load", "speed", "viscosity"])
@pytest.mark.parametrize("name", ["oil-flow", "ring-groove", "self-cooled", "at-160-F"])
def test_what_solve_finds_gives_the_film(checked, name, sought):
    solved = checked(name, arguments=("solve", "--for", sought, "--film", "8 um"))
    assert solved["check"]["models"]["reynolds"]["min_film_m"] == near(8e-6)
    assert solved["value"] == solved["models"]["reynolds"]


def test_solve_agrees_with_raimondi_and_boyd_and_needs_no_stand_in(checked):
    """At l/d = 1 the film is 0.4 of the clearance where S = 0.121."""
    edits = ("160 mm", "100 mm"), ('load = "20 kN"', "")
    solved = checked("oil-flow", *edits, arguments=("solve", "--for", "load", "--film", "26 um"))
    assert solved["value"] == near((100 / 0.13) ** 2 * 0.017 * 15 / 0.121 * 0.01, 0.01)
    assert "thinner than the radial" in checked("oil-flow", arguments=("solve", "--for", "load", "--film", "70 um"))


@pytest.mark.parametrize(
    ("texts", "key", "words"),
    [
        ({"bore_diameter": "49.9 mm"}, "bore_diameter", "must be larger"),
        ({"diametral_clearance": "0-0.1 mm"}, "diametral_clearance", "down to zero"),
        ({"relative_clearance": "1.5"}, "relative_clearance", "check its unit"),
        ({"fit": "H7/f7", "feed": "ring-groove"}, "groove_width", "is missing"),
        ({"fit": "H7/f7", "hole_diameter": "5 mm"}, "hole_diameter", "belongs to the feed hole"),
        ({"fit": "H7/f7", "heat_transfer": "20 W/m2K"}, "housing_area", "is missing"),
        ({"fit": "H7/f7", "shell_roughness": "Ra 32"}, "shell_roughness", "µm or µin"),
        ({"fit": "H7/f7", "supply_pressure": "50 psia"}, "supply_pressure", "absolute"),
    ],
)
def test_a_bearing_that_cannot_be_is_named(texts, key, words):
    rest = {"diameter": "50 mm", "length": "50 mm", "speed": "900 rpm", "load": "2 kN", "viscosity": "20 cP"}
    with pytest.raises(ValueError, match=words) as fault:
        read_case(rest | texts)
    assert fault.value.field == key


def judged(**texts):
    base = {"diameter": "100 mm", "length": "100 mm", "radial_clearance": "0.08 mm", "speed": "2000 rpm"}
    return check(read_case(base | {"load": "4.5 kN", "grade": "VG 32", "supply_temperature": "40 C"} | texts))


def test_an_oil_rings_sump_does_not_cool_itself():
    assert "needs a cooler" in " ".join(judged(feed="oil-ring").warnings)
    assert not judged(feed="oil-ring", speed="200 rpm", load="2 kN").warnings


def test_a_ring_groove_is_cooled_by_the_oil_that_is_pressed_through():
    """Shigley's balance: the film lies half the oil's rise above the supply."""
    result = judged(feed="ring-groove", groove_width="10 mm", supply_pressure="3 bar")
    rise = result.reynolds.friction_power / (result.flows.feed * 870 * 1674.72)
    assert result.film_temperature == near(40 + rise / 2)
    with pytest.raises(ValueError, match="no oil passes"):
        judged(feed="ring-groove", groove_width="10 mm", supply_pressure="0 bar")


def test_a_large_journal_on_a_very_thin_film_is_not_green_by_the_books_rules():
    sizes = {"diameter": "450 mm", "length": "360 mm", "radial_clearance": "0.3 mm", "bore": "two-groove"}
    result = judged(**sizes, speed="100 rpm", load="400 kN", grade="VG 22")
    assert (result.failed, result.status) == ([], "caution")
    assert "23.1 µm" in result.warnings[0]
    assert study(result, 0.1).status == "caution"


@pytest.mark.parametrize(
    ("key", "text", "words"),
    [
        ("radial_clearance", "2/4 thou", "write 2 to 4"),
        ("radial_clearance", "40/60 um", "40 to 60"),
        ("grade", "SAE 70", "two points"),
    ],
)
def test_what_has_two_readings_is_asked(key, text, words):
    with pytest.raises(ValueError, match=words):
        judged(**{key: text})
