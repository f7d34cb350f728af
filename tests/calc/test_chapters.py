"""What the worked problems leave out of the chapters."""

import itertools
import math
import random

import numpy as np
import pytest
import scipy

from calc import (
    InputError,
    NoSolution,
    Oil,
    clearance,
    collar,
    construction,
    film,
    fits,
    friction,
    heat,
    laws,
    materials,
    michell,
    strength,
    viscosity,
)
from calc.constants import AT, CST, KGF, RPM, UM
from calc.reynolds import pad
from tests.support import near

PADS = michell.Pads(10, 0.246, 0.066, 0.0885)


def test_the_capillary_profile_sums_to_its_flow():
    flow = scipy.integrate.quad(lambda r: math.tau * r * laws.capillary_speed(500, 1e-3, 0.02, 0.05, r), 0, 1e-3)[0]
    assert laws.capillary_flow(500, 1e-3, 0.02, 0.05) == near(flow)
    assert laws.capillary_viscosity(500, 1e-3, 0.02, flow) == near(0.05)


def test_the_scales_invert():
    rng = random.Random(1)
    for nu in (10 ** rng.uniform(0.35, 4) * CST for _ in range(30)):
        assert viscosity.from_engler(viscosity.to_engler(nu * 880, 880), 880) == near(nu * 880, 1e-9)
        for scale in ("saybolt", "redwood"):
            assert viscosity.from_seconds(viscosity.to_seconds(nu, scale), scale) == near(nu, 1e-6)


def test_redwood_stays_proportional_where_the_library_table_jumps():
    assert viscosity.to_seconds(220 * CST, "redwood") == near(2 * 423, 0.005)  # 423 s at 110 cSt


def test_each_law_recovers_its_own_points():
    for law in (viscosity.Vogel(6e-5, 900, 105), viscosity.Poiseuille(2.4, 0.0126, 11)):
        assert type(law).fit([(t, law(t)) for t in (20.0, 45.0, 70.0, 110.0)])(90.0) == near(law(90.0), 1e-5)


def test_walther_meets_a_measured_middle_point():
    """Heavy machine oil in table 2.3 of *Engineering Tribology*: 153, 34 and 9.1 mPa·s."""
    assert Oil.from_points([(30, 0.153), (100, 0.0091)]).viscosity(60) == near(0.034, 0.06)


def test_grades():
    oil = Oil.iso_vg(46, 140)
    assert viscosity.viscosity_index(oil.viscosity(40) / 870, oil.viscosity(100) / 870) == near(140)
    assert Oil.sae(30).viscosity(60) == near(0.0141e-6 * 6894.757 * math.exp(1360 / (140 + 95)))
    with pytest.raises(InputError, match="must fall"):
        Oil.from_points([(40, 0.01), (100, 0.02)])


def test_schiebel_as_printed():
    """(12) and (14), in the book's own units."""
    load = math.pi / 12 * 1.4 * 0.003 * 500 * 0.1 * 0.15 / (1 + 8 / 1.5**2) * 500**2 * math.sqrt(0.2 / (2 * 0.03) - 1)
    sommerfeld = load / 0.015 / 500**2 / (0.003 * 500 * RPM)
    assert film.schiebel_film_ratio(sommerfeld, 1.5, True) == near(0.3)
    printed = math.sqrt(11.8 * 0.003 * (500 * RPM * 0.05) * 0.15 / load * (1 + 8 / 1.5**2))
    assert friction.coefficient(friction.schiebel_full_factor(0.1, 0.15), 1 / 500**2 / sommerfeld) == near(printed)
    assert film.schiebel_sommerfeld(0.6, 2, True) == near(film.schiebel_sommerfeld(0.6, 2, False))


def test_figure_16_is_monotone_and_inverts():
    numbers = np.linspace(0.01, 30, 400)
    ratios = np.array([film.gumbel_film_ratio(number) for number in numbers])
    assert (np.diff(ratios) < 0).all()
    assert [film.gumbel_number(film.gumbel_sommerfeld(1 - r, 0.7), 0.7) for r in ratios] == near(numbers, 1e-9)


def test_printed_constants():
    assert friction.falz_factor(1, 1) == near(3.8)
    assert friction.upper_shell_drag(1e-6, 1e-3, fill=0.3) == near(0.15 * math.pi * 1e-3)
    assert strength.balanced_length_ratio() == near(0.4)
    assert heat.measured_heat_number(0.0095, 6.5 * AT, 60) == near(3.7, 0.002)
    by_19 = 2.36 / math.sqrt(0.1) * math.sqrt(5) * math.sqrt(0.03 * 10 / 1e6)
    assert heat.gumbel_power(0.1, 0.1, 0.03, 1e6, 10) == near(by_19 * 1e4 * 10)


def test_sizing_by_39b_gives_problem_5_back():
    assert clearance.practical_diameter(0.0012 * KGF, 3000 * RPM, 4.2223 * 820 * KGF, 2.05) == near(0.2)


def test_shear_governs_a_very_short_journal():
    assert strength.governing_stress(1e4, 0.1, 0.02, 0) == near(1.2 * 4 / 3 * 1e4 / (math.pi * 0.05**2))


