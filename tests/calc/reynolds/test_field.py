"""The temperature field against closed forms, the plain solver, a finer grid and a direct conduction solve."""

import math
import random
from dataclasses import replace

import numpy as np
import pytest
import scipy

from benchmarks.robustness import field_error, seeded_bearings
from calc import Assumptions, Bearing, Bore, Case, NoSolution, Oil, check
from calc.constants import RPM
from calc.operating import operating
from calc.reynolds.conditions import Conditions, Viscosities
from calc.reynolds.field import Bush, Settings
from calc.reynolds.field.bush import Modes
from calc.reynolds.field.layers import Layers, thickness
from calc.reynolds.film import default_grid, solve_film
from calc.reynolds.grid import Grid
from tests.support import near

BORES = [
    Bore(),
    Bore.of("partial"),
    Bore.of("two-groove"),
    Bore.of("lemon", preload=0.5),
    Bore.of("lobed", preload=0.6, pads=3),
    Bore.of("tilting-pad", preload=0.5, pads=4, load_position="between-pads"),
]


def pump(bore=BORES[2], oil=None, load=1e4, supply=40.0, **assumed):
    bearing = Bearing(0.1, 0.08, 85e-6, bore)
    return Case(
        bearing, 2950 * RPM, load, oil or Oil.iso_vg(32), None, supply, Assumptions(film_model="field", **assumed)
    )


@pytest.mark.parametrize("bore", BORES, ids=lambda bore: bore.kind)
def test_with_one_viscosity_it_is_the_plain_solver(bore):
    case = pump(bore, Oil.fixed(0.02), supply_pressure=0)
    field, plain = check(case), check(case.with_film_model("one-temperature"))
    assert field.reynolds.min_film == near(plain.reynolds.min_film, 1e-3)
    assert field.detail().attitude == pytest.approx(plain.detail().attitude, abs=1e-3)
    assert field.detail().peak_pressure == near(plain.detail().peak_pressure, 1e-3)
    assert field.flows.side == near(plain.flows.side, 1e-3)
    for name in ("stiffness", "damping"):
        own, other = getattr(field.detail(), name), getattr(plain.detail(), name)
        assert own == pytest.approx(other, abs=0.01 * abs(other).max())
    # The plain solver counts a ruptured film as full.
    assert 0.7 * plain.reynolds.friction_power < field.reynolds.friction_power < 1.0001 * plain.reynolds.friction_power


def test_a_centred_journal_that_its_housing_cools_is_plain_shear_with_an_insulated_shaft():
    """The oil holds next to no heat, so stirring it at the groove moves none across the film."""
    case = pump(Bore(), Oil.fixed(0.005), 0.0, None, housing_area=2.0, heat_transfer=20.0, specific_heat=20.0)
    field, speed = check(case).temperature_field, case.surface_speed
    power = 0.005 * speed**2 / 85e-6 * math.pi * 0.1 * 0.08
    assert field.friction_power == near(power, 1e-4)
    assert field.lining.mean() == pytest.approx(20 + power / 40, abs=0.02)
    assert field.shaft_temperature - field.lining.mean() == near(0.005 * speed**2 / (2 * case.conductivity), 0.01)
    assert field.by_housing == near(power, 1e-3)


def test_the_ruptured_film_is_filled_by_the_oil_that_passed_its_thinnest_part():
    """From the rupture on, the shear is (h_r/h)·ηu/h."""
    result = check(pump(Bore(), Oil.fixed(0.02), supply_pressure=0))
    film, case = result.detail().film, result.case
    gap = lambda angle: 1 - film.eccentricity * math.cos(angle - film.attitude)  # noqa: E731
    passing = film.inlet_flow - film.side_flow
    missing, _ = scipy.integrate.quad(
        lambda angle: max(1 - 2 * passing / gap(angle), 0) / gap(angle), film.attitude, film.attitude + math.pi
    )
    scale = 0.02 * case.surface_speed**2 * case.bearing.area / 85e-6
    assert result.reynolds.friction_power == near((film.friction - missing / 2) * scale, 0.01)


def test_dowsons_integrals_for_a_viscosity_that_falls_through_the_film():
    through = thickness(7)
    layers = Layers.of(through, np.exp(through.points)[None, None])
    mean, neutral = math.e - 1, 1 / (math.e - 1)
    assert layers.factors[0, 0] == near([1 / mean, 12 * (math.e - 2 - neutral**2 * mean), 1 - neutral], 1e-9)
    assert layers.dragged[0, 0] * (1 - neutral) / through.weights == pytest.approx(
        (np.exp(through.points) - 1) / mean, abs=1e-6
    )


