"""Worked problems."""

import streamlit as st

from calc.data.errata import ERRATA
from calc.problems import PROBLEMS
from oilwedge import ui
from oilwedge.display import problem_views
from oilwedge.inputs.examples import PROBLEM_SETUPS
from oilwedge.ui import show
from oilwedge.ui.catalogue import PAGES

ui.begin(__file__)
problem = PROBLEMS[ui.view("problems.key").replace("-", " ")]
solution, setup = problem.solve(), PROBLEM_SETUPS[problem.key]

with st.container(border=True):
    st.markdown(show.markdown(problem.task))
    if st.button(f"Load it into “{PAGES[setup.page][0]}”", type="primary"):
        ui.go_to(setup)

deviations = [abs(answer.deviation) for answer in solution.answers if answer.deviation is not None]
off = sum(deviation > 0.02 for deviation in deviations)
if not deviations:
    ui.verdict("unknown", "The source prints no answer to this one.")
elif off:
    ui.verdict(
        "caution",
        f"{off} of the {len(deviations)} printed values {'is' if off == 1 else 'are'} more than 2 % off. The table says why.",
    )
else:
    ui.verdict("ok", "Every printed value is within 2 % of the recomputed one.")
ui.table(problem_views.answer_table(solution))
ui.working(
    problem_views.spelled_steps(solution),
    "In the source's own units, whichever are chosen in the sidebar.",
    "The steps",
    True,
)
if problem.errata:
    ui.heading("Where our copy misleads")
    ui.table(problem_views.errata_table(ERRATA[key] for key in problem.errata))
