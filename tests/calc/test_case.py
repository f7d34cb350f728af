"""The defaults that docs/files.md promises, the units, and what a case refuses."""

import math

import pytest
from scipy import constants as si

from calc import Assumptions, Bearing, Bore, Case, InputError, Oil, constants
from tests.support import near

BEARING = Bearing(0.1, 0.08, 1e-4)


def test_the_units_match_scipys():
    ours = (constants.KGF, constants.AT, constants.RPM, constants.KELVIN, constants.KCAL)
    assert ours == near((si.kgf, si.kgf / si.centi**2, math.tau / si.minute, si.zero_Celsius, 427 * si.kgf), 1e-12)


def test_the_documented_defaults():
    found = Assumptions()
    assert (found.journal_roughness, found.shell_roughness, found.roughness) == near((1e-6, 4e-6, 5e-6))
    assert (found.allowed_pressure, found.allowed_stress, found.supply_pressure) == near((5e6, 49033250, 1e5), 1e-9)
    assert (found.ambient_temperature, found.allowed_temperature, found.heat_factor, found.torque) == (20, 70, 1.5, 0)
    assert (Oil.fixed(0.01).density, Oil.iso_vg(32).density) == (900, 870)
    arcs = [math.degrees(Bore.of(kind).arc) for kind in ("full", "partial", "two-groove", "lemon")]
    assert arcs == near([360, 180, 160, 160])


def test_the_two_heat_factors_multiply():
    assert Assumptions(construction_factor=2.5, ventilation_factor=3).heat_factor == 7.5


def test_the_rotor_weighs_what_the_bearing_carries():
    assert Case(BEARING, 100, 980.665, Oil.fixed(0.01)).rotor_mass == near(100)


def test_a_fixed_oil_ignores_the_temperature():
    assert Case(BEARING, 100, 1e3, Oil.fixed(0.01), 55).running(55).viscosity == 0.01


def test_a_lemons_sommerfeld_number_uses_the_pad_clearance():
    lemon = Bearing(0.1, 0.08, 1e-4, Bore.of("lemon", preload=0.6))
    assert lemon.pad_clearance == near(2.5e-4)
    assert Case(lemon, 200, 8e3, Oil.fixed(0.01)).running(None).sommerfeld == near(1e6 * 0.005**2 / 2)


@pytest.mark.parametrize(
    ("make", "field", "accepted", "refused"),
    [
        (lambda x: Bearing(1, x, 1e-3), "length", (0.02, 20), (0.019, 20.1)),
        (lambda x: Bearing(2, 1, x), "radial_clearance", (2.1e-5, 0.01), (1.9e-5, 0.9)),
        (lambda x: Bore.of("full", x), "arc", (360,), (359.5, 360.5)),
        (lambda x: Bore.of("partial", x), "arc", (30, 360), (29.5, 360.5)),
        (lambda x: Bore.of("two-groove", x), "arc", (60, 180), (59.5, 180.5)),
        (lambda x: Bore.of("lemon", x), "arc", (60, 180), (59.5, 180.5)),
        (lambda x: Bore.of("lemon", preload=x), "preload", (0, 0.9), (-0.01, 0.91)),
        (lambda x: Bore.of("two-groove", preload=x), "preload", (0,), (0.1,)),
        (Bore.of, "bore", ("full",), ("square",)),
        (lambda x: Assumptions(torque=x), "torque", (0, 0.5), (-0.5, math.inf, math.nan)),
        (lambda x: Assumptions(rotor_mass=x), "rotor_mass", (None, 0.5), (0, -1)),
        (lambda x: Assumptions(cooling=x), "cooling", ("oil", "housing"), ("water",)),
        (lambda x: Assumptions(allowed_temperature=x), "allowed_temperature", (20.5,), (20,)),
        (lambda x: Assumptions(allowed_temperature=x, ambient_temperature=-9), "allowed_temperature", (0.5,), (0,)),
        (lambda x: Case(BEARING, 1, 1, Oil.iso_vg(32), x), "temperature", (50,), (None,)),
        (lambda x: Case(BEARING, 1, 1, Oil.iso_vg(32), x, 40), "supply_temperature", (None,), (50,)),
        (lambda x: Case(BEARING, 1, 1, Oil.fixed(0.01), None, x), "supply_temperature", (None,), (40,)),
    ],
)
def test_the_edges_of_what_is_accepted(make, field, accepted, refused):
    for value in accepted:
        make(value)
    for value in refused:
        with pytest.raises(InputError) as caught:
            make(value)
        assert caught.value.field == field
