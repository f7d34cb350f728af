"""Lobes and tilting pads: each pad's share, and why fast machines went from round to lemon to pads."""

import numpy as np
import streamlit as st

from calc import Check, NoSolution
from calc.models import Prediction
from calc.studies import bores
from oilwedge import display, ui
from oilwedge.display import check_views, journal_drawing, machine_views, verdict
from oilwedge.display.charts import Axis, Chart
from oilwedge.inputs.case_fields import FEED_SIZES
from oilwedge.inputs.cases import ROTOR_KEYS
from oilwedge.inputs.examples import Setup
from oilwedge.ui import state
from oilwedge.words import sentences

GREATEST_MARGIN = 100

say = ui.begin(__file__)


def answer(solution: Prediction, margin: float | None) -> None:
    if solution.detail is None:
        raise NoSolution(sentences(*solution.film_doubts))
    ui.figures(
        ("Thinnest film", solution.min_film, "film"),
        ("Friction loss", solution.friction_power, "power"),
        ("The journal moves aside by", round(solution.detail.attitude, 6), "angle"),
        ("Whirl margin", "no whirl" if margin == np.inf else margin, "number"),
    )


def pads(solution: Prediction) -> None:
    if solution.detail and (running := solution.detail.running):
        left, right = ui.columns(2, 3)
        with left:
            ui.drawing(journal_drawing.section(solution.detail, solution.min_film or 0.0, ui.units()))
        with right:
            ui.table(machine_views.pad_table(running, solution.detail))


def own_pads(result: Check) -> None:
    answer(result.reynolds, result.criterion("whirl").margin)
    ui.verdict(result.status, verdict.headline(result, ui.units(), labels=True))
    for warning in result.warnings:
        ui.verdict("caution", warning)
    pads(result.reynolds)


def example_pads(result: Check, kind: str, rival: bores.Rival) -> None:
    answer(rival.solution, rival.whirl_margin)
    example = say("example", bore=display.say(f"bores.{kind}").lower())
    ui.verdict("caution" if rival.solution.film_doubts else "unknown", sentences(example, *rival.solution.film_doubts))
    pads(rival.solution)
    bore = rival.bearing.bore
    sizes = {"pads": str(bore.pads), "preload": f"{bore.preload:g}", "load_position": bore.load_position, "arc": ""}
    feed = {} if rival.bearing.feed == result.case.bearing.feed else dict.fromkeys(("feed", *FEED_SIZES.values()), "")
    st.button("Make this my bore", on_click=state.make, args=(Setup("lobes", {"bore": kind} | sizes | feed),))


def whirl_chart(speed: float, found: bores.Progress) -> Chart:
    axis = Axis("Margin against whirl", log=True, low=0.1, high=GREATEST_MARGIN)
    chart = Chart(Axis("Speed", "speed", log=True), axis, say("chart"))
    for key, margins in found.whirl_margins.items():
        chart.line(display.say(f"bores.{key}"), found.speeds, np.minimum(margins, 10 * GREATEST_MARGIN))
    chart.level(1, "whirls below this")
    chart.edge(speed, "your speed")
    return chart


result = ui.bearing(*ROTOR_KEYS)
found = ui.computed(bores.progress, result)
if result.case.bearing.bore.pads:
    own_pads(result)
else:
    if (whirl := result.criterion("whirl")).status == "fail":
        ui.verdict("fail", sentences(say("own_fails"), verdict.reason(whirl, result, ui.units())))
    kind = ui.view("lobes.view")
    example_pads(result, kind, found.rivals[kind])
ui.heading("The same duty in other bores")
ui.chart(whirl_chart(result.case.speed, found))
ui.note(check_views.plain_curves(result))
ui.table(machine_views.rival_table(found.rivals))
