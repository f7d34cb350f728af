"""Each model's answer in SI, and when it doubts itself."""

import math
from dataclasses import replace

import numpy as np
import pytest

from calc import Bearing, Bore, Case, Oil, check, trust
from calc.case import Running
from calc.models import MODELS, Prediction, reynolds
from tests.support import near


def running(sommerfeld, bore="partial", ratio=1.0, **shape):
    """100 mm, with ψ = 0.002 and ηω = 4 Pa, so that So is the pressure in MPa."""
    bearing = Bearing(0.1, 0.1 * ratio, 1e-4, Bore.of(bore, **shape))
    return Running(bearing, 200, sommerfeld * 1e6 * 0.01 * ratio, 0.02)


@pytest.mark.parametrize(
    ("model", "bore", "film_ratio", "factor"),
    [
        ("gumbel", "partial", 0.26, 3.734),
        ("gumbel", "full", 0.26, 3.734),
        ("gumbel_1914", "partial", 0.26, 3.495),
        ("schiebel", "partial", 1 / (1 + (2 * 3 / 1.75) ** 2), 3.443),
        ("schiebel", "full", 1 / (1 + (2 * 9 / 3.5) ** 2), 7.287),
    ],
)
def test_the_books_models_by_hand(model, bore, film_ratio, factor):
    """At So = 2 and l = d, Gümbel's φ is 8; Schiebel's film is (12) solved for h₀."""
    found, coefficient = MODELS[model].predict(running(2, bore), 1e-6), factor * math.sqrt(2e-6)
    assert (found.min_film, found.eccentricity) == near((film_ratio * 1e-4, 1 - film_ratio))
    assert (found.friction_coefficient, found.friction_power) == near((coefficient, coefficient * 2e4 * 10))
    assert not found.film_doubts + found.friction_doubts


@pytest.mark.parametrize(
    ("model", "bore", "arc", "own"),
    [
        ("gumbel", "partial", 180, True),
        ("gumbel", "partial", 175, False),
        ("gumbel", "two-groove", 180, False),
        ("gumbel", "full", 360, False),
        ("schiebel", "full", 360, True),
        ("schiebel", "two-groove", 160, False),
    ],
)
def test_a_formula_says_when_the_bore_is_not_its_own(model, bore, arc, own):
    assert bool(MODELS[model].predict(running(2, bore, arc_degrees=arc), 1e-6).notes) != own


@pytest.mark.parametrize(("number", "light"), [(3.4, True), (3.5, False)])
def test_the_root_law_ends_at_an_eccentricity_of_two_fifths(number, light):
    assert bool(MODELS["gumbel"].predict(running(number / 4), 1e-6).friction_doubts) == light


@pytest.mark.parametrize("model", MODELS.values(), ids=MODELS)
def test_a_film_thinner_than_the_roughness_is_doubted(model):
    film = model.predict(running(2), 1e-6).min_film
    assert not model.predict(running(2), 0.99 * film).remarks
    touching = model.predict(running(2), 1.01 * film)
    assert len(touching.film_doubts) == len(touching.friction_doubts) == 1


@pytest.mark.parametrize(
    ("sommerfeld", "ratio", "doubts"),
    [(0.01, 0.09, 1), (0.01, 0.11, 0), (1, 3.9, 0), (1, 4.1, 1), (95, 1, 0), (120, 1, 1)],
)
def test_reynolds_says_when_it_leaves_its_validated_range(sommerfeld, ratio, doubts):
    """Butenschön has So = 107.8 at ε = 0.99."""
    assert len(reynolds(running(sommerfeld, "full", ratio), 1e-8).film_doubts) == doubts


def test_raimondi_and_boyd_in_si():
    """Their row for l = d and ε = 0.6."""
    loaded = running(1 / (math.tau * 0.121), "full")
    found = reynolds(loaded, 1e-6)
    assert (found.eccentricity, found.min_film, found.friction_coefficient) == near((0.6, 4e-5, 3.22 * 0.002), 0.01)
    assert found.friction_power == near(3.22 * 0.002 * loaded.load * 10, 0.01)
    assert found.detail.peak_pressure == near(loaded.pressure / 0.415, 0.02)
    assert found.detail.side_flow == near(0.68 * 4.33 * 0.05 * 1e-4 * 0.1 * 200 / math.tau, 0.02)
    assert not found.notes


def test_lund_and_thomsen_in_si():
    """Their two-groove bearing at l/d = 0.5 and S = 0.378; they scale by F/c and F/(cω)."""
    loaded = running(1 / (math.tau * 0.378), "two-groove", 0.5)
    found = reynolds(loaded, 1e-6).detail
    assert found.stiffness.ravel() * 1e-4 / loaded.load == pytest.approx([3.33, 3.64, -0.43, 1.68], abs=0.08)
    assert found.damping.ravel() * 1e-4 * 200 / loaded.load == pytest.approx([6.76, 1.87, 1.87, 1.89], abs=0.14)


def test_an_unloaded_journal_is_centred_and_only_a_lemon_has_pressure():
    book, solved = MODELS["gumbel"].predict(running(0), 1e-6), reynolds(running(0, "full"), 1e-6)
    assert (book.eccentricity, book.min_film, book.friction_coefficient) == (0, 1e-4, None)
    assert (solved.eccentricity, solved.friction_coefficient, solved.detail.peak_pressure) == (0, None, 0)
    assert solved.friction_power == near(0.02 * math.pi * 0.01 * 10**2 / 1e-4)
    assert reynolds(running(0, "lemon", preload=0.5), 1e-6).detail.peak_pressure > 1e4


def test_remarks_hold_each_doubt_once():
    assert Prediction(film_doubts=("a",), friction_doubts=("a", "b"), notes=("c",)).remarks == ("a", "b", "c")


def test_the_old_formulas_against_raimondi_and_boyd():
    """At l = d and ε = 0.6 they have So = 1.315 and μ/ψ = 3.22, so k = 3.22·√So."""
    found, factor = trust.ratios(1.0, 0.6, True), 3.22 * math.sqrt(1.315)
    assert found["schiebel", "load"] == near(3.5 / 9 * math.sqrt(1.5) / 1.315, 0.01)
    assert found["gumbel", "load"] == near(1.3 / 1.315, 0.01)
    assert (found["schiebel", "friction"], found["gumbel", "friction"]) == near((7.287 / factor, 3.734 / factor), 0.01)


def test_the_map_covers_the_validated_range_with_rows_of_eccentricity():
    for axis, ends in ((trust.LENGTH_RATIOS, (0.1, 4)), (trust.ECCENTRICITIES, (0.02, 0.99))):
        assert (np.diff(axis) > 0).all()
        assert (axis[0], axis[-1]) == ends
    cell = trust.ECCENTRICITIES.index(0.6), trust.LENGTH_RATIOS.index(1)
    assert trust.maps(False)["gumbel", "load"][cell] == near(1.3 / 1.246, 0.005)


def test_only_a_loaded_round_bore_within_the_map_has_a_place_on_it():
    def place(loaded):
        return trust.place(check(Case(loaded.bearing, loaded.speed, loaded.load, Oil.fixed(0.02))))

    assert place(running(1.315, "full")) == near((1, 0.6), 0.005)
    assert place(running(0.05, ratio=0.15))[0] == near(0.15)
    assert place(running(1, ratio=3.9))[0] == near(3.9)
    outside = running(0), running(130), running(1, ratio=4.1), running(0.01, ratio=0.09), replace(running(1), speed=0)
    assert [place(each) for each in (*outside, running(1, "lemon", preload=0.5))] == [None] * 6
