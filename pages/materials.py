"""Materials and lubricants."""

import numpy as np

from calc import materials
from calc.constants import AT
from calc.data.materials import ALLOYS, LUBRICANTS, TEST_POINTS
from oilwedge import ui
from oilwedge.display import charts
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.tables import Table, matching
from oilwedge.inputs import cases

ui.begin(__file__)
(search,) = ui.ask("materials.search")
values, units = ui.case_values("diameter", "length", "speed", "load", options=("allowed_pressure",)), ui.units()
pressure = cases.build_load(values) / cases.build_area(values)
sliding, allowed = values["speed"] * values["diameter"] / 2, cases.build_assumptions(values).allowed_pressure
found = materials.suitability(pressure, sliding)
shown = [each.material.name for each in found if not each.exceeded and not each.unknown]

ui.figures(
    ("Pressure p", pressure, "pressure"),
    ("Surface speed u", sliding, "surface_speed"),
    ("p·u", pressure * sliding, "pu"),
    ("Pressure you allow", allowed, "pressure"),
)
words = (
    f"Within everything that the book reports for: {', '.join(shown)}."
    if shown
    else "The book reports no material at this p, u and p·u together."
)
ui.verdict(
    "fail" if pressure > allowed else "ok" if shown else "caution",
    words + " The pressure is above what you allow." * (pressure > allowed),
)

chart = Chart(
    Axis("Surface speed u", "surface_speed", log=True),
    Axis("Pressure p", "pressure", log=True),
    "Published test points and service records of 1935, not design limits.",
    360,
)
speeds = np.geomspace(min(1, sliding or 1) / 1.3, max(80, sliding * 1.3), 20)
for product in (30, 250):
    chart.line(
        f"p·u = {units.show(product * AT, 'pu', 3)}, {'uncooled' if product == 30 else 'most for cooled turbines'}",
        speeds,
        product * AT / speeds,
    )
colours = (charts.INK, charts.BLUE, charts.VERMILION, charts.GREEN, charts.PINK)
for shape, name in enumerate(dict.fromkeys(point[0] for point in TEST_POINTS)):
    tested_speeds, tested = np.array([point[1:] for point in TEST_POINTS if point[0] == name]).T
    chart.points(name, tested_speeds, tested * AT, shape=shape, colour=colours[shape])
ui.chart(chart.mark(sliding, pressure if sliding and pressure else None))

limits = [
    [
        m.name,
        m.pressure * AT,
        m.speed,
        m.product and m.product * AT,
        f"no: {', '.join(each.exceeded)}" if each.exceeded else "on p; u not reported" if each.unknown else "yes",
        m.basis,
    ]
    for each in found
    for m in [each.material]
]
tables = {
    "Against your bearing": Table(
        "limits",
        ["Material", "Highest p|pressure", "Highest u|surface_speed", "Highest p·u|pu", "Takes it", "Basis"],
        limits,
    ),
    "Alloys and other linings": Table("alloys", ["Material", "Composition, %", "Properties"], ALLOYS),
    "Lubricants": Table("lubricants", ["Lubricant", "Use", "Remark"], LUBRICANTS),
}
for title, table in tables.items():
    ui.heading(title)
    ui.table(matching(table, search))
