"""The turbine oil and Problems 1–7: viscosity, friction, film, clearance and fits."""

from calc import clearance, film, fits, friction, viscosity
from calc.case import Bearing, Running
from calc.constants import AT, KGF, MM, RPM, UM
from calc.data.tables import STRIBECK_RUNS, TURBINE_OIL
from calc.measurements import stribeck_runs
from calc.problems.solution import Solution, problem
from calc.reynolds.bores import HALF_SHELL

TURBINE = Running(Bearing(0.2, 0.41, 0.1 * MM, HALF_SHELL), 3000 * RPM, 3300 * KGF, 0.0012 * KGF)
"""AEG's bearing of Problems 5–7, 9 and 11."""
FORMULA_39 = "p_max = 0.1815 * (r/h)**2 * (l/(d + l)) * η*n/10**4"


def turbine_oil() -> Solution:
    s = Solution(γ=0.9)
    for _, degrees, printed in TURBINE_OIL:
        s.let(E=degrees)
        value = viscosity.from_engler(degrees, 900) / KGF
        s.solve(f"eta at {degrees} E, density 0.9", "η = γ*(0.00074*E - 0.00064/E)", value, "kgf s/m2", printed)
    law = viscosity.Poiseuille.fit([(t, printed * KGF) for t, _, printed in TURBINE_OIL])
    s.let(f_20=1 / 0.0291, f_50=1 / 0.0047, f_100=1 / 0.0010)
    s.add(
        "Two differences of (11), with f = 1/η, divided",
        "q = (f_50 - f_20)/(f_100 - f_50)",
        (1 / 0.0047 - 1 / 0.0291) / (1000 - 1 / 0.0047),
    )
    note = "fitted to the printed viscosities; the book rounds θ to 11"
    s.solve("theta", "θ = (7500*q - 2100)/(100*q - 60)", law.theta, "degC", 11, note)
    s.solve("c", "c = (f_100 - f_50)/((100 - θ)**2 - (50 - θ)**2)", law.sensitivity * KGF, "", 0.124, note)
    s.solve("1/eta_theta", "f_θ = f_20 - c*(20 - θ)**2", law.least_fluidity * KGF, "", 24, note)
    return s


def problem_1() -> Solution:
    s = Solution(d=70, l=230)
    authors = (
        (
            "Schiebel (17)",
            "k_S = 1.988*sqrt(1 + 2*(d/l)**2)",
            friction.schiebel_factor,
            2.16,
            (0.0275, 0.0231, 0.00243, 0.00369),
        ),
        (
            "Gumbel (18)",
            "k_G = 2.12*sqrt(exp(d/l))",
            friction.gumbel_1914_factor,
            2.46,
            (0.0314, 0.0263, 0.00277, 0.0042),
        ),
        (
            "Gumbel (19a)",
            "k_19 = 1.67*sqrt((4*d + l)/l)",
            friction.gumbel_factor,
            2.49,
            (0.0327, 0.0267, 0.00281, 0.00426),
        ),
    )
    factors = [s.solve(f"k, {name}", equation, factor(70, 230), "", k) for name, equation, factor, k, _ in authors]
    for index, (run, _, rpm, pressure, eta, _) in enumerate(STRIBECK_RUNS):
        s.let(η=eta, n=rpm, p=pressure)
        effect = s.add(f"Run {run}", "E = η*(π*n/30)/(p*10**4)", stribeck_runs().effect[index])
        for (name, equation, _, _, printed), factor in zip(authors, factors, strict=True):
            note = "a slip: 2.49 × 0.01275 is 0.0317" if printed[index] == 0.0327 else ""
            formula = f"μ = {equation.split()[0]}*sqrt(E)"
            s.solve(f"mu, run {run}, {name}", formula, friction.coefficient(factor, effect), "", printed[index], note)
    return s


def problem_2() -> Solution:
    s = Solution(ψ=1 / 700, k=friction.schiebel_factor(70, 230))
    for run, effect, printed in zip(
        ("III", "IV"), stribeck_runs().effect[2:], ((0.000445, 0.002875), (0.001025, 0.004715)), strict=True
    ):
        s.let(E=effect)
        upper = s.solve(
            f"upper-shell mu, run {run}",
            "μ_upper = 0.5*E/ψ",
            friction.upper_shell_drag(effect, 1 / 700),
            "",
            printed[0],
        )
        total = friction.coefficient(s.values["k"], effect) + upper
        s.solve(f"total mu, run {run}", "μ = k*sqrt(E) + μ_upper", total, "", printed[1])
    return s


def problem_3() -> Solution:
    omega, rounded = "the book takes ω = 345 for 314.2", "n was rounded to reach φ = 20"
    halved, zero, read = (
        "the book takes h = 0.05 mm for 0.1",
        "printed as zero",
        "read from Gümbel's curve, at the book's φ",
    )
    s = Solution(d=180, l=410, η=0.003)
    for pressure, gap, rpm, number, thinnest, why in (
        (4.8, 0.2, 3000, 0.165, None, ""), (4.8, 0.2, 300, 1.65, None, ""),
        (4.8, 0.2, 30, 16.5, 0.006, halved), (4.8, 0.2, 28, 20, 0.005, halved),
        (48, 0.2, 3000, 1.65, None, ""), (48, 0.2, 300, 16.5, 0.006, halved),
        (48, 0.2, 280, 20, 0.005, halved), (48, 0.2, 30, 165, 0, zero),
        (48, 0.4, 12000, 1.65, None, ""), (48, 0.4, 3000, 6.6, 0.066, read),
        (48, 0.4, 1000, 20, 0.02, read), (48, 0.4, 300, 66, 0, zero),
    ):  # fmt: skip
        bearing = Bearing(0.18, 0.41, gap / 2 * MM)
        running = Running(bearing, rpm * RPM, pressure * AT * bearing.area, 0.003 * KGF)
        s.let(p=pressure, h=gap / 2, n=rpm)
        case = f"p {pressure}, D-d {gap} mm, n {rpm}"
        value = film.gumbel_number(running.sommerfeld, bearing.length_ratio)
        equation = "φ = 2*(p*10**4/(η*π*n/30))*(2*h/d)**2*((d + l)/l)"
        s.solve(f"phi, {case}", equation, value, "", number, rounded if number == 20 else omega)
        if thinnest is not None:
            s.solve(f"h0, {case}", "h_0 = 2.08*h/φ", film.gumbel_film_ratio(value) * gap / 2, "mm", thinnest, why)
    return s


