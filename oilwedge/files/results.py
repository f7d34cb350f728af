"""Results as JSON: in SI, with the unit in the key, and null where there is no answer."""

import math
from dataclasses import asdict
from typing import Any

from calc import Check
from calc.measurements import Comparison
from calc.models import Prediction
from calc.problems import PROBLEMS
from oilwedge.display import verdict
from oilwedge.files.batch import Outcome
from oilwedge.files.runs import ReadRuns
from oilwedge.inputs.units import Units

Json = dict[str, Any]


def _finite(value: float | None) -> float | None:
    return float(value) if value is not None and math.isfinite(value) else None


def _prediction(prediction: Prediction) -> Json:
    return {
        "eccentricity": prediction.eccentricity,
        "min_film_m": prediction.min_film,
        "friction_coefficient": prediction.friction_coefficient,
        "friction_power_w": prediction.friction_power,
        "film_in_range": not prediction.film_doubts,
        "friction_in_range": not prediction.friction_doubts and prediction.friction_power is not None,
        "notes": list(prediction.remarks),
    }


def check_json(result: Check) -> Json:
    """Return one bearing's check."""
    models = {key: _prediction(prediction) for key, prediction in result.models.items()}
    detail = result.models["reynolds"].detail
    models["reynolds"] |= {
        "attitude_deg": detail and math.degrees(detail.attitude),
        "peak_pressure_pa": detail and detail.peak_pressure,
        "side_flow_m3_s": detail and detail.side_flow,
        "film_temperature_c": result.film_temperature,
        "stiffness_n_m": detail and detail.stiffness.tolist(),
        "damping_n_s_m": detail and detail.damping.tolist(),
    }
    return {
        "name": result.case.name,
        "status": result.status,
        "verdict": verdict.headline(result, Units()),
        "sommerfeld": result.sommerfeld,
        "viscosity_pa_s": result.running and result.running.viscosity,
        "warnings": list(result.warnings) + verdict.model_doubts(result),
        "limits": {c.key: {"status": c.status, "margin": _finite(c.margin)} for c in result.criteria},
        "models": models,
    }


def outcome_json(outcome: Outcome) -> Json:
    """Return one row of a batch: a check, or `error`."""
    return check_json(outcome.result) if outcome.result else {"name": outcome.name, "error": outcome.fault}


def comparison_json(comparison: Comparison, read: ReadRuns) -> Json:
    """Return runs against the models. A row that could not be read has `error`, and nulls."""
    runs = comparison.runs
    predicted = {model: values.tolist() for model, values in comparison.predicted.items()}
    rows: dict[int, Json] = {
        row: {
            "name": runs.names[index],
            "effect": float(runs.effect[index]),
            "measured": float(runs.measured[index]),
            "predicted": {model: _finite(values[index]) for model, values in predicted.items()},
            "mixed_friction": bool(comparison.mixed[index]),
        }
        for index, row in enumerate(read.rows)
    }
    rows |= {
        row: {"error": fault, "measured": None, "predicted": dict.fromkeys(predicted)}
        for row, fault in read.faults.items()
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
