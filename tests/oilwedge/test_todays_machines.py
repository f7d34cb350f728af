"""The keys of the field, the pads, the rotor, the slant and the thrust bearing, through files and commands."""

import json
import math

import openpyxl
import pytest

from calc import InputError
from oilwedge.cli import main
from oilwedge.files import case_file
from oilwedge.inputs.case_fields import CASE_FIELDS
from oilwedge.inputs.cases import read_case
from oilwedge.inputs.examples import PRESETS, THRUST_TEMPLATE
from oilwedge.inputs.thrust_cases import THRUST_SECTIONS, read_thrust_case
from tests.support import ROOT, near

COMPRESSOR, HYDRO = (str(ROOT / "examples" / name) for name in ("compressor.toml", "hydro-thrust.toml"))


def printed(capsys, *arguments):
    assert main([*map(str, arguments), "--json"]) == 0
    return json.loads(capsys.readouterr().out)


@pytest.mark.parametrize(
    ("key", "texts", "value"),
    [
        (
            "misalignment",
            [
                "0.2 mrad",
                "0.02 mm/100 mm",
                "0,2 mm/m",
                "0.05 mm per 250 mm",
                "200 µrad",
                "0.0002 in/in",
                "0.2 mil/in",
                "0.011459 deg",
            ],
            2e-4,
        ),
        (
            "bush_expansion",
            ["18 µm/(m·K)", "18 um/m/K", "18e-6 1/K", "18e-6 /K", "18 ppm/°C", "10 µin/(in·°F)", "1e-5 1/°F"],
            18e-6,
        ),
        ("bush_conductivity", ["50 W/(m·K)", "50 W/m/K", "50 W/mK", "50 W/m-K", "28.89 Btu/(h ft F)"], 50),
        ("unbalance", ["720 g·mm", "720 gmm", "72 g cm", "0.72 kg mm", "7.2e-4 kg m", "1 oz-in", "1 oz in"], 7.2e-4),
    ],
)
def test_the_new_quantities_are_read_as_people_write_them(key, texts, value):
    assert {text: CASE_FIELDS[key].read(key, text) for text in texts} == near(dict.fromkeys(texts, value), 1e-3)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"bore": "tilting-pad", "arc": "60 deg", "preload": "0.3"}, "pads"),
        ({"bore": "lobed", "pads": "3", "arc": "100 deg"}, "preload"),
        ({"pads": "4"}, "pads"),
        ({"misalignment": "0.2"}, "misalignment"),
        ({"misalignment": "0.2 mm"}, "misalignment"),
        ({"bush_diameter": "90 mm"}, "bush_diameter"),
        ({"shaft_expansion": "12 um/m/K"}, "clearance_temperature"),
        ({"film_model": "two"}, "film_model"),
        ({"supply_temperature": None, "temperature": "60 C"}, "film_model"),
        ({"supply_temperature": None}, "supply_temperature"),
    ],
)
def test_a_bad_key_is_named(changes, field):
    with pytest.raises(InputError) as caught:
        read_case({key: text for key, text in (PRESETS["pump"] | changes).items() if text})
    assert caught.value.field == field


def test_the_json_of_a_bearing_on_pads_adds_up(capsys):
    document = printed(capsys, "check", COMPRESSOR)
    found = document["models"]["reynolds"]
    pads, field = found["pads"], found["field"]
    assert sum(pad["load_n"] * math.cos(math.radians(pad["angle_deg"])) for pad in pads) == near(6000, 1e-3)
    assert max(pad["max_temperature_c"] for pad in pads) == found["max_temperature_c"]
    assert min(pad["min_film_m"] for pad in pads) == found["min_film_m"]
    assert field["heat_to_oil_w"] + field["heat_to_housing_w"] == near(found["friction_power_w"], 0.01)
    assert 45 < found["outlet_temperature_c"] < found["max_temperature_c"]
    assert found["running_clearance_m"] < document["radial_clearance_m"]
    assert document["rotor"]["onset_speed_rad_s"] is None
    assert document["rotor"]["log_decrement"] > 0


def test_a_rigid_shaft_is_said_to_be_one(capsys):
    document = printed(capsys, "check", ROOT / "examples" / "turbine.toml")
    assert "taken as rigid" in document["verdict"]
    assert f"{round(document['rotor']['least_critical_speed_rad_s'] * 30 / math.pi, -1):.0f} rpm" in document["verdict"]


