"""The user's bearing in the sidebar. It follows them from page to page."""

from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from typing import Any

import streamlit as st

from calc import Check, InputError, check
from calc.checking import diametral_limits
from calc.reynolds.bores import PAD_COUNTS, PRELOADED
from oilwedge.display.assumptions import default_text
from oilwedge.display.check_views import pin_table
from oilwedge.files.case_file import case_texts
from oilwedge.inputs import cases
from oilwedge.inputs.case_fields import ALTERNATIVES, CASE_FIELDS, FEED_SIZES, PAD_KEYS
from oilwedge.inputs.drawings import limits_of
from oilwedge.inputs.examples import PRESETS, preset_named, with_case
from oilwedge.inputs.links import PIN
from oilwedge.ui import show, state
from oilwedge.ui.waiting import computed, quickly_computed
from oilwedge.ui.widgets import keyed, store, unseen, widget

_CHOICES = {
    "clearance": ("Clearance given as", ("Radial", "Diametral", "Bore diameter", "Ratio ψ", "ISO fit")),
    "load": ("Load given as", ("Force", "Pressure")),
    "oil": ("Oil given by", ("Viscosity", "Grade", "Data sheet")),
    "temperature": ("Temperature known", ("Of the film", "Of the supply")),
}
_FIRST_TEXTS = {
    "fit": "H7/e8",
    "grade": "ISO VG 32",
    "points": "40 °C: 46 cSt; 100 °C: 6.8 cSt",
    "temperature": "60 °C",
    "supply_temperature": "40 °C",
    "preload": "0.5",
}
_FIRST_PADS = {"lobed": "3", "tilting-pad": "5"}
_ALWAYS_ACT = (*cases.EXPANSION_KEYS, *cases.FIELD_KEYS, "critical_speed", "unbalance", "misalignment")
"""If one of these is given, every page's figures may rest on it, so every page shows it."""
_CLEARANCE_SIZES = [key for key in ALTERNATIVES["clearance"] if key != "fit"]
EVERYTHING = ("diameter", "length", "clearance", "bore", "speed", "load", "oil", "temperature", "feed")
_HEADINGS = {
    "Duty": ("speed", "load"),
    "Bearing": ("diameter", "length", "clearance", "bore"),
    "Oil": ("oil", "temperature", "feed"),
}
"""The order of the sidebar. The duty comes first, because it is changed most."""


@lru_cache(maxsize=128)
def _checked(items: tuple[tuple[str, str], ...]) -> Check:
    case = cases.read_case(dict(items))
    if case.bearing.misalignment or (case.balanced and diametral_limits(case.bearing)):
        return computed(check, case)
    return quickly_computed(check, case) if case.balanced else check(case)


def checked(texts: cases.Texts) -> Check:
    """Return the check of the case among these texts."""
    return _checked(tuple(case_texts(texts).items()))


def _clearance_as(key: str, values: cases.Values) -> str:
    """Return the present clearance, with its limits, as the text of another key."""
    units, kind = state.units(), CASE_FIELDS[key].kind
    least, greatest = limits_of(cases.build_clearance(values)[0])
    ends = [least, greatest] if key == "radial_clearance" else [2 * least, 2 * greatest]
    if key == "relative_clearance":
        ends = [end / cases.required(values, "diameter") for end in ends]
    elif key == "bore_diameter":
        cases.one_of(values, "diameter")
        thinnest, thickest = limits_of(values["diameter"])
        ends = [thickest + ends[0], thinnest + ends[1]]
        if ends[0] > ends[1] * (1 + 1e-9):
            return ""  # the shaft's own limits are wider than the clearance's, so no bore gives it
    numbers = dict.fromkeys(f"{units.number(end, kind):.{9 if key == 'bore_diameter' else 6}g}" for end in ends)
    return f"{' to '.join(numbers)} {units.unit(kind)}"


def _equivalent(key: str) -> str | None:
    """Return the text for a key that leaves the bearing as it is, if there is one."""
    texts = state.visit().texts
    values, value = cases.read_fields(texts)[0], None
    with suppress(InputError):
        if key in _CLEARANCE_SIZES:
            return _clearance_as(key, values)
        if key in ALTERNATIVES["load"]:
            value = cases.build_load(values) / (cases.build_area(values) if key == "pressure" else 1)
        elif key in ("viscosity", "temperature") and (running := checked(texts).running):
            value = running.viscosity if key == "viscosity" else checked(texts).film_temperature
    return None if value is None else state.units().text(value, CASE_FIELDS[key].kind)


