"""The start-up animation. Its frames are computed once; the browser plays them."""

import math
from importlib.resources import files

import numpy as np
import streamlit as st

from calc.constants import Array
from calc.studies.start_up import StartUp
from oilwedge.display import journal_drawing, svg
from oilwedge.display.styles import BLUE, GREY, INK, RED
from oilwedge.inputs.numerals import significant
from oilwedge.inputs.units import Units
from oilwedge.words import Words

_SCRIPT = files(__package__).joinpath("animation.js").read_text(encoding="utf-8")
_MARKUP = files(__package__).joinpath("animation.html").read_text(encoding="utf-8")


def _stribeck(rpm: Array, friction: Array, caption: str) -> tuple[svg.Drawing, list[complex]]:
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
    parts.append(f'<circle class="dot" r="7" fill="{RED}"/>')
    return svg.Drawing(400, 336, parts, caption), places


def start_up(start: StartUp, units: Units, say: Words) -> None:
    """Show a start from rest, in the words of its page."""
    heights = np.sqrt(start.pressures / start.pressures.max())
    centres = list(map(journal_drawing.journal_centre, start.states.eccentricity, start.states.attitude))
    chart, dots = _stribeck(units.number(start.speeds, "speed"), start.friction_coefficient, say("curve"))
    section = [
        f'<path class="pressure" fill="{journal_drawing.PRESSURE_FILL}" stroke="{BLUE}" stroke-width="1.5"/>',
        *journal_drawing.shell(start.bore),
        '<g class="journal">',
        *journal_drawing.journal(),
        "</g>",
        svg.line(centres, RED, 2),
        svg.circle(0j, 1.5, INK),
    ]
    frames = [
        {
            "journal": f"translate({centre.real:.2f} {centre.imag:.2f})",
            "pressure": journal_drawing.pressure_outline(start.angles[step], heights[step]),
            "dot": [round(dots[step].real, 1), round(dots[step].imag, 1)],
            "words": say(
                "frame",
                speed=units.show(start.speeds[step], "speed", 3),
                film=units.show(start.min_film[step], "film", 3),
                friction=significant(start.friction_coefficient[step], 2),
                share=100 * (1 - start.contact_share[step]),
            ),
        }
        for step, centre in enumerate(centres)
    ]
    pictures = svg.Drawing(400, 350, section, say("section")).html() + chart.html()
    player = st.components.v2.component("start_up", html=_MARKUP, js=_SCRIPT, isolate_styles=False)
    player(data={"pictures": pictures, "frames": frames}, key="start-up")