def test_a_viscosity_twice_as_high_everywhere_doubles_the_force_and_the_friction():
    bore = BORES[3]
    grid = default_grid(bore, 0.8)
    even = np.ones((2, 2 * grid.along + 1, 1))
    thick = solve_film(
        bore, 0.8, 0.3, 1.2, grid, None, Conditions(viscosities=Viscosities(2 * even, even / 2, even / 2))
    )
    plain = solve_film(bore, 0.8, 0.3, 1.2, grid)
    assert [*thick.force, thick.friction, thick.side_flow] == near(
        [*(2 * plain.force), 2 * plain.friction, plain.side_flow], 1e-9
    )


def test_supply_pressure_drives_the_flow_of_a_slit():
    """Round a centred, slow journal the pressure obeys Laplace's equation, whose flow is a Fourier series."""
    bore, supply = Bore(), 1e6
    film = solve_film(bore, 1.0, 0.0, 0.0, Grid(400, 14), None, Conditions(supply=supply, groove=0.5))
    waves = (np.arange(200) + 0.5) * math.pi
    amplitudes = 2 * (np.cos(waves / 2) - np.cos(waves)) / (0.5 * waves**2)
    assert film.side_flow == near(supply / 12 * (amplitudes * np.sin(waves)).sum(), 0.02)


@pytest.mark.parametrize("separate", [False, True])
def test_the_bush_agrees_with_finite_differences(separate):
    count, layers, span = 60, 80, 1.2 if separate else math.tau
    borders = np.linspace(0, span, count + 1)[None]
    middles = (borders[0, 1:] + borders[0, :-1]) / 2
    heat = np.exp(np.cos(middles * math.pi / span * (1 if separate else 2)))
    heat -= heat.mean()
    modes = Modes.of(Bush(0.08, 50.0), 0.05, 0.1, borders, separate, 0.0)

    def chain(size, ring):
        links = scipy.sparse.eye(size - 1 + ring, size, 1) - scipy.sparse.eye(size - 1 + ring, size)
        links = links + scipy.sparse.eye(size, size, 1 - size) if ring else links
        return links.T @ links

    # In θ and ln r, conduction is Laplace's equation.
    ratio = (span / count) / (math.log(0.08 / 0.05) / layers)
    matrix = scipy.sparse.kronsum(chain(count, not separate) / ratio, chain(layers, False) * ratio) * 50 * 0.1
    source = np.r_[heat, np.zeros(count * (layers - 1))]
    direct = scipy.sparse.linalg.spsolve((matrix + 1e-9 * scipy.sparse.eye(count * layers)).tocsc(), source)
    face = direct[:count] + heat / (2 * ratio * 50 * 0.1)
    assert modes.resistance()[0] @ heat == pytest.approx(face, abs=0.01 * face.max())
    back = modes.temperatures(np.zeros(1), heat[None], middles[None], np.array([0.08]))[0, :, 0]
    assert back == pytest.approx(direct[-count:], abs=0.01 * face.max())


@pytest.mark.parametrize("bore", BORES, ids=lambda bore: bore.kind)
def test_a_much_finer_grid_gives_the_same(bore):
    usual = operating(pump(bore, load=2.5e4)).solution
    fine = operating(pump(bore, load=2.5e4), Settings(11, 2, 2e-3, Grid(160, 8))).solution
    assert usual.detail.field.max_temperature == pytest.approx(fine.detail.field.max_temperature, abs=0.4)
    assert (usual.min_film, usual.friction_power) == near((fine.min_film, fine.friction_power), 0.006)


def test_oil_flows_back_at_the_inlet_of_a_heavily_loaded_film():
    field = check(pump(load=4e4)).temperature_field
    assert field.streams.along.min() < 0
    assert field.temperatures.film.min() > 39.9
    assert abs(field.imbalance) < 1e-3


@pytest.mark.parametrize(
    "feed",
    [{"feed": "ring-groove", "groove_width": 0.01}, {"feed": "hole", "hole_diameter": 0.008}, {"feed": "oil-ring"}],
)
def test_every_feed_balances_and_lies_near_the_one_temperature_balance(feed):
    case = replace(pump(Bore(), supply_pressure=3e5, ambient_temperature=40), bearing=Bearing(0.1, 0.08, 85e-6, **feed))
    field = check(case).temperature_field
    single = check(case.with_film_model("one-temperature")).film_temperature
    assert abs(field.imbalance) < 1e-3
    assert 0.6 < (field.mean_temperature - 40) / (single - 40) < 1.6
    assert 40 < field.outlet_temperature < field.max_temperature


