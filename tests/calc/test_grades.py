"""Oils as they are sold."""

import pytest

from calc import InputError
from calc.grades import named_oil
from tests.support import near


@pytest.mark.parametrize(
    ("name", "at_40", "at_100"),
    [
        ("0W-20", 44.8, 8.7),
        ("5w30", 61.7, 11.0),
        ("SAE 10W-40", 96, 14.4),
        ("15W/40", 109, 14.5),
        ("20W-50", 161, 18.2),
        ("80W", 76, 10.0),
        ("75W-90 GL-5", 102, 15.1),
        ("85W-140", 328, 25.3),
        ("ATF", 36.3, 7.4),
    ],
)
def test_a_grade_is_near_a_makers_data_sheet(name, at_40, at_100):
    """Mobil's typical values, in cSt."""
    oil = named_oil(name)
    assert [oil.viscosity(t) / oil.density * 1e6 for t in (40, 100)] == near([at_40, at_100], 0.1)


@pytest.mark.parametrize(
    ("name", "grade"),
    [("T46", 46), ("VG 2", 2.2), ("ISO VG 5", 4.6), ("AGMA 5 EP", 220), ("HLP 68", 68), ("TP-32", 32)],
)
def test_other_names_of_iso_grades(name, grade):
    oil = named_oil(name)
    assert oil.viscosity(40) / oil.density * 1e6 == near(grade)


def test_water():
    """IAPWS gives 1.002, 0.466 and 0.354 mPa·s."""
    assert [named_oil("Water").viscosity(t) * 1e3 for t in (20, 60, 80)] == near([1.002, 0.466, 0.354], 0.012)


@pytest.mark.parametrize(
    ("name", "words"), [("Shell Turbo T 46", "data sheet"), ("46", "does not say its scale"), ("7W-30", "W grades")]
)
def test_what_is_not_a_grade_is_not_guessed(name, words):
    with pytest.raises(InputError, match=words):
        named_oil(name)
