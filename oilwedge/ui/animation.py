"""The start-up animation. Its frames are computed once; the browser plays them."""

import math
from importlib.resources import files

import numpy as np
import streamlit as st

from calc.case import Running
from calc.constants import Array
from calc.reynolds import curve
from calc.reynolds.asperities import SharedLoad
from oilwedge.display import journal_drawing, svg
from oilwedge.display.charts import BLUE, GREY, INK
from oilwedge.inputs.numerals import significant
from oilwedge.inputs.units import Units

FRAMES = 80
_SCRIPT = files(__package__).joinpath("animation.js").read_text(encoding="utf-8")
_MARKUP = files(__package__).joinpath("animation.html").read_text(encoding="utf-8")


def _stribeck(rpm: Array, friction: Array) -> tuple[svg.Drawing, list[complex]]:
    """Return a small log–log chart and each frame's place on it; the first, at rest, is on its edge."""
    x, y = np.log10(np.maximum(rpm, rpm[1])), np.log10(friction)
    low, high = math.floor(y.min()), math.ceil(y.max() + 0.01)

    def across(value: Array) -> Array:
        return -135 + 320 * (value - x[0]) / (x[-1] - x[0])

    def up(value: Array) -> Array:
        return 110 - 250 * (value - low) / (high - low)

    parts = []
    speeds, levels = np.arange(math.ceil(x[0]), x[-1]), np.arange(low, high + 1.0)
    for power, at in list(zip(speeds, across(speeds), strict=True))[:: 1 + len(speeds) // 6]:
        parts += [svg.line([at - 140j, at + 110j], GREY + "55", 1), svg.text(at + 124j, significant(10**power))]
    for power, at in zip(levels, up(levels), strict=True):
        parts += [
            svg.line([-135 + at * 1j, 185 + at * 1j], GREY + "55", 1),
            svg.text(-142 + at * 1j, significant(10**power), "end"),
        ]
    places = (across(x) + 1j * up(y)).tolist()
    parts += [
        svg.line(places, BLUE, 3),
        svg.text(25 + 148j, "Speed [rpm]"),
        svg.text(-135 - 155j, "Friction μ", "start"),
    ]
    parts.append('<circle class="dot" r="7" fill="#e5325f"/>')
    return svg.Drawing(400, 336, parts, "The Stribeck curve, with film and asperities sharing the load."), places


def start_up(running: Running, shared: SharedLoad, lift_off: float, units: Units) -> None:
    """Show the journal from rest to its running speed, or to well past lift-off if that is faster."""
    bearing = running.bearing
    solved = curve(bearing.bore, bearing.length_ratio)
    fastest = min(max(running.speed, 10 * lift_off), shared.speed[-1])
    speeds: Array = np.r_[
        shared.speed[0],
        np.geomspace(max(min(lift_off, fastest) / 300, shared.speed[1], fastest * 1e-9), fastest, FRAMES - 1),
    ]
    contact = np.interp(speeds, shared.speed, shared.contact_share)
    friction = np.interp(speeds, shared.speed, shared.friction_coefficient)
    loads = 1 / np.interp(speeds, shared.speed, 1 / shared.states.sommerfeld)
    states = solved.at(loads)
    profiles = np.array([solved.profile_at(load) for load in loads])
    pressures = profiles[:, 1] * (1 - contact)[:, None, None]
    heights = np.sqrt(pressures / pressures.max())
    centres = list(map(journal_drawing.journal_centre, states.eccentricity, states.attitude))
    chart, dots = _stribeck(units.number(speeds, "speed"), friction)
    section = [
        f'<path class="pressure" fill="{journal_drawing.PRESSURE_FILL}" stroke="{BLUE}" stroke-width="1.5"/>',
        *journal_drawing.shell(bearing.bore),
        '<g class="journal">', *journal_drawing.journal(), "</g>",
        svg.line(centres, "#e5325f", 2),
        svg.circle(0j, 1.5, INK),
    ]  # fmt: skip
    frames = [
        {
            "journal": f"translate({centres[i].real:.2f} {centres[i].imag:.2f})",
            "pressure": journal_drawing.pressure_outline(profiles[i, 0], heights[i]),
            "dot": [round(dots[i].real, 1), round(dots[i].imag, 1)],
            "words": f"{units.show(speeds[i], 'speed', 3)} · film {units.show(states.min_film[i] * bearing.pad_clearance, 'film', 3)}"
            f" · μ {significant(friction[i], 2)} · oil carries {100 * (1 - contact[i]):.0f} %",
        }
        for i in range(FRAMES)
    ]
    caption = "The red line is the locus of the journal's centre. Pressure is drawn to a square-root scale."
    pictures = svg.Drawing(400, 350, section, caption).html() + chart.html()
    player = st.components.v2.component("start_up", html=_MARKUP, js=_SCRIPT, isolate_styles=False)
    player(data={"pictures": pictures, "frames": frames}, key="start-up")