def problem_4() -> Solution:
    bearing = Bearing(0.18, 0.14, 0.1 * MM)
    running = Running(bearing, 3000 * RPM, 4.8 * AT * bearing.area, 0.0012 * KGF)
    s = Solution(r=90, d=180, l=140, η=0.0012, n=3000, p=4.8e4)
    rounding = "the book rounds 0.75 to 0.8 under the root"
    for name, rule, formula, printed, note in (
        ("(36)", "Korewa-Borowicz", "0.426*r*sqrt(l/(d + l))*sqrt(η*n/p)", 0.227, rounding),
        ("Stodola", "Stodola", "0.458*r*sqrt(l/(d + l))*sqrt(η*n/p)", 0.245, rounding),
        ("Freudenreich", "Freudenreich", "0.46*r*sqrt(η*n/p)", 0.38, rounding),
        ("Bauer, fast turbines", "Bauer, fast turbines", "0.00075*r", 0.0675, ""),
        ("Karrass", "Karrass", "0.0005*r", 0.045, ""),
        ("BBC", "BBC", "0.015*r", 1.125, "a slip: 0.015 × 90 is 1.35"),
    ):
        s.solve(f"h, {name}", f"h = {formula}", clearance.RULES[rule].clearance(running) / MM, "mm", printed, note)
    return s


def turbine_pressure(radial_clearance: float, rpm: float = 3000) -> float:
    """Return (39) for AEG's bearing, in kgf/cm²."""
    return clearance.pressure_for_clearance(TURBINE.viscosity, rpm * RPM, 0.2, 0.41, radial_clearance) / AT


def problem_5() -> Solution:
    s = Solution(r=0.1, h=1e-4, d=0.2, l=0.41, η=0.0012, n=3000)
    most = s.solve("p max, (39)", FORMULA_39, turbine_pressure(1e-4), "kgf/cm2", 44)
    s.solve("u", "u = π*d*n/60", TURBINE.surface_speed, "m/s", 31.4)
    usual = clearance.practical_pressure(TURBINE.viscosity, TURBINE.speed, 0.2, 2.05) / AT
    s.solve("p, (39b)", "p = 14.8*η*n*d**(4/3)/(1 + 2*(d/l)**2)", usual, "kgf/cm2", 4.2)
    s.solve("safety factor", "s = p_max/p", most / usual, "", 10.5)
    return s


def problem_6() -> Solution:
    s = Solution(d=0.2, l=0.41, η=0.0012, n=3000)
    most = clearance.schiebel_pressure(TURBINE.viscosity, TURBINE.speed, 0.2, 2.05) / AT
    s.solve("p, (39a)", "p = 160*η*n*d**(4/3)/(1 + 2*(d/l)**2)", most, "kgf/cm2", 45.6)
    return s


def problem_7() -> Solution:
    s = Solution(d=200, r=100, l=410, η=0.0012, n=3000)
    s.add("The DIN unit", "i_DIN = 0.005*d**(1/3)", fits.din_unit(0.2) / MM, "mm")
    s.add("The ISA unit, as printed", "i_ISA = 0.00045*sqrt(d) + d/10**6", fits.isa_unit(0.2) / MM, "mm")
    for fit, gaps, pressures in (
        ("DIN sWL", (0.333, 0.303), None),
        ("DIN sL", (0.179, 0.149), None),
        ("ISA 9", (0.302, 0.272), (19.3, 23.8)),
        ("ISA 8", (0.204, 0.174), (42.3, 58.1)),
    ):
        for index, (finish, journal, shell) in enumerate((("ordinary", 5, 15), ("fine", 1, 4))):
            gap = fits.book_fit_clearance(fit, 0.2, (journal + shell) * UM)
            s.let(z=fits.BOOK_FITS[fit][0], δ=journal / 1000, Δ=shell / 1000, h=gap / 2 / MM)
            note = "a slip: 9.25 × 0.0292 is 0.270, not 0.293" if fit == "DIN sWL" else ""
            s.solve(f"D-d, {fit}, {finish}", f"s = z*i_{fit[:3]} + 2*(δ + Δ)", gap / MM, "mm", gaps[index], note)
            if pressures:
                s.solve(f"p max, {fit}, {finish}", FORMULA_39, turbine_pressure(gap / 2), "kgf/cm2", pressures[index])
    return s


PROBLEMS = (
    problem("turbine oil", turbine_oil),
    problem("1", problem_1),
    problem("2", problem_2),
    problem("3", problem_3),
    problem("4", problem_4),
    problem("5", problem_5),
    problem("6", problem_6),
    problem("7", problem_7),
)
