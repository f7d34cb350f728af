"""The tables and quoted limits, typed again from the book, and the functions that read them."""

import math

import numpy as np
import pytest

from calc import InputError, clearance, construction, critical, film, fits, heat, materials
from calc.constants import AT, KGF, MM
from calc.data import tables
from calc.data.materials import MATERIALS, TEST_POINTS
from tests.support import near


def columns(table):
    return list(zip(*table, strict=True))


def test_aegs_shims():
    diameter, bored, first, second, a, r = np.array(tables.AEG_SHIMS).T
    assert list(diameter) == [60, 80, 100, 160, 200, 300, 400, 500]
    printed_gaps = [0.2, 0.2, 0.25, 0.35, 0.4, 0.5, 0.7, 0.9]
    assert (bored - diameter) / 2 == near(printed_gaps)
    assert [construction.aeg_bore(d * MM)[0].side_clearance / MM for d in diameter] == near(printed_gaps)
    assert second == near(first / 2)
    assert (list(a), set(r)) == ([2, 2, 2, 2, 2.5, 2.5, 3, 3], {6})


def test_a_journal_between_rows_takes_the_nearest():
    bore, row = construction.aeg_bore(0.19)
    assert (row, bore.bored, bore.preload) == near((0.2, 0.1908, 0.75), 1e-9)
    assert [construction.in_aeg_table(d * MM) for d in (59.9, 60, 500, 500.1)] == [False, True, True, False]


@pytest.mark.parametrize(
    ("ratios", "word"),
    [
        ((0.29,), "Falz"),
        ((0.3, 0.79), "high-pressure"),
        ((0.8, 1.2), "general"),
        ((1.21, 1.5), "fast"),
        ((1.51,), "Freudenreich"),
    ],
)
def test_the_classes_of_length(ratios, word):
    assert all(word in construction.advice_on_length(ratio) for ratio in ratios)


def test_the_finishes():
    """Moszyński and Sawwin print 2δ and 2Δ in mm; Sawwin's are worked here for 100 mm."""
    found = {}
    for author, _, journal, shell in materials.finishes(0.1):
        found.setdefault(author, []).extend([journal / MM, shell / MM])
    assert found["Korewa-Borowicz"] == near([0.005, 0.015, 0.005, 0.02, 0.001, 0.002, 0.001, 0.004])
    assert found["Kiesskalt"] == near([0.003, 0.006])
    assert found["Moszyński"] == near(np.repeat([0.02, 0.016, 0.01, 0.006, 0.004], 2) / 2)
    assert found["Sawwin"] == near(np.array([0.004, 0.0072, 0.002, 0.004]) / 2)


def test_the_karlsruhe_table():
    assert columns(tables.KARLSRUHE) == [
        (40, 60, 80, 100, 150, 250, 400),
        (0.0595, 0.0664, 0.0712, 0.0752, 0.0831, 0.0949, 0.1075),
        (0.835, 0.843, 0.851, 0.859, 0.877, 0.908, 0.970),
    ]


def test_stribecks_runs_follow_the_oil_law_of_problem_1():
    _, temperature, *_, viscosity, measured = columns(tables.STRIBECK_RUNS)
    assert [1 / (0.26 * (t - 26) ** 2) for t in temperature] == near(viscosity, 0.002)
    assert measured == (0.024, 0.024, 0.0028, 0.0045)


def test_the_ranges_that_the_book_quotes():
    assert columns(tables.LIMIT_TESTS)[1] == ((7.7, 20), (17.85, 89.4))
    assert clearance.BBC_QUIET_RANGE == (0.003, 0.018)
    assert (*clearance.RING_OILED, *clearance.TURBINE_PRACTICE) == near((5 * AT, 12, 20 * AT, 60))
    assert (critical.STABLE_ECCENTRICITY, critical.QUOTED_LEAST_NUMBER) == (0.7, 23.3)
    assert critical.QUOTED_POINTS == ((100, 1.085), (100, 3.97))


def test_the_readings_of_figure_16_lie_on_the_rebuilt_curve():
    assert columns(film.FIGURE_16_READINGS)[::2] == [(1.65, 6.6, 16.5, 20), (10, 40, 57, 60)]
    for number, eccentricity, _ in film.FIGURE_16_READINGS:
        assert 1 - film.gumbel_film_ratio(number) == near(eccentricity, 0.025)
    assert film.gumbel_film_ratio(3.4666) == near(0.6)


def test_figure_32_passes_through_the_quoted_readings():
    rises = np.array([12, 19.4, 30.4, 40, 50, 52.8, 77.5, 100, 114.3, 120, 140, 160])
    quoted = np.array([14, 17, 18, 18, 19.2, 20, 23.5, 28, 31, 33, 40, 47])
    assert heat.radiation_coefficient(rises) / KGF == near(quoted, 1e-6)
    assert heat.radiation_coefficient(np.array([1, 180])) / KGF == near([14, 54], 1e-6)
    assert heat.RADIATION_RANGE == (12, 160)


def test_figures_33_and_34_pass_through_the_quoted_readings():
    found = [heat.heat_number(speed, 85, scaled=False) for speed in (1, 2.15, 16.075, 30, 47.1, 53.55, 60, 90)]
    assert found == near([2, 2, 2.875, 3.75, 3.75, 3.84, 3.93, 3.93], 1e-6)


def test_the_materials_test_points():
    def points(name):
        return columns((speed, pressure) for material, speed, pressure in TEST_POINTS if name in material)

    assert points("White") == [(60, 30, 60), (20, 6.5, 6.5)]
    assert points("Thermodur") == [(10, 7), (140, 215)]
    assert points("Nida") == [(8, 6, 4, 2, 1.46, 5.5), (50, 82, 140, 300, 400, 250)]
    assert points("Stieber") == [(23,), (75,)]
    speeds, pressures = points("Carobronze")
    assert pressures == (350, 83, 161, 20)
    assert np.multiply(speeds, pressures) == near([700, 300, 1210, 600], 0.0025)


def test_the_materials_limits():
    assert {each.name: (each.pressure, each.speed, each.product, each.least_speed) for each in MATERIALS} == {
        "White metal": (53.6, 60, 1200, 0),
        "Thermodur": (215, 10, 1500, 0),
        "Carobronze": (350, 30, 1210, 0),
        "Nida bronze": (400, 8, 1375, 0),
        "Novotext": (70, None, None, 0),
        "Soft rubber": (56, None, None, 2.5),
    }


def test_iso_286_at_the_end_of_its_table():
    """At 500 mm, IT7 is 63 µm and an f shaft lies 68 µm under size."""
    fit = fits.iso_fit("H7/f7", 0.5)
    assert (fit.least, fit.mean, fit.greatest) == near((68e-6, 131e-6, 194e-6))
    with pytest.raises(InputError, match="500"):
        fits.iso_fit("H7/f7", math.nextafter(0.5001, 1))