@pytest.mark.parametrize("size", [25, 70, 100, 200, 350, 450])
def test_iso_fits_follow_the_defining_formulas(size):
    """The tables round i = 0.45∛D + 0.001 D, and deviations of 5.5 D^0.41, 11 D^0.41 and 16 D^0.44."""
    steps = [18, 30, 50, 80, 120, 180, 250, 315, 400, 500]
    mean = next(math.sqrt(low * high) for low, high in itertools.pairwise(steps) if size <= high)
    unit = 0.45 * mean ** (1 / 3) + 0.001 * mean
    for name, least, units in (
        ("H7/f7", 5.5 * mean**0.41, 32),
        ("H7/e8", 11 * mean**0.41, 41),
        ("H8/d9", 16 * mean**0.44, 65),
    ):
        fit = fits.iso_fit(name, size / 1000)
        assert (fit.least / UM, fit.greatest / UM) == near((least, least + units * unit), 0.035)


@pytest.mark.parametrize(
    ("name", "size"), [("H7/p6", 0.1), ("H7/h6", 0.1), ("P7/h6", 0.1), ("H7/z6", 0.1), ("H7/f7", 0.6)]
)
def test_unusable_fits_are_refused(name, size):
    with pytest.raises(InputError, match="fit"):
        fits.iso_fit(name, size)


def test_aeg_bores_have_the_printed_clearances():
    printed = {60: 0.1, 80: 0.1, 100: 0.1, 160: 0.2, 200: 0.2, 300: 0.3, 400: 0.3, 500: 0.4}
    assert [2000 * construction.aeg_bore(d / 1000)[0].crown_clearance for d in printed] == near(list(printed.values()))


def test_materials():
    found = {each.material.name: each.exceeded for each in materials.suitability(300 * AT, 2.0)}
    assert (found["Nida bronze"], found["White metal"], found["Soft rubber"]) == ((), ("p",), ("p", "least u"))


def test_collars_are_the_fewest_that_hold():
    sized = collar.size(0.1, 1100 * KGF, "normal", False)
    assert sized.mean_diameter / sized.height == near(6)
    assert sized.count == 4  # 75.4 cm² each, at 4 kgf/cm²


def test_michell_sizing_just_holds():
    rng = random.Random(2)
    for _ in range(30):
        shaft, load, speed = rng.uniform(0.03, 0.4), 10 ** rng.uniform(3, 6), rng.uniform(30, 600)
        pads = michell.size(shaft, load, speed, 0.02, 1.5, 0.8, 0.6, 2e6)
        capacity = michell.schiebel_load(pads, 0.02, speed, michell.allowed_film(pads.diameter, 1.5))
        assert min(capacity / load, 2e6 / pads.pressure(load), (pads.diameter - pads.width) / shaft) == near(1, 1e-6)


def test_schiebels_two_thrust_formulas_agree():
    load = michell.schiebel_load(PADS, 0.02, 300, michell.allowed_film(0.246, 2))
    assert michell.schiebel_ring_pressure(PADS, 0.02, 300, 2) == near(load / (math.pi * 0.246 * 0.0885), 0.002)


def test_a_wide_pad_is_the_plane_slider():
    k, arc = 2.2, 1e-5
    solved = pad.solve_pad(arc, 200 * arc, (k - 1) / (k + 1))
    middle = solved.pressure[:, solved.pressure.shape[1] // 2]
    load = np.trapezoid(middle, solved.angles) * solved.min_film**2 / arc**2
    assert load == near(6 / (k - 1) ** 2 * (math.log(k) - 2 * (k - 1) / (k + 1)), 0.02)
    assert solved.torque * solved.min_film / (200 * arc**2) == near(4 * math.log(k) / (k - 1) - 6 / (k + 1), 0.005)
    assert solved.inlet_flow / (200 * arc * solved.min_film) == near(k / (k + 1), 0.02)


@pytest.mark.parametrize("point", [False, True])
def test_the_pads_carry_the_load_over_their_pivots(point):
    solved = pad.thrust(PADS, 0.02, 300, 6e4, 0.6, point)
    radii, angles = solved.film.radii * 0.123, solved.film.angles

    def total(weight):
        return np.trapezoid(scipy.integrate.simpson(solved.pressure * radii * weight, x=radii), angles)

    hinge = angles[0] + 0.6 * np.ptp(angles)
    assert 10 * total(1) == near(6e4, 0.005)
    assert total(np.outer(np.sin(angles - hinge), radii)) / total(1) == pytest.approx(0, abs=5e-5)
    if point:
        assert total(np.outer(np.cos(angles - hinge), radii)) / total(1) == near(math.hypot(0.123, 0.04425), 0.003)


def test_a_central_edge_carries_nothing():
    with pytest.raises(NoSolution, match="no wedge"):
        pad.thrust(PADS, 0.02, 300, 6e4, 0.5)


@pytest.mark.parametrize("name", ["h7/F7", "F7/h7"])
def test_a_shaft_basis_fit_is_read_as_what_it_is(name):
    """F7 on 100 mm is +36 to +71 µm, and h7 is 0 to −35."""
    fit = fits.iso_fit(name, 0.1)
    assert (fit.name, fit.least, fit.greatest) == ("F7/h7", near(36e-6), near(106e-6))
