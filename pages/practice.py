"""Practice."""

import streamlit as st

from calc import InputError, practice
from oilwedge import ui
from oilwedge.course import PAGES
from oilwedge.display import problem_views
from oilwedge.inputs.numerals import Unreadable
from oilwedge.inputs.units import parse
from oilwedge.ui import lessons, show, state

say = ui.begin(__file__)


def next_variant(seed: int) -> None:
    state.visit().texts["practice.seed"] = str((seed + 1) % practice.SEEDS)


def sheets(kind: str, seed: int, count: int, first_draw: bool) -> None:
    with st.sidebar:
        for label, with_key in (("Sheet of variants", False), ("Sheet with answers", True)):
            show.download(problem_views.variant_table(kind, seed, count, ui.units(), with_key, first_draw), label)


def ask(task: practice.Task, kind: str, seed: int) -> tuple[str, bool]:
    """Set the task. Return what was entered, and whether the solution was asked for."""
    asked, units = task.exercise.kind, ui.units()
    with st.form(f"task-{kind}-{seed}"):
        ui.heading(f"{task.exercise.title}, variant {seed}")
        st.markdown(show.markdown(problem_views.task_text(task, units)))
        entered = st.text_input(
            units.label("Your answer", asked),
            placeholder="a number" if asked == "number" else "a number, with any unit",
            key=f"answer-{kind}-{seed}-{units.system}",
            persist_state="session",
        )
        with st.container(horizontal=True):
            st.form_submit_button("Check", type="primary")
            given_up = st.form_submit_button("Show the solution")
            st.form_submit_button("Next variant", on_click=next_variant, args=(seed,))
    return entered.strip(), given_up


def mark(task: practice.Task, entered: str) -> None:
    asked = task.exercise.kind
    try:
        right, slips = task.mark(parse(entered, asked, ui.units().unit(asked)))
    except Unreadable as reason:
        raise InputError("your answer", str(reason)) from None
    ui.verdict(right, " Or: ".join(slips) or say("right" if right else "wrong"))
    if not right:
        ui.link(task.exercise.chapter, say("lesson", title=PAGES[task.exercise.chapter].title))
        lessons.lessons(task.exercise.chapter)


kind, seed, count = ui.ask("practice.kind", "practice.seed", "practice.variants")
first_draw = ui.kept("practice.draw") == "1"
task = practice.task(kind, seed, first_draw)
sheets(kind, seed, count, first_draw)
entered, given_up = ask(task, kind, seed)
if entered and not given_up:
    mark(task, entered)
if entered or given_up:
    ui.figures(("The answer", task.answer, task.exercise.kind))
    ui.working(task.working().steps, say("working"), "The solution", unfolded=True)
ui.note(say("share"))
