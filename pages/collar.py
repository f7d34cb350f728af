"""Collar thrust bearings."""

import numpy as np

from calc import collar, heat
from calc.working import Working
from oilwedge import ui
from oilwedge.display import thrust_drawings
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.tables import Amount, Rows, Table

ui.begin(__file__)
task, load, speed, shaft, duty, oiling, friction = ui.ask(
    "thrust.task", "collar.load", "collar.speed", "collar.shaft", "collar.duty", "collar.oil", "collar.friction"
)
forced, units = oiling == "forced", ui.units()
collars = (
    collar.size(shaft, load, duty, forced)
    if task == "size"
    else collar.Collars(shaft, *ui.ask("collar.outer_diameter", "collar.count"))
)
limits = collar.limits(collars, load, speed, duty, forced)
names = {"pressure": "pressure", "surface_speed": "surface speed", "pu": "p·u", "force": "thrust"}
broken = [names[kind] for kind, (value, limit) in limits.items() if value > limit]
pressure, sliding = limits["pressure"][0], limits["surface_speed"][0]
power = heat.friction_power(friction, load, sliding)

ui.figures(
    ("Collars", collars.count, "number"),
    ("Their diameter", collars.outer_diameter, "length"),
    ("Pressure", pressure, "pressure"),
    ("Loss, at the assumed μ", power, "power"),
)
if broken:
    remedy = (
        "Use a Michell bearing."
        if load > collar.GREATEST_LOAD
        else "Forced oil raises the limit."
        if "thrust" in broken
        else ""
    )
    ui.verdict("fail", f"It exceeds the book's limit on: {', '.join(broken)}. {remedy}")
elif load > collar.TURBINE_LOAD:
    ui.verdict(
        "caution",
        f"It keeps the general limits, but a turbine's collars should take at most {units.show(collar.TURBINE_LOAD, 'force')}.",
    )
else:
    ui.verdict(
        "ok",
        "It keeps the book's limits on pressure, speed, p·u and thrust. Flat collars make no wedge, so they run in mixed friction.",
    )

left, right = ui.columns(2, 3)
with left:
    ui.drawing(thrust_drawings.collars(collars, units))
with right:
    chart = Chart(
        Axis("Surface speed u", "surface_speed", low=0, high=max(12, 1.15 * sliding)),
        Axis("Pressure p", "pressure", low=0),
        height=280,
    )
    for name, (_, fastest) in collar.DUTIES.items():
        most = collar.allowed_pressure(name, forced)
        chart.line(f"{name.capitalize()} limit", np.array([0, fastest, fastest]), np.array([most, most, 0]))
    ui.chart(chart.mark(sliding, pressure))
rows: Rows = [
    [names[kind].capitalize().replace("P·", "p·"), Amount(value, kind), Amount(limit, kind), limit / value]
    for kind, (value, limit) in limits.items()
]
ui.table(Table("collar-limits", ["Limit", "Yours", "Allowed", "Margin"], rows))

w = Working(P=load, ω=speed, d_w=shaft, d_z=collars.outer_diameter, i=collars.count, μ=friction)
w.add("Mean diameter", "d_m = (d_z + d_w)/2", collars.mean_diameter, "m")
w.add(
    "Collar height",
    "h = (d_z - d_w)/2",
    collars.height,
    "m",
    "Sizing takes d_m/h = 6, and the fewest collars that keep the pressure.",
)
w.add(
    "Pressure", "p = P/(i*π*d_m*h)", pressure, "Pa", "If the collars share the load evenly, which real ones seldom do."
)
w.add("Surface speed", "u = ω*d_m/2", sliding, "m/s")
w.add("Friction power (48)", "A = μ*P*u", power, "W")
ui.working(w.steps)
