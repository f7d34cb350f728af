"""Numbers, units, case files and links."""

import contextlib
import math
import random
from urllib.parse import parse_qs, urlsplit

import pint
import pytest

from calc import InputError
from oilwedge.files import case_file
from oilwedge.inputs import links
from oilwedge.inputs.cases import read_case
from oilwedge.inputs.examples import PRESETS, overlay
from oilwedge.inputs.numerals import Unreadable, split_number
from oilwedge.inputs.spellings import SHOWN, SIZES, SYSTEMS
from oilwedge.inputs.units import Units, parse
from tests.support import DATA, near


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        ("0,05", "length", 5e-5),
        ("0,050 mm", "length", 5e-5),
        ("0.05 mm", "length", 5e-5),
        ("50 µm", "length", 5e-5),
        ("50 μm", "length", 5e-5),
        ("50um", "length", 5e-5),
        ("2 mil", "length", 5.08e-5),
        ("1 1/2 in", "length", 0.0381),
        ('1½"', "length", 0.0381),
        ("1-1/2 in", "length", 0.0381),
        ("5×10^-2 mm", "length", 5e-5),
        ("5×10⁻² mm", "length", 5e-5),
        ("1 500 N", "force", 1500),
        ("1\u202f500,5 N", "force", 1500.5),
        ("1.500,5 N", "force", 1500.5),
        ("1,500.5 N", "force", 1500.5),
        ("1,500,000 N", "force", 1.5e6),
        ("1.500 kN", "force", 1500),
        ("3300 kg", "force", 32361.9),
        ("2 MN", "force", 2e6),
        ("3000 1/min", "speed", 314.159),
        ("3000 obr/min", "speed", 314.159),
        ("3 000 min⁻¹", "speed", 314.159),
        ("50 Hz", "speed", 314.159),
        ("4,8 kg/cm2", "pressure", 470719),
        ("30 cP", "viscosity", 0.03),
        ("30 cp", "viscosity", 0.03),
        ("7.2 °E", "viscosity", 0.04624),
        ("4 microreyn", "viscosity", 0.027579),
        ("32 cSt", "viscosity", 0.0288),
        ("120 F", "temperature", 48.889),
        ("−5 °C", "temperature", -5),
        ("333.15 K", "temperature", 60),
        ("18 °F", "rise", 10),
    ],
)
def test_as_people_type_it(text, kind, value):
    assert parse(text, kind, "mm") == near(value, 1e-4)


def test_every_unit_agrees_with_pint():
    names = {
        "mil": "thou",
        "lbf/mil": "lbf/thou",
        "kgf/cm²·m/s": "kgf/cm**2*m/s",
        "µin": "microinch",
        "tf": "force_metric_ton",
        "PS": "metric_horsepower",
        "°": "degree",
        "Hz": "revolution/s",
        "µreyn": "microreyn",
        "Btu/(lb·°F)": "Btu_it/(lb*delta_degF)",
        "kcal/(kg·K)": "427*kgf*m/(kg*K)",
        "kcal/(m²·h·K)": "427*kgf*m/(m**2*hour*K)",
        "Btu/(h·ft²·°F)": "Btu_it/(hour*ft**2*delta_degF)",
        "kcal/(m·h·K)": "427*kgf*m/(m*hour*K)",
        "Btu/(h·ft·°F)": "Btu_it/(hour*ft*delta_degF)",
        "µin/(in·°F)": "microinch/(inch*delta_degF)",
        "1/°F": "1/delta_degF",
        "mil/ft": "thou/ft",
        "%": "percent",
        "‰": "mm/m",
    }
    registry = pint.UnitRegistry()
    for dimension in SIZES.keys() - {"temperature", "rise"}:
        for spellings, size in SIZES[dimension].items():
            if unit := spellings.split("|")[0]:
                assert size == near(
                    registry(names.get(unit, unit).replace("·", "*").replace("²", "**2").replace("³", "**3"))
                    .to_base_units()
                    .magnitude,
                    1e-8,
                ), unit


def test_what_is_shown_reads_back():
    rng = random.Random(6)
    for system in SYSTEMS:
        for kind in SHOWN:
            value = 10 ** rng.uniform(0 if kind == "temperature" else -6, 6)
            assert parse(Units(system).text(value, kind), kind) == near(value, 1e-4)
            assert parse(Units(system).show(value, kind), kind) == near(value, 0.01)


def test_any_text_is_a_number_or_a_message():
    rng, read = random.Random(8), []
    for _ in range(20000):
        with contextlib.suppress(Unreadable):
            read.append(split_number("".join(rng.choices("0123456789,.,. /e-+×^'⁻²½m", k=rng.randint(0, 9))))[0])
    assert len(read) > 1000
    assert all(map(math.isfinite, read))


