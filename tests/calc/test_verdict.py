"""Each limit's margin, the warnings, and the status of a whole check."""

import math
from dataclasses import replace

import numpy as np
import pytest

from calc import Bearing, Bore, Case, NoSolution, Oil, check, checking
from calc.constants import RPM
from tests.support import near

PUMP = Case(Bearing(0.1, 0.08, 85e-6, Bore.of("two-groove")), 1500 * RPM, 1e4, Oil.iso_vg(32), supply_temperature=40)
FIXED = replace(PUMP, oil=Oil.fixed(0.015), supply_temperature=None)


def assuming(case, **changes):
    return replace(case, assumptions=replace(case.assumptions, **changes))


def warns(case, word):
    return any(word in warning for warning in check(case).warnings)


def test_a_sound_bearing_is_ok():
    result = check(PUMP)
    assert (result.status, result.warnings, result.no_film) == ("ok", (), None)
    assert result.sommerfeld == near(1.25e6 * 0.0017**2 / (PUMP.oil.viscosity(result.film_temperature) * 50 * math.pi))


@pytest.mark.parametrize(("margin", "status"), [(0.99, "fail"), (1.01, "caution"), (1.49, "caution"), (1.51, "ok")])
def test_a_film_under_one_and_a_half_roughnesses_is_a_thin_margin(margin, status):
    half = check(PUMP).reynolds.min_film / margin / 2
    result = check(assuming(PUMP, journal_roughness=half, shell_roughness=half))
    assert (result.criterion("film").status, result.status) == (status, status)
    assert result.criterion("film").margin == near(margin)


@pytest.mark.parametrize(("margin", "status"), [(0.99, "fail"), (1.01, "caution"), (1.19, "caution"), (1.21, "ok")])
def test_a_rotor_within_a_fifth_of_whirl_is_a_thin_margin(margin, status):
    result = check(assuming(PUMP, rotor_mass=check(PUMP).criterion("whirl").limit / margin))
    assert (result.criterion("whirl").status, result.status) == (status, status)
    assert result.criterion("whirl").margin == near(margin)


def test_the_heaviest_stable_rotor_neither_grows_nor_decays():
    """The eigenvalues of m·x″ + B·x′ + K·x = 0, in SI."""
    result = check(FIXED)
    forces = np.hstack([result.detail().stiffness, result.detail().damping]) / result.criterion("whirl").limit
    assert np.linalg.eigvals(np.vstack([np.eye(2, 4, 2), -forces])).real.max() == pytest.approx(0, abs=1e-3)


@pytest.mark.parametrize(("margin", "status"), [(0.99, "fail"), (1.01, "ok")])
def test_pressure_and_strength_have_no_thin_margin(margin, status):
    """10 kN on 100 × 80 mm is 1.25 MPa, and bends the journal by 400 N·m over d³/10, or 4 MPa."""
    result = check(assuming(FIXED, allowed_pressure=1.25e6 * margin, allowed_stress=4e6 * margin))
    for key in ("pressure", "strength"):
        assert (result.criterion(key).status, result.criterion(key).margin) == (status, near(margin))


def test_the_heat_margin_is_the_allowed_rise_over_the_real_one():
    rise = check(PUMP).film_temperature - 40
    for margin, status in ((0.9, "fail"), (1.1, "ok")):
        found = check(assuming(PUMP, allowed_temperature=40 + margin * rise)).criterion("heat")
        assert (found.status, found.margin) == (status, near(margin))
    too_hot = check(replace(PUMP, supply_temperature=75)).criterion("heat")
    assert (too_hot.status, too_hot.margin) == ("fail", 0)


@pytest.mark.parametrize(("share", "turbulent"), [(0.99, False), (1.01, True)])
def test_taylors_limit(share, turbulent):
    """Vortices set in at ρuc/η = 41.3·√(r/c)."""
    viscosity = 900 * (1500 * RPM * 0.05) * 85e-6 / (share * 41.3 * math.sqrt(0.05 / 85e-6))
    case = replace(FIXED, oil=Oil.fixed(viscosity), load=500)
    assert checking.turbulence_ratio(case.running(None), 900) == near(share)
    assert warns(case, "turbulent") == turbulent


@pytest.mark.parametrize(("relative", "odd"), [(0.00019, True), (0.00021, False), (0.0099, False), (0.0101, True)])
def test_an_unusual_clearance_is_pointed_out(relative, odd):
    case = checking.with_clearance(FIXED, relative * 0.1)
    assert case.bearing.relative_clearance == near(relative)
    assert warns(case, "clearance") == odd


def test_a_warning_alone_asks_for_caution():
    result = check(replace(PUMP, bearing=replace(PUMP.bearing, length=0.009), load=300))
    assert {criterion.status for criterion in result.criteria} == {"ok"}
    assert result.status == "caution"


def test_at_rest_there_is_no_film_to_show():
    result = check(replace(FIXED, speed=0))
    assert [result.criterion(key).status for key in ("film", "heat", "whirl")] == ["fail", "unknown", "unknown"]
    assert (result.sommerfeld, result.criterion("whirl").basis) == (None, "at rest")
    for ask in (result.loaded, result.detail):
        with pytest.raises(NoSolution, match="rest"):
            ask()


def test_without_a_load_nothing_is_stressed_but_the_rotor_may_whirl():
    result = check(replace(FIXED, load=0))
    assert result.criterion("pressure").margin == result.criterion("strength").margin == math.inf
    assert result.criterion("whirl").status == "caution"
    with pytest.raises(NoSolution, match="load"):
        result.loaded()