def _set_aside(*keys: str) -> None:
    now = state.visit()
    now.set_aside |= {key: now.texts[key] for key in keys if key in now.texts}
    now.texts = {key: text for key, text in now.texts.items() if key not in keys}


def _bring_back(key: str) -> str:
    return state.visit().set_aside.get(key) or _FIRST_TEXTS.get(key, "")


def _switch(group: str) -> None:
    now, key = state.visit(), st.session_state[f"input-given-{group}"]
    if key is None:
        return
    # An earlier clearance or load would pass for a conversion of the present one.
    converts = key in _CLEARANCE_SIZES or group == "load"
    text = _equivalent(key) or ("" if converts else _bring_back(key))
    _set_aside(*ALTERNATIVES[group], *(("film_model",) if key in ("temperature", "viscosity") else ()))
    if group == "oil":
        _set_aside("viscosity_index", *(ALTERNATIVES["temperature"] if key == "viscosity" else ()))
        if key != "viscosity" and not now.texts.keys() & set(ALTERNATIVES["temperature"]):
            now.texts["temperature"] = _bring_back("temperature")
    now.texts[key] = text


def _change_bore(key: str) -> None:
    store(key)
    _set_aside("arc", "preload", *PAD_KEYS)
    texts, kind = state.visit().texts, state.text(key)
    if kind in PRELOADED:
        texts["preload"] = _bring_back("preload")
    if kind in PAD_COUNTS:
        texts["pads"] = _FIRST_PADS[kind]


def _change_feed(key: str) -> None:
    store(key)
    _set_aside(*FEED_SIZES.values())
    size = FEED_SIZES.get(state.text(key))
    if size in state.visit().set_aside:
        state.visit().texts[size] = _bring_back(size)


def _load_preset() -> None:
    if preset := st.session_state["input-preset"]:
        state.replace_texts(with_case(state.visit().texts, PRESETS[preset]))


def _alternatives(group: str) -> None:
    keys, (label, names) = ALTERNATIVES[group], _CHOICES[group]
    given = [key for key in keys if key in state.visit().texts] or [keys[0]]
    common: dict[str, Any] = {
        "format_func": dict(zip(keys, names, strict=True)).__getitem__,
        "key": keyed(f"given-{group}", given[0]),
        "on_change": _switch,
        "args": (group,),
    }
    if len(keys) > 3:
        st.selectbox(label, keys, **common)
    else:
        st.segmented_control(label, keys, required=True, width="stretch", **common)
    for key in given:
        widget(key, "the housing decides" if key == "temperature" and _cooled_by_housing() else "")


def _cooled_by_housing() -> bool:
    values, _ = cases.read_fields(state.visit().texts)
    return bool((cases.defaults(values) | values)["cooling"] == "housing")


def _has_heat_balance() -> bool:
    texts = state.visit().texts
    return "supply_temperature" in texts or (not texts.keys() & {"temperature", "viscosity"} and _cooled_by_housing())


def _presets() -> None:
    texts = state.visit().texts
    st.selectbox(
        "Example bearing",
        list(PRESETS),
        index=None,
        format_func=lambda key: PRESETS[key]["name"],
        placeholder="Load an example bearing",
        key=keyed("preset", preset_named(texts)),
        on_change=_load_preset,
    )
    show.note("" if preset_named(texts) else texts.get("name", ""))


def _optional(key: str, defaults: cases.Values) -> None:
    """Draw an input that has a default, and show that default in it."""
    if CASE_FIELDS[key].kind == "choice":
        widget(key, unstated=defaults.get(key))
    else:
        widget(key, default_text(key, defaults[key], state.units()) if key in defaults else "")
    state.visit().run.assumed.append(key)


def _bore(defaults: cases.Values) -> None:
    texts = state.visit().texts
    widget("bore", on_change=_change_bore)
    for key, kinds in (("pads", PAD_COUNTS), ("preload", PRELOADED)):
        if key in texts or state.text("bore") in kinds:
            widget(key)
    for key in ("arc", "pivot", "load_position"):
        if key in texts or key in defaults:
            _optional(key, defaults)


def _feed() -> list[str]:
    """Draw the feed and the sizes that it needs. Return the size that it may do without."""
    feed, _ = widget("feed", on_change=_change_feed)
    for kind, key in FEED_SIZES.items():
        if key in state.visit().texts or (kind == feed != "axial-groove"):
            widget(key)
    return ["groove_length"] if feed == "axial-groove" else []