@pytest.mark.parametrize(
    ("key", "text", "words"),
    [
        ("load", "1,500 N", "ambiguous: write 1500 or 1,5"),
        ("load", "1,2,3 N", "not a number"),
        ("load", "-5 N", "not be negative"),
        ("diameter", "0 mm", "greater than zero"),
        ("diameter", "5 kN", "unit of force, not of length"),
        ("diameter", "big", "not a number"),
        ("diameter", "200", "needs a unit"),
        ("diameter", "", "is empty"),
        ("diameter", "2*100 mm", "not a known unit"),
        ("speed", "nan rpm", "not a number"),
        ("speed", "1e999 rpm", "too large"),
        ("speed", "50 1/s", "ambiguous"),
        ("radial_clearance", "0.1 m", "m for mm"),
        ("diametral_clearance", "0.2 m", "m for mm"),
        ("viscosity", "0.5 °E", "starts at 1"),
        ("bore", "oval", "not one of"),
        ("preload", "0.3", "only a lemon"),
        ("arc", "10 deg", "between 30"),
        ("grade", "Mobil DTE 797", "For a brand, give the two viscosities"),
        ("supply_temperature", "40 C", "needs a grade"),
        ("allowed_temperature", "15 C", "ambient"),
    ],
)
def test_bad_input_names_its_field_and_cause(key, text, words):
    with pytest.raises(InputError, match=words) as fault:
        read_case(overlay(PRESETS["turbine"], {key: text}))
    assert fault.value.field == key


@pytest.mark.parametrize(
    ("toml", "words"),
    [
        ('[bearing]\ndiamter = "1 mm"', "did you mean diameter"),
        ('[bearing]\nclearance = "1 mm"', "radial_clearance or diametral_clearance"),
        ('[bearing]\nspeed = "1 rpm"', r"belongs under \[duty\]"),
        ("format = 2", "reads format 1"),
        ("[bearing]\ndiameter = 200 mm", "needs quotes"),
        ("[bearing]\ndiameter = true", "must be text"),
        ("bearing = 5", "must be a section"),
        ("a = " + "[" * 5000, "not valid TOML"),
    ],
    ids=lambda text: text[:30],
)
def test_bad_case_files(toml, words):
    with pytest.raises(InputError, match=words):
        case_file.load(toml.encode())


def test_a_case_survives_saving():
    for texts in (*PRESETS.values(), PRESETS["pump"] | {"name": 'a "b"\n\\ <i>ł</i>', "length": "not yet"}):
        assert case_file.load(case_file.dump(texts).encode()) == texts


def assert_is_the_stored_case(texts):
    case = read_case(texts)
    bearing, assumed = case.bearing, case.assumptions
    assert (case.name, bearing.bore.kind, bearing.fit, assumed.cooling) == ("Łożysko 1 & <2>", "lemon", "H7/e8", "oil")
    sizes = (bearing.diameter, bearing.length, bearing.radial_clearance, bearing.bore.arc, bearing.bore.preload)
    assert sizes == near((0.1, 0.0762, 58.25e-6, math.radians(150), 0.4))
    assert (case.speed, case.load, case.supply_temperature, case.oil.viscosity(40)) == near(
        (100 * math.pi, 7620, 45, 46e-6 * 865)
    )
    assert [v for v in list(vars(assumed).values())[:13] if v != "oil"] == near(
        [2e-6, 3e-6, 4e6, 6e7, 100, 85, 25, 2.5, 1.5, 2e5, 1950, 400]
    )


def test_a_stored_format_1_file_opens():
    assert_is_the_stored_case(case_file.load((DATA / "format-1.toml").read_bytes()))


def test_a_stored_format_1_link_opens():
    texts, faults = links.from_link(parse_qs(urlsplit((DATA / "format-1-link.txt").read_text().strip()).query))
    assert_is_the_stored_case(texts)
    assert (faults, texts["units"], texts["limits.film"], texts["pin.speed"]) == ([], "us", "0.3", "1500 rpm")


def test_no_released_link_key_or_choice_disappears():
    for line in (DATA / "format-1-keys.txt").read_text().splitlines():
        key, *choices = line.split()
        assert set(choices) <= set(links.FIELDS[key].choices)


def test_a_link_reports_what_it_cannot_use():
    texts, faults = links.from_link({"diametral_clearance": ["0.3 mm"], "sped": ["1 rpm"], "format": ["7"]})
    assert texts == {"diametral_clearance": "0.3 mm"}
    assert "did you mean speed" in faults[0]
    assert "format" in faults[1]
