"""The scales, the laws of temperature and Kiesskalt's oil under pressure."""

import math

import numpy as np
import pytest

from calc import InputError, NoSolution, Oil, viscosity
from calc.constants import AT, CST, KGF
from calc.studies.viscosity import temperature_laws, thickening
from tests.support import near

TURBINE_OIL = [(20, 0.0291 * KGF), (50, 0.0047 * KGF), (100, 0.001 * KGF)]


def test_englers_scale_starts_at_water():
    water = viscosity.from_engler(1, 1000)
    assert (water, viscosity.to_engler(water, 1000)) == near((0.0001 * KGF, 1), 1e-9)
    with pytest.raises(InputError):
        viscosity.from_engler(0.99, 1000)
    with pytest.raises(NoSolution):
        viscosity.to_engler(0.99 * water, 1000)


def test_saybolts_scale_starts_at_two_centistokes():
    """That is 32.6 s, and thick oils take 4.632 s for each cSt."""
    assert viscosity.to_seconds(2 * CST, "saybolt") == near(32.6, 0.005)
    assert viscosity.from_seconds(4632, "saybolt") == near(1000 * CST, 0.005)
    with pytest.raises(NoSolution):
        viscosity.to_seconds(1.99 * CST, "saybolt")
    with pytest.raises(InputError):
        viscosity.from_seconds(32, "saybolt")


def test_walthers_law_is_straight_on_its_chart():
    law = viscosity.Walther.fit([(40, 100 * CST * 880), (100, 11 * CST * 880)], 880)
    kelvin = np.array([313.15, 373.15, 263.15, 423.15])
    heights = np.log10(np.log10(law(kelvin - 273.15) / 880 / CST + 0.7))
    assert heights[:2] == near(np.log10(np.log10([100.7, 11.7])), 1e-9)
    assert np.diff(heights) / np.diff(np.log10(kelvin)) == near([-law.slope] * 3, 1e-9)


def test_a_grade_has_an_index_of_100_unless_given():
    oil = Oil.iso_vg(68)
    assert viscosity.viscosity_index(oil.viscosity(40) / 870, oil.viscosity(100) / 870) == near(100)
    with pytest.raises(InputError, match="viscosity_index"):
        Oil.iso_vg(68, 5000)


def test_falzs_law():
    law = viscosity.Falz.through(50, 0.03)
    assert (law(50), law(100), law(10)) == near((0.03, 0.03 / 2**2.6, law.oil_number))
    assert viscosity.temperature_sensitivity(law, 65) == near(-2.6 / 65)


def test_poiseuilles_law_ends_at_its_vertex_or_its_pole():
    assert viscosity.Poiseuille(2, 0.01, 11).coldest == 11
    assert viscosity.Poiseuille(-4, 0.01, 11).coldest == near(31)


def test_three_laws_through_the_books_turbine_oil():
    """The book finds θ = 11, 1/η_θ = 24 and c = 0.124 in its units."""
    found = temperature_laws(TURBINE_OIL, 900, 50)
    assert (found.refused, found.extrapolated) == ({}, False)
    for law in (found.fitted["vogel"], found.fitted["poiseuille"]):
        assert (law.viscosity, law.worst_miss) == (near(0.0047 * KGF), pytest.approx(0, abs=1e-6))
    assert found.fitted["poiseuille"].coldest == near(11, 0.03)
    assert found.fitted["poiseuille"].sensitivity == near(-2 * 0.124 * 39 * 0.0047, 0.01)
    walther = found.fitted["walther"]
    assert walther.worst_miss == near(max(abs(walther.law(t) / known - 1) for t, known in TURBINE_OIL))


@pytest.mark.parametrize(("temperature", "answers"), [(10.5, False), (11.5, True), (101, True)])
def test_beyond_the_points(temperature, answers):
    found = temperature_laws(TURBINE_OIL, 900, temperature)
    assert found.extrapolated
    assert (found.fitted["poiseuille"].viscosity is not None) == answers
    assert found.fitted["walther"].viscosity > 0


def test_two_points_serve_walther_alone():
    """The worked example of ASTM D2270: 73.3 and 8.86 cSt have an index of 92."""
    found = temperature_laws([(40, 73.3 * CST * 880), (100, 8.86 * CST * 880)], 880, 60)
    assert set(found.refused) == {"vogel", "poiseuille"}
    assert (found.kinematic_at_40, round(found.index)) == (near(73.3 * CST), 92)


@pytest.mark.parametrize(
    ("fit", "points", "error"),
    [
        (viscosity.Poiseuille.fit, [(20, 0.1), (50, 0.02), (80, 0.015)], NoSolution),
        (viscosity.Vogel.fit, [(20, 0.1), (50, 0.05), (80, 0.01)], NoSolution),
        (viscosity.Vogel.fit, [(20, 0.1), (50, 0.0101), (80, 0.01)], NoSolution),
        (Oil.from_points, [(20, 0.1), (20.4, 0.09)], InputError),
        (Oil.from_points, [(20, 0.1), (50, 0)], InputError),
        (Oil.from_points, [(20, 0.1), (50, 0.1)], InputError),
        (Oil.from_points, [(20, 0.001), (90, 0.34 * CST * 900)], InputError),
    ],
)
def test_points_that_a_law_cannot_follow(fit, points, error):
    with pytest.raises(error):
        fit(points)


def test_thin_oils_and_close_points_are_still_fitted():
    assert Oil.from_points([(20, 0.001), (90, 0.36 * CST * 900)]).viscosity(20) == near(0.001)
    assert Oil.from_points([(20, 0.1), (21, 0.095)]).viscosity(21) == near(0.095)


@pytest.mark.parametrize(
    ("temperature", "unpressed", "base"),
    [
        (20, 0.1965, 1.00239),
        (50, 0.0318, 1.00194),
        (65, math.sqrt(0.0318 * 0.00866), 1.001705),
        (80, 0.00866, 1.00147),
        (100, 0.00442, 1.001195),
    ],
)
def test_kiesskalts_oil(temperature, unpressed, base):
    found = thickening(300 * AT, temperature)
    assert (found.gain, found.viscosity) == near((base**300, unpressed * KGF * base**300))
    assert not found.outside_table


def test_the_edges_of_kiesskalts_tests():
    assert thickening(0, 19.5).outside_table
    assert thickening(0, 100.5).outside_table
    assert [thickening(at * AT, 20).past_solid for at in (1049.5, 1050.5)] == [False, True]
