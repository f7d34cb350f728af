"""One visitor's inputs. They are kept as the text that was typed, with its unit, apart from any widget.

That is why a page switch loses nothing, and why a unit switch cannot change the bearing.
"""

import threading
from dataclasses import dataclass, field

import streamlit as st

from oilwedge.course import PAGE_FIELDS
from oilwedge.inputs import links
from oilwedge.inputs.cases import Texts
from oilwedge.inputs.examples import Setup
from oilwedge.inputs.spellings import SYSTEMS
from oilwedge.inputs.units import Units


@dataclass
class Run:
    """What the page has used during this rerun."""

    page: str = ""
    keys: list[str] = field(default_factory=list)
    assumed: list[str] = field(default_factory=list)
    widgets: set[str] = field(default_factory=set)
    tables: int = 0


@dataclass
class Visit:
    """Everything that lasts from one rerun to the next."""

    texts: dict[str, str]
    link_faults: list[str]
    typed: dict[str, tuple[str, str, str]] = field(default_factory=dict)
    """For a key: the unit system, the stored text, and what was typed to give it."""
    set_aside: dict[str, str] = field(default_factory=dict)
    """Texts of keys that a change of choice ruled out, for when it is changed back."""
    undo: list[dict[str, str]] = field(default_factory=list)
    """The visitor's own inputs from before each example that replaced them."""
    example: dict[str, str] | None = None
    """The inputs as the last example left them."""
    experiment: Setup | None = None
    run: Run = field(default_factory=Run)
    last_run: Run = field(default_factory=Run)
    """The last rerun that reached its end."""


_THIS_THREAD = threading.local()
"""A rerun asks for its visit hundreds of times, and the session state is slow. No thread serves two visitors."""


def visit() -> Visit:
    """Return this visitor's state, from the link if they have just arrived."""
    found: Visit | None = getattr(_THIS_THREAD, "visit", None)
    if found is None:
        if "visit" not in st.session_state:
            parameters = {key: st.query_params.get_all(key) for key in st.query_params}
            st.session_state.visit = Visit(*links.from_link(parameters))
        found = _THIS_THREAD.visit = st.session_state.visit
    return found


def text(key: str) -> str:
    """Return a field's text, or its default."""
    return visit().texts.get(key, links.FIELDS[key].default)


def units() -> Units:
    """Return the units to show."""
    system = text("units").strip().lower()
    return Units(system if system in SYSTEMS else "si")


def projector() -> bool:
    """Return whether type is to be large."""
    return text("projector").strip().lower() == "on"


def replace_texts(texts: Texts) -> None:
    """Replace the inputs, so that the visitor can have their own back."""
    now = visit()
    if now.texts != now.example:
        now.undo = [*now.undo[-9:], now.texts]
    now.texts, now.example, now.experiment, now.set_aside = dict(texts), dict(texts), None, {}


def make(setup: Setup) -> None:
    """Change the inputs as a setup says, so that the visitor can have their own back."""
    replace_texts(setup.applied_to(visit().texts))


def restore() -> None:
    """Go back to the inputs from before `replace_texts`."""
    now = visit()
    if now.undo:
        display = {key: text(key) for key in ("units", "projector")}
        now.texts, now.example, now.experiment = now.undo.pop() | display, None, None


def link_parameters() -> dict[str, str]:
    """Return the link to this page. Defaults are written out, so that a later one cannot change it."""
    now = visit()
    return links.to_link(now.texts | {key: text(key) for key in now.run.keys if key in PAGE_FIELDS and text(key)})