def test_a_ring_groove_loses_oil_at_its_outer_edges_only():
    case = pump(Bore(), Oil.fixed(0.02), supply_pressure=3e5)
    case = replace(case, bearing=Bearing(0.1, 0.08, 85e-6, feed="ring-groove", groove_width=0.01))
    field, plain = check(case).flows, check(case.with_film_model("one-temperature")).flows
    assert (field.side, field.feed, field.inlet) == near((plain.side, plain.feed, plain.inlet), 0.02)


@pytest.mark.parametrize("bore", BORES, ids=lambda bore: bore.kind)
def test_the_outlet_oil_carries_what_the_housing_does_not(bore):
    result = check(pump(bore))
    field = result.temperature_field
    carried = result.flows.supply * result.case.duty.heat_capacity * (field.outlet_temperature - 40)
    assert carried + field.by_housing == near(result.reynolds.friction_power + field.pump_power, 0.002)
    assert field.outlet_temperature < field.max_temperature - 2


def test_the_heat_verdict_rests_on_the_hot_spot():
    field = check(pump()).temperature_field
    between = (field.mean_temperature + field.max_temperature) / 2
    assert check(pump(allowed_temperature=between)).failed == ["heat"]
    assert not check(pump(allowed_temperature=field.max_temperature + 0.1)).failed


def test_it_balances_or_says_why_not_in_any_order():
    def answer(bearing):
        try:
            error = field_error(bearing)
        except NoSolution as reason:
            short_pads = bearing[0].arc * len(bearing[0].centres) < math.pi
            assert short_pads or any(why in str(reason) for why in ("runs away", "too thin", "seizes")), bearing
            return str(reason)
        assert error < 0.01, bearing
        return error

    bearings = seeded_bearings(48, seed=14)
    answers = dict(zip(bearings, map(answer, bearings), strict=True))
    assert sum(isinstance(each, float) for each in answers.values()) > 30
    assert all(answer(each) == answers[each] for each in random.Random(1).sample(bearings, 12))


def test_one_temperature_gives_no_green_verdict_that_the_hot_spot_would_overturn():
    bearing = Bearing(0.12, 0.06, 100e-6, Bore.of("tilting-pad", 60, 0.4, 5, "between-pads", 0.6))
    assumed = Assumptions(rules="today", clearance_temperature=20.0)
    case = Case(bearing, 1204.0, 4500.0, Oil.iso_vg(32), None, 45.0, assumed)
    by_field, single = check(case.with_film_model("field")), check(case)
    assert (by_field.failed, single.failed, single.status) == (["heat"], [], "caution")
    assert f"{by_field.temperature_field.max_temperature:.3g} °C" in single.unconfirmed[0]
    assert not check(case, confirm=False).unconfirmed
    assert not check(replace(case, speed=300.0)).unconfirmed


@pytest.mark.parametrize("separate", [False, True])
def test_the_bush_does_not_care_where_its_angles_start_and_its_mean_is_the_integral(separate):
    borders, radii = np.linspace(0, 1.2 if separate else math.tau, 41)[None], np.linspace(0.05, 0.08, 201)
    heat, means = np.linspace(1, 30, 40)[None] ** 1.5, np.array([70.0])
    first, turned = (Modes.of(Bush(0.08, 50.0), 0.05, 0.1, borders + start, separate, 2.0) for start in (0.0, 0.7))
    assert turned.resistance() == pytest.approx(first.resistance(), abs=1e-9)
    inside = first.temperatures(means, heat, (borders[:, 1:] + borders[:, :-1]) / 2, radii)[0].mean(axis=0)
    integral = np.trapezoid(inside * radii, radii) / np.trapezoid(radii, radii)
    assert first.mean_temperature(means, heat) == pytest.approx(integral, abs=0.05)


def test_a_short_groove_passes_about_as_much_as_with_one_temperature():
    case = pump(Bore.of("two-groove"), Oil.fixed(0.02), supply_pressure=3e5)
    case = replace(case, bearing=replace(case.bearing, groove_length=0.064))
    field, plain = check(case).flows, check(case.with_film_model("one-temperature")).flows
    assert field.side + field.feed == near(plain.side + plain.feed, 0.25)
    assert field.feed > 0.1 * plain.feed
