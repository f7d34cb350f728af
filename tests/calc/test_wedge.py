"""The plane wedge against Reynolds's equation, and the live tables against direct solves."""

import numpy as np
import pytest
import scipy

from calc import Bearing, Bore, Case, InputError, Oil, check
from calc.data import tower
from calc.models import MODELS
from calc.studies.live import over_load
from calc.wedge import Wedge
from tests.support import near


@pytest.mark.parametrize("ratio", [1.0005, 1.3, 2.2, 5])
def test_the_pressure_keeps_the_flow_the_same_everywhere(ratio):
    wedge, places = Wedge(0.1, 5e-5, ratio, 7, 0.03), np.linspace(0, 1, 20001)
    gap, pressure = 5e-5 * (ratio - (ratio - 1) * places), wedge.pressure(places)
    flow = 7 * gap / 2 - gap**3 / (12 * 0.03) * np.gradient(pressure, 0.1 * places, edge_order=2)
    assert np.ptp(flow) < 1e-5 * flow[0]
    assert (pressure[0], pressure[-1]) == (0, 0)
    assert (wedge.peak_pressure, wedge.mean_pressure) == near(
        (pressure.max(), scipy.integrate.simpson(pressure, x=places)), 1e-5
    )


def test_a_widening_gap_is_refused():
    with pytest.raises(InputError, match="widens"):
        Wedge(0.1, 5e-5, 0.9, 7, 0.03)


def test_towers_readings_are_those_of_the_reprint():
    assert [readings[0] / 1e6 for readings in tower.PRESSURES.values()] == near([2.55, 4.305, 3.452])
    assert near(3632 / (10.2 * 15.24) * 98066.5) == tower.MEAN_PRESSURE


@pytest.mark.parametrize("bore", [Bore(), Bore.of("partial"), Bore.of("lemon", preload=0.5)])
@pytest.mark.parametrize("load", [900, 15e3, 2e5])
def test_the_live_tables_follow_every_model(bore, load):
    bearing = Bearing(0.1, 0.08, 8e-5, bore)
    result, place = check(Case(bearing, 150, load, Oil.fixed(0.02))), np.log(load / 0.008 * 0.0016**2 / 3)
    for key in MODELS:
        table, exact = over_load(key, bearing), result.models[key]
        film, friction = (
            np.exp(np.interp(place, np.log(table.sommerfeld), np.log(each)))
            for each in (table.film_ratio, table.friction_ratio)
        )
        assert (film * 8e-5, friction * 0.0016) == near((exact.min_film, exact.friction_coefficient), 0.015)
        assert key == "reynolds" or (place > np.log(table.lightest)) == (exact.eccentricity > 0.4)
