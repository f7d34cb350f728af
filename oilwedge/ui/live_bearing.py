"""The live bearing: the tables that its script draws from, and what becomes of a slider that is let go."""

import json
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from calc import Bearing, Check
from calc.constants import Array
from calc.models import MODELS
from calc.reynolds.curve import rough_curve
from calc.studies.live import over_load
from oilwedge.display import journal_drawing, svg
from oilwedge.display.styles import BLUE, STYLES
from oilwedge.inputs.case_fields import CASE_FIELDS
from oilwedge.inputs.examples import Setup
from oilwedge.inputs.links import FIELDS
from oilwedge.ui import browser, state
from oilwedge.words import Words

_ORDER = ("reynolds", "schiebel", "gumbel", "gumbel_1914")
_SLIDERS = {
    "speed": ("Speed", "speed", 100, 5),
    "load": ("Load", "load", 20, 20),
    "viscosity": ("Viscosity", "viscosity", 20, 10),
    "clearance": ("Radial clearance", "radial_clearance", 4, 4),
}
"""Each slider's label and key, and by which factors it reaches down and up."""
_USUAL_PEAK = 2e6
"""The pressure that is drawn half as high as there is room for."""


def _short(values: Array, decimals: int = 4) -> list[Any]:
    return list(np.round(values, decimals).tolist())


@lru_cache(maxsize=32)
def _tables(shape: Bearing) -> str:
    """Return each model's table, and Reynolds's positions and pressures, as JSON, which is slow to write."""
    models = []
    for key in _ORDER:
        table, style = over_load(key, shape), STYLES[MODELS[key].name]
        models.append(
            {
                "name": MODELS[key].name,
                "colour": style.colour,
                "dash": " ".join(map(str, style.dash)),
                "loads": _short(np.log(table.sommerfeld)),
                "thinness": _short(-np.log(table.film_ratio)),
                "friction": _short(np.log(table.friction_ratio)),
                "slope": table.light_exponent,
                "lightest": float(np.log(table.lightest)),
            }
        )
    solved = rough_curve(shape.bore, shape.length_ratio)

    profiles = solved.profiles.transpose(0, 2, 1, 3)
    reynolds = {
        "loads": models[0]["loads"],
        "eccentricity": _short(solved.solved.eccentricity),
        "attitude": _short(solved.solved.attitude),
        "profiles": _short(profiles, 2),
    }
    return json.dumps({"models": models, "reynolds": reynolds}, separators=(",", ":"))


def _pictures(result: Check, say: Words) -> str:
    section = [
        '<g transform="translate(0 -14)">',
        f'<path class="pressure" fill="{journal_drawing.PRESSURE_FILL}" stroke="{BLUE}" stroke-width="1.5"/>',
        *journal_drawing.shell(
            result.loaded().bearing.bore, detail.film if (detail := result.reynolds.detail) else None
        ),
        '<g class="journal">',
        *journal_drawing.journal(),
        '</g><g class="labels"></g></g>',
    ]
    pictures = (
        svg.Drawing(400, 344, section, say("live.section")).html()
        + svg.Drawing(400, 344, ['<g class="curve"></g>'], say("live.curve")).html()
    )
    return f'<div class="ow-readings"></div><div class="ow-pictures">{pictures}</div>'


def _take(moved: dict[str, float], result: Check) -> None:
    """Make the sliders' values the inputs. If one displaces more than a number, the visitor can have that back."""
    units, now = state.units(), state.visit()
    keys = {name: _SLIDERS[name][1] for name in moved}
    changes = {key: f"{moved[name]:.6g} {units.unit(CASE_FIELDS[key].kind)}" for name, key in keys.items()}
    new_oil = "viscosity" in changes and "viscosity" not in now.texts
    if new_oil:
        changes["viscosity_index"] = ""
        if result.film_temperature is not None:
            changes["temperature"] = f"{result.film_temperature:.1f} °C"
        if result.case.has_field and result.case.housing_area:  # without the field, a heat transfer needs its area
            changes["housing_area"] = units.text(result.case.housing_area, "area")
    texts = Setup("check", changes).applied_to(now.texts)
    if new_oil or ("clearance" in moved and result.ends):
        state.replace_texts(texts)
    else:
        now.texts = texts


def live_bearing(result: Check, say: Words) -> None:
    """Show a loaded, running bearing with its four sliders."""
    running, units = result.loaded(), state.units()
    bearing, cold = running.bearing, result.case.bearing
    shape = replace(cold, radial_clearance=cold.diameter / 2000, fit=None, clearance_limits=None, misalignment=0.0)
    values = (running.speed, running.load, running.viscosity, cold.radial_clearance)
    sliders = {}
    for (name, (label, key, down, up)), value in zip(_SLIDERS.items(), values, strict=True):
        kind, (least, most) = CASE_FIELDS[key].kind, CASE_FIELDS[key].bounds
        shown, low, high = (
            units.number(each, kind) for each in (value, max(value / down, least), min(value * up, most))
        )
        sliders[name] = browser.slider(label, shown, units.unit(kind), low, high)
    exact = [
        {"exact": units.number(each.min_film or 0.0, "film"), "exact_friction": each.friction_coefficient or 0.0}
        for each in (result.models[key] for key in _ORDER)
    ]
    detail = result.reynolds.detail
    data = {
        "sliders": sliders,
        "pictures": _pictures(result, say),
        "tables": _tables(shape),
        "exact": exact,
        "effect": running.effect,
        "psi": bearing.relative_clearance,
        "dry": FIELDS["dry_friction"].read("dry_friction", FIELDS["dry_friction"].default),
        "gap": units.number(bearing.radial_clearance, "film"),
        "touching": units.number(result.case.touching_film, "film"),
        "film_unit": units.unit("film"),
        "pressure": units.number(running.pressure, "pressure"),
        "peak": units.number(detail.peak_pressure if detail else 0.0, "pressure"),
        "usual_peak": units.number(_USUAL_PEAK, "pressure"),
        "pressure_unit": units.unit("pressure"),
        "sizes": {
            "journal": journal_drawing.JOURNAL,
            "gap": journal_drawing.GAP,
            "outside": journal_drawing.OUTSIDE,
            "peak": journal_drawing.PEAK + 6,
        },
    }
    browser.moving("live_bearing", data, lambda moved: _take(moved, result))
