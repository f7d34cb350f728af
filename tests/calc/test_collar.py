"""Collar thrust bearings, against the book's limits and a ring worked by hand."""

import math

import pytest

from calc import InputError, collar
from calc.constants import AT, KGF, RPM
from tests.support import near

RING = math.pi / 4 * (0.14**2 - 0.1**2)
THREE = collar.Collars(0.1, 0.14, 3)


def test_three_collars_by_hand():
    found = collar.check(THREE, 5000, 50, "normal", False, 0.03)
    assert (found.pressure, found.surface_speed, found.friction_power) == near((5000 / (3 * RING), 3, 450))
    values = [found.limits[key][0] for key in ("pressure", "surface_speed", "pu", "force")]
    assert values == near([5000 / (3 * RING), 3, 5000 / RING, 5000])


@pytest.mark.parametrize(
    ("duty", "forced", "printed"),
    [("normal", False, (4, 8, 32, 1200)), ("extreme", False, (10, 10, 100, 1200)), ("normal", True, (8, 8, 64, 3000))],
)
def test_the_limits_are_the_books(duty, forced, printed):
    found = {key: limit for key, (_, limit) in collar.limits(THREE, 5000, 50, duty, forced).items()}
    in_book_units = (found["pressure"] / AT, found["surface_speed"], found["pu"] / AT, found["force"] / KGF)
    assert in_book_units == near(printed, 1e-9)


@pytest.mark.parametrize(
    ("kgf", "speed", "broken", "status"),
    [
        (1499.5, 50, [], "ok"),
        (1500.5, 50, [], "caution"),
        (3001, 50, ["force"], "fail"),
        (500, 140, ["surface_speed"], "fail"),
    ],
)
def test_the_status(kgf, speed, broken, status):
    """The book gives a turbine's collars 1500 kgf at most."""
    found = collar.check(collar.Collars(0.1, 0.14, 8), kgf * KGF, speed, "normal", True, 0.03)
    assert (found.broken, found.status) == (broken, status)


@pytest.mark.parametrize(("rings", "count"), [(0, 1), (0.99, 1), (1.01, 2), (4.99, 5)])
def test_sizing_rounds_up(rings, count):
    sized = collar.size(0.1, rings * RING * 4 * AT, "normal", False)
    assert (sized.outer_diameter, sized.count) == near((0.14, count))


def test_a_collar_must_stand_out_of_its_shaft():
    with pytest.raises(InputError, match="outer_diameter"):
        collar.Collars(0.1, 0.1, 1)


def test_forced_oil_does_not_raise_the_books_maxima():
    kept = collar.limits(collar.Collars(0.1, 0.14, 1), 1450 * KGF, 1550 * RPM, "extreme", forced_oil=True)
    assert [kept[key][1] / AT for key in ("pressure", "pu")] == near([10, 100])