def test_a_table_takes_the_new_keys(tmp_path, capsys):
    table = tmp_path / "pads.csv"
    table.write_text(
        "d [mm],l [mm],radial clearance [um],bore,Number of pads,preload,pivot [%],load position,speed [rpm],load [kN],"
        "oil,supply temp [C],film model,clearance temperature [C],critical speed [rpm],unbalance [g mm],"
        "misalignment [mm/100 mm]\n"
        "100,60,90,Tilting pad,5,0.4,60,LBP,8000,6,VG 32,45,field,20,3500,1500,0\n"
        "100,60,90,two-groove,,,,,3000,6,VG 32,45,,,,,0.02\n"
    )
    first, second = printed(capsys, "check", table)
    assert first["models"] == printed(capsys, "check", COMPRESSOR)["models"]
    slant = second["models"]["reynolds"]["misalignment"]
    assert 0 < slant["middle_film_m"] - slant["edge_film_m"] < 6e-6


def test_the_report_has_the_field_the_pads_and_both_ends(tmp_path):
    case, report = tmp_path / "case.toml", tmp_path / "report.html"
    changes = {"radial_clearance": "0.085-0.095 mm", "misalignment": "0.05 mrad", "name": "<b>A</b>"}
    case.write_text(case_file.dump(PRESETS["compressor"] | changes), encoding="utf-8")
    assert main(["check", str(case), "--report", str(report)]) == 0
    page = report.read_text(encoding="utf-8")
    for words in ("hot spot: ", "Pivot at", "logarithmic decrement", "at the edge", "Tight", "&lt;b&gt;A"):
        assert words in page


def test_the_coefficients_are_exported_in_si_whatever_the_file_says(tmp_path, capsys):
    out = tmp_path / "k.xlsx"
    table = printed(capsys, "coefficients", COMPRESSOR, "--speed", "8000 rpm", "--speed", "50 Hz", "--out", out)
    assert table["speed"] == near([100 * math.pi, 8000 * math.pi / 30], 1e-9)
    assert table["kyy"][1] == near(
        printed(capsys, "check", COMPRESSOR)["models"]["reynolds"]["stiffness_n_m"][0][0], 1e-9
    )
    heading, _, row = openpyxl.load_workbook(out).active.values
    assert dict(zip(heading, row, strict=True)) == near({name: values[1] for name, values in table.items()}, 1e-9)


def test_a_design_by_the_field_keeps_its_hot_spot_and_another_says_so(tmp_path, capsys):
    brief = {"diameter": "80 mm", "bore": "lemon", "preload": "0.5", "speed": "9000 rpm", "load": "6 kN"}
    brief |= {"supply_temperature": "40 C", "allowed_temperature": "78 C"}
    case = tmp_path / "brief.toml"
    case.write_text(case_file.dump(brief))
    plain = printed(capsys, "design", case)
    assert (plain["holds"], plain["status"]) == (True, "caution")
    assert "does not confirm" in plain["verdict"]
    case.write_text(case_file.dump(brief | {"film_model": "field"}))
    by_field = printed(capsys, "design", case)
    assert by_field["holds"]
    assert all(end["models"]["reynolds"]["max_temperature_c"] <= 78 for end in by_field["ends"].values())


def test_a_thrust_bearing_has_a_file_a_command_and_a_report(tmp_path, capsys):
    report = tmp_path / "report.html"
    found = printed(capsys, "check", HYDRO, "--report", report)
    assert found == printed(capsys, "thrust", HYDRO)
    assert found["pressure_pa"] == near(13.32e6 / (12 * math.radians(26) / 2 * (1.725**2 - 1.15**2)), 1e-6)
    assert found["min_film_m"] == near(found["schiebel_film_m"], 0.1)
    assert found["verdict"] in report.read_text(encoding="utf-8")
    texts = case_file.load_thrust((ROOT / "examples" / "hydro-thrust.toml").read_bytes())
    assert case_file.load_thrust(case_file.dump(texts, THRUST_SECTIONS).encode()) == texts


def test_each_kind_of_file_says_where_it_belongs(capsys):
    assert main(["solve", HYDRO, "--for", "load", "--film", "50 um"]) == 2
    assert "holds a thrust bearing" in capsys.readouterr().err
    assert main(["thrust", COMPRESSOR]) == 2
    assert "no [thrust] section" in capsys.readouterr().err


def test_a_table_of_thrust_bearings_keeps_going_after_a_bad_row(tmp_path, capsys):
    table = tmp_path / "thrust.csv"
    table.write_text(THRUST_TEMPLATE + "Wrong,tilting-pad,300,200,8,,200,250,ISO VG 100,35\n")
    assert main(["thrust", str(table), "--json"]) == 2
    rows = json.loads(capsys.readouterr().out)
    assert [row.get("type") for row in rows] == ["tilting-pad", "tapered-land", "tilting-pad", None]
    assert "outer diameter" in rows[-1]["error"]


def test_collars_need_no_oil():
    texts = {"collars": "3", "inner_diameter": "100 mm", "outer_diameter": "140 mm", "speed": "600 rpm", "load": "5 kN"}
    assert read_thrust_case(texts).bearing.type == "collar"
