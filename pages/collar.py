"""Collar thrust bearings."""

import streamlit as st

from calc import collar
from calc.collar import CollarCheck
from calc.working import Working
from oilwedge import ui
from oilwedge.display import thrust_drawings
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.tables import Amount, Rows, Table
from oilwedge.inputs.examples import Setup
from oilwedge.ui import thrust_inputs

say = ui.begin(__file__)


def answer(found: CollarCheck) -> None:
    ui.figures(
        ("Collars", found.collars.count, "number"),
        ("Their diameter", found.collars.outer_diameter, "length"),
        ("Pressure", found.pressure, "pressure"),
        ("Loss, at the assumed μ", found.friction_power, "power"),
    )
    remedy = ""
    if "force" in found.broken:
        remedy = say("remedy.michell" if found.load > collar.GREATEST_LOAD else "remedy.forced_oil")
    broken = ", ".join(say(f"broken.{key}") for key in found.broken)
    turbine = ui.amount(collar.TURBINE_LOAD, "force")
    ui.verdict(found.status, say(f"verdict.{found.status}", broken=broken, remedy=remedy, turbine=turbine))


def limit_chart(found: CollarCheck, forced: bool) -> Chart:
    axis = Axis("Surface speed u", "surface_speed", low=0, high=max(12, 1.15 * found.surface_speed))
    chart = Chart(axis, Axis("Pressure p", "pressure", low=0), height=280)
    for duty, (_, fastest) in collar.DUTIES.items():
        most = collar.allowed_pressure(duty, forced)
        chart.line(f"{duty.capitalize()} limit", [0, fastest, fastest], [most, most, 0])
    chart.mark(found.surface_speed, found.pressure)
    return chart


def limit_table(found: CollarCheck) -> Table:
    rows: Rows = [
        [say(f"limit.{kind}"), Amount(value, kind), Amount(limit, kind), limit / value]
        for kind, (value, limit) in found.limits.items()
    ]
    return Table("collar-limits", ["Limit", "Yours", "Allowed", "Margin"], rows)


def formulas(found: CollarCheck, speed: float, friction: float) -> None:
    collars = found.collars
    w = Working(
        P=found.load, ω=speed, d_w=collars.inner_diameter, d_z=collars.outer_diameter, i=collars.count, μ=friction
    )
    w.add("Mean diameter", "d_m = (d_z + d_w)/2", collars.mean_diameter, "m")
    w.add("Collar height", "h = (d_z - d_w)/2", collars.height, "m", say("note.height"))
    w.add("Pressure", "p = P/(i*π*d_m*h)", found.pressure, "Pa", say("note.pressure"))
    w.add("Surface speed", "u = ω*d_m/2", found.surface_speed, "m/s")
    w.add("Friction power (48)", "A = μ*P*u", found.friction_power, "W")
    ui.working(w.steps)


task, load, speed, shaft = ui.ask("thrust.task", "collar.load", "collar.speed", "collar.shaft")
duty, oiling, friction = ui.ask("collar.duty", "collar.oil", "collar.friction")
forced = oiling == "forced"
if task == "size":
    collars = collar.size(shaft, load, duty, forced)
else:
    collars = collar.Collars(shaft, *ui.ask("collar.outer_diameter", "collar.count"))
found = collar.check(collars, load, speed, duty, forced, friction)

answer(found)
left, right = ui.columns(2, 3)
with left:
    ui.drawing(thrust_drawings.collars(collars, ui.units()))
with right:
    ui.chart(limit_chart(found, forced))
ui.table(limit_table(found))
if st.button(say("in_full")):
    text = ui.units().text
    sizes = {key: text(getattr(collars, key), "length") for key in ("inner_diameter", "outer_diameter")}
    case = sizes | {"collars": str(collars.count), "friction_coefficient": f"{friction:g}", "service": duty}
    case |= {"speed": text(speed, "speed"), "load": text(load, "force")}
    case |= {"supply_temperature": "40 °C"} if forced else {}
    ui.go_to(Setup("thrust", thrust_inputs.as_inputs(case) | {"thrust.view": "one"}))
formulas(found, speed, friction)
