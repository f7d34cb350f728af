"""Problems 10–12: mixed friction, critical speeds and the Michell bearing."""

import numpy as np

from calc import critical, friction, michell, mixed
from calc.case import Bearing, Running
from calc.constants import AT, KGF, MM, RPM, UM
from calc.problems.film import TURBINE
from calc.problems.solution import Solution, problem


def problem_10() -> Solution:
    bearing = Bearing(0.07, 0.07, 0.02 * MM)
    running = Running(bearing, 100 * RPM, 20 * AT * bearing.area, 0.018 * KGF)
    s = Solution(d=0.07, l=0.07, h_0=5e-6, ψ=bearing.relative_clearance, p=2e5, η=0.018)
    lift_off = mixed.lift_off_speed(running, 5 * UM) / RPM
    s.solve("lift-off speed", "n = 30*h_0*p*ψ*(d + l)/(π*0.52*η*d*l)", lift_off, "rpm", 16.6)
    factor = s.add("Gümbel's k", "k = 1.67*sqrt((4*d + l)/l)", friction.gumbel_factor(0.07, 0.07))
    speeds = np.array([lift_off, 100, 300, 500, 700])
    values = mixed.stribeck_curve(running, speeds * RPM, factor, 5 * UM, dry=0.1)
    for rpm, value, printed in zip(speeds, values, (0.00148, 0.00363, 0.0063, 0.00815, 0.00962), strict=True):
        s.let(n=rpm)
        s.solve(f"mu, n {rpm:.3g}", "μ = k*sqrt(η*(π*n/30)/p)", value, "", printed)
    return s


def problem_11() -> Solution:
    s = Solution(p=TURBINE.pressure / KGF, η=0.0012, h=0.1, r=100, g=9806.65)
    s.solve("Gamma, h 0.1 mm", "Γ = ((p/η)*(h/r)**2)**2*(h/g)", critical.hummel_number(TURBINE), "", 0.0113)
    gap = critical.clearance_for(TURBINE, 100)
    s.solve("h for Gamma 100", "h = h*(100/Γ)**(1/5)", gap / MM, "mm", 0.61)
    for name, eigenvalue, printed in zip(
        ("first", "second"), critical.eigenvalues(100) or (), (1260, 2420), strict=True
    ):
        s.let(λ=eigenvalue)
        speed = critical.critical_speed(gap, eigenvalue) / RPM
        note = "λ comes from Hummel's rebuilt curve; the book reads 1.085 and 3.97"
        s.solve(f"{name} critical speed", "n_k = (30/π)*sqrt(λ*g/h)", speed, "rpm", printed, note)
    s.solve(
        "first critical speed, approximate", "n_k = (30/π)*sqrt(g/h)", critical.critical_speed(gap) / RPM, "rpm", 1210
    )
    return s


def problem_12() -> Solution:
    pads, speed, viscosity = michell.Pads(10, 0.246, 0.066, 0.0885), 3000 * RPM, 0.002 * KGF
    s = Solution(i=10, d=0.246, a=0.066, b=0.0885, P=6000, n=3000, η=0.002, x=2)
    s.solve("fill ratio", "φ = i*a/(π*d)", pads.fill_ratio, "", 0.854)
    s.solve("p", "p = P/(i*a*b*10**4)", pads.pressure(6000 * KGF) / AT, "kgf/cm2", 10.25)
    ring = michell.schiebel_ring_pressure(pads, viscosity, speed, 2) / AT
    equation = "k = 877*(φ**2/i)*(d**(4/3)/(1 + (a/b)**2))*(η*n/x**2)"
    s.solve("p, Schiebel", equation, ring, "kgf/cm2", 9.55, "over the whole ring, not the pads")
    sliding = s.add("Surface speed", "u = π*d*n/60", pads.surface_speed(speed), "m/s")
    s.solve("pu", "pu = k*u", ring * sliding, "kgf/cm2 m/s", 368)
    film = s.add("The film allowed", "h_0 = x*0.005*(1000*d)**(1/3)/1000", michell.allowed_film(0.246, 2), "m")
    capacity = michell.schiebel_load(pads, viscosity, speed, film) / KGF
    equation = "P_max = (2/15)*i*η*u*b*a**2/(h_0**2*(1 + (a/b)**2))"
    s.solve("load that the film carries", equation, capacity, "kgf", None, "judge by this: it holds the 6000 kgf")
    return s


PROBLEMS = (
    problem("10", problem_10),
    problem("11", problem_11),
    problem("12", problem_12),
)
