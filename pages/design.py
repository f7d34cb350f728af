"""Design a bearing."""

import streamlit as st

from calc import Case, NoSolution, design
from calc.constants import MM, Array
from calc.design import Candidate, Design
from oilwedge import ui
from oilwedge.display import verdict
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.tables import Column, Rows, Table
from oilwedge.inputs import cases
from oilwedge.inputs.examples import Setup
from oilwedge.ui import state
from oilwedge.words import sentences

say = ui.begin(__file__)


def ask_brief() -> Case:
    # A load that is given as a pressure needs the length that it was given for.
    length = ("length",) if "pressure" in state.visit().texts else ()
    values = ui.case_values("diameter", *length, "bore", "speed", "load", options=cases.ASSUMED)
    (supply,) = ui.ask("design.supply")
    load = cases.build_load(values)
    if not (load and values["speed"]):
        raise NoSolution(say("no_duty"))
    bore, assumed = cases.build_bore(values), cases.build_assumptions(values)
    return design.brief(values["diameter"], bore, values["speed"], load, supply, assumed)


def answer(found: Design) -> None:
    best, case = found.best, found.best.case
    if not found.holds:
        broken = ", ".join(best.broken) or min(best.margins, key=best.margins.__getitem__)
        length = ui.amount(case.bearing.length, "length")
        ui.verdict("fail", say("none_holds", broken=broken, length=length, fit=best.fit.name, oil=case.oil.name))
        return
    ui.figures(
        ("Length", case.bearing.length, "length"),
        ("Fit", best.fit.name, ""),
        ("Oil", case.oil.name, ""),
        ("Greatest loss", best.power, "power"),
    )
    thin = best.comfort < 1
    words = sentences(say("holds", margin=best.margins["film"]), say("thin") if thin else "")
    ui.verdict("caution" if thin else "ok", words)


def over_clearance(best: Candidate) -> None:
    found, assumed = design.over_clearance(best), best.case.assumptions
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
        chart(Axis("Thinnest film", "film", low=0), found.min_film, assumed.roughness, "roughness"),
        chart(Axis("Film temperature", "temperature"), found.temperature, assumed.allowed_temperature, "allowed"),
    )
    ui.side_by_side(
        chart(Axis("Friction loss", "power", low=0), found.power),
        chart(Axis("Whirl margin, up to 1000", log=True), found.whirl_margin, 1.0, "whirls below"),
    )


def end_table(found: Design) -> Table:
    columns = [
        Column("End"),
        Column("D − d", "clearance"),
        Column("Film", "film"),
        Column("Temperature", "temperature"),
        Column("Loss", "power"),
        Column("Verdict"),
    ]
    rows: Rows = [
        [
            name,
            2 * end.case.bearing.radial_clearance,
            end.reynolds.min_film,
            end.film_temperature,
            end.reynolds.friction_power,
            verdict.headline(end, ui.units()),
        ]
        for name, end in zip(("Tightest", "Loosest"), found.ends, strict=True)
    ]
    return Table("ends", columns, rows)


def adopt(best: Candidate) -> None:
    chosen = {
        "name": "Designed bearing",
        "length": f"{best.case.bearing.length / MM:.6g} mm",
        "fit": best.fit.name,
        "grade": best.case.oil.name,
        "supply_temperature": state.text("design.supply"),
        "density": "",
        "viscosity_index": "",
    }
    if "pressure" in state.visit().texts:
        chosen["load"] = ui.units().text(best.case.load, "force")
    ui.go_to(Setup("check", chosen))


def other_table(others: tuple[Candidate, ...]) -> Table:
    columns: list[str | Column] = [
        Column("Length", "length"),
        "Fit",
        "Oil",
        Column("Greatest loss", "power"),
        "Film margin",
        "Heat margin",
    ]
    rows: Rows = [
        [
            each.case.bearing.length,
            each.fit.name,
            each.case.oil.name,
            each.power,
            each.margins["film"],
            each.margins["heat"],
        ]
        for each in others
    ]
    return Table("others", columns, rows)


brief = ask_brief()
ratio, grade = ui.ask("design.length", "design.grade")
found = design.design(brief, [ratio] if ratio else design.LENGTH_RATIOS, [grade] if grade else design.GRADES)
answer(found)
over_clearance(found.best)
ui.heading("At both ends of the fit")
ui.table(end_table(found))
if found.holds and st.button("Make this my bearing", type="primary"):
    adopt(found.best)
if found.others:
    with st.expander("Others that hold"):
        ui.table(other_table(found.others))
ui.note(say("method"))
