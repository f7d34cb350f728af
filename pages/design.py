"""Design a bearing."""

import streamlit as st

from calc import Case, NoSolution
from calc.constants import MM, Array
from calc.design import Candidate, Design, OverClearance
from calc.studies.design import study
from oilwedge import display, ui
from oilwedge.display import check_views, design_views
from oilwedge.display.charts import Axis, Chart
from oilwedge.inputs import cases
from oilwedge.inputs.examples import Setup
from oilwedge.ui import state

say = ui.begin(__file__)


def ask_brief() -> Case:
    # A load that is given as a pressure needs the length that it was given for.
    length = ("length",) if "pressure" in state.visit().texts else ()
    values = ui.case_values("diameter", *length, "bore", "speed", "load", "feed", options=cases.OPTIONAL)
    if (cases.defaults(values) | values)["cooling"] == "oil" or "supply_temperature" in state.visit().texts:
        (values["supply_temperature"],) = ui.ask("design.supply")
    if not (cases.build_load(values) and values["speed"]):
        raise NoSolution(say("no_duty"))
    return cases.build_brief(values)


def answer(found: Design) -> None:
    if found.holds:
        ui.figures(*design_views.figures(found))
    ui.verdict(found.status, design_views.headline(found, ui.units()))
    for warning in design_views.warnings(found):
        ui.verdict("caution", warning)


def over_clearance(best: Candidate, found: OverClearance) -> None:
    assumed = best.case.assumptions
    spans = [" to ".join(ui.amount(end, "clearance", 3) for end in window) for window in found.windows]
    ui.note(say("window", spans=" and ".join(spans)) if spans else say("no_window"))

    def chart(axis: Axis, series: Array, limit: float | None = None, label: str = "") -> Chart:
        drawn = Chart(Axis("Diametral clearance", "clearance", log=True), axis, height=240)
        drawn.line("Reynolds", found.clearances, series)
        for window in found.windows:
            drawn.band("All limits hold", *window)
        drawn.edge(best.fit.least, best.fit.name)
        drawn.edge(best.fit.greatest, "")
        if limit is not None:
            drawn.level(limit, label)
        return drawn

    ui.side_by_side(
        chart(Axis("Thinnest film", "film", low=0), found.min_film, *check_views.least_film_level(best.case)),
        chart(Axis("Film temperature", "temperature"), found.temperature, assumed.allowed_temperature, "allowed"),
    )
    ui.side_by_side(
        chart(Axis("Friction loss", "power", low=0), found.power),
        chart(Axis("Whirl margin, up to 1000", log=True), found.whirl_margin, 1.0, "unstable below 1"),
    )


def adopt(best: Candidate) -> None:
    chosen = {
        "name": "Designed bearing",
        "length": f"{best.case.bearing.length / MM:.6g} mm",
        "fit": best.fit.name,
        "grade": best.case.oil.name,
        "supply_temperature": "" if best.case.supply_temperature is None else state.text("design.supply"),
        "groove_length": "",
        "density": "",
        "viscosity_index": "",
    }
    if cases.read_values({"diameter": state.text("diameter")})["diameter"].least < best.case.bearing.diameter:
        chosen["diameter"] = ui.units().text(best.case.bearing.diameter, "length")  # the fit now sets its limits
    if "pressure" in state.visit().texts:
        chosen["load"] = ui.units().text(best.case.load, "force")
    ui.go_to(Setup("check", chosen))


brief = ask_brief()
ratio, grade = ui.ask("design.length", "design.grade")
studied = ui.computed(study, brief, ratio, grade)
found = studied.design
answer(found)
over_clearance(found.best, studied.over_clearance)
ui.heading("At both ends of the fit")
ui.table(check_views.end_table(design_views.ends(found), ui.units()))
ui.heading("Beside a maker's tables")
ui.table(design_views.maker_table(found))
if found.holds and st.button("Make this my bearing", type="primary"):
    adopt(found.best)
if found.others:
    ui.fold("Others that hold", lambda: ui.table(design_views.other_table(found)))
ui.note(display.say("design.method"))
