"""The user's bearing in the sidebar. It follows them from page to page."""

from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache

import streamlit as st

from calc import Check, InputError, check
from oilwedge.display.check_views import default_text, pin_table
from oilwedge.files.case_file import case_texts
from oilwedge.inputs import cases
from oilwedge.inputs.case_fields import ALTERNATIVES, CASE_FIELDS
from oilwedge.inputs.examples import PRESETS, preset_named, with_case
from oilwedge.inputs.links import PIN
from oilwedge.ui import show, state
from oilwedge.ui.widgets import keyed, store, widget

_CHOICES = {
    "clearance": ("Clearance given as", ("Radial", "Diametral", "Fit")),
    "load": ("Load given as", ("Force", "Pressure")),
    "oil": ("Oil given by", ("Viscosity", "Grade", "Points")),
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
EVERYTHING = ("diameter", "length", "clearance", "bore", "speed", "load", "oil", "temperature")


@lru_cache(maxsize=128)
def _checked(items: tuple[tuple[str, str], ...]) -> Check:
    return check(cases.read_case(dict(items)))


def checked(texts: cases.Texts) -> Check:
    """Return the check of the case among these texts."""
    return _checked(tuple(case_texts(texts).items()))


def _equivalent(key: str) -> str | None:
    """Return the text for a key that leaves the bearing as it is, if there is one."""
    texts = state.visit().texts
    values, value = cases.read_fields(texts)[0], None
    with suppress(InputError):
        if key.endswith("clearance"):
            value = cases.build_clearance(values)[0] * (2 if key == "diametral_clearance" else 1)
        elif key in ALTERNATIVES["load"]:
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
    converts = key.endswith("clearance") or group == "load"
    text = _equivalent(key) or ("" if converts else _bring_back(key))
    _set_aside(*ALTERNATIVES[group])
    if group == "oil":
        _set_aside("viscosity_index", *(ALTERNATIVES["temperature"] if key == "viscosity" else ()))
        if key != "viscosity" and not now.texts.keys() & set(ALTERNATIVES["temperature"]):
            now.texts["temperature"] = _bring_back("temperature")
    now.texts[key] = text


def _change_bore(key: str) -> None:
    store(key)
    _set_aside("arc", "preload")
    if state.text(key) == "lemon":
        state.visit().texts["preload"] = _bring_back("preload")


def _load_preset() -> None:
    if preset := st.session_state["input-preset"]:
        state.replace_texts(with_case(state.visit().texts, PRESETS[preset]))


def _alternatives(group: str) -> None:
    keys, (label, names) = ALTERNATIVES[group], _CHOICES[group]
    given = [key for key in keys if key in state.visit().texts] or [keys[0]]
    st.segmented_control(
        label,
        keys,
        format_func=dict(zip(keys, names, strict=True)).__getitem__,
        required=True,
        key=keyed(f"given-{group}", given[0]),
        on_change=_switch,
        args=(group,),
        width="stretch",
    )
    for key in given:
        widget(key)


def _draw(groups: Sequence[str], options: Sequence[str], presets: bool = True) -> None:
    texts, units = state.visit().texts, state.units()
    defaults = cases.defaults(cases.read_fields(texts)[0])
    options = list(options)
    with st.sidebar:
        if presets:
            st.selectbox(
                "Example bearings",
                list(PRESETS),
                index=None,
                format_func=lambda key: PRESETS[key]["name"],
                placeholder="Load an example bearing",
                key=keyed("preset", preset_named(texts)),
                on_change=_load_preset,
                label_visibility="collapsed",
            )
            show.note("" if preset_named(texts) else texts.get("name", ""))
        for group in groups:
            if group == "temperature" and "viscosity" in texts and "supply_temperature" not in texts:
                if "temperature" in texts or "temperature" in options:
                    widget("temperature", "not known")
            elif group in ALTERNATIVES:
                _alternatives(group)
            else:
                widget(group, on_change=_change_bore if group == "bore" else store)
            if group == "bore" and ("arc" in texts or "arc" in defaults):
                widget("arc", default_text("arc", defaults["arc"], units) if "arc" in defaults else "")
                state.visit().run.assumed.append("arc")
            if group == "bore" and ("preload" in texts or state.text("bore") == "lemon"):
                widget("preload")
            if group == "oil":
                options += [key for key in ("density", "viscosity_index") if key in defaults or key in texts]
        options = [key for key in dict.fromkeys(options) if key not in state.visit().run.keys and key != "temperature"]
        if options:
            with st.expander("Assumptions" if presets else "Assumptions about the oil"):
                for key in options:
                    widget(key, default_text(key, defaults[key], units) if key in defaults else "")
        state.visit().run.assumed += options


def case_values(*groups: str, options: Sequence[str] = (), presets: bool = True) -> cases.Values:
    """Show only some of the bearing's inputs, and return their values."""
    _draw(groups, options, presets)
    now = state.visit()
    values = cases.read_values({key: text for key, text in now.texts.items() if key in now.run.keys})
    for group in groups:
        if group != "bore" and group != "oil":
            cases.one_of(values, *ALTERNATIVES.get(group, (group,)))
    return values


def bearing(*options: str) -> Check:
    """Show the whole bearing, with these optional inputs, and return its check."""
    texts = state.visit().texts
    faults = cases.read_fields(texts)[1]
    if not faults:
        try:
            checked(texts)
        except InputError as fault:
            faults = [fault]
    # An input of another page is shown too if it is at fault, or if the heat balance rests on it.
    extra = [f.field for f in faults if f.field in (*cases.ASSUMED, "name")]
    extra += cases.HEAT_BALANCE_KEYS if "supply_temperature" in texts else ()
    _draw(EVERYTHING, [*options, *extra])
    if faults:
        raise ExceptionGroup("the bearing's inputs", faults)
    result, before = checked(texts), pinned()
    st.sidebar.button(
        "Unpin" if before else "Pin this bearing",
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
