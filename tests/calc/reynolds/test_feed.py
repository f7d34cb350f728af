"""The flow that supply pressure drives, and the heat that the oil takes with it."""

import math
from dataclasses import replace

import numpy as np
import pytest

from calc import Bearing, Bore, Case, NoSolution, Oil
from calc.errors import FilmTooThin
from calc.reynolds import at_eccentricity, feed, thermal
from tests.support import near

CASE = Case(Bearing(0.1, 0.08, 85e-6), 300, 1e4, Oil.iso_vg(32), supply_temperature=40)


def slit():
    """4K/K′ of the conformal map, by Gauss's arithmetic-geometric mean, for a slit over 80 % of the length."""

    def mean(low, high=1.0):
        for _ in range(8):
            low, high = math.sqrt(low * high), (low + high) / 2
        return low

    return 4 * mean(math.sin(0.4 * math.pi)) / mean(math.cos(0.4 * math.pi))


def test_a_full_bore_is_fed_at_its_widest_gap():
    assert feed.feed_flow(at_eccentricity(Bore(), 0.8, 0.6)) == near(slit() * 1.6**3 / 12)


def test_a_half_shell_is_fed_at_its_leading_edge():
    film = at_eccentricity(Bore.of("partial"), 0.8, 0.6)
    assert feed.feed_flow(film) == near(slit() * (1 + 0.6 * math.sin(film.attitude)) ** 3 / 12)


def test_two_wide_grooves_add_slot_flow_over_their_lands():
    """Each groove is 30° wide, with a land of l/10 at each end and the mean gap of its two edges."""
    film = at_eccentricity(Bore.of("two-groove", 150), 0.8, 0.6)
    sideways = 0.6 * math.sin(film.attitude) * math.cos(math.radians(15))
    lands = 2 * (0.05 * math.radians(30)) / 0.008
    assert feed.feed_flow(film) == near((slit() + lands) * ((1 + sideways) ** 3 + (1 - sideways) ** 3) / 12)


def test_a_centred_journal_by_hand():
    """Petroff's heat goes into the flow from one slit, with the default 0.1 MPa behind it."""
    idle = replace(CASE, load=0)
    temperature = thermal.film_temperature(idle)
    viscosity = CASE.oil.viscosity(temperature)
    made, flow = viscosity * math.pi * 0.008 * 15**2 / 85e-6, slit() * 1e5 * 85e-6**3 / (12 * viscosity)
    assert made == near(870 * 1675 * flow * (temperature - 40))
    swept = thermal.heat_flows_over(idle, np.array([temperature]))
    assert (swept.made[0], swept.oil_flow[0]) == near((made, flow))


def test_oil_without_a_supply_temperature_comes_at_the_rooms():
    flows = thermal.heat_flows_at(replace(CASE, supply_temperature=None, temperature=50), 50)
    assert flows.by_oil == near(870 * 1675 * flows.oil_flow * 30)


@pytest.mark.parametrize(("speed", "load", "supply"), [(0.5, 10, 40), (5, 1e4, 40), (3000, 1e5, 0), (300, 1e3, 185)])
def test_the_heat_balances_from_a_crawl_to_the_hottest_film(speed, load, supply):
    case = replace(CASE, speed=speed, load=load, supply_temperature=supply)
    flows = thermal.heat_flows_at(case, thermal.film_temperature(case))
    assert flows.made == near(flows.by_oil)


def test_a_journal_that_barely_turns_stays_at_the_supply_temperature():
    assert thermal.film_temperature(replace(CASE, speed=1e-3, load=0)) == 40


def test_the_ways_in_which_the_heat_does_not_balance():
    with pytest.raises(FilmTooThin):
        thermal.film_temperature(replace(CASE, load=1e9))
    with pytest.raises(NoSolution, match="200"):
        thermal.film_temperature(replace(CASE, speed=3000, supply_temperature=198))
    heaviest = at_eccentricity(Bore(), 0.8, 0.999).sommerfeld * CASE.oil.viscosity(40) * 300 / 0.0017**2 * 0.008
    with pytest.raises(NoSolution, match="thins"):
        thermal.film_temperature(replace(CASE, load=0.9 * heaviest))
