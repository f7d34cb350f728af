"""Results as JSON: in SI, with the unit in the key, and null where there is no answer."""

import math
from dataclasses import asdict
from typing import Any

import numpy as np

from calc import Check, misalignment, textbook
from calc.checking import ENDS, turbulence_ratio
from calc.design import Design, usual
from calc.measurements import Comparison
from calc.models import Prediction
from calc.pads import pad_states
from calc.problems import PROBLEMS
from calc.reynolds.field import TemperatureField
from calc.solving import Solved
from calc.studies.friction import FittedClearance
from calc.thrust import ThrustCheck
from calc.verdict import Criterion
from oilwedge.display import assumptions, design_views, solve_views, thrust_views, verdict
from oilwedge.files.batch import Outcome
from oilwedge.files.runs import ReadRuns
from oilwedge.inputs.cases import Texts
from oilwedge.inputs.units import Units

Json = dict[str, Any]


def _finite(value: float | None) -> float | None:
    return float(value) if value is not None and math.isfinite(value) else None


def _degrees(angle: float | None) -> float | None:
    return None if angle is None else math.degrees(angle)


def _prediction(prediction: Prediction, torque: float | None) -> Json:
    return {
        "eccentricity": prediction.eccentricity,
        "min_film_m": prediction.min_film,
        "friction_coefficient": prediction.friction_coefficient,
        "friction_power_w": prediction.friction_power,
        "friction_torque_n_m": torque,
        "film_in_range": not prediction.film_doubts,
        "friction_in_range": not prediction.friction_doubts and prediction.friction_power is not None,
        "notes": list(prediction.remarks),
    }


def _reynolds(result: Check) -> Json:
    """Return what only Reynolds gives."""
    detail, flows, field = result.reynolds.detail, result.flows, result.temperature_field
    bearing = (result.running or result.case).bearing
    eccentricity = result.reynolds.eccentricity
    pressed = detail.film if detail and detail.peak_pressure else None
    return {
        "attitude_deg": math.degrees(detail.attitude) if detail and eccentricity else None,
        "displacement_m": None if eccentricity is None else eccentricity * bearing.pad_clearance,
        "running_clearance_m": bearing.radial_clearance,
        "peak_pressure_pa": detail and detail.peak_pressure,
        "peak_angle_deg": pressed and _degrees(pressed.peak_angle),
        "film_end_angle_deg": pressed and _degrees(pressed.end_angle),
        "inlet_flow_m3_s": flows and flows.inlet,
        "side_flow_m3_s": flows and flows.side,
        "feed_flow_m3_s": flows and flows.feed,
        "supply_flow_m3_s": flows and flows.supply,
        "temperature_rise_k": flows and flows.rise,
        "film_temperature_c": result.film_temperature,
        "max_temperature_c": field and field.max_temperature,
        "max_temperature_angle_deg": field and math.degrees(field.hot_angle),
        "outlet_temperature_c": field and field.outlet_temperature,
        "turbulence_ratio": result.running and turbulence_ratio(result.running, result.case.oil.density),
        "stiffness_n_m": detail and detail.stiffness.tolist(),
        "damping_n_s_m": detail and detail.damping.tolist(),
        "pads": _pads(result),
        "field": field and _field(field),
        "misalignment": _slant(result),
    }


def _pads(result: Check) -> list[Json] | None:
    if not (result.running and result.reynolds.detail):
        return None
    return [
        {
            "angle_deg": math.degrees(pad.angle),
            "loaded": pad.loaded,
            "load_n": pad.load,
            "min_film_m": pad.min_film,
            "peak_pressure_pa": pad.peak_pressure,
            "tilt_rad": pad.tilt,
            "max_temperature_c": pad.max_temperature,
        }
        for pad in pad_states(result.running, result.reynolds.detail)
    ]


def _field(field: TemperatureField) -> Json:
    return {
        "shaft_temperature_c": field.shaft_temperature,
        "bush_temperature_c": field.bush_temperature,
        "pump_power_w": field.pump_power,
        "heat_to_oil_w": field.by_oil,
        "heat_to_housing_w": field.by_housing,
        "angles_deg": np.degrees(field.angles).ravel().tolist(),
        "lining_temperatures_c": field.lining.ravel().tolist(),
    }


