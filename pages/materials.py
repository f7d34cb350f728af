"""Materials and lubricants."""

import numpy as np

from calc import materials
from calc.clearance import PU_LIMITS
from calc.constants import AT
from calc.data.materials import ALLOYS, LUBRICANTS, TEST_POINTS
from calc.data.today import LININGS
from calc.materials import Suitability
from oilwedge import ui
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.styles import BLUE, GREEN, INK, PINK, SHAPES, VERMILION
from oilwedge.display.tables import Column, Rows, Table, matching
from oilwedge.inputs import cases
from oilwedge.words import sentences

PU_LINES = {"uncooled": "no extra cooling", "most for cooled turbines": "circulating oil, highest"}

say = ui.begin(__file__)


def answer(found: list[Suitability], pressure: float, sliding: float, allowed: float) -> None:
    ui.figures(
        ("Pressure p", pressure, "pressure"),
        ("Surface speed u", sliding, "surface_speed"),
        ("p·u", pressure * sliding, "pu"),
        ("Pressure you allow", allowed, "pressure"),
    )
    shown = ", ".join(each.material.name for each in found if each.shown)
    status = materials.status(found, pressure, allowed)
    words = say("shown", materials=shown) if shown else say("none_shown")
    ui.verdict(status, sentences(words, say("above_allowed") if status == "fail" else ""))


def tested_chart(pressure: float, sliding: float) -> Chart:
    axis = Axis("Surface speed u", "surface_speed", log=True)
    chart = Chart(axis, Axis("Pressure p", "pressure", log=True), say("chart"), 360)
    speeds = np.geomspace(min(1, sliding or 1) / 1.3, max(80, sliding * 1.3), 20)
    for label, oiling in PU_LINES.items():
        chart.line(f"p·u = {ui.amount(PU_LIMITS[oiling], 'pu', 3)}, {label}", speeds, PU_LIMITS[oiling] / speeds)
    names = dict.fromkeys(name for name, _, _ in TEST_POINTS)
    for name, shape, colour in zip(names, SHAPES, (INK, BLUE, VERMILION, GREEN, PINK), strict=True):
        tested_speeds, tested = np.array([(u, p) for material, u, p in TEST_POINTS if material == name]).T
        chart.points(name, tested_speeds, tested * AT, shape=shape, colour=colour)
    chart.mark(sliding, pressure if sliding and pressure else None)
    return chart


def takes_it(found: Suitability) -> str:
    if found.exceeded:
        return f"no: {', '.join(found.exceeded)}"
    return "for pressure; no speed is reported" if found.unknown else "yes"


def limit_table(found: list[Suitability]) -> Table:
    rows: Rows = []
    for each in found:
        material = each.material
        product = material.product * AT if material.product else None
        rows.append(
            [
                material.name,
                material.pressure * AT,
                material.speed,
                product,
                each.tested_pressure,
                takes_it(each),
                material.basis,
            ]
        )
    highest = [Column("Highest p", "pressure"), Column("Highest u", "surface_speed"), Column("Highest p·u", "pu")]
    return Table(
        "limits",
        ["Material", *highest, Column("Highest pressure tested at your speed", "pressure"), "Takes it", "Basis"],
        rows,
    )


def lining_table() -> Table:
    rows: Rows = [[each.name.capitalize(), each.pressure, each.temperature] for each in LININGS.values()]
    columns: list[str | Column] = [
        "Lining",
        Column("Allowed pressure", "pressure"),
        Column("Allowed temperature", "temperature"),
    ]
    return Table("linings", columns, rows, say("linings"))


(search,) = ui.ask("materials.search")
values = ui.case_values("diameter", "length", "speed", "load", "feed", options=("rules", "lining", "allowed_pressure"))
pressure, sliding = cases.build_load(values) / cases.build_area(values), values["speed"] * values["diameter"] / 2
found = materials.suitability(pressure, sliding)

answer(found, pressure, sliding, cases.build_assumptions(values).allowed_pressure)
ui.chart(tested_chart(pressure, sliding))
ui.heading("Against your bearing")
ui.table(matching(limit_table(found), search))
ui.heading("Linings in service today")
ui.table(matching(lining_table(), search))
ui.heading("Alloys and other linings")
ui.table(matching(Table("alloys", ["Material", "Composition, %", "Properties"], ALLOYS), search))
ui.heading("Lubricants")
ui.table(matching(Table("lubricants", ["Lubricant", "Use", "Remark"], LUBRICANTS), search))