def _group(group: str, options: Sequence[str], defaults: cases.Values) -> list[str]:
    """Draw the inputs of one group. Return the optional inputs that they bring with them."""
    texts = state.visit().texts
    if group == "temperature" and "viscosity" in texts and "supply_temperature" not in texts:
        if "temperature" in texts or "temperature" in options:
            widget("temperature", "not known")
    elif group in ALTERNATIVES:
        _alternatives(group)
    elif group == "bore":
        _bore(defaults)
    elif group == "feed":
        sizes = _feed()
        return sizes if "supply_pressure" in options else []
    else:
        widget(group)
    if group == "temperature" and ("film_model" in texts or _has_heat_balance()):
        _optional("film_model", defaults)
    return [key for key in ("density", "viscosity_index") if group == "oil" and (key in defaults or key in texts)]


def _draw(groups: Sequence[str], options: Sequence[str], presets: bool = True, first: Sequence[str] = ()) -> None:
    defaults = cases.defaults(cases.read_fields(state.visit().texts)[0])
    options = list(options)
    with st.sidebar:
        if presets:
            _presets()
        for key in first:
            widget(key, "the page's example")
        for heading, members in _HEADINGS.items():
            if wanted := [group for group in members if group in groups]:
                st.html(f'<p class="ow-group">{heading}</p>')
            for group in wanted:
                options += _group(group, options, defaults)
        if "rules" in options:
            _optional("rules", defaults)
        drawn = {*state.visit().run.keys, "temperature", *(("film_model",) if "temperature" in groups else ())}
        options = [key for key in dict.fromkeys(options) if key not in drawn]
        if options:
            _folded(sorted(options, key=list(CASE_FIELDS).index), defaults, "" if presets else " about the oil")


def _folded(keys: Sequence[str], defaults: cases.Values, subject: str) -> None:
    """Draw the optional inputs once their fold is opened. They act, and are listed under the page, either way."""
    folded = show.lazy_expander(f"Assumptions{subject}")
    with folded:
        for key in keys:
            if folded.open:
                _optional(key, defaults)
            else:
                unseen(key)
                state.visit().run.assumed.append(key)
    texts = state.visit().texts
    if not folded.open and (given := [f"{CASE_FIELDS[key].label}: {texts[key]}" for key in keys if texts.get(key)]):
        show.note(f"Given there: {'; '.join(given)}.")


def case_values(*groups: str, options: Sequence[str] = (), presets: bool = True) -> cases.Values:
    """Show only some of the bearing's inputs, and return their values."""
    _draw(groups, options, presets)
    now = state.visit()
    values = cases.read_values({key: text for key, text in now.texts.items() if key in now.run.keys})
    for group in groups:
        if group not in ("bore", "oil", "feed", "temperature"):
            cases.one_of(values, *ALTERNATIVES.get(group, (group,)))
    return values


def bearing(*options: str, first: Sequence[str] = ()) -> Check:
    """Show the whole bearing, with these optional inputs, and return its check. The page's subject goes `first`."""
    texts = state.visit().texts
    faults = cases.read_fields(texts)[1]
    if not faults:
        try:
            checked(texts)
        except InputError as fault:
            faults = [fault]
    # An input of another page is shown too if it is at fault, or if the heat balance rests on it.
    extra = [f.field for f in faults if f.field in (*cases.OPTIONAL, "name")]
    extra += [key for key in _ALWAYS_ACT if key in texts]
    if "supply_temperature" in texts or _cooled_by_housing():
        extra += cases.HEAT_BALANCE_KEYS
    _draw(EVERYTHING, [*options, *extra], first=first)
    if faults:
        raise ExceptionGroup("the bearing's inputs", faults)
    result, before = checked(texts), pinned()
    st.sidebar.button(
        "Unpin" if before else "Pin it, to compare later",
        on_click=_toggle_pin,
        width="stretch",
        help="Keep this bearing, change something, and see before and after together.",
    )
    if before:
        with st.container(border=True):
            try:
                show.table(pin_table((before, checked(before)), (case_texts(texts), result)))
            except InputError as fault:
                st.warning(show.markdown(f"The pinned bearing cannot be read. {fault}"))
    return result


def pinned() -> dict[str, str]:
    """Return the pinned bearing's texts; empty if there is none."""
    return {key.removeprefix(PIN): text for key, text in state.visit().texts.items() if key.startswith(PIN)}


def pinned_check() -> Check | None:
    """Return the pinned bearing's check, if there is one."""
    with suppress(InputError):
        return checked(pinned())
    return None


def _toggle_pin() -> None:
    now = state.visit()
    kept = {key: text for key, text in now.texts.items() if not key.startswith(PIN)}
    now.texts = kept if pinned() else kept | {PIN + key: text for key, text in case_texts(kept).items()}
