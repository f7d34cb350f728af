"""The verdict in words."""

import math

from calc import Check, rules
from calc.clearance import TURBINE_PRACTICE
from calc.constants import UM
from calc.cooling import OIL_RISE, housing_alone
from calc.critical import STABLE_ECCENTRICITY
from calc.data.today import LININGS
from calc.models import MODELS
from calc.verdict import Criterion
from calc.whirl import Vibration
from oilwedge.display import say
from oilwedge.inputs.case_fields import CASE_FIELDS
from oilwedge.inputs.numerals import significant
from oilwedge.inputs.units import Units
from oilwedge.words import sentences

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
_FINEST_FINISH = 0.25
"""As a share of the default roughness."""


def margin(criterion: Criterion) -> str:
    """Return a margin for reading."""
    if criterion.margin is None:
        return "–"
    if math.isinf(criterion.margin):
        return "no limit"
    return significant(criterion.margin, 3) + " ×"


def compared_values(criterion: Criterion, kind: str, units: Units) -> dict[str, str]:
    """Return the value and the limit, with digits enough to tell them apart."""
    for digits in (3, 4, 5):
        value, limit = units.show(criterion.value, kind, digits), units.show(criterion.limit, kind, digits)
        if value != limit:
            break
    return {"value": value, "limit": limit}


def _film(criterion: Criterion, result: Check, units: Units) -> str:
    rough = criterion.source == "roughness"
    words = say("reason.film_roughness" if rough else "reason.film_least", **compared_values(criterion, "film", units))
    if result.settled:
        return sentences(say("reason.film_settled", at=units.show(result.settled.temperature, "temperature", 3)), words)
    if rough and criterion.status != "fail" and (criterion.value or 0.0) < _ORDINARY_FINISH and criterion.defaults:
        return sentences(words, say("reason.fine_finish", ordinary=units.show(_ORDINARY_FINISH, "film", 2)))
    return words


def _pressure(criterion: Criterion, result: Check, units: Units) -> str:
    usual, _ = TURBINE_PRACTICE
    high = criterion.source == "book" and criterion.status == "ok" and (criterion.value or 0.0) > usual
    words = say("reason.pressure", **compared_values(criterion, "pressure", units))
    return sentences(words, say("reason.above_practice") if high else "")


def _strength(criterion: Criterion, result: Check, units: Units) -> str:
    key = "reason.stress" if criterion.basis == "stress" else "reason.stress_without_bending"
    return say(key, **compared_values(criterion, "stress", units))


def _oil_needed(result: Check, units: Units) -> str:
    flows = result.flows
    if flows is None or result.case.cooling == "housing":
        return say("reason.needs_cooling")
    flow = units.show(flows.supply, "flow", 2)
    if flows.warmest_supply is not None:
        return say("reason.supply_at", flow=flow, temperature=units.show(flows.warmest_supply, "temperature", 3))
    words = say("reason.supply_warming", flow=flow, rise=units.show(OIL_RISE, "rise"))
    return words if result.case.temperature is None else sentences(words, say("reason.hard_to_hold"))


def _heat(criterion: Criterion, result: Check, units: Units) -> str:
    case = result.case
    if criterion.basis == "housing":
        housing = housing_alone(case, result.reynolds.friction_power or 0.0)
        words = say(
            "reason.housing",
            temperature=units.show(housing.temperature, "temperature", 3),
            source="Lasche's rule, which is higher than Reynolds," if housing.by_lasche else "Reynolds",
            made=units.show(housing.made, "power", 3),
            shed=units.show(max(housing.shed, 0.0), "power", 3),
        )
        return words if criterion.status == "ok" else sentences(words, _oil_needed(result, units))
    compared = compared_values(criterion, "temperature", units)
    if criterion.basis == "settles":
        words = say("reason.settles", stated=units.show(case.temperature, "temperature", 3), **compared)
        return sentences(words, say("reason.borrowed_law") if case.oil.is_fixed else "")
    words = say("reason.hot_spot" if criterion.basis == "hot spot" else "reason.temperature", **compared)
    return sentences(words, _oil_needed(result, units) if criterion.basis == "held by oil" else "")


def rigid_shaft(result: Check, units: Units) -> str:
    """Return how low a critical speed would overturn a verdict that takes the shaft as rigid; else nothing."""
    speed = result.least_critical_speed
    return say("headline.rigid", speed=units.show(speed, "speed", 3)) if speed else ""


def flexible_rotor(vibration: Vibration, stable: bool, units: Units) -> str:
    """Return whether a flexible rotor whips, from which speed, and how well it is damped."""
    onset, mode = "", vibration.least_damped
    if vibration.onset:
        onset = say(
            "reason.up_to" if stable else "reason.from_speed", speed=units.show(vibration.onset.speed, "speed", 3)
        )
    critical = units.show(vibration.rotor.critical_speed, "speed", 3)
    words = say("reason.steady" if stable else "reason.whips", critical=critical, onset=onset)
    return sentences(words, say("reason.decrement", decrement=mode.log_decrement) if mode else "")


