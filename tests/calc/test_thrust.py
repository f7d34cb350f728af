"""Thrust bearings. A pad that is far wider than long, on a large ring, is a plane slider."""

import math
import random
from dataclasses import replace

import numpy as np
import pytest
import scipy

from calc import Assumptions, InputError, Oil
from calc.constants import RPM
from calc.reynolds import pad
from calc.reynolds.conditions import Viscosities
from calc.thrust import ThrustBearing, ThrustCase, check_thrust
from tests.support import near

PADS = ThrustBearing("tilting-pad", 0.15, 0.3, 8)


def warm(bearing=PADS, rpm=1500, load=6e4, **others):
    return check_thrust(ThrustCase(bearing, rpm * RPM, load, Oil.iso_vg(46), None, 40.0, **others))


def slider(gap, viscosity):
    """The pressure of an endless slider of unit length and speed, and its places."""
    x = np.linspace(0, 1, 4001)
    weight, thickness = viscosity(x) / gap(x) ** 3, gap(x)
    crest = np.trapezoid(weight * thickness, x) / np.trapezoid(weight, x)
    return x, 6 * scipy.integrate.cumulative_trapezoid(weight * (thickness - crest), x, initial=0)


@pytest.mark.parametrize(
    ("gap", "viscosity"),
    [
        (lambda x: 1 + 1.5 * np.maximum(1 - x / 0.8, 0), np.ones_like),
        (lambda x: 1 + 1.2 * (1 - x) ** 2, np.ones_like),
        (lambda x: 1.4 - 0.4 * x, lambda x: np.exp(-x)),
    ],
    ids=["tapered land", "crown", "thinning oil"],
)
def test_the_middle_of_a_wide_pad_is_a_plane_slider(gap, viscosity):
    arc, width = 0.002, 0.02
    angles, radii = pad.places(arc, width)
    shares = angles / arc + 0.5
    thick = viscosity(shares)[None, :, None]
    film = pad.solve_gap(
        arc, width, np.outer(gap(shares), np.ones(len(radii))), Viscosities(thick, 1 / thick, 0 * thick + 0.5)
    )
    x, pressure = slider(gap, viscosity)
    assert film.pressure[:, len(radii) // 2] / arc == pytest.approx(
        np.interp(shares[::2], x, pressure), abs=0.02 * pressure.max()
    )


@pytest.mark.parametrize("support", ["edge", "point"])
def test_a_flat_pad_at_one_viscosity_is_the_michell_pages(support):
    found = check_thrust(ThrustCase(replace(PADS, support=support), 157.0, 6e4, Oil.fixed(0.02)))
    known = pad.thrust(PADS.as_pads, 0.02, 157.0, 6e4, 0.62, support == "point")
    assert (found.min_film, found.friction_power) == near((known.min_film, known.friction_power), 1e-3)


def test_the_pads_carry_the_load_over_their_pivots():
    bearing = replace(PADS, pivot=0.5, crown=15e-6, pivot_diameter=0.23)
    thrust = warm(bearing).solved.thrust
    radii = thrust.film.radii * 0.1125
    force = scipy.integrate.simpson(scipy.integrate.simpson(thrust.pressure * radii, x=radii), x=thrust.film.angles)
    assert 8 * force == near(6e4, 0.01)
    assert (thrust.film.pivot, thrust.film.centre[1] * 0.225) == near((0.5, 0.23), 1e-3)


def test_a_crown_lets_a_central_pivot_carry_load():
    def film(**shape):
        return check_thrust(ThrustCase(replace(PADS, **shape), 157.0, 6e4, Oil.fixed(0.02))).min_film

    assert film(pivot=0.5) is None
    assert film(pivot=0.5, crown=15e-6) > 0.85 * film(pivot=0.6)


def test_more_carry_over_runs_hotter_and_none_starts_at_the_supply():
    results = [warm(replace(PADS, carry_over=share)) for share in (0, 0.5, 0.9)]
    assert results[0].solved.heat.inlet == pytest.approx(40, abs=0.05)
    assert [each.max_temperature for each in results] == sorted(each.max_temperature for each in results)
    fresh = results[0].solved.thrust
    assert results[0].solved.heat.oil[-1] - 40 > fresh.friction_power / (results[0].case.heat_capacity * fresh.oil_flow)


def test_too_little_oil_sends_more_of_it_round_hot():
    ample = warm()
    needed = ample.solved.fresh_flow(0.5)
    assert warm(supply_flow=1.01 * needed).max_temperature == ample.max_temperature
    assert warm(supply_flow=0.7 * needed).max_temperature > ample.max_temperature + 3
    assert ample.supply_flow >= needed


def test_the_hot_spot_decides_the_heat():
    hottest = warm().max_temperature
    assert warm(assumptions=Assumptions(allowed_temperature=hottest - 0.5)).failed == ["heat"]
    assert warm(assumptions=Assumptions(allowed_temperature=hottest + 0.5)).status == "ok"


def test_an_unknown_or_only_stated_temperature_is_never_green():
    assert check_thrust(ThrustCase(PADS, 157.0, 6e4, Oil.fixed(0.02))).status == "caution"
    assert check_thrust(ThrustCase(PADS, 157.0, 6e4, Oil.iso_vg(46), 55.0)).status == "caution"
    assert "starved" in warm(load=2e4, supply_flow=1e-6).warnings[0]
    assert "turbulent" in warm(ThrustBearing("tilting-pad", 0.3, 0.6, 8), 6000).warnings[0]


