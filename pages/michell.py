"""Michell thrust bearings."""

import numpy as np
import streamlit as st

from calc import michell
from calc.constants import AT, KGF, RPM
from calc.reynolds.pad import Thrust
from calc.studies import michell as study
from calc.studies.michell import MichellCheck
from calc.working import Working
from oilwedge import ui
from oilwedge.display import thrust_drawings
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.sketches import sketch
from oilwedge.display.tables import Amount, Rows, Table
from oilwedge.inputs.examples import Setup
from oilwedge.ui import thrust_inputs

PIVOTS = np.append([0.5, 0.505, 0.515], np.arange(0.53, 0.74, 0.02))

say = ui.begin(__file__)


def ask_and_check(sizing: bool) -> MichellCheck:
    load, speed, viscosity, units = ui.ask("michell.load", "michell.speed", "michell.viscosity", "michell.units")
    if sizing:
        sizes = ui.ask("michell.shaft", "michell.fill", "michell.aspect")
    else:
        sizes = ui.ask("michell.count", "michell.diameter", "michell.length", "michell.width")
    pivot, support = ui.ask("michell.pivot", "michell.support")
    duty = study.ThrustDuty(load, speed, viscosity or ui.bearing().loaded().viscosity, units, pivot, support == "point")
    return study.check(study.size(duty, *sizes) if sizing else michell.Pads(*sizes), duty)


def answer(found: MichellCheck, sizing: bool) -> None:
    solved, pads = found.solved, found.pads
    ui.figures(
        ("Film, Schiebel", found.schiebel_film, "film"),
        ("Film, Reynolds", solved.min_film if solved else None, "film"),
        ("Least film required", found.allowed_film, "film"),
        ("Loss, Reynolds", solved.friction_power if solved else None, "power"),
    )
    if sizing:
        ui.figures(
            ("Pads", pads.count, "number"),
            ("Mean diameter", pads.diameter, "length"),
            ("Pad length a", pads.length, "length"),
            ("Pad width b", pads.width, "length"),
        )
    doubt = found.no_film
    if solved:
        doubt = say("thin", share=ui.amount(solved.min_film / found.allowed_film, "percent", 2))
    broken = "; ".join(say(f"limit.{key}").lower() for key in found.broken)
    capacity = ui.amount(found.lower_capacity if found.status == "ok" else found.capacity, "force")
    ui.verdict(found.status, say(f"verdict.{found.status}", broken=broken, capacity=capacity, doubt=doubt))


def drawings(found: MichellCheck) -> None:
    left, right = ui.columns()
    with left:
        ui.drawing(thrust_drawings.pad_ring(found.pads, found.duty.pivot, ui.units()))
    with right:
        if found.solved:
            ui.drawing(thrust_drawings.pad_pressure(found.solved, ui.units()))


def pivot_chart(found: MichellCheck) -> Chart:
    axis = Axis("Pivot position, as a share of the pad from its inlet")
    chart = Chart(axis, Axis("Load on the allowed film", "force", low=0), say("chart"), 280)
    chart.line("Reynolds", PIVOTS, ui.computed(study.capacities, found.pads, found.duty, tuple(PIVOTS)))
    chart.line("Schiebel", PIVOTS, found.capacity)
    chart.line("Your thrust", PIVOTS, found.duty.load)
    chart.mark(found.duty.pivot, found.solved.load_on(found.allowed_film) if found.solved else None)
    return chart


def limit_table(found: MichellCheck) -> Table:
    rows: Rows = [
        [say(f"limit.{kind}"), Amount(value, kind), Amount(limit, kind), limit / value]
        for kind, (value, limit) in found.limits.items()
    ]
    if found.solved:
        load, carried = found.duty.load, found.solved.load_on(found.allowed_film)
        rows.append([say("by_reynolds"), Amount(load, "force"), Amount(carried, "force"), carried / load])
    small, pads = ui.amount(michell.SMALL_BEARING_PRESSURE, "pressure", 3), found.pads
    caption = say("limits", small=small, fill=pads.fill_ratio, aspect=pads.aspect, offset=michell.PIVOT_OFFSET)
    return Table("michell-limits", ["Limit", "Yours", "Allowed", "Margin"], rows, caption)


def oil_table(solved: Thrust) -> Table:
    supply = study.oil_supply(solved)
    inflow, outflow = (ui.amount(speed, "surface_speed", 3) for speed in (michell.SUPPLY_SPEED, michell.DRAIN_SPEED))
    rows: Rows = [
        ["Friction coefficient", Amount(solved.friction_coefficient)],
        ["Oil drawn in by the pads", Amount(solved.oil_flow, "flow")],
        ["Its rise across a pad", Amount(supply.rise_across_pad, "rise")],
        [f"Oil to supply, warming by {ui.amount(study.OIL_RISE, 'rise')}", Amount(supply.flow, "flow")],
        [f"Supply pipe's bore, at {inflow}", Amount(supply.supply_bore, "length")],
        [f"Drain's bore, at {outflow}", Amount(supply.drain_bore, "length")],
    ]
    return Table("michell-oil", ["By Reynolds", "Value"], rows, say("oil"))


def as_case(found: MichellCheck) -> dict[str, str]:
    """Return the same pads as the texts of a thrust bearing's case."""
    pads, duty, text = found.pads, found.duty, ui.units().text
    return {
        "inner_diameter": text(pads.diameter - pads.width, "length"),
        "outer_diameter": text(pads.diameter + pads.width, "length"),
        "pads": str(pads.count),
        "arc": text(2 * pads.length / pads.diameter * (1 - 1e-5), "angle"),
        "pivot": f"{duty.pivot:g}",
        "support": "point" if duty.on_point else "edge",
        "least_film": text(found.allowed_film, "film"),
        "speed": text(duty.speed, "speed"),
        "load": text(duty.load, "force"),
        "viscosity": text(duty.viscosity, "viscosity"),
    }


def formulas(found: MichellCheck) -> None:
    pads, duty = found.pads, found.duty
    w = Working(i=pads.count, d=pads.diameter, a=pads.length, b=pads.width, η=duty.viscosity)
    w.let(u=pads.surface_speed(duty.speed), x=duty.tolerance_units, n=duty.speed / RPM)
    w.add("Fill ratio", "φ = i*a/(π*d)", pads.fill_ratio)
    w.add("Film allowed", "h_0 = x*0.005*(1000*d)**(1/3)/1000", found.allowed_film, "m")
    w.add("Schiebel's load", "P_max = (2/15)*i*η*u*b*a**2/(h_0**2*(1 + (a/b)**2))", found.capacity, "N")
    w.let(η=duty.viscosity / KGF)
    ring = michell.schiebel_ring_pressure(pads, duty.viscosity, duty.speed, duty.tolerance_units) / AT
    formula = "k = 877*(φ**2/i)*(d**(4/3)/(1 + (a/b)**2))*(η*n/x**2)"
    w.add("Schiebel's pressure", formula, ring, "kgf/cm²", say("ring_pressure"))
    ui.working(w.steps)


sizing = ui.ask("thrust.task") == ["size"]
found = ask_and_check(sizing)
answer(found, sizing)
drawings(found)
left, right = ui.columns(2, 3)
with left:
    ui.drawing(sketch("pad", say("side_view")))
with right:
    ui.chart(pivot_chart(found))
st.markdown(say("central_pivot"))
ui.table(limit_table(found))
if found.solved:
    ui.table(oil_table(found.solved))
if st.button(say("in_full")):
    ui.go_to(Setup("thrust", thrust_inputs.as_inputs(as_case(found)) | {"thrust.view": "one"}))
formulas(found)
