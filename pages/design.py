"""Design a bearing."""

import numpy as np
import streamlit as st

from calc import Bearing, Case, NoSolution, Oil, design
from calc.constants import MM
from oilwedge import ui
from oilwedge.display import verdict
from oilwedge.display.charts import STYLES, Axis, Chart
from oilwedge.display.tables import Rows, Table
from oilwedge.inputs import cases
from oilwedge.inputs.examples import Setup
from oilwedge.ui import state

ui.begin(__file__)
by_pressure = ("length",) if "pressure" in state.visit().texts else ()
values, units = ui.case_values("diameter", *by_pressure, "bore", "speed", "load", options=cases.ASSUMED), ui.units()
supply, ratio, grade = ui.ask("design.supply", "design.length", "design.grade")
diameter, load = values["diameter"], cases.build_load(values)
if not (load and values["speed"]):
    raise NoSolution("A design needs both a load and a speed.")
blank = Bearing(diameter, diameter, diameter / 2000, cases.build_bore(values))
brief = Case(blank, values["speed"], load, Oil.iso_vg(32), None, supply, cases.build_assumptions(values))
found = design.design(brief, [ratio] if ratio else design.LENGTH_RATIOS, [grade] if grade else design.GRADES)
best, case = found.best, found.best.case

if found.holds:
    ui.figures(
        ("Length", case.bearing.length, "length"),
        ("Fit", best.fit.name, ""),
        ("Oil", case.oil.name, ""),
        ("Greatest loss", best.power, "power"),
    )
    thin = "" if best.comfort >= 1 else " Its margin on film or whirl is thin, and no choice does better."
    ui.verdict(
        "ok" if best.comfort >= 1 else "caution",
        f"This holds at both ends of its fit, with a film {best.margins['film']:.1f} times the roughness or more.{thin}",
    )
else:
    ui.verdict(
        "fail",
        f"No length, fit and oil hold. In the way: {', '.join(best.broken) or min(best.margins, key=best.margins.__getitem__)}. Shown below is the "
        f"nearest miss: {units.show(case.bearing.length, 'length')} long, {best.fit.name}, {case.oil.name}.",
    )

gaps = np.geomspace(min(2e-4 * diameter, best.fit.least), max(5e-3 * diameter, 1.3 * best.fit.greatest), 70)
swept, assumed = design.sweep(case, [case.oil], gaps / 2), case.assumptions
windows = design.windows(gaps, swept.margins[:, 0].min(axis=0) >= 1)
spans = " and ".join(
    f"{units.show(low, 'clearance', 3)} to {units.show(high, 'clearance', 3)}" for low, high in windows
)
ui.note(
    f"With this length and oil, every limit holds for D − d from {spans}."
    if windows
    else "With this length and oil, no clearance keeps every limit."
)
panels = (
    (Axis("Thinnest film", "film", low=0), swept.min_film[0], (assumed.roughness, "roughness")),
    (Axis("Film temperature", "temperature"), swept.temperature[0], (assumed.allowed_temperature, "allowed")),
    (Axis("Friction loss", "power", low=0), swept.power[0], None),
    (
        Axis("Whirl margin, up to 1000", log=True),
        np.where(np.isnan(swept.power[0]), np.nan, swept.margins[design.LIMITS.index("whirl"), 0]),
        (1.0, "whirls below"),
    ),
)
for column, (axis, series, limit) in zip([*ui.columns(), *ui.columns()], panels, strict=True):
    chart = Chart(Axis("Diametral clearance", "clearance", log=True), axis, height=240).line(
        "Reynolds", gaps, series, style=STYLES["Reynolds"]
    )
    for window in windows:
        chart.band("All limits hold", *window)
    chart.edge(best.fit.least, best.fit.name).edge(best.fit.greatest, "")
    with column:
        ui.chart(chart.level(*limit) if limit else chart)

ui.heading("At both ends of the fit")
rows = [
    [
        name,
        2 * end.case.bearing.radial_clearance,
        end.models["reynolds"].min_film,
        end.film_temperature,
        end.models["reynolds"].friction_power,
        verdict.headline(end, units),
    ]
    for name, end in zip(("Tightest", "Loosest"), found.ends, strict=True)
]
ui.table(
    Table("ends", ["End", "D − d|clearance", "Film|film", "Temperature|temperature", "Loss|power", "Verdict"], rows)
)
if found.holds and st.button("Make this my bearing", type="primary"):
    chosen = {
        "name": "Designed bearing",
        "length": f"{case.bearing.length / MM:.6g} mm",
        "fit": best.fit.name,
        "grade": case.oil.name,
    }
    chosen |= {"supply_temperature": state.text("design.supply"), "density": "", "viscosity_index": ""}
    ui.go_to(Setup("check", chosen | ({"load": units.text(load, "force")} if by_pressure else {})))
if found.others:
    with st.expander("Others that hold"):
        others: Rows = [
            [c.case.bearing.length, c.fit.name, c.case.oil.name, c.power, c.margins["film"], c.margins["heat"]]
            for c in found.others
        ]
        ui.table(
            Table(
                "others", ["Length|length", "Fit", "Oil", "Greatest loss|power", "Film margin", "Heat margin"], others
            )
        )
ui.note(
    "The choice has the least loss among those with a film of three times the roughness, if any has. Oils are taken at index 100 and 870 kg/m³. The clearance is the cold one: expansion, misalignment and the shaft's own bending are not modelled."
)
