"""What a result rests on that its user did not say: defaults, conversions and typical values."""

from collections.abc import Iterable
from contextlib import suppress
from html import escape

from calc import InputError
from oilwedge.display import say
from oilwedge.display.tables import caption_html
from oilwedge.inputs import cases
from oilwedge.inputs.case_fields import CASE_FIELDS
from oilwedge.inputs.cases import ASSUMED, Texts
from oilwedge.inputs.drawings import PEAK_TO_VALLEY, limits_of
from oilwedge.inputs.units import Units
from oilwedge.words import sentences


def default_text(key: str, value: float | str | None, units: Units) -> str:
    """Return a default for reading."""
    field = CASE_FIELDS[key]
    if value is None:
        return say(f"assumed.unstated.{key}")
    return field.choices[value].lower() if isinstance(value, str) else units.show(value, field.kind)


def _used(texts: Texts, units: Units, keys: Iterable[str]) -> dict[str, str]:
    used = cases.defaults_in_use(texts)
    return {CASE_FIELDS[key].label: default_text(key, used[key], units) for key in keys if key in used}


def _defaults(texts: Texts, units: Units, keys: Iterable[str]) -> str:
    return "; ".join(f"{label}: {value}" for label, value in _used(texts, units, keys).items())


def _table(title: str, used: dict[str, str]) -> str:
    rows = "".join(f"<tr><th>{escape(label)}</th><td>{escape(value)}</td></tr>" for label, value in used.items())
    return f'<table class="ow-assumed"><caption>{escape(title)}</caption><tbody>{rows}</tbody></table>' if rows else ""


def notes(texts: Texts, units: Units, keys: Iterable[str] = CASE_FIELDS) -> list[str]:
    """Return how each of these inputs was understood, where that took an assumption."""
    values, _ = cases.read_fields(texts)
    shown, found = {key: values[key] for key in keys if key in values}, []
    for key in ("journal_roughness", "shell_roughness"):
        if key in shown and (scale := shown[key].scale) != "Rz":
            height, label = units.show(shown[key], "film", 3), CASE_FIELDS[key].label
            found.append(
                say("assumed.roughness", label=label, height=height, factor=PEAK_TO_VALLEY[scale], scale=scale)
            )
    if "diameter" in shown and len(set(limits_of(shown["diameter"]))) > 1 and "bore_diameter" not in values:
        found.append(say("assumed.shaft_limits"))
    if "grade" in shown:
        with suppress(InputError):  # the case reports it
            oil = cases.build_oil(values)
            at_40, at_100 = (units.show(oil.viscosity(t) / oil.density, "kinematic", 3) for t in (40.0, 100.0))
            key = "assumed.typical" if oil.typical else "assumed.pure"
            found.append(say(key, oil=oil.name, at_40=at_40, at_100=at_100, density=units.show(oil.density, "density")))
    if shown.get("feed") in ("ring-groove", "oil-ring"):
        found.append(say(f"assumed.feed.{shown['feed']}"))
    cooling, field = (cases.defaults(values) | values)["cooling"], values.get("film_model") == "field"
    if "supply_temperature" in shown and cooling == "housing":
        found.append(say("assumed.supply_unused"))
    if "supply_temperature" in shown and "housing_area" in shown and cooling == "oil" and not field:
        found.append(say("assumed.housing_unused"))
    if "heat_transfer" in shown and "housing_area" not in values:
        found.append(say("assumed.bush_area"))
    pads_expand = values.get("bore") == "tilting-pad" and "clearance_temperature" in values
    bush_sheds = "heat_transfer" in values and "housing_area" not in values
    used = ("bush_diameter",) if pads_expand or bush_sheds else ()
    if not field and (idle := [key for key in cases.FIELD_KEYS if key in shown and key not in used]):
        found.append(say("assumed.field_unused", labels=" and ".join(CASE_FIELDS[key].label.lower() for key in idle)))
    return found


def sentence(texts: Texts, units: Units, keys: Iterable[str] = CASE_FIELDS, shown: Iterable[str] = CASE_FIELDS) -> str:
    """Return the defaults in use among `keys`, and the notes on the inputs that are `shown`."""
    listed = _defaults(texts, units, keys)
    return sentences(f"Assumed. {listed}." if listed else "", *notes(texts, units, shown))


def html(texts: Texts, units: Units, keys: Iterable[str] = CASE_FIELDS, shown: Iterable[str] = CASE_FIELDS) -> str:
    """Return the same as `sentence`, with the defaults in a small table."""
    return _table(say("assumed.title"), _used(texts, units, keys)) + caption_html(
        sentences(*notes(texts, units, shown))
    )


def html_for_table(columns: Iterable[str], units: Units) -> str:
    """Return the same as `for_table`, with the defaults in a small table."""
    varied = say("assumed.by_rules") if {"rules", "lining"} & set(columns) else ""
    table = _table(say("assumed.title"), _used({}, units, ("bore", "feed", *ASSUMED)))
    return table + caption_html(sentences(varied, say("assumed.table")))


def for_table(columns: Iterable[str], units: Units) -> str:
    """Return the defaults that serve wherever a table of bearings gives no value."""
    varied = "assumed.by_rules" if {"rules", "lining"} & set(columns) else ""
    listed = _defaults({}, units, ("bore", "feed", *ASSUMED))
    return sentences(f"Assumed where not given. {listed}.", say(varied) if varied else "", say("assumed.table"))
