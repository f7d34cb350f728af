"""Journal strength."""

import numpy as np

from calc import NoSolution, strength
from calc.constants import Array
from calc.strength import Journal
from calc.working import Working
from oilwedge import ui
from oilwedge.display import svg
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.sketches import parts
from oilwedge.inputs import cases
from oilwedge.words import sentences

say = ui.begin(__file__)


def ask_journal() -> Journal:
    values = ui.case_values("diameter", "length", "load", "feed", options=("allowed_stress", "torque", "overhung"))
    load, assumed = cases.build_load(values), cases.build_assumptions(values)
    if not load:
        raise NoSolution(say("no_load"))
    diameter, length = cases.required(values, "diameter"), cases.required(values, "length")
    return Journal(diameter, length, load, assumed.torque, assumed.allowed_stress, assumed.overhung is not False)


def answer(journal: Journal) -> None:
    ui.figures(
        ("Governing stress", journal.stress, "stress"),
        ("Allowed stress", journal.allowed_stress, "stress"),
        ("Greatest pressure, if overhung", journal.greatest_pressure, "pressure"),
        ("Least diameter, if overhung", journal.safe_diameter, "length"),
    )
    holds = journal.margin >= 1
    margin = say("strong" if holds else "weak", margin=ui.amount(journal.margin, digits=3))
    ui.verdict(
        holds, sentences(margin, say(f"governs.{journal.governed_by}"), "" if journal.overhung else say("not_overhung"))
    )


def drawing(journal: Journal) -> None:
    labels = (
        f"d = {ui.amount(journal.diameter, 'length')}",
        f"l = {ui.amount(journal.length, 'length')}",
        f"P = {ui.amount(journal.load, 'force')}",
        f"torque {ui.amount(journal.torque, 'torque')}" if journal.torque else "",
    )
    ui.drawing(svg.Drawing(460, 230, parts.overhung(journal.length_ratio, *labels), say("drawing")))


def pressure_chart(journal: Journal, ratios: Array) -> Chart:
    chart = Chart(Axis("Length ÷ diameter"), Axis("Pressure", "pressure", log=True), say("chart.pressure"))
    greatest = strength.allowed_pressure(journal.allowed_stress, ratios, journal.guest_factor)
    chart.line("Greatest pressure", ratios, greatest, ratios >= strength.balanced_length_ratio())
    chart.mark(journal.length_ratio, journal.pressure)
    return chart


def stress_chart(journal: Journal, ratios: Array) -> Chart:
    chart = Chart(Axis("Length ÷ diameter"), Axis("Stress", "stress", log=True), say("chart.stress"))
    chart.line("Bending σ", ratios, strength.bending_stress(journal.pressure, ratios))
    chart.line("Shear, 1.2 τ", ratios, strength.STEEL_STRENGTH_RATIO * strength.shear_stress(journal.pressure, ratios))
    chart.level(journal.allowed_stress, "allowed")
    chart.mark(journal.length_ratio, journal.stress)
    return chart


def formulas(journal: Journal) -> None:
    pressure, ratio = journal.pressure, journal.length_ratio
    w = Working(d=journal.diameter, l=journal.length, P=journal.load, p=pressure, M_s=journal.torque)
    w.let(σ_allowed=journal.allowed_stress)
    w.add("Bending stress", "σ = (16/π)*p*(l/d)**2", strength.bending_stress(pressure, ratio), "Pa")
    w.add("Shear stress", "τ = (16/(3*π))*p*(l/d)", strength.shear_stress(pressure, ratio), "Pa")
    w.add("Guest's factor (44)", "ζ = sqrt(1 + (M_s/(P*l/2))**2)", journal.guest_factor)
    w.add(
        "Greatest pressure (45)", "p_max = σ_allowed/(5*(l/d)**2*ζ)", journal.greatest_pressure, "Pa", say("note.five")
    )
    w.add("Least diameter (46)", "d_min = sqrt(5*ζ*P*(l/d)/σ_allowed)", journal.least_diameter, "m", say("note.least"))
    ui.working(w.steps)


journal = ask_journal()
ratios = np.linspace(min(0.1, journal.length_ratio), max(3, 1.1 * journal.length_ratio), 80)
answer(journal)
drawing(journal)
ui.side_by_side(pressure_chart(journal, ratios), stress_chart(journal, ratios))
ui.note(say("assumed"))
formulas(journal)
