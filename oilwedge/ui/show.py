"""Results on the page, in the visitor's units."""

import re
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING

import pyarrow as pa
import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from calc.working import Step
from oilwedge.display import formulas
from oilwedge.display.plots import Dataset, Plot
from oilwedge.display.svg import Drawing
from oilwedge.display.tables import Figure, Table, caption_html, figures_html
from oilwedge.ui import state

if TYPE_CHECKING:
    from streamlit.elements.lib.mutable_expander_container import ExpanderContainer

ALL_UNFOLDED = False
"""Tests set this, to reach what lies in the folds."""
_ALERTS = {
    "ok": (st.success, "check_circle"),
    "caution": (st.warning, "warning"),
    "fail": (st.error, "cancel"),
    "unknown": (st.info, "info"),
}


def amount(value: float | None, kind: str = "number", digits: int = 4) -> str:
    """Return an SI value as text, in the visitor's units."""
    return state.units().show(value, kind, digits)


def markdown(text: str) -> str:
    """Return Markdown that shows the text as it is. What a user wrote, in “quotes”, is set as code."""
    parts = re.split(r"“(.*?)”", text)
    for index, part in enumerate(parts):
        fence = "`" * (1 + max(map(len, re.findall("`+", part)), default=0))
        parts[index] = f"{fence} {part} {fence}" if index % 2 else re.sub(r"([\\`*_\[\]<#$~|&]|:(?! ))", r"\\\1", part)
    return "".join(parts)


def verdict(status: str | bool, text: str) -> None:
    """Say the answer in words. The status is ok, caution, fail or unknown; True is ok and False is fail."""
    if not isinstance(status, str):
        status = "ok" if status else "fail"
    alert, icon = _ALERTS[status]
    alert(markdown(text), icon=f":material/{icon}:")


def figures(*shown: Figure) -> None:
    """Show the headline figures."""
    st.html(figures_html(shown, state.units()))


def note(text: str) -> None:
    """Show small print."""
    if text:
        st.html(caption_html(text))


def heading(text: str) -> None:
    """Start a part of the page."""
    st.header(text, anchor=False)


def columns(*weights: float) -> list[DeltaGenerator]:
    """Return columns, which stack where the page is narrow."""
    return list(st.columns(weights or 2, gap="medium"))


def _as_arrow(dataset: Dataset) -> "pa.Table":
    """Rows repeat their colour and their dash, so each text is sent once."""
    columns = {name: pa.array(values) for name, values in dataset.items()}
    repeated = {name for name in ("colour", "dash", "line", "shape", "name") if name in columns}
    return pa.table({name: each.dictionary_encode() if name in repeated else each for name, each in columns.items()})


def chart(plot: Plot) -> None:
    """Show a chart with its legend."""
    box = st.container(gap=None)
    if legend := plot.legend():
        box.markdown(legend, unsafe_allow_html=True)  # st.html would strip the SVG
    box.vega_lite_chart(spec=plot.filled(state.units(), state.projector()).spec(_as_arrow), width="stretch")
    if plot.caption:
        box.html(caption_html(plot.caption))


def side_by_side(*plots: Plot) -> None:
    """Show charts in equal columns."""
    for column, plot in zip(st.columns(len(plots), gap="medium"), plots, strict=True):
        with column:
            chart(plot)


def drawing(picture: Drawing) -> None:
    """Show a drawing."""
    st.markdown(picture.html(), unsafe_allow_html=True)


def download(content: Table, label: str = "CSV") -> None:
    """Offer a table as CSV. A long one is built only when it is asked for."""
    units, run = state.units(), state.visit().run
    run.tables += 1
    kind = "tertiary" if label == "CSV" else "secondary"
    st.download_button(
        f"↓ {label}",
        content.csv(units) if len(content.rows) < 30 else lambda: content.csv(units),
        f"{content.name}.csv",
        "text/csv",
        key=f"csv-{run.page}-{run.tables}",
        on_click="ignore",
        type=kind,  # type: ignore[arg-type]
    )


def table(content: Table) -> None:
    """Show a table, with its download."""
    with st.container(gap=None, horizontal_alignment="right"):
        st.html(content.html(state.units()))
        download(content)


def grid(content: Table) -> None:
    """Show a long table in a scrolling, sortable grid."""
    import pandas as pd

    units = state.units()
    frame = pd.DataFrame(content.values(units), columns=content.headings(units)).replace(float("inf"), None)
    for name in frame.columns[[not isinstance(cell, str) for cell in content.rows[0]]]:
        frame[name] = frame[name].astype(float)
    numbers = {name: st.column_config.NumberColumn(format="%.4g") for name in frame.select_dtypes(float)}
    st.dataframe(frame, hide_index=True, column_config=numbers, placeholder="–")


def lazy_expander(title: str, unfolded: bool = False, scope: str = "") -> "ExpanderContainer":
    """Return a fold that knows whether it is `open`. `scope` tells it from others of its title."""
    return st.expander(title, unfolded or ALL_UNFOLDED, key=f"fold-{scope}-{title}", on_change="rerun")


def fold(title: str, draw: Callable[[], None], unfolded: bool = False) -> None:
    """Show a folded section, which is drawn only once it is opened. Opening it reruns nothing else."""

    @st.fragment
    def section() -> None:
        folded = lazy_expander(title, unfolded, page)
        if folded.open:
            with folded:
                draw()

    page = state.visit().run.page
    section()


def working(
    steps: Iterable[Step],
    intro: str = "In SI units. Equation numbers are the source's.",
    title: str = "Formulas, with your numbers",
    unfolded: bool = False,
) -> None:
    """Show formulas with the numbers put in, folded."""

    def formulas_shown() -> None:
        lines = [
            f"**{markdown(step.title)}.** {markdown(step.note)}\n\n"
            + " ".join(rf"$\displaystyle {part}$" for part in formulas.latex(step))
            for step in listed
        ]
        note(intro)
        st.markdown("\n\n".join(lines))

    listed = list(steps)
    fold(title, formulas_shown, unfolded)


@st.dialog("Your file is ready")
def offer(content: str | bytes, name: str, suffix: str, kind: str) -> None:
    """Offer a file that was just made. A direct download would miss a value that was typed just before the click."""
    name = (re.sub(r"\W+", "-", name).strip("-")[:60] or "bearing") + suffix
    note(name)
    st.download_button("↓ Download", content, name, kind, on_click="ignore", type="primary")
