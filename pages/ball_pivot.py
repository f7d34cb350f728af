"""Ball pivot."""

from dataclasses import replace

import numpy as np
import streamlit as st

from calc.ball_pivot import HYPOTHESES, MOTIONS, Pivot
from calc.problems.companions import BALL_FORMULAS
from calc.working import Working
from oilwedge import ui
from oilwedge.display import mechanism_drawings
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.styles import OTHERS
from oilwedge.display.tables import Column, Rows, Table

LAWS = {law.name: law for law in HYPOTHESES}
LAW_STYLES = dict(zip(HYPOTHESES, OTHERS, strict=False))
PRESSURE_SHAPES = {
    "Weisbach": "1/sin(φ_0)**2",
    "Reye": "cos(φ)/((φ_0 + 0.5*sin(2*φ_0))*sin(φ))",
    "parabolic": "2*cos(φ)**2/(sin(φ_0)**2*(1 + cos(φ_0)**2))",
}

say = ui.begin(__file__)


def answer(pivot: Pivot) -> None:
    law = LAWS["parabolic"]
    ui.figures(*((say(f"moment.{motion}"), pivot.moment(law, motion), "torque") for motion in MOTIONS))
    ui.verdict("unknown", say("verdict", shortfall=ui.amount(pivot.shortfall(law), "percent", 2)))


def drawings(pivot: Pivot) -> None:
    with st.container(horizontal=True):
        for law, style in LAW_STYLES.items():
            with st.container(width="stretch"):
                ui.drawing(mechanism_drawings.ball(law, pivot.wrap, style))


def against_wrap(pivot: Pivot, motion: str) -> Chart:
    wraps = np.radians(np.linspace(0.5, 90, 46))
    axis = Axis("Moment ÷ (load × radius)", low=0, high=1.65 * pivot.coefficient)
    chart = Chart(Axis("Wrap angle φ₀", "angle"), axis, say(f"caption.{motion}"), 270)
    for law, style in LAW_STYLES.items():
        values = [replace(pivot, wrap=wrap).apparent_coefficient(law, motion) for wrap in wraps]
        chart.line(law.name.capitalize(), wraps, values, style=style)
    chart.mark(pivot.wrap, pivot.apparent_coefficient(LAWS["parabolic"], motion), "Your pivot")
    return chart


def law_table(pivot: Pivot) -> Table:
    columns = [
        Column("Pressure law"),
        Column("At the pole", "pressure"),
        *(Column(f"μ′, {motion}") for motion in MOTIONS),
        *(Column(f"Moment, {motion}", "torque") for motion in MOTIONS),
    ]
    rows: Rows = [
        [
            law.name.capitalize(),
            pivot.pressure(law, 0.0),
            *(pivot.apparent_coefficient(law, motion) for motion in MOTIONS),
            *(pivot.moment(law, motion) for motion in MOTIONS),
        ]
        for law in HYPOTHESES
    ]
    return Table("ball-pivot", columns, rows)


def formulas(pivot: Pivot) -> None:
    w = Working(N=pivot.load, r=pivot.radius, φ_0=pivot.wrap, μ=pivot.coefficient, φ=pivot.wrap / 2)
    for name, law in LAWS.items():
        pressure, apparent = pivot.pressure(law, pivot.wrap / 2), pivot.apparent_coefficient(law, "paper")
        w.add(say(f"{name}.pressure"), f"p = (N/(π*r**2))*({PRESSURE_SHAPES[name]})", pressure, "Pa")
        w.add(say(f"{name}.coefficient"), f"μ_apparent = μ*({BALL_FORMULAS[name]})", apparent)
        w.add(say(f"{name}.moment"), "M = N*r*μ_apparent", pivot.moment(law, "paper"), "N·m")
    ui.working(w.steps, say("working"))


pivot = Pivot(*ui.ask("ball.load", "ball.radius", "ball.wrap", "ball.friction"))
answer(pivot)
drawings(pivot)
ui.side_by_side(*(against_wrap(pivot, motion) for motion in MOTIONS))
ui.table(law_table(pivot))
st.markdown(say("why"))
formulas(pivot)