def test_collars_balance_their_heat_by_oil_or_by_their_housing():
    collars = ThrustBearing("collar", 0.1, 0.14, collars=3, friction_coefficient=0.04)
    power = 0.04 * 5000 * 60 * 0.06
    case = ThrustCase(collars, 60.0, 5000.0, Oil.iso_vg(46))
    assert check_thrust(case).status == "caution"
    by_oil = check_thrust(replace(case, supply_temperature=40.0, supply_flow=2e-5))
    assert by_oil.temperature == near(40 + power / (870 * 1675 * 2e-5), 1e-4)
    by_air = check_thrust(replace(case, assumptions=Assumptions(housing_area=0.5, heat_transfer=20.0)))
    assert by_air.temperature == near(20 + power / 10, 1e-9)
    assert (by_oil.status, by_air.failed) == ("ok", ["heat"])


def test_seeded_bearings_balance_or_say_why_not():
    rng, solved = random.Random(15), 0
    for index in range(24):
        inner = 10 ** rng.uniform(-1.2, 0.3)
        shape = {"pivot": rng.uniform(0.5, 0.7), "support": rng.choice(["edge", "point"]), "crown": inner * 3e-5}
        shape = shape if index % 3 else {"taper": inner * 10 ** rng.uniform(-4, -3)}
        kind = "tilting-pad" if index % 3 else "tapered-land"
        bearing = ThrustBearing(kind, inner, inner * rng.uniform(1.3, 2.5), rng.randint(5, 16), **shape)
        rpm = 10 ** rng.uniform(0.3, 1.7) / bearing.mean_diameter * 60 / math.pi
        found = warm(bearing, rpm, 10 ** rng.uniform(5.5, 6.6) / bearing.as_pads.pressure(1))
        assert found.no_film or abs(found.solved.heat.imbalance) < 0.01
        solved += not found.no_film
    assert solved >= 20


@pytest.mark.parametrize(
    ("field", "changes"),
    [
        ("outer_diameter", {"outer_diameter": 0.1}),
        ("arc", {"arc": 1.0}),
        ("taper", {"taper": 1e-4}),
        ("taper", {"type": "tapered-land"}),
        ("pads", {"type": "collar"}),
        ("pivot_diameter", {"pivot_diameter": 0.115}),
    ],
)
def test_an_impossible_bearing_names_its_field(field, changes):
    with pytest.raises(InputError) as caught:
        replace(PADS, **changes)
    assert caught.value.field == field


def test_large_pads_are_warned_of_their_bow():
    large = warm(ThrustBearing("tilting-pad", 1.0, 2.0, 12), rpm=150, load=6e6)
    bow = 12e-6 * (large.max_temperature - 40) / 2 * large.case.bearing.as_pads.length / (8 * 0.25)
    assert any(f"bow them by about {bow / large.min_film:.0%}" in warning for warning in large.warnings)
    assert warm().status == "ok"


def test_a_crown_is_a_sphere_of_the_stated_height_and_a_tilt_is_a_plane():
    ring = replace(PADS, crown=20e-6).ring
    angles, radii = pad.places(ring.arc, ring.width)
    x, y = np.outer(np.cos(angles), radii), np.outer(np.sin(angles), radii)
    sag = 20e-6 * ((x - 1) ** 2 + y**2) / (2 * math.sin(ring.arc / 4)) ** 2
    assert ring.gap(10e-6, 0.0, 0.0) == near(1 + (sag - sag.min()) / 10e-6, 1e-9)
    rolled = replace(PADS, pivot=0.5).ring.gap(10e-6, 0.0, 0.3)
    assert rolled == near(1 + 0.3 * (x.max() - x) / (ring.width / 2), 1e-9)


def test_the_temperatures_lie_along_the_pad_from_its_inlet_to_its_outlet():
    shares = warm().solved.heat.shares
    assert 0 < shares[0] < 0.1 < 0.9 < shares[-1] < 1


def test_pads_that_overlap_are_told_the_arcs_that_fit():
    with pytest.raises(InputError, match="between 9° and 45°"):
        replace(PADS, arc=math.radians(50))


def test_the_surface_speed_is_at_the_mean_diameter():
    assert warm().case.surface_speed == near(math.pi * 0.225 * 25, 1e-9)


def test_a_scant_supply_sends_more_hot_oil_round():
    usual, all_round = warm(), warm(replace(PADS, carry_over=1.0))
    solved = usual.solved
    assert (solved.fresh_flow(0.0), solved.fresh_flow(1.0)) == near((solved.thrust.oil_flow, solved.side_flow), 1e-9)
    scant = warm(supply_flow=(solved.fresh_flow(0.5) + solved.side_flow) / 2)
    assert usual.max_temperature + 0.5 < scant.max_temperature < all_round.max_temperature - 0.5


def test_a_taper_ends_where_the_land_begins():
    ring = ThrustBearing("tapered-land", 0.15, 0.3, 8, taper=40e-6, land=0.25).ring
    shares = pad.places(ring.arc, ring.width)[0] / ring.arc + 0.5
    assert ring.gap(20e-6, 0.0, 0.0)[:, 0] == near(np.interp(shares, [0, 0.75], [3, 1]), 1e-9)
