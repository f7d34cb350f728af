"""Worked problems."""

import streamlit as st

from calc.data.errata import ERRATA
from calc.problems import PROBLEMS
from calc.problems.solution import Problem, Solution
from oilwedge import ui
from oilwedge.course import PAGES, PROBLEM_SETUPS
from oilwedge.display import problem_views
from oilwedge.ui import show

say = ui.begin(__file__)


def task(problem: Problem) -> None:
    setup = PROBLEM_SETUPS[problem.key]
    with st.container(border=True):
        st.markdown(show.markdown(problem.task))
        if st.button(f"Load it into “{PAGES[setup.page].title}”", type="primary"):
            ui.go_to(setup)


def answer(solution: Solution) -> None:
    printed = [each for each in solution.answers if each.printed is not None]
    off = sum(each.is_off for each in printed)
    if not printed:
        ui.verdict("unknown", say("none_printed"))
    elif off:
        ui.verdict("unknown", say("off", count=off, total=len(printed), verb="is" if off == 1 else "are"))
    else:
        ui.verdict("ok", say("all_hold"))


problem = PROBLEMS[ui.view("problems.key").replace("-", " ")]
solution = problem.solve()
task(problem)
answer(solution)
st.markdown(f"**What it shows.** {show.markdown(problem.conclusion)}")
ui.table(problem_views.answer_table(solution))
ui.working(problem_views.spelled_steps(solution), say("working"), "The steps", unfolded=True)
if problem.errata:
    with st.expander("Where our copy of this problem misleads"):
        ui.table(problem_views.errata_table(ERRATA[key] for key in problem.errata))
