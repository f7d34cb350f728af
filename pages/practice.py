"""Practice."""

import streamlit as st

from calc import InputError, practice
from oilwedge import ui
from oilwedge.display import problem_views
from oilwedge.inputs.numerals import Unreadable
from oilwedge.inputs.units import parse
from oilwedge.ui import show, state

ui.begin(__file__)
kind, seed, count = ui.ask("practice.kind", "practice.seed", "practice.variants")
task, units = practice.task(kind, seed), ui.units()
asked = task.exercise.kind


def next_variant() -> None:
    state.visit().texts["practice.seed"] = str((seed + 1) % 1_000_000)


with st.sidebar:
    show.download(problem_views.variant_table(kind, seed, count, units, with_key=False), "Sheet of variants")
    show.download(problem_views.variant_table(kind, seed, count, units, with_key=True), "The same, with its key")

with st.form(f"task-{kind}-{seed}"):
    ui.heading(f"{task.exercise.title}, variant {seed}")
    st.markdown(show.markdown(problem_views.task_text(task, units)))
    hint = "a number" if asked == "number" else "a number, with any unit"
    entered = st.text_input(
        units.label("Your answer", asked),
        placeholder=hint,
        key=f"answer-{kind}-{seed}-{units.system}",
        persist_state="session",
    )
    with st.container(horizontal=True):
        st.form_submit_button("Check", type="primary")
        given_up = st.form_submit_button("Show the solution")
        st.form_submit_button("Next variant", on_click=next_variant)

if entered.strip() and not given_up:
    try:
        right, slips = task.mark(parse(entered, asked, units.unit(asked)))
    except Unreadable as reason:
        raise InputError("your answer", str(reason)) from None
    words = (
        "Right, to within 2 %."
        if right
        else " Or: ".join(slips) or "That is not it, and it matches none of the usual slips."
    )
    ui.verdict(right, words)
if entered.strip() or given_up:
    ui.figures(("The answer", task.answer, asked))
    ui.working(
        task.working().steps, "In SI units, with ω in rad/s. s is the diametral clearance.", "The solution", True
    )
ui.note("The address of this page gives a whole class this same task.")
