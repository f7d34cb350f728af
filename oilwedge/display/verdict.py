"""The verdict in words."""

import math

from calc import Check
from calc.clearance import TURBINE_PRACTICE
from calc.constants import UM
from calc.critical import STABLE_ECCENTRICITY
from calc.heat import cooling_flow
from calc.models import MODELS
from calc.verdict import Criterion
from oilwedge.inputs.numerals import significant
from oilwedge.inputs.units import Units

LIMITS = {
    "film": ("Film", "film"),
    "pressure": ("Pressure", "materials"),
    "strength": ("Strength", "strength"),
    "heat": ("Heat", "heat"),
    "whirl": ("Whirl", "critical_speeds"),
}
"""Each limit's name, and the page that explains it."""
STATUS = {"ok": "holds", "caution": "take care", "fail": "fails", "unknown": "not judged"}
_ORDINARY_FINISH = 20 * UM


def margin(criterion: Criterion) -> str:
    """Return a margin for reading."""
    if criterion.margin is None:
        return "–"
    if math.isinf(criterion.margin):
        return "no limit"
    return significant(criterion.margin, 3) + " ×"


def reason(criterion: Criterion, result: Check, units: Units) -> str:
    """Return why a limit holds or does not."""
    value, limit, case = criterion.value, criterion.limit, result.case
    if value is None or limit is None:
        if criterion.key == "film":
            return result.no_film or ""
        return {
            "at rest": "Nothing turns.",
            "no film": "There is no steady film to judge.",
            "no load": "With no load to steady it, a journal whirls easily.",
        }[criterion.basis]

    def show(kind: str) -> tuple[str, str]:
        return units.show(value, kind, 3), units.show(limit, kind, 3)

    if criterion.basis == "film":
        finer = limit < value < _ORDINARY_FINISH
        return "The thinnest film is {}, against {} of roughness.".format(*show("film")) + (
            f" That needs a fine finish: the book's ordinary one is {units.show(_ORDINARY_FINISH, 'film', 2)}."
            if finer
            else ""
        )
    if criterion.basis == "pressure":
        high = TURBINE_PRACTICE[0] < value <= limit
        return "The mean pressure is {}, where {} is allowed.".format(*show("pressure")) + (
            " That is above the turbine practice of 1935." if high else ""
        )
    if criterion.basis == "stress":
        return "The journal's stress is {}, where {} is allowed.".format(*show("stress"))
    if criterion.basis == "temperature":
        return "The film runs at {}, where {} is allowed.".format(*show("temperature"))
    if criterion.basis == "housing":
        allowed = units.show(case.assumptions.allowed_temperature, "temperature", 3)
        source = (
            "Reynolds"
            if value == result.models["reynolds"].friction_power
            else "Lasche's rule, which is higher than Reynolds,"
        )
        made, shed = show("power")
        words = f"By {source} it makes {made} of heat; at {allowed} the housing sheds {shed}."
        if value <= limit:
            return words
        flow = units.show(cooling_flow(value - limit, 10, case.oil.density, case.assumptions.specific_heat), "flow", 2)
        return f"{words} It needs cooling: about {flow} of oil, warming by {units.show(10, 'rise')}."
    mass, heaviest = show("mass")
    whose = "" if case.assumptions.rotor_mass else " (the load, taken as weight)"
    words = (
        "No rigid rotor whirls at this speed."
        if math.isinf(limit)
        else (f"At this speed the film steadies a rigid rotor of up to {heaviest}; this one is {mass}{whose}.")
    )
    hummel = (result.models["gumbel"].eccentricity or 0) < STABLE_ECCENTRICITY and criterion.status == "ok"
    return f"{words} Hummel's stricter rule, χ > 0.7, is not met." if hummel else words


def headline(result: Check, units: Units) -> str:
    """Return the verdict and its chief reason."""
    if result.no_film:
        return f"It does not float. {result.no_film}"
    failed = [c for c in result.criteria if c.status == "fail"]
    if failed:
        first = failed[0]
        names = " and ".join(c.key for c in failed)
        opening = "It does not float clear." if first.key == "film" else f"It floats, but fails on {names}."
        return f"{opening} {reason(first, result, units)}"
    careful = [c for c in result.criteria if c.status == "caution"]
    if careful:
        needs_cooling = [c.key for c in careful] == ["heat"]
        opening = (
            "It floats, and holds if it is cooled."
            if needs_cooling
            else (f"It floats, but take care over {' and '.join(c.key for c in careful)}.")
        )
        return f"{opening} {reason(careful[0], result, units)}"
    opening = "It floats and keeps all five limits" + (", but read the warnings." if result.warnings else ".")
    return f"{opening} {reason(result.criterion('film'), result, units)}"


def model_doubts(result: Check) -> list[str]:
    """Return why each of the book's models is out of its range, if it is."""
    return [
        f"{MODELS[key].name}: {doubt}"
        for key in ("schiebel", "gumbel")
        if result.running
        for doubt in result.models[key].friction_doubts
    ]


def disagreement(result: Check) -> str:
    """Return how far the book's models lie from Reynolds."""
    referee = result.models["reynolds"]
    parts = []
    for key in ("schiebel", "gumbel"):
        model = result.models[key]
        if model.min_film and model.friction_power and referee.min_film and referee.friction_power:
            film, power = model.min_film / referee.min_film, model.friction_power / referee.friction_power
            parts.append(f"{MODELS[key].name}'s film is {off_by(film)} and his loss {off_by(power)}")
    return f"Against Reynolds, {'; '.join(parts)}." if parts else ""


def off_by(ratio: float) -> str:
    """Return a ratio in words.

    >>> off_by(0.57), off_by(1.002), off_by(6.2)
    ('43 % lower', 'the same', '6.2 times as high')
    """
    if ratio >= 2 or ratio <= 0.1:
        return f"{significant(ratio, 2)} times as high"
    percent = round(100 * (ratio - 1))
    return f"{abs(percent)} % {'higher' if percent > 0 else 'lower'}" if percent else "the same"
