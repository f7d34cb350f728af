"""What every page shares: navigation, the title, experiments, messages, errata and the address bar."""

from importlib.resources import files
from pathlib import Path

import streamlit as st

from calc import InputError, NoSolution
from calc.data.errata import ERRATA, LOST_FIGURES
from oilwedge.course import HOME, ORDER, PAGES
from oilwedge.display import assumptions, problem_views
from oilwedge.display.report import STYLE
from oilwedge.inputs.examples import Setup
from oilwedge.inputs.links import FIELDS
from oilwedge.ui import lessons, show, state, widgets
from oilwedge.ui.turns import TURNS
from oilwedge.words import Words

_APP_STYLE = " ".join((STYLE + files(__package__).joinpath("app.css").read_text(encoding="utf-8")).split())
_PROJECTOR_STYLE = files(__package__).joinpath("projector.css").read_text(encoding="utf-8")
_HISTORY_SCRIPT = files(__package__).joinpath("history.js").read_text(encoding="utf-8")
_ICON = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><circle cx="16" cy="16" r="15" fill="#e3b02b"/>'
    '<circle cx="18" cy="19" r="10" fill="#444a52"/></svg>'
)


def _navigation(root: Path) -> "st.Page":
    if "pages" not in st.session_state:
        st.session_state.pages = {
            address: st.Page(
                root / "pages" / f"{address}.py", title=page.title, url_path=address, default=address == HOME
            )
            for address, page in PAGES.items()
        }
    groups = {group: [st.session_state.pages[address] for address in pages] for group, pages in ORDER.items()}
    return st.navigation(groups, position="top", expanded=3)


def begin(script: str) -> Words:
    """Start a page, and return its words. Pass its `__file__`.

    The first deep link to a cold server runs the page without app.py, because the folder is named
    `pages`. Registering the navigation and rerunning puts that right.
    """
    if not st.session_state.pop("framed", False):
        state.visit()
        _navigation(Path(script).resolve().parent.parent)
        st.rerun()
    return PAGES[Path(script).stem].words


def run(root: Path) -> None:
    """Run the app whose pages are in `root`."""
    with TURNS.turn():
        _run(root)


def _run(root: Path) -> None:
    now = state.visit()
    page = _navigation(root)
    address = page.url_path or HOME
    now.run = state.Run(address)
    st.set_page_config(f"{page.title} · Oil Wedge", _ICON, layout="wide")
    st.html(f"<style>{_APP_STYLE}{_PROJECTOR_STYLE if state.projector() else ''}</style>")
    _header(address)
    try:
        with st.sidebar:
            faults = [fault for key in ("units", "projector") if (fault := widgets.widget(key)[1])]
        for fault in faults:
            _report(fault)
        st.session_state.framed = True
        page.run()
    except* InputError as group:
        for error in group.exceptions:
            assert isinstance(error, InputError)
            _report(error)
    except* NoSolution as group:
        show.verdict("caution", str(group.exceptions[0]))
    _footer(address)
    now.last_run = now.run
    st.html(f"<script>{_HISTORY_SCRIPT}</script>", unsafe_allow_javascript=True)
    if st.query_params.to_dict() != (parameters := state.link_parameters()):
        st.query_params.from_dict(parameters)


def _report(fault: InputError) -> None:
    """Name the field as its widget does."""
    used = [key for key in state.visit().run.keys if key.rpartition(".")[2] == fault.field]
    key = used[-1] if used else fault.field
    label = FIELDS[key].label if key in FIELDS else key[:1].upper() + key[1:]
    show.verdict("fail", f"{label}: {fault.cause}")


def _try(experiment: Setup) -> None:
    state.make(experiment)
    state.visit().experiment = experiment
    st.session_state["try-this"] = False


def _header(address: str) -> None:
    now, page = state.visit(), PAGES[address]
    with st.container(gap="xsmall"):
        with st.container(horizontal=True, vertical_alignment="center"):
            st.title(page.title, anchor=False)
            if now.undo:
                st.button("Restore my inputs", on_click=state.restore, type="tertiary")
            if page.experiments:
                with st.popover("Try this", key="try-this", on_change="rerun"):
                    for index, each in enumerate(page.experiments):
                        st.markdown(show.markdown(each.question))
                        st.button("Set it up", key=f"try-{address}-{index}", on_click=_try, args=(each,))
        st.markdown(f"**{page.question}** {page.idea}" if page.idea else page.question)
        lessons.lessons(address)
        st.html('<p class="ow-caption ow-phone-only">The inputs and the other pages are behind », at the top left.</p>')
        if now.experiment and now.experiment.page == address:
            with st.container(border=True, gap="xsmall"):
                st.markdown(f"**Try this.** {show.markdown(now.experiment.question)}")
                st.expander("Why?", key=f"why-{address}-{page.experiments.index(now.experiment)}").markdown(
                    show.markdown(now.experiment.explanation)
                )
        for message in now.link_faults:
            show.verdict("caution", message)
        if now.link_faults:
            st.button("Dismiss", on_click=now.link_faults.clear)


def _footer(address: str) -> None:
    now = state.visit()
    st.html(assumptions.html(now.texts, state.units(), now.run.assumed, now.run.keys) or "<span></span>")
    errata = [erratum for erratum in ERRATA.values() if erratum.page == address]
    if errata or address in LOST_FIGURES:

        def notes() -> None:
            show.note(LOST_FIGURES.get(address, ""))
            if errata:
                st.html(problem_views.errata_table(errata).html(state.units()))

        show.fold("Notes on our copy of the source, for those who have it", notes)
    before, after = lessons.neighbours(address)
    if before or after:
        with st.container(horizontal=True, horizontal_alignment="distribute"):
            link(before or HOME, f"← {PAGES[before or HOME].title}")
            link(after or "practice", f"Next: {PAGES[after or 'practice'].title} →")


def link(address: str, label: str = "", width: int | None = None) -> None:
    """Show a link to another page. It carries the bearing, so it also works in a new tab."""
    st.page_link(
        st.session_state.pages[address],
        label=label or PAGES[address].title,
        query_params=state.link_parameters(),
        width=width or "content",
    )


def go_to(setup: Setup) -> None:
    """Make a setup, and open its page."""
    state.make(setup)
    st.switch_page(st.session_state.pages[setup.page])
