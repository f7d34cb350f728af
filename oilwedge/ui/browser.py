"""Pictures that move under the hand. The browser draws them, and tells the server only when a slider is let go."""

import math
from collections.abc import Callable
from functools import cache
from importlib.resources import files
from typing import Any

import streamlit as st


@cache
def _script(name: str) -> str:
    folder = files(__package__)
    return "\n".join(folder.joinpath(f"{each}.js").read_text(encoding="utf-8") for each in ("browser", name))


def slider(label: str, value: float, unit: str, low: float, high: float, log: bool = True) -> dict[str, Any]:
    """Return a slider, in the units shown. It keeps its range for as long as its value stays within it."""
    return {"label": label, "value": value, "unit": unit, "low": low, "high": high, "log": log}


def moving(name: str, data: dict[str, Any], on_release: Callable[[dict[str, float]], None] | None = None) -> None:
    """Show the picture that `NAME.js` draws. `on_release` gets the value of each slider that was moved."""
    key = f"moving-{name}"

    def released() -> None:
        sent = st.session_state[key].get("released")
        if on_release and isinstance(sent, dict):
            numbers = {
                each: value for each, value in sent.items() if type(value) in (int, float) and math.isfinite(value)
            }
            on_release({each: float(value) for each, value in numbers.items() if each in data["sliders"]})

    markup = '<div><div class="ow-sliders"></div><div class="ow-stage"></div></div>'
    component = st.components.v2.component(name, html=markup, js=_script(name), isolate_styles=False)
    component(data=data | {"tells": on_release is not None}, key=key, on_released_change=released)
