from dataclasses import replace

import numpy as np
import scipy

from calc.michell import Pads
from calc.studies import michell
from oilwedge.display.thrust_drawings import CONTOURS, pad_contours
from tests.pages.claims import Experiment


def checked(tried):
    pads = Pads(*tried.values("michell.count", "michell.diameter", "michell.length", "michell.width"))
    duty = tried.values("michell.load", "michell.speed", "michell.viscosity", "michell.units", "michell.pivot")
    return michell.check(pads, michell.ThrustDuty(*duty, on_point=tried.values("michell.support") == ["point"]))


def test_a_central_pivot_carries_nothing():
    found = checked(Experiment("michell", 0).says("load vanishes"))
    assert found.solved is None
    assert found.capacity_over_pivots(np.array([found.duty.pivot])) == [0]


def test_the_books_pivot_trades_load_for_oil():
    best = checked(Experiment("michell", 1).says("about 0.58", "more oil, less friction and a cooler film"))
    assert best.capacity_over_pivots(np.array([0.56, 0.58, 0.6, 0.62])).argmax() == 1
    ours, books = best.solved, michell.check(best.pads, replace(best.duty, pivot=0.62)).solved
    assert books.oil_flow > ours.oil_flow
    assert books.friction_power < ours.friction_power
    assert books.temperature_rise(900, 1700) < ours.temperature_rise(900, 1700)


def test_sized_pads_hold_by_reynolds_too():
    duty = michell.ThrustDuty(2e5, 50, 0.03, 1, 0.58, on_point=False)
    found = michell.check(michell.size(duty, 0.2, 0.8, 1.0), duty)
    assert found.status == "ok"


def test_each_contour_of_a_pad_lies_at_its_pressure():
    film = checked(Experiment("michell", 1)).solved.film
    pressure = scipy.interpolate.RegularGridInterpolator(
        (film.angles, film.radii), film.pressure / film.pressure.max(), "pchip", bounds_error=False, fill_value=0
    )
    for index, contour in enumerate(pad_contours(film)):
        assert np.abs(pressure(contour) - index / CONTOURS).max() < 0.02
