"""The strength and heat examples, and Problems 8 and 9."""

import scipy

from calc import film, friction, heat, limits, strength
from calc.constants import AT, CM, KGF, RPM
from calc.problems.film import FORMULA_39, TURBINE, turbine_pressure
from calc.problems.solution import Solution, problem

_FORMULA_62 = "t_2 = t_0/2 + sqrt((t_0/2)**2 + 2*u/(ζ*ξ))"
_LEAST_FILM = 0.06e-3


def _zeta(rise: float) -> float:
    return float(heat.radiation_coefficient(rise)) * CM**2 / KGF


def journal() -> Solution:
    s = Solution(P=1000, σ=500, ζ=1)
    for ratio, printed, note in ((1, 3.16, ""), (2, 4.4, "truncated")):
        s.let(λ=ratio)
        least = strength.least_diameter(1000 * KGF, ratio, 500 * AT) / CM
        s.solve(f"d, l/d {ratio}", "d = sqrt(5*ζ*P*λ/σ)", least, "cm", printed, note)
    return s


def cooling() -> Solution:
    s = Solution(t_0=20)
    for name, temperature, factor, printed in (
        ("u at 60 degC", 60, 1, 2.15),
        ("u at 70 degC, xi 1", 70, 1, 3.36),
        ("u at 70 degC, xi 1.5", 70, 1.5, 5.0),
        ("u at 70 degC, xi 2.5", 70, 2.5, 8.4),
    ):
        s.let(t_2=temperature, ξ=factor, ζ=_zeta(temperature - 20))
        s.solve(name, "u = t_2*(t_2 - t_0)*ξ*ζ/2", heat.cooling_speed(temperature, 20, factor), "m/s", printed)
    return s


def problem_8() -> Solution:
    speed, area = 3000 * RPM, 0.3 * 0.4
    s = Solution(d=30, l=40, n=3000, t_2=70, t_0=20, ξ=3.5, ζ=_zeta(50), P=4800, i=0.12, a=1)
    sliding = s.add("Surface speed", "u = π*d*n/6000", speed * 0.15, "m/s")
    number = s.add("ρ from fig. 34, scaled", "ρ = 3.75*60/t_2", heat.heat_number(sliding, 70))
    made = heat.lasche_power(area, sliding, 70.0, number) / 1000
    s.solve("friction power", "N = ρ*l*d*u/(102*t_2)", made, "kW", 26.6, "a slip: the printed factors give 25.5")
    shed = heat.heat_shed(area, 50, 3.5) / 1000
    s.solve("radiated power", "N_p = ξ*ζ*(t_2 - t_0)*l*d/102", shed, "kW", 3.88, "a slip: 115 × 3.5 is 403, not 396")
    s.solve("power into the oil", "N_o = N - N_p", made - shed, "kW", 22.7, "follows from the two above")
    uncooled = heat.uncooled_temperature(sliding, 20, 1)
    s.let(ξ=1, ζ=_zeta(uncooled - 20))
    s.solve(
        "uncooled t2, (62)",
        _FORMULA_62,
        uncooled,
        "degC",
        161,
        "ζ is read at the final Δt, from Lasche's rebuilt curve",
    )
    falz = heat.falz_temperature(4800 * KGF, speed, 0.12 * KGF, 4 / 3, 20)
    s.solve(
        "uncooled t2, Falz", "t_2 = t_0/2 + sqrt((t_0/2)**2 + (P*n**3*i/(24*a**2*l/d))**(1/2.6))", falz, "degC", 185
    )
    return s


def own_temperature_limit(rpm: float) -> tuple[float, float]:
    """Return the uncooled t₂ and curve III in kgf/cm², drawn at that t₂ as Problem 9 does."""
    temperature = heat.uncooled_temperature(rpm * RPM * 0.1, 20, 1.5)
    return temperature, limits.heat_limit(TURBINE.bearing, rpm * RPM, _LEAST_FILM, temperature - 20, 1.5) / AT


def problem_9() -> Solution:
    s = Solution(d=200, l=410, r=100, h=0.1, h_0=0.06, η=0.0012, σ=300, P=3300, t_0=20, ξ=1.5)
    for rpm, printed in ((3000, 44), (1000, 14.65), (100, 1.46)):
        s.let(n=rpm)
        s.solve(f"curve I, n {rpm}", FORMULA_39, turbine_pressure(1e-4, rpm), "kgf/cm2", printed)
    s.solve("curve II, sigma 300", "p = σ/(5*(l/d)**2)", strength.allowed_pressure(300, 2.05), "kgf/cm2", 14.3)
    s.add("Gümbel's k", "k = 1.67*sqrt((4*d + l)/l)", friction.gumbel_factor(0.2, 0.41))
    s.add("λ of (34)", "λ = sqrt(1.04*l/(d + l))", film.capacity_factor(2.05))
    slips = "the book leaves ξ out of c, and reads ζ at t₂ instead of Δt"
    for rpm, printed_temperature, printed in (
        (3000, 112.6, 3.48),
        (1000, 88.1, 6.31),
        (500, 70, 8.05),
        (100, 42.1, 14.65),
    ):
        temperature, pressure = own_temperature_limit(rpm)
        s.let(n=rpm, u=rpm * RPM * 0.1, ζ=_zeta(temperature - 20))
        s.solve(
            f"t2, xi 1.5, n {rpm}",
            _FORMULA_62,
            temperature,
            "degC",
            printed_temperature,
            "the book stops before t₂ and ζ agree",
        )
        equation = "p = 60000*λ*ξ*ζ*(t_2 - t_0)/(k*π*n*sqrt(2*h_0*2*h))"
        s.solve(f"curve III, n {rpm}", equation, pressure, "kgf/cm2", printed, slips)
    for rpm, printed in ((3000, 130), (1000, 76.8), (500, 54.3), (100, 24.3)):
        s.let(n=rpm)
        pressure = limits.oil_limit(TURBINE, rpm * RPM, _LEAST_FILM) / AT
        equation = "p = sqrt(0.52*(π/30)*P*d*η*n/(100*h_0*(d + l)*2*h))"
        s.solve(f"curve IV, n {rpm}", equation, pressure, "kgf/cm2", printed, "a slip of 100 in the units of p²")
    crossing = scipy.optimize.brentq(lambda n: turbine_pressure(1e-4, n) - own_temperature_limit(n)[1], 100, 3000)
    s.answer("curves I and III meet, n", crossing, "rpm", 525, "follows from curve III")
    s.answer("curves I and III meet, p", turbine_pressure(1e-4, crossing), "kgf/cm2", 7.9, "follows from curve III")
    return s


PROBLEMS = (
    problem("strength", journal),
    problem("heat", cooling),
    problem("8", problem_8),
    problem("9", problem_9),
)
