"""The further figures of a check: its oil, its pressure, and the variables of the textbooks' charts."""

import math

from calc import Check, friction, textbook
from calc.models import FilmDetail
from oilwedge.display import machine_views, say
from oilwedge.display.check_views import supply_label
from oilwedge.display.tables import Amount, Column, Rows, Table
from oilwedge.words import sentences


def oil_table(result: Check) -> Table:
    """Return the oil's flows and its warming."""
    rows: Rows = []
    if flows := result.flows:
        rows = [
            [supply_label(result.case), Amount(flows.supply, "flow")],
            ["Side flow, lost at the edges", Amount(flows.side, "flow")],
            ["Feed flow, driven out by supply pressure", Amount(flows.feed, "flow")],
            ["Inlet flow, drawn into the film", Amount(flows.inlet, "flow")],
            ["Rise of the inlet flow, if it took all heat", Amount(flows.rise, "rise")],
        ]
    return Table("oil", ["Oil", "By Reynolds"], rows, say("check.flows"))


def detail_table(result: Check) -> Table:
    """Return the further figures of a running bearing."""
    rows: Rows = []
    if running := result.running:
        rows += [
            ["Mean pressure p", Amount(running.pressure, "pressure")],
            ["Surface speed u", Amount(running.surface_speed, "surface_speed")],
            ["Viscosity in the film", Amount(running.viscosity, "viscosity")],
            [
                "Radial clearance, running" if result.case.expansion else "Radial clearance",
                Amount(running.bearing.radial_clearance, "clearance"),
            ],
            ["Sommerfeld number So (ISO)", Amount(running.sommerfeld)],
            ["Sommerfeld number S (American)", Amount(1 / (math.tau * running.sommerfeld) if running.load else None)],
        ]
        if running.bearing.bore.preload:
            state = ", running" if result.case.expansion else ""
            rows += [
                [f"A pad's own clearance{state}", Amount(running.bearing.pad_clearance, "clearance")],
                [f"Preload{state}", Amount(running.bearing.bore.preload)],
            ]
        if running.load and running.bearing.bore.kind == "partial":
            drag = friction.upper_shell_drag(running.effect, running.bearing.relative_clearance)
            rows.append(["μ that an upper shell would add; in no model here", Amount(drag)])
    if detail := result.reynolds.detail:
        pressed = bool(detail.peak_pressure)
        rows += [
            [
                "Attitude angle, from the load to the offset",
                Amount(detail.attitude if result.reynolds.eccentricity else None, "angle"),
            ],
            ["Peak pressure", Amount(detail.peak_pressure, "pressure")],
            ["Angle from the load to that peak", Amount(detail.film.peak_angle if pressed else None, "angle")],
            ["Angle from the load to the film's end", Amount(detail.film.end_angle if pressed else None, "angle")],
        ]
    return Table("details", ["Quantity", "Value"], rows)


def textbook_table(result: Check) -> Table:
    """Return the variables of Raimondi and Boyd's charts, and Petroff's friction."""
    rows: Rows = []
    if found := textbook.chart_variables(result):
        rows = [
            ["Bearing characteristic number", "S = (r/c)²·μN/P", Amount(found.sommerfeld)],
            ["Minimum film thickness variable", "h₀/c", Amount(found.film)],
            ["Position of the minimum film", "φ", Amount(found.attitude, "angle")],
            ["Friction variable", "(r/c)·f", Amount(found.friction)],
            ["Flow variable", "Q/(r·c·N·l)", Amount(found.flow)],
            ["Flow ratio", "Qₛ/Q", Amount(found.side_share)],
            ["Pressure ratio", "P/p_max", Amount(found.pressure_ratio)],
            ["Position of the maximum pressure", "θ_pmax", Amount(found.peak_angle, "angle")],
            ["Terminating position of the film", "θ_p0", Amount(found.end_angle, "angle")],
            ["Temperature rise, side flow half as warm", "ΔT", Amount(found.temperature_rise, "rise")],
        ]
    names = {"inlet": ("The film's inlet", "T₁"), "outlet": ("Outlet", "T_max"), "housing": ("Housing", "T_b")}
    for key, temperature in ({} if result.case.has_field else textbook.temperatures(result)).items():
        name, symbol = names[key]
        rows.append([f"{name} temperature", symbol, Amount(temperature, "temperature")])
    if petroff := textbook.petroff(result):
        rows += [
            ["Petroff's friction coefficient", "f", Amount(petroff.coefficient)],
            ["Petroff's torque", "T", Amount(petroff.torque, "torque")],
            ["Petroff's loss", "H", Amount(petroff.power, "power")],
        ]
    one_land = say("check.one_land") if result.case.bearing.lands > 1 else ""
    supplied = (
        say("check.not_the_supply") if result.case.supply_temperature is not None and not result.case.has_field else ""
    )
    preloaded = say("check.pad_clearance") if result.case.bearing.bore.preload else ""
    caption = sentences(say("check.chart_variables"), preloaded, one_land, supplied, say("check.petroff"))
    return Table("textbook", ["Textbook's name", "Its symbol", "Value"], rows, caption)


def coefficient_table(detail: FilmDetail) -> Table:
    """Return the film's stiffness and damping."""
    columns = [Column("Direction"), Column("Stiffness", "stiffness"), Column("Damping", "damping")]
    rows = zip(
        ("xx", "xy", "yx", "yy"), detail.stiffness.ravel().tolist(), detail.damping.ravel().tolist(), strict=True
    )
    return Table("coefficients", columns, [list(row) for row in rows], say("check.coefficients"))


def tables(result: Check) -> list[Table]:
    """Return every table of details that has anything in it."""
    usual = [table for table in (oil_table(result), detail_table(result), textbook_table(result)) if table.rows]
    return [*machine_views.tables(result).values(), *usual]
