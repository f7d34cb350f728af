"""The recommender gives what a designer would build."""

import json

import pytest

from calc import Assumptions, Bore, design
from calc.constants import MM, RPM
from oilwedge.cli import main
from tests.support import EXAMPLES, near

MACHINES = {
    "spindle": (20, 6000, 0.3, "full"),
    "small motor": (30, 2900, 0.8, "full"),
    "gear pump": (40, 1450, 3, "full"),
    "fan": (60, 1480, 4, "two-groove"),
    "compressor": (80, 9000, 6, "lemon"),
    "feed pump": (100, 2950, 10, "two-groove"),
    "gearbox": (140, 750, 40, "two-groove"),
    "generator": (200, 1500, 45, "two-groove"),
    "mill": (320, 180, 215, "partial"),
    "hydro": (450, 300, 250, "two-groove"),
}
"""mm, rpm, kN and the bore."""


def brief(name):
    diameter, speed, load, bore = MACHINES[name]
    shape = Bore("lemon", Bore.of("lemon").arc, 0.5) if bore == "lemon" else Bore.of(bore)
    return design.brief(diameter * MM, shape, speed * RPM, load * 1e3, 40.0, Assumptions())


@pytest.mark.parametrize("name", MACHINES)
def test_an_ordinary_machine_gets_a_bearing_that_holds_at_both_ends(name):
    found = design.design(brief(name))
    assert found.holds
    assert found.best.grade >= 22
    for end in found.ends:
        bearing = end.case.bearing
        assert not end.failed
        assert end.reynolds.eccentricity < 0.85
        assert end.reynolds.min_film > 5.08e-6 + 4e-5 * bearing.diameter
        assert bearing.relative_clearance >= 0.6e-3 * (1 - 1e-9)
    confirmed = not any(end.failed for end in found.by_field)
    assert (found.status == "ok") == (confirmed and all(end.status == "ok" for end in found.ends))


def test_the_feed_pump_gets_a_turbine_oil():
    assert design.design(brief("feed pump")).best.grade in (32, 46)


def test_among_equals_it_takes_the_least_loss():
    found = design.design(brief("feed pump"))
    equals = [other for other in found.others if other.drawbacks() == found.best.drawbacks()]
    loss = max(end.reynolds.friction_power for end in found.ends)
    assert equals
    assert all(loss < max(end.reynolds.friction_power for end in other.ends()) for other in equals)


def test_a_thin_oil_is_given_when_it_is_asked_for():
    assert design.design(brief("spindle"), grades=(10,)).best.case.oil.name == "ISO VG 10"


def test_what_cannot_hold_says_what_is_in_the_way():
    found = design.design(design.brief(0.05, Bore(), 10 * RPM, 8e3, 40.0, Assumptions()))
    assert (found.holds, found.status) == (False, "fail")
    assert "Trumpler's film" in found.best.broken


def test_the_makers_tables():
    """100 mm at 15.4 m/s and 1.25 MPa."""
    found = design.design(brief("feed pump"), length_ratios=(0.8,))
    maker = design.usual(found.best.case)
    assert (maker.relative_clearance, maker.grade, maker.least_film) == near((1.9e-3, 46, 11e-6))


def test_the_command_gives_the_same_design(capsys):
    assert main(["design", str(EXAMPLES / "pump.toml"), "--json"]) == 0
    printed, found = json.loads(capsys.readouterr().out), design.design(brief("feed pump"))
    assert (printed["holds"], printed["fit"], printed["grade"]) == (True, found.best.fit.name, found.best.case.oil.name)
    assert printed["ends"]["tight"]["radial_clearance_m"] == near(found.best.fit.least / 2)


def test_an_unbalance_leads_to_a_bearing_with_room_for_its_orbit():
    assumed = Assumptions(rules="today", overhung=False, unbalance=0.04)
    assert design.design(design.brief(0.1, Bore.of("two-groove"), 3000 * RPM, 1e4, 40.0, assumed)).holds
