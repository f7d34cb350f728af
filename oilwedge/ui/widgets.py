"""A widget for any field. Numbers are typed as text, because a number input reads 0,05 as 5."""

import math
import re
from collections.abc import Callable
from typing import Any

import streamlit as st

from calc import InputError
from calc.oils import BOOK_DENSITY
from oilwedge.inputs.case_fields import ALTERNATIVES, CASE_FIELDS
from oilwedge.inputs.examples import overlay, preset_named
from oilwedge.inputs.fields import Field
from oilwedge.inputs.links import FIELDS
from oilwedge.inputs.numerals import Unreadable
from oilwedge.inputs.units import parse
from oilwedge.ui import show, state

_REQUIRED = {
    "diameter",
    "length",
    "speed",
    "preload",
    "pads",
    "hole_diameter",
    "groove_width",
    *(key for group in ALTERNATIVES.values() for key in group),
}
_UNLABELLED = ("units", "compare.source", "batch.source", "trust.shell")


def keyed(key: str, value: object) -> str:
    """Return a widget's key, having made the widget show this value."""
    name, now = f"input-{key}", state.visit()
    now.run.widgets.add(name)
    # On another page it is a new, empty widget. Setting it needlessly would overwrite what is being typed.
    on_screen = now.last_run.page == now.run.page and name in now.last_run.widgets
    if not on_screen or name not in st.session_state or st.session_state[name] != value:
        st.session_state[name] = value
    return name


def store(key: str) -> None:
    """Keep what a widget now holds, with the unit that it was typed under."""
    now, units, field = state.visit(), state.units(), FIELDS[key]
    entered = st.session_state[f"input-{key}"]
    if entered is None:
        if field.kind == "choice" and not field.default:  # the choice was cleared
            now.texts = {other: text for other, text in now.texts.items() if other != key}
        return
    entered = {True: "on", False: "off"}.get(entered, entered)
    text = entered.strip()
    if field.is_quantity and field.lacks_unit(text):
        # 0.0015 is a ratio as it stands, whatever the label says.
        plain_ratio = field.kind == "ratio" and re.match(r"0?[.,]0[01]|.*e-", text)
        text = text if plain_ratio else f"{text} {units.unit(field.kind)}".strip()
    now.typed[key] = units.system, text, entered
    now.texts = overlay(now.texts, {key: text})
    if key in CASE_FIELDS and key != "name" and preset_named(now.texts):
        del now.texts["name"]  # it is no longer that example
    needless = key not in _REQUIRED or key == "temperature"
    if not text and key in CASE_FIELDS and needless:
        del now.texts[key]


def _shown(key: str) -> str:
    """Return a field's text as typed or, if it came from elsewhere, in the unit on its label."""
    field, text, units = FIELDS[key], state.text(key), state.units()
    typed = state.visit().typed.get(key)
    if typed and typed[:2] == (units.system, text):
        return typed[2]
    if not field.is_quantity or field.kind == "number":
        return text
    try:
        value = parse(text, field.kind)
    except Unreadable:
        return text
    needs_density = value != parse(text, field.kind, density=BOOK_DENSITY + 1)
    the_books = units.system == "si" and re.search(r"kgf|\bat$", text)  # 3300 kgf reads better than 32361.9
    return text if needs_density or the_books else f"{units.number(value, field.kind):.6g}"


def _value(key: str, field: Field, density: float) -> Any:
    text = state.text(key)
    if not text and field.kind != "text" and (field.optional or not field.default) and key not in _REQUIRED:
        return None
    return field.read(key, text, density)


def _choice(key: str, field: Field, value: str | None, common: dict[str, Any]) -> None:
    """Draw a switch, a row of buttons or a list, by how much room the choices need."""
    options, label = list(field.choices), field.choices.__getitem__
    if options == ["off", "on"]:
        st.toggle(field.label, key=keyed(key, value == "on"), **common)
    elif key in _UNLABELLED or key.endswith(".view"):
        st.segmented_control(
            field.label,
            options,
            format_func=label,
            required=True,
            key=keyed(key, value),
            label_visibility="collapsed",
            wrap=True,
            **common,
        )
    elif field.default and sum(map(len, field.choices.values())) < 27:
        st.segmented_control(
            field.label, options, format_func=label, required=True, key=keyed(key, value), wrap=True, **common
        )
    else:
        st.selectbox(
            field.label,
            options,
            index=0 if value and field.default else None,
            placeholder="Not stated",
            format_func=label,
            key=keyed(key, value),
            **common,
        )


def widget(
    key: str,
    placeholder: str = "",
    on_change: Callable[[str], None] = store,
    density: float = BOOK_DENSITY,
    unstated: str | None = None,
) -> tuple[Any, InputError | None]:
    """Draw a field where we are. Return its value, or else its fault. `unstated` is a choice's default in this case."""
    field, units = FIELDS[key], state.units()
    state.visit().run.keys.append(key)
    value: Any = None
    fault = None
    try:
        value = _value(key, field, density)
    except InputError as error:
        fault = error if state.text(key) or key in state.visit().texts else None  # else the case reports it missing
    common: dict[str, Any] = {"help": field.help or None, "on_change": on_change, "args": (key,)}
    if field.kind == "choice":
        _choice(key, field, unstated if unstated and key not in state.visit().texts else value, common)
    elif field.stops and not fault:
        stops = {field.read(key, stop): stop for stop in field.stops}
        at = next((known for known in stops if math.isclose(known, value)), value)
        stops.setdefault(at, state.text(key))
        kind = field.kind if field.is_quantity else "number"
        labels = {stops[known]: units.show(known, kind, 5) for known in sorted(stops)}
        st.select_slider(field.label, list(labels), format_func=labels.__getitem__, key=keyed(key, stops[at]), **common)
    else:
        entry = st.text_area if field.kind == "points" else st.text_input
        entry(
            units.label(field.label, field.kind), key=keyed(key, _shown(key)), placeholder=placeholder or None, **common
        )
    if field.is_quantity and value and key in state.visit().typed and re.match(r"[1-9]\d{0,2}\.\d00\b", _shown(key)):
        st.caption(f"Read as {units.show(value, field.kind)}: the point is a decimal point.")
    if fault:
        st.caption(f":red[{show.markdown(fault.cause)}]")
    return value, fault


def unseen(key: str) -> None:
    """Count a field as one that the page uses, though its widget lies in a closed fold."""
    state.visit().run.keys.append(key)


def ask(*keys: str, density: float = BOOK_DENSITY) -> list[Any]:
    """Put page fields in the sidebar, and return their values or raise the first fault."""
    with st.sidebar:
        answers = [widget(key, density=density) for key in keys]
    for _, fault in answers:
        if fault:
            raise fault
    return [value for value, _ in answers]


def kept(key: str) -> Any:
    """Return a field that has no widget, and keep it in the link."""
    state.visit().run.keys.append(key)
    return FIELDS[key].read(key, state.text(key))


def view(key: str) -> str:
    """Draw a row of choices on the page, and return the one made. Unlike tabs, only it is computed."""
    value, fault = widget(key)
    if fault:
        raise fault
    return str(value)
