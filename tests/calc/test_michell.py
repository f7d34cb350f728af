"""Michell bearings: the book's limits, the pads of Problem 12, and their sizing."""

import math
from dataclasses import replace

import numpy as np
import pytest

from calc import InputError, michell
from calc.constants import AT, KGF, RPM
from calc.reynolds import pad
from calc.studies import michell as study
from tests.support import near

PADS = michell.Pads(10, 0.246, 0.066, 0.0885)
DUTY = study.ThrustDuty(6000 * KGF, 3000 * RPM, 0.002 * KGF, 2, 0.62, False)


def test_problem_12_against_the_books_limits():
    """The book allows 30 kgf/cm², 65 m/s and a product of 2000."""
    found = study.check(PADS, DUTY)
    assert found.limits["force"] == near((6000 * KGF, 6502 * KGF))
    assert found.limits["pressure"] == near((10.272 * AT, 30 * AT), 1e-4)
    assert found.limits["surface_speed"] == near((38.642, 65), 1e-4)
    assert found.limits["pu"] == near((10.2722 * 38.642 * AT, 2000 * AT), 1e-4)
    assert (found.allowed_film, found.schiebel_film) == near((62.66e-6, 62.66e-6 * math.sqrt(6502 / 6000)))


def test_the_books_other_rules():
    assert near((0.12, 20)) == (michell.PIVOT_OFFSET, michell.SMALL_BEARING_PRESSURE / AT)
    assert (min(michell.PAD_COUNTS), max(michell.PAD_COUNTS)) == (4, 16)


@pytest.mark.parametrize(
    ("changes", "broken", "status"),
    [
        ({"load": 3000 * KGF}, [], "ok"),
        ({"load": 6600 * KGF}, ["force"], "fail"),
        ({"load": 17600 * KGF, "viscosity": 0.1}, ["pressure"], "fail"),
        ({"speed": 5100 * RPM}, ["surface_speed"], "fail"),
        ({"pivot": 0.51}, [], "caution"),
        ({"pivot": 0.5}, [], "caution"),
    ],
)
def test_the_status(changes, broken, status):
    found = study.check(PADS, replace(DUTY, **changes))
    assert (found.broken, found.status) == (broken, status)
    assert bool(found.no_film) == (found.solved is None)


def test_the_capacity_is_the_load_that_leaves_the_allowed_film():
    found = study.check(PADS, DUTY)
    before, central, offset = found.capacity_over_pivots(np.array([0.4, 0.5, 0.62]))
    assert np.isnan(before)
    assert central == 0
    assert study.check(PADS, replace(DUTY, load=offset)).solved.min_film == near(found.allowed_film)


def test_the_oil_warms_by_ten_kelvin_and_flows_at_the_books_speeds():
    solved = study.check(PADS, DUTY).solved
    supply, capacity = study.oil_supply(solved), 900 * 0.4 * 427 * 9.80665
    assert capacity * supply.flow * 10 == near(solved.friction_power)
    assert capacity * solved.oil_flow * supply.rise_across_pad == near(solved.friction_power)
    assert [supply.flow / (math.pi / 4 * b**2) for b in (supply.supply_bore, supply.drain_bore)] == near([1.25, 0.75])


def test_small_wide_pads_are_plane_sliders_in_si():
    """The closed forms of an endless slider whose inlet film is 2.2 times its outlet film."""
    k, length, width, sliding = 2.2, 1e-4, 0.02, 30
    solved = pad.thrust(michell.Pads(7, 6.0, length, width), 0.03, 10, 50, 0.5779)
    film = solved.min_film
    load = 6 / (k - 1) ** 2 * (math.log(k) - 2 * (k - 1) / (k + 1)) * 0.03 * sliding * (length / film) ** 2
    drag = (4 * math.log(k) / (k - 1) - 6 / (k + 1)) * 0.03 * sliding * length / film
    assert 7 * width * load == near(50, 0.04)
    assert (solved.friction_power / sliding, solved.friction_coefficient * 50) == near((7 * width * drag,) * 2, 0.02)
    assert solved.oil_flow == near(7 * width * sliding * film * k / (k + 1), 0.03)


@pytest.mark.parametrize(("fill", "aspect"), [(0.8, 0.6), (0.9, 0.3), (0.5, 1.5)])
@pytest.mark.parametrize(("shaft", "load"), [(0.3, 1e4), (0.05, 1e5)])
def test_no_smaller_bearing_holds(fill, aspect, shaft, load):
    """A search over 4 to 16 pads, in steps of half a per cent of diameter."""

    def outside(count):
        for diameter in np.geomspace(0.05, 5, 920):
            length = fill * math.pi * diameter / count
            if diameter - length / aspect < shaft or load / (count * length**2 / aspect) > 2e6:
                continue
            pads = michell.Pads(count, diameter, length, length / aspect)
            if michell.schiebel_film(pads, 0.02, 100, load) >= michell.allowed_film(diameter, 1.5):
                return diameter + pads.width
        return math.inf

    sized = michell.size(shaft, load, 100, 0.02, 1.5, fill, aspect, 2e6)
    assert (sized.fill_ratio, sized.aspect) == near((fill, aspect))
    assert sized.diameter - sized.width >= shaft
    assert sized.pressure(load) <= 2e6
    assert michell.schiebel_film(sized, 0.02, 100, load) >= michell.allowed_film(sized.diameter, 1.5)
    assert sized.diameter + sized.width == near(min(map(outside, range(4, 17))), 0.006)


@pytest.mark.parametrize(("length", "width", "field"), [(0.066, 0.246, "width"), (0.078, 0.0885, "length")])
def test_pads_that_do_not_fit_the_ring_are_refused(length, width, field):
    with pytest.raises(InputError, match=field):
        michell.Pads(10, 0.246, length, width)
