"""What a check adds for today's machines: each pad, the temperature field, a flexible rotor and a slanted journal."""

import math
from collections.abc import Mapping

import numpy as np

from calc import Check, misalignment
from calc.case import Running
from calc.models import FilmDetail
from calc.pads import pad_states
from calc.reynolds.field import TemperatureField
from calc.studies.bores import Rival
from calc.studies.temperature import sensor
from calc.whirl import Vibration
from oilwedge.display import say
from oilwedge.display.charts import Axis, Chart
from oilwedge.display.styles import GREY, STYLES, VIOLET, Style
from oilwedge.display.tables import Amount, Column, Rows, Table, faded
from oilwedge.words import sentences

ONE_TEMPERATURE = Style(VIOLET, (13, 5))
OIL = Style(GREY, (2, 3))


def pad_table(running: Running, detail: FilmDetail) -> Table:
    """Return each pad's load, film and temperature."""
    tilts = detail.film.bore.tilts
    columns = [
        Column("Pad"),
        Column("Pivot at" if tilts else "Closest at", "angle"),
        Column("Load", "force"),
        Column("Thinnest film", "film"),
        Column("Peak", "pressure"),
        *([Column("Tilt", "slope")] if tilts else []),
        *([Column("Hot spot", "temperature")] if detail.field else []),
    ]
    rows: Rows = [
        [
            f"{number}" if pad.loaded else f"{number}, unloaded",
            round(pad.angle, 12),
            pad.load,
            pad.min_film,
            pad.peak_pressure,
            *([pad.tilt] if tilts else []),
            *([pad.max_temperature] if detail.field else []),
        ]
        for number, pad in enumerate(pad_states(running, detail), 1)
    ]
    return Table("pads", columns, rows, sentences(say("check.pads"), say("check.tilting") if tilts else ""))


def rival_table(rivals: Mapping[str, Rival]) -> Table:
    """Return one duty in several bores."""
    rows: Rows = []
    for key, rival in rivals.items():
        solution, detail = rival.solution, rival.solution.detail
        numbers = [solution.min_film, solution.friction_power]
        numbers += [detail.peak_pressure, detail.side_flow] if detail else [None, None]
        cells = [faded(number, solution.film_doubts) for number in numbers]
        margin = "no whirl" if rival.whirl_margin == math.inf else rival.whirl_margin
        rows.append([say(f"bores.{key}"), rival.bearing.radial_clearance, *cells, margin])
    columns = [
        Column("Bore"),
        Column("Radial clearance", "clearance"),
        Column("Thinnest film", "film"),
        Column("Loss", "power"),
        Column("Peak", "pressure"),
        Column("Side flow", "flow"),
        Column("Whirl margin"),
    ]
    return Table("bores", columns, rows, say("bores.others"))


def field_table(field: TemperatureField) -> Table:
    """Return the temperatures, the place for a sensor, and where the heat goes."""
    probe, cooled = sensor(field), field.duty.cooling == "oil"
    rows: Rows = [
        ["Hot spot of the lining", Amount(field.max_temperature, "temperature")],
        ["Angle from the load to it, with the rotation", Amount(field.hot_angle, "angle")],
        ["Depth for a sensor there", Amount(probe.depth, "length")],
        ["What that sensor reads", Amount(probe.reading, "temperature")],
        ["What it would read under the load", Amount(probe.under_load, "temperature")],
        ["Film, mean", Amount(field.mean_temperature, "temperature")],
        ["Shaft", Amount(field.shaft_temperature, "temperature")],
        ["Oil at the outlet, mixed" if cooled else "Oil in the sump", Amount(field.outlet_temperature, "temperature")],
        ["Heat from friction and the pump", Amount(field.friction_power + field.pump_power, "power")],
        ["Heat that the oil takes", Amount(field.by_oil if cooled else 0.0, "power")],
        ["Heat that the housing sheds", Amount(field.by_housing, "power")],
    ]
    return Table("field", ["Temperature field", "Value"], rows, say("temperature.table"))


def lining_chart(field: TemperatureField, one_temperature: float | None = None) -> Chart:
    """Return the temperature round the bore."""
    chart = Chart(Axis("Angle from the load", "angle"), Axis("Temperature", "temperature"), say("temperature.chart"))
    for angles, lining, oil in zip(field.angles, field.lining, field.oil, strict=True):
        chart.line("The lining, by the field", angles, lining, style=STYLES["Reynolds"])
        chart.line("The oil, mean", angles, oil, style=OIL)
    if one_temperature is not None:
        span = np.linspace(field.angles.min(), field.angles.max(), 12)
        chart.line("One temperature", span, one_temperature, style=ONE_TEMPERATURE)
    chart.mark(*max(field.pad_hot_spots, key=lambda spot: spot[1]), "Hot spot")
    return chart


def rotor_table(vibration: Vibration) -> Table:
    """Return the rotor's stability and its answer to unbalance."""
    mode, onset = vibration.least_damped, vibration.onset
    rows: Rows = [
        ["Whirl or whip starts at", Amount(onset.speed, "speed") if onset else "none found"],
        ["Least logarithmic decrement", Amount(mode.log_decrement) if mode else "no vibration"],
        ["That vibration's frequency", Amount(mode.frequency if mode else None, "speed")],
    ]
    if vibration.rotor.unbalance:
        rows += [
            ["Journal's orbit under the unbalance, radius", Amount(vibration.orbit_radius, "film")],
            ["Share of the film that it takes", Amount(vibration.film_taken, "percent")],
            ["The greatest share on the way up", Amount(vibration.worst_film_taken, "percent")],
            ["The speed at which that comes", Amount(vibration.worst_speed, "speed")],
        ]
    return Table("rotor", ["Rotor", "Value"], rows, say("check.rotor"))


def slant_table(running: Running, detail: FilmDetail, touching_film: float) -> Table:
    """Return the figures of a slanted journal."""
    found = misalignment.slanted(running, detail)
    rows: Rows = [
        ["Thinnest film, at the edge", Amount(found.edge_film, "film")],
        ["Thinnest film, in the middle", Amount(found.middle_film, "film")],
        ["Moment on the shaft", Amount(math.hypot(found.moment, found.cross_moment), "torque")],
        ["Slope at which the edge touches", Amount(misalignment.touching_slope(running, touching_film), "slope")],
    ]
    return Table("slant", ["Slanted journal", "Value"], rows, say("check.slant"))


def tables(result: Check) -> dict[str, Table]:
    """Return those of these tables that a bearing has, by their titles."""
    running, detail, found = result.running, result.reynolds.detail, {}
    if running and detail and running.bearing.bore.pads:
        found["Each pad"] = pad_table(running, detail)
    if result.temperature_field:
        found["Temperatures"] = field_table(result.temperature_field)
    if result.vibration:
        found["The rotor"] = rotor_table(result.vibration)
    if running and detail and running.bearing.misalignment:
        found["Misalignment"] = slant_table(running, detail, result.case.touching_film)
    return found
