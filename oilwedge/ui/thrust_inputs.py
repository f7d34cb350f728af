"""A thrust bearing in the sidebar. Its inputs are its case file's keys, with the prefix `thrust.`."""

import streamlit as st

from calc.thrust import ThrustCheck, check_thrust
from oilwedge.inputs.cases import Texts
from oilwedge.inputs.links import FIELDS
from oilwedge.inputs.thrust_cases import THRUST_FIELDS, read_thrust_case, thrust_type
from oilwedge.ui import show, state
from oilwedge.ui.waiting import quickly_computed
from oilwedge.ui.widgets import unseen, widget

PREFIX = "thrust."
_SIZES = {
    "tilting-pad": ("pads", "arc", "pivot", "support", "crown"),
    "tapered-land": ("pads", "arc", "taper", "land"),
    "collar": ("collars", "friction_coefficient", "service"),
}
_KNOWN = {"supply": "supply_temperature", "film": "temperature"}
_IF_EMPTY = {"arc": "80 % of the ring in all", "crown": "flat", "land": "0.2", "friction_coefficient": "0.05"}
_FOLDED = {
    "pads": ("carry_over", "supply_flow", "lining", "least_film"),
    "collar": ("supply_flow", "housing_area", "heat_transfer", "ambient_temperature", "lining"),
}
_ALWAYS_FOLDED = ("allowed_pressure", "allowed_temperature", "density", "viscosity_index", "specific_heat", "name")


def _draw(*keys: str, seen: bool = True) -> dict[str, str]:
    for key in keys:
        if seen:
            widget(PREFIX + key, _IF_EMPTY.get(key, ""))
        else:
            unseen(PREFIX + key)
    return {key: state.text(PREFIX + key) for key in keys if state.text(PREFIX + key)}


def _chosen(key: str) -> str:
    """Draw a choice that decides which inputs follow. A fault in it is reported with the case's."""
    return widget(PREFIX + key)[0] or FIELDS[PREFIX + key].default


def _heading(title: str) -> None:
    st.html(f'<p class="ow-group">{title}</p>')


def ask() -> dict[str, str]:
    """Show the inputs that the chosen type has, and return the texts of those that are not empty."""
    with st.sidebar:
        _heading("Duty")
        texts = _draw("speed", "load")
        _heading("Bearing")
        kind = _chosen("type")
        texts |= {"type": state.text(PREFIX + "type")} | _draw("inner_diameter", "outer_diameter", *_SIZES[kind])
        if texts.get("support") == "point":
            texts |= _draw("pivot_diameter")
        _heading("Oil")
        texts |= _draw(_chosen("oil"))
        if known := _KNOWN.get(_chosen("known")):
            texts |= _draw(known)
        texts |= _draw("rules")
        folded = show.lazy_expander("Assumptions")
        with folded:
            keys = *_FOLDED["collar" if kind == "collar" else "pads"], *_ALWAYS_FOLDED
            return texts | _draw(*keys, seen=bool(folded.open))


def checked(texts: Texts) -> ThrustCheck:
    """Return the check of these texts."""
    return quickly_computed(check_thrust, read_thrust_case(texts))


def as_inputs(texts: Texts) -> dict[str, str]:
    """Return the page's inputs for a case. What the case leaves out is emptied, so that no example's value stays."""
    inputs = {key: field.default for key, field in THRUST_FIELDS.items()} | {"type": thrust_type(texts)}
    inputs |= {"support": "point"} if "pivot_diameter" in texts else {}
    inputs["oil"] = next((key for key in ("viscosity", "points") if key in texts), "grade")
    inputs["known"] = next((choice for choice, key in _KNOWN.items() if key in texts), "none")
    return {PREFIX + key: text for key, text in (inputs | dict(texts)).items()}


def adopt(texts: Texts) -> None:
    """Make a case the page's, so that the visitor can have their own back."""
    read_thrust_case(texts)  # an input that the sidebar would not show must not be dropped in silence
    state.replace_texts(state.visit().texts | as_inputs(texts))
