"""Michell thrust bearings."""

from contextlib import suppress

import numpy as np
import streamlit as st

from calc import NoSolution, heat, michell
from calc.constants import AT, KGF, RPM
from calc.oils import BOOK_DENSITY, SPECIFIC_HEAT
from calc.reynolds import pad
from calc.working import Working
from oilwedge import ui
from oilwedge.display import thrust_drawings
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.tables import Amount, Rows, Table

ui.begin(__file__)
task, load, speed, viscosity, tolerance_units = ui.ask(
    "thrust.task", "michell.load", "michell.speed", "michell.viscosity", "michell.units"
)
if task == "size":
    shaft, fill, aspect = ui.ask("michell.shaft", "michell.fill", "michell.aspect")
else:
    sizes = ui.ask("michell.count", "michell.diameter", "michell.length", "michell.width")
pivot, support = ui.ask("michell.pivot", "michell.support")
viscosity, units, point = viscosity or ui.running(ui.bearing()).viscosity, ui.units(), support == "point"
pads = (
    michell.size(shaft, load, speed, viscosity, tolerance_units, fill, aspect, michell.SMALL_BEARING_PRESSURE)
    if task == "size"
    else michell.Pads(*sizes)
)
allowed, pressure, sliding = (
    michell.allowed_film(pads.diameter, tolerance_units),
    pads.pressure(load),
    pads.surface_speed(speed),
)
capacity, film = (
    michell.schiebel_load(pads, viscosity, speed, allowed),
    michell.schiebel_film(pads, viscosity, speed, load),
)
solved, no_film = None, ""
try:
    solved = pad.thrust(pads, viscosity, speed, load, pivot, point)
except NoSolution as reason:
    no_film = str(reason)
limits = michell.limits(pads, load, speed, capacity)
names = {"force": "Load, by Schiebel", "pressure": "Pressure", "surface_speed": "Surface speed", "pu": "p·u"}
broken = [names[kind].lower() for kind, (value, limit) in limits.items() if value > limit]

ui.figures(
    ("Film, Schiebel", film, "film"),
    ("Film, Reynolds", solved.min_film if solved else None, "film"),
    ("Film allowed", allowed, "film"),
    ("Loss, Reynolds", solved.friction_power if solved else None, "power"),
)
if task == "size":
    ui.figures(
        ("Pads", pads.count, "number"),
        ("Mean diameter", pads.diameter, "length"),
        ("Pad length a", pads.length, "length"),
        ("Pad width b", pads.width, "length"),
    )
if broken:
    ui.verdict("fail", f"It exceeds the book's limit on: {'; '.join(broken)}.")
elif not solved or solved.min_film < allowed:
    by_reynolds = (
        f"Reynolds finds only {units.show(solved.min_film / allowed, 'percent', 2)} of the allowed film with this pivot."
        if solved
        else no_film
    )
    ui.verdict("caution", f"It holds by the book, up to {units.show(capacity, 'force')}. {by_reynolds}")
else:
    ui.verdict("ok", f"It holds by the book, up to {units.show(capacity, 'force')}, and Reynolds agrees.")

left, right = ui.columns()
with left:
    ui.drawing(thrust_drawings.pad_ring(pads, pivot, units))
with right:
    if solved:
        ui.drawing(thrust_drawings.pad_pressure(solved, units))
pivots = np.r_[0.5, 0.505, 0.515, np.arange(0.53, 0.74, 0.02)]
loads = np.where((pivots == 0.5) & (not point), 0.0, np.nan)
for index, place in enumerate(pivots.tolist()):
    with suppress(NoSolution):
        loads[index] = pad.thrust(pads, viscosity, speed, load, place, point).load_on(allowed)
chart = Chart(
    Axis("Pivot position, as a share of the pad from its inlet"),
    Axis("Load on the allowed film", "force", low=0),
    "Schiebel's formula has no pivot in it: it stands for a well-placed one.",
    280,
)
chart.line("Reynolds", pivots, loads).line("Schiebel", pivots, capacity).line("Your thrust", pivots, load)
ui.chart(chart.mark(pivot, solved.load_on(allowed) if solved else None))
st.markdown(
    "**A central pivot**, as a reversing shaft needs, gives a flat pad on an edge no wedge and no load in this model. On a "
    "point, a wide sector can still roll into a weak one. Real pads do much better: heat and load crown them, and the "
    "oil thins as it crosses, which moves the pressure forward."
)

ui.table(Table("michell-limits", ["Limit", "Yours", "Allowed", "Margin"], [[names[k], Amount(v, k), Amount(limit, k), limit / v] for k, (v, limit) in limits.items()],
               f"Small bearings stop at {units.show(michell.SMALL_BEARING_PRESSURE, 'pressure', 3)}, which sizing keeps to. The book uses 4 to 16 pads, "
               f"φ of 0.6 to 0.9 (yours: {pads.fill_ratio:.2f}), a/b of 0.5 to 1 (yours: {pads.aspect:.2f}) and a pivot {michell.PIVOT_OFFSET} a past the middle."))  # fmt: skip
if solved:
    flow = heat.cooling_flow(solved.friction_power, 10, BOOK_DENSITY, SPECIFIC_HEAT)
    rows: Rows = [
        ["Friction coefficient", Amount(solved.friction_coefficient)],
        ["Oil drawn in by the pads", Amount(solved.oil_flow, "flow")],
        ["Its rise across a pad", Amount(solved.temperature_rise(BOOK_DENSITY, SPECIFIC_HEAT), "rise")],
        [f"Oil to supply, warming by {units.show(10, 'rise')}", Amount(flow, "flow")],
        [
            f"Supply pipe's bore, at {units.show(michell.SUPPLY_SPEED, 'surface_speed', 3)}",
            Amount(michell.pipe_bore(flow, michell.SUPPLY_SPEED), "length"),
        ],
        [
            f"Drain's bore, at {units.show(michell.DRAIN_SPEED, 'surface_speed', 3)}",
            Amount(michell.pipe_bore(flow, michell.DRAIN_SPEED), "length"),
        ],
    ]
    ui.table(
        Table(
            "michell-oil",
            ["By Reynolds", "Value"],
            rows,
            "Laminar, at one viscosity, without churning; the book's oil of 900 kg/m³ and 0.40 kcal/(kg·K).",
        )
    )
w = Working(
    i=pads.count, d=pads.diameter, a=pads.length, b=pads.width, η=viscosity, u=sliding, x=tolerance_units, n=speed / RPM
)
w.add("Fill ratio", "φ = i*a/(π*d)", pads.fill_ratio)
w.add("Film allowed", "h_0 = x*0.005*(1000*d)**(1/3)/1000", allowed, "m")
w.add("Schiebel's load", "P_max = (2/15)*i*η*u*b*a**2/(h_0**2*(1 + (a/b)**2))", capacity, "N")
w.let(η=viscosity / KGF)
ring = michell.schiebel_ring_pressure(pads, viscosity, speed, tolerance_units) / AT
w.add(
    "Schiebel's pressure",
    "k = 877*(φ**2/i)*(d**(4/3)/(1 + (a/b)**2))*(η*n/x**2)",
    ring,
    "kgf/cm²",
    "With η in kgf·s/m². It is over the whole ring, so do not compare it with the pads' pressure.",
)
ui.working(w.steps)
