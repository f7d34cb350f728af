"""Ball pivot."""

import math

import numpy as np
import streamlit as st

from calc.ball_pivot import HYPOTHESES, friction_moment
from calc.problems.companions import BALL_FORMULAS
from calc.working import Working
from oilwedge import ui
from oilwedge.display import mechanism_drawings
from oilwedge.display.charts import OTHERS, Axis, Chart
from oilwedge.display.tables import Table

ui.begin(__file__)
load, radius, wrap, friction = ui.ask("ball.load", "ball.radius", "ball.wrap", "ball.friction")
units, mean = ui.units(), load / (math.pi * radius**2)
ratios = {law.name: (law.paper(wrap), law.swing(wrap), law.spin(wrap)) for law in HYPOTHESES}
moments = {name: [friction_moment(load, radius, friction, ratio) for ratio in each] for name, each in ratios.items()}

ui.figures(
    *(
        (f"{label}, parabolic law", value, "torque")
        for label, value in zip(
            ("The paper's moment", "Exact, swinging", "Exact, spinning"), moments["parabolic"], strict=True
        )
    )
)
low = 1 - ratios["parabolic"][0] / ratios["parabolic"][1]
ui.verdict(
    "caution",
    f"The paper's formula gives {units.show(low, 'percent', 2)} less than the exact integral for the same swing. Design with the exact one.",
)
with st.container(horizontal=True):
    for law, style in zip(HYPOTHESES, OTHERS, strict=False):
        with st.container(width="stretch"):
            ui.drawing(mechanism_drawings.ball(law, wrap, style))

wraps = np.radians(np.linspace(0.5, 90, 46))
captions = {
    "paper": "Fig. 6, drawn from the paper's formulas.",
    "swing": "The exact integral, swinging.",
    "spin": "The exact integral, spinning.",
}
for index, (column, (motion, caption)) in enumerate(zip(ui.columns(1, 1, 1), captions.items(), strict=True)):
    chart = Chart(Axis("Wrap angle φ₀", "angle"), Axis("Apparent μ′", low=0, high=1.65 * friction), caption, 270)
    for law, style in zip(HYPOTHESES, OTHERS, strict=False):
        chart.line(law.name.capitalize(), wraps, [friction * getattr(law, motion)(each) for each in wraps], style=style)
    with column:
        ui.chart(chart.mark(wrap, friction * ratios["parabolic"][index], "Your pivot"))

rows = [
    [
        law.name.capitalize(),
        math.inf if law.name == "Reye" else mean * float(law.pressure(np.zeros(1), wrap)[0]),
        *(friction * r for r in ratios[law.name]),
        *moments[law.name],
    ]
    for law in HYPOTHESES
]
ui.table(
    Table(
        "ball-pivot",
        [
            "Pressure law",
            "At the pole|pressure",
            *(f"μ′, {m}" for m in captions),
            *(f"Moment, {m}|torque" for m in captions),
        ],
        rows,
    )
)
st.markdown(
    "**Why they differ.** Friction acts at each point's distance from the axis of turning. The paper takes that arm as "
    "r sin ψ, which averages 2r/π even at the pole, where the true arm is r: so a ball on one point gets 0.637 μ instead of μ. "
    "In a spin the axis runs through the pole, and the arm shrinks to nothing there."
)

w = Working(N=load, r=radius, φ_0=wrap, μ=friction, φ=wrap / 2)
pressures = (
    ("(3)", "1/sin(φ_0)**2"),
    ("(7)", "cos(φ)/((φ_0 + 0.5*sin(2*φ_0))*sin(φ))"),
    ("(10)", "2*cos(φ)**2/(sin(φ_0)**2*(1 + cos(φ_0)**2))"),
)
for law, (number, shape), (first, second) in zip(HYPOTHESES, pressures, ((13, 12), (15, 14), (17, 16)), strict=True):
    w.add(
        f"{law.name.capitalize()}: pressure halfway to the rim {number}",
        f"p = (N/(π*r**2))*({shape})",
        mean * law.pressure(np.array([wrap / 2]), wrap)[0],
        "Pa",
    )
    w.add(
        f"Its apparent coefficient ({first})",
        f"μ_apparent = μ*({BALL_FORMULAS[law.name]})",
        friction * ratios[law.name][0],
    )
    w.add(f"Its moment ({second})", "M = N*r*μ_apparent", moments[law.name][0], "N·m")
ui.working(w.steps, "In SI units and radians. Equation numbers are Adamczyk and Knapczyk's.")
