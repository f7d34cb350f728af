"""Solve for a film."""

import numpy as np
import streamlit as st

from calc import InputError, solving
from calc.models import MODELS
from calc.solving import Solved
from calc.studies.film import FILM_MODELS, film_over_speeds
from oilwedge import ui
from oilwedge.display import check_views, solve_views
from oilwedge.display.charts import Axis, Chart
from oilwedge.inputs import cases
from oilwedge.inputs.examples import Setup

say = ui.begin(__file__)


def ask_and_solve() -> Solved:
    sought, film = ui.ask("solve.for", "solve.film")
    duty = [group for group in ("speed", "load") if group != sought]
    groups = ("diameter", "length", "clearance", "bore", *duty, "oil", "temperature", "feed")
    values = ui.case_values(*groups, options=cases.OPTIONAL)
    try:
        return ui.computed(solving.solve, cases.build_question(values, sought), sought, film)
    except InputError as fault:
        raise InputError("solve.film" if fault.field == "film" else fault.field, fault.cause) from None


def answer(solved: Solved) -> None:
    kind, title, units = solve_views.KINDS[solved.sought], solve_views.TITLES[solved.sought], ui.units()
    ui.figures(*((f"{title}, {MODELS[key].name}", solved.models[key], kind) for key in reversed(FILM_MODELS)))
    ui.verdict("unknown", solve_views.answer(solved, units))
    ui.verdict(solved.check.status, solve_views.verdict_there(solved, units))
    for warning in solved.check.warnings:
        ui.verdict("caution", warning)


def film_chart(solved: Solved) -> Chart:
    running, sought = solved.check.loaded(), solved.sought
    shares = np.geomspace(min(solved.models.values()) / 5, max(solved.models.values()) * 5, 70) / solved.value
    # The film knows only So, so more load acts like less speed, and more viscosity like more.
    speeds = running.speed / shares if sought == "load" else running.speed * shares
    axis = Axis(say(f"axis.{sought}"), solve_views.KINDS[sought], log=True)
    chart = Chart(axis, Axis("Thinnest film", "film", low=0), say("chart"))
    for key in FILM_MODELS:
        films = film_over_speeds(key, running, speeds, rough=True)
        chart.line(MODELS[key].name, solved.value * shares, films, films >= solved.check.case.touching_film)
    chart.level(solved.film, "wanted")
    chart.mark(solved.value, solved.film, "The answer")
    return chart


solved = ask_and_solve()
answer(solved)
ui.chart(film_chart(solved))
ui.heading("The models side by side")
ui.table(solve_views.model_table(solved))
ui.heading("The bearing there")
ui.figures(*check_views.figures(solved.check))
if solved.sought != "viscosity" and st.button(f"Give my bearing this {solved.sought}"):
    ui.go_to(Setup("check", {solved.sought: ui.units().text(solved.value, solve_views.KINDS[solved.sought])}))