def _slant(result: Check) -> Json | None:
    running, detail = result.running, result.reynolds.detail
    if not (running and running.bearing.misalignment):
        return None
    found = detail and misalignment.slanted(running, detail)
    return {
        "edge_film_m": found and found.edge_film,
        "middle_film_m": found and found.middle_film,
        "moment_n_m": found and found.moment,
        "cross_moment_n_m": found and found.cross_moment,
        "touching_slope_rad": misalignment.touching_slope(running, result.case.touching_film),
    }


def _rotor(result: Check) -> Json:
    found = result.vibration
    onset, mode = found and found.onset, found and found.least_damped
    shaken = found if found and found.rotor.unbalance else None
    return {
        "rigid": not result.case.rotor.critical_speed,
        "least_critical_speed_rad_s": result.least_critical_speed,
        "onset_speed_rad_s": onset and onset.speed,
        "whirl_ratio": onset and onset.whirl_ratio,
        "log_decrement": mode and mode.log_decrement,
        "frequency_rad_s": mode and mode.frequency,
        "orbit_radius_m": shaken and shaken.orbit_radius,
        "film_taken": shaken and shaken.film_taken,
        "worst_speed_rad_s": shaken and shaken.worst_speed,
        "worst_film_taken": shaken and shaken.worst_film_taken,
    }


def _textbook(result: Check) -> Json | None:
    found = textbook.chart_variables(result)
    if found is None:
        return None
    return {
        "S": found.sommerfeld,
        "min_film_variable": found.film,
        "friction_variable": found.friction,
        "flow_variable": found.flow,
        "side_flow_ratio": found.side_share,
        "pressure_ratio": found.pressure_ratio,
        "temperature_rise_k": found.temperature_rise,
    }


def _limit(criterion: Criterion, result: Check) -> Json:
    return {
        "status": criterion.status,
        "margin": _finite(criterion.margin),
        "source": verdict.source(criterion, result),
        "defaults": list(criterion.defaults),
        "reason": verdict.reason(criterion, result, Units()),
    }


def check_json(result: Check, texts: Texts | None = None) -> Json:
    """Return one bearing's check. With the texts that it was read from, `assumed` says how those were understood."""
    models = {key: _prediction(prediction, result.friction_torque(key)) for key, prediction in result.models.items()}
    models["reynolds"] |= _reynolds(result)
    settled = result.settled
    document = {
        "name": result.case.name,
        "status": result.status,
        "verdict": verdict.headline(result, Units()),
        "sommerfeld": result.sommerfeld,
        "viscosity_pa_s": result.running and result.running.viscosity,
        "radial_clearance_m": result.case.bearing.radial_clearance,
        "least_film_m": result.case.least_film,
        "warnings": list(result.warnings) + verdict.model_doubts(result),
        "assumed": assumptions.notes(texts or {}, Units()),
        "limits": {criterion.key: _limit(criterion, result) for criterion in result.criteria},
        "models": models,
        "rotor": _rotor(result),
        "raimondi_boyd": _textbook(result),
        "settled": settled and {"film_temperature_c": settled.temperature, "min_film_m": settled.solution.min_film},
    }
    if result.ends:
        document["ends"] = {name: check_json(end) for name, end in result.ends.items()}
    return document


def solved_json(solved: Solved, texts: Texts) -> Json:
    """Return the load, speed or viscosity that gives a film."""
    return {
        "for": solved.sought,
        "value": solved.value,
        "unit": {"load": "N", "speed": "rad/s", "viscosity": "Pa s"}[solved.sought],
        "film_m": solved.film,
        "answer": solve_views.answer(solved, Units()),
        "models": solved.models,
        "check": check_json(solved.check, texts),
    }


def design_json(found: Design) -> Json:
    """Return a design; if it does not hold, it is the nearest miss."""
    best, maker = found.best, usual(found.best.case)
    return {
        "holds": found.holds,
        "status": found.status,
        "verdict": design_views.headline(found, Units()),
        "warnings": design_views.warnings(found),
        "length_m": best.case.bearing.length,
        "fit": best.fit.name,
        "grade": best.case.oil.name,
        "supply_flow_m3_s": found.supply_flow,
        "field": {
            name: {
                "status": end.status,
                "max_temperature_c": (field := end.temperature_field) and field.max_temperature,
            }
            for name, end in zip(ENDS, found.by_field, strict=True)
        },
        "maker": {
            "relative_clearance": maker.relative_clearance,
            "iso_vg": maker.grade,
            "least_film_m": maker.least_film,
        },
        "ends": {name: check_json(end) for name, end in design_views.ends(found).items()},
    }


