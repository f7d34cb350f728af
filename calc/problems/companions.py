"""The numbers of the ball-pivot paper, and of the chapter on ropes and pulleys."""

import math

from calc import ball_pivot, machines, ropes
from calc.problems.solution import Solution, problem

BALL_FORMULAS = {
    "Weisbach": "2/(π*cos(φ_0/2)**2)",
    "Reye": "4*sin(φ_0)/(π*(φ_0 + 0.5*sin(2*φ_0)))",
    "parabolic": "8*(1 - cos(φ_0)**3)/(3*π*(1 - cos(φ_0)**4))",
}
"""The paper's μ′/μ: (13), (15) and (17)."""


def ball() -> Solution:
    s = Solution()
    at_90 = {"Weisbach": (1.3, "4/π, rounded"), "Reye": (0.81, ""), "parabolic": (0.85, "")}
    for law in ball_pivot.HYPOTHESES:
        for degrees in (30, 90):
            wrap, name = math.radians(degrees), f"mu'/mu, {law.name}, {degrees} deg"
            printed, note = at_90[law.name] if degrees == 90 else (None, "")
            s.let(φ_0=wrap)
            s.solve(f"{name}, the paper", f"ratio = {BALL_FORMULAS[law.name]}", law.paper(wrap), "", printed, note)
            s.answer(f"{name}, exact swing", law.swing(wrap))
            s.answer(f"{name}, spin", law.spin(wrap))
    return s


def tackle() -> Solution:
    s, exact, note = Solution(x=1.06), ropes.source_tackle(1.06, 3), "our copy reads 6 for 5"
    s.solve("P/Q, exact", "ratio = x**3/(1 + 3*x + 3*x**2)", exact.pull, "", 0.1677, note)
    s.solve("efficiency", "η = 1/(7*ratio)", exact.efficiency)
    s.solve("P/Q, linearised", "ratio = (1 + (12/7)*(x - 1))/7", ropes.source_tackle_linear(1.06, 3), "", 0.1676, note)
    return s


def exercise_3() -> Solution:
    s = Solution(Q=500, α=math.radians(45), β=math.radians(30), μ=0.2, h=4)
    lift, note = machines.incline(500, s.values["α"], 0.2, 4, s.values["β"]), "the force points 15° into the plane"
    s.solve("force", "P = Q*(sin(α) + μ*cos(α))/(cos(β - α) + μ*sin(β - α))", lift.force, "kgf", None, note)
    s.solve("work", "A = P*cos(β - α)*h/sin(α)", lift.work, "kgf m", None, note)
    s.solve("efficiency", "η = Q*h/A", lift.efficiency, "", None, note)
    return s


def exercise_6() -> Solution:
    s = Solution(Q=1000, s=0.01, μ=0.035)
    s.solve("force", "P = Q*(s + μ)/sqrt(1 + s**2)", machines.cart_force(1000, 0.01, 0.035), "kgf")
    return s


PROBLEMS = (
    problem("ball pivot", ball),
    problem("tackle", tackle),
    problem("exercise 3", exercise_3),
    problem("exercise 6", exercise_6),
)
