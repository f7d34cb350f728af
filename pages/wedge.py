"""How an oil wedge works."""

from dataclasses import replace

import numpy as np
import streamlit as st

from calc import Bore
from calc.data import tower
from calc.reynolds import at_load
from calc.wedge import Wedge
from calc.working import Working
from oilwedge import ui
from oilwedge.display import svg
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.styles import GREY, OCHRE, SHAPES, VIOLET
from oilwedge.display.tables import Table
from oilwedge.ui import browser, state

WRAPPED_LOAD = 1.3
"""The Sommerfeld number of the bearing that is rolled up: its wedge is plain to see."""

say = ui.begin(__file__)


def take(moved: dict[str, float]) -> None:
    units = {"ratio": "", "speed": ui.units().unit("surface_speed")}
    state.visit().texts |= {f"wedge.{key}": f"{value:g} {units[key]}".strip() for key, value in moved.items()}


def plate(wedge: Wedge) -> None:
    units = ui.units()
    speed, fastest = (units.number(each, "surface_speed") for each in (wedge.speed, max(10.0, wedge.speed)))
    at_one = replace(wedge, speed=1 / units.number(1.0, "surface_speed"))  # one of the slider's units
    data = {
        "sliders": {
            "ratio": browser.slider("Tilt: inlet gap ÷ outlet gap", wedge.ratio, "", 1, 5, log=False),
            "speed": browser.slider("Sliding speed", speed, units.unit("surface_speed"), 0, fastest, log=False),
        },
        "scale": units.number(at_one.pressure_scale, "pressure"),
        "pressure_unit": units.unit("pressure"),
        "picture": svg.Drawing(640, 330, ['<g class="plate"></g><g class="specks"></g>'], say("plate")).html(),
    }
    browser.moving("plate", data, take)


def wrapped() -> None:
    ui.heading("Now wrap it round a shaft")
    film = at_load(Bore(), 1.0, WRAPPED_LOAD)
    pressure = film.pressure[0, :, 0]
    data = {
        "sliders": {"bend": browser.slider("Bend the gap", 0, "%", 0, 100, log=False)},
        "angles": film.angles[0].round(3).tolist(),
        "gaps": film.thickness[0].round(3).tolist(),
        "pressures": (pressure / pressure.max()).round(3).tolist(),
        "picture": svg.Drawing(640, 340, ['<g class="ring"></g>'], say("wrap")).html(),
    }
    browser.moving("wrapped", data)


def towers_readings() -> None:
    ui.heading("How the pressure was found")
    peak = max(map(max, tower.PRESSURES.values()))
    left, right = ui.columns()
    left.markdown(say("tower", peak=ui.amount(peak, "pressure", 2), mean=ui.amount(tower.MEAN_PRESSURE, "pressure", 2)))
    across = Axis("From the middle of the bearing to its edge", "length", low=-0.003, high=tower.LENGTH / 2)
    chart = Chart(across, Axis("Oil pressure", "pressure", low=0), say("readings"), 260)
    for (name, readings), shape, colour in zip(tower.PRESSURES.items(), SHAPES, (OCHRE, VIOLET, GREY), strict=False):
        chart.points(name, np.array(tower.FROM_MIDDLE), np.array(readings), shape=shape, colour=colour)
    chart.level(tower.MEAN_PRESSURE, "load ÷ area")
    with right:
        ui.chart(chart)


def formulas(wedge: Wedge) -> None:
    w = Working(η=wedge.viscosity, u=wedge.speed, L=wedge.length, h_0=wedge.outlet_gap, K=wedge.ratio)
    w.add("Peak pressure", "p_max = (3/2)*(η*u*L/h_0**2)*(K - 1)/(K*(K + 1))", wedge.peak_pressure, "Pa")
    ui.working(w.steps, "In SI units. K is the inlet gap over the outlet gap.")


ratio, speed, gap, length, viscosity = ui.ask(
    *(f"wedge.{key}" for key in ("ratio", "speed", "gap", "length", "viscosity"))
)
wedge = Wedge(length, gap, ratio, speed, viscosity)
plate(wedge)
ui.figures(
    ("Peak pressure", wedge.peak_pressure, "pressure"),
    ("Mean pressure", wedge.mean_pressure, "pressure"),
    ("Load on each L × L patch", wedge.mean_pressure * length**2, "force"),
)
wrapped()
towers_readings()
ui.heading("Who added what")
st.html(Table("people", ["Who", "What he added"], list(say.entry("people").items())).html(ui.units()))
formulas(wedge)