def _whirl(criterion: Criterion, result: Check, units: Units) -> str:
    if criterion.basis == "orbit":
        return say("reason.orbit", value=criterion.value, limit=criterion.limit)
    if criterion.basis == "run-up" and result.vibration:
        return say("reason.run_up", speed=units.show(result.vibration.worst_speed, "speed", 3))
    if result.case.bearing.bore.tilts:
        return say("reason.pads_never_whirl")
    if criterion.basis == "whip" and result.vibration:
        return flexible_rotor(result.vibration, criterion.status != "fail", units)
    words = say("reason.never_whirls")
    if criterion.limit != math.inf:
        whose = "" if result.case.assumptions.rotor_mass else say("reason.load_as_weight")
        words = say("reason.whirl", whose=whose, **compared_values(criterion, "mass", units))
    hummel = (result.models["gumbel"].eccentricity or 0) < STABLE_ECCENTRICITY and criterion.status == "ok"
    remark = say("reason.hummel") if hummel and not result.case.bearing.bore.pads else ""
    return sentences(words, rigid_shaft(result, units), remark)


_REASONS = {"film": _film, "pressure": _pressure, "strength": _strength, "heat": _heat, "whirl": _whirl}


def reason(criterion: Criterion, result: Check, units: Units) -> str:
    """Return why a limit holds or does not."""
    if criterion.value is not None:
        return _REASONS[criterion.key](criterion, result, units)
    if result.settled and criterion.key in ("film", "heat"):
        stated = units.show(result.case.temperature, "temperature", 3)
        return sentences(say("reason.cannot_hold", stated=stated), *result.settled.solution.film_doubts)
    if criterion.key == "film":
        return result.no_film or ""
    return say(f"reason.unjudged.{criterion.basis.replace(' ', '_')}")


def source(criterion: Criterion, result: Check) -> str:
    """Return where a limit comes from."""
    if not criterion.source:
        return ""
    if criterion.source == "lining":
        lining = result.case.assumptions.lining
        return say(
            "source.lining" if lining else "source.usual_lining", lining=LININGS[lining or rules.USUAL_LINING].name
        )
    if criterion.source == "roughness":
        return say("source.default_roughness" if criterion.defaults else "source.roughness")
    return say(f"source.book.{criterion.key}" if criterion.source == "book" else f"source.{criterion.source}")


def deciding_defaults(result: Check, labels: bool = False) -> str:
    """Return which defaults a failure rests on, and the inputs that change them; nothing if it rests on none."""
    failed = [each for each in result.criteria if each.status == "fail" and each.defaults]
    names = {key: f"“{field.label}”" if labels else key for key, field in CASE_FIELDS.items()}
    parts = [f"{each.key} ({', '.join(names[key] for key in each.defaults)})" for each in failed]
    if not parts:
        return ""
    by_the_book = result.case.assumptions.rules == "1938" and any(
        each.key in ("film", "heat") and each.source in ("roughness", "book") for each in failed
    )
    return sentences(
        say("headline.default", keys=" and ".join(parts)),
        say("headline.choose_today" if labels else "headline.try_today") if by_the_book else "",
    )


def headline(result: Check, units: Units, labels: bool = False) -> str:
    """Return the verdict and its chief reason. Inputs go by their keys or, for a page or a report, their `labels`."""
    if result.no_film:
        return sentences(say("headline.no_film"), result.no_film, deciding_defaults(result, labels))
    failed = [each for each in result.criteria if each.status == "fail"]
    if failed:
        first = failed[0]
        opening = say("headline.fails", keys=" and ".join(result.failed))
        if first.key == "film":
            # It may well float: only a stated roughness, or a film far under any finish, shows that it does not.
            certain = not first.defaults or (first.margin or 0.0) < _FINEST_FINISH
            touches = first.value is None or (first.source == "roughness" and certain)
            opening = say("headline.touches") if touches else say("headline.thin", keys=" and ".join(result.failed))
        return sentences(opening, reason(first, result, units), deciding_defaults(result, labels))
    for name, end in result.ends.items():
        if end.failed:
            why = reason(end.criterion(end.failed[0]), end, units)
            opening = say("headline.end_fails", end=name, keys=" and ".join(end.failed))
            return sentences(opening, why, deciding_defaults(end, labels))
    careful = [each for each in result.criteria if each.status == "caution"]
    if careful:
        opening = say("headline.take_care", keys=" and ".join(each.key for each in careful))
        if [each.basis for each in careful] == ["housing"]:
            opening = say("headline.if_cooled")
        rigid = "" if careful[0].key == "whirl" else rigid_shaft(result, units)
        return sentences(opening, reason(careful[0], result, units), rigid)
    opening = say("headline.read_warnings" if result.warnings else "headline.holds")
    return sentences(opening, reason(result.criterion("film"), result, units), rigid_shaft(result, units))


def model_doubts(result: Check) -> list[str]:
    """Return why each of the book's models is out of its range, if it is."""
    if not result.running:
        return []
    return [
        f"{MODELS[key].name}: {doubt}" for key in ("schiebel", "gumbel") for doubt in result.models[key].friction_doubts
    ]


def disagreement(result: Check) -> str:
    """Return how far the book's models lie from Reynolds."""
    referee = result.reynolds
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