def fitted_json(fitted: FittedClearance | None) -> Json | None:
    """Return a fitted diametral clearance, with null for an end of its interval that the runs leave open."""
    if fitted is None:
        return None
    return {
        "diametral_clearance_m": fitted.value,
        "low_m": fitted.low,
        "high_m": fitted.high,
        "count": fitted.count,
        "mean_absolute": fitted.mean_error,
        "touching": fitted.touching,
    }


def outcome_json(outcome: Outcome) -> Json:
    """Return one row of a batch: a check, or `error`."""
    if outcome.thrust:
        return thrust_json(outcome.thrust, outcome.texts)
    return (
        check_json(outcome.result, outcome.texts) if outcome.result else {"name": outcome.name, "error": outcome.fault}
    )


def comparison_json(comparison: Comparison, read: ReadRuns) -> Json:
    """Return runs against the models. A row that could not be read has `error`, and nulls."""
    runs, outliers = comparison.runs, comparison.set_aside
    predicted = {model: values.tolist() for model, values in comparison.predicted.items()}
    rows: dict[int, Json] = {
        row: {
            "name": runs.names[index],
            "effect": float(runs.effect[index]),
            "measured": float(runs.measured[index]),
            "predicted": {model: _finite(values[index]) for model, values in predicted.items()},
            "mixed_friction": bool(comparison.mixed[index]),
            "outlier": bool(outliers[index]),
        }
        for index, row in enumerate(read.rows)
    }
    rows |= {
        row: {"error": fault, "measured": None, "predicted": dict.fromkeys(predicted)}
        for row, fault in read.faults.items()
    }
    rows |= {
        row: {
            "name": run.name,
            "effect": None,
            "measured": None,
            "predicted": dict.fromkeys(predicted),
            "mixed_friction": False,
            "outlier": False,
            "torque_n_m": run.torque,
            "petroff_torque_n_m": run.petroff_torque(comparison.bearing),
        }
        for row, run in read.unloaded.items()
    }
    return {
        "rows": [rows[row] for row in sorted(rows)],
        "errors": {model: (error := comparison.error(model)) and asdict(error) for model in predicted},
        "fit": comparison.fit and asdict(comparison.fit),
        "minimum": comparison.minimum
        and dict(zip(("effect", "friction_coefficient"), comparison.minimum, strict=True)),
    }


def problems_json() -> list[Json]:
    """Return every answer of every worked problem, in the sources' units."""
    return [
        {"problem": key} | asdict(answer) for key, problem in PROBLEMS.items() for answer in problem.solve().answers
    ]


def thrust_json(result: ThrustCheck, texts: Texts) -> Json:
    """Return a thrust bearing's check."""
    case, solved, units = result.case, result.solved, Units()
    heat = solved.heat if solved else None
    return {
        "name": case.name,
        "type": case.bearing.type,
        "status": result.status,
        "verdict": thrust_views.headline(result, units),
        "warnings": list(result.warnings),
        "assumed": thrust_views.assumed(result, texts, units),
        "limits": {
            each.key: {
                "status": each.status,
                "margin": _finite(each.margin),
                "reason": thrust_views.reason(each, result, units),
            }
            for each in result.criteria
        },
        "pressure_pa": case.pressure,
        "surface_speed_m_s": case.surface_speed,
        "min_film_m": result.min_film,
        "schiebel_film_m": result.schiebel_film,
        "peak_pressure_pa": solved and float(solved.thrust.pressure.max()),
        "friction_power_w": result.friction_power,
        "inlet_flow_m3_s": solved and solved.thrust.oil_flow,
        "side_flow_m3_s": solved and solved.side_flow,
        "supply_flow_m3_s": result.supply_flow,
        "viscosity_pa_s": solved and solved.viscosity,
        "film_temperature_c": result.temperature,
        "inlet_temperature_c": heat and heat.inlet,
        "max_temperature_c": result.max_temperature,
    }
