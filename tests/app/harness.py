"""The app under Streamlit's AppTest."""

import re

import pyarrow as pa
from streamlit.testing.v1 import AppTest

from oilwedge.course import PAGE_FIELDS, PAGES
from oilwedge.inputs.examples import PRESETS
from oilwedge.ui import show
from tests.support import ROOT

show.ALL_UNFOLDED = True

_VIEWS = {address: page.view_key for address, page in PAGES.items() if page.view_key}
SCREENS = [(page, {}) for page in PAGES if page not in _VIEWS]
SCREENS += [(page, {key: view}) for page, key in _VIEWS.items() for view in PAGE_FIELDS[key].choices]
SCREENS += [
    ("collar", {"thrust.task": "size"}),
    ("michell", {"thrust.task": "size", "michell.support": "point"}),
    ("compare", {"compare.source": "edit"}),
    ("ropes", {"ropes.view": "pulley", "ropes.kind": "chain"}),
    ("viscosity", {"viscosity.source": "oil"}),
]
"""Every page, in every view that has inputs of its own."""


def screen_name(screen):
    return "-".join([screen[0], *screen[1].values()])


def opened(page, change=dict):
    """Open a page, with the texts of the book's turbine bearing passed through `change`."""
    app = AppTest.from_file(str(ROOT / "app.py"), default_timeout=120).run()
    app.session_state.visit.texts = change(dict(PRESETS["turbine"]))
    return app.switch_page(f"pages/{page}.py").run()


def words(app):
    """Everything that the page says, without markup."""
    html = [
        element.proto.body for element in app.get("html") if not element.proto.body.startswith(("<style", "<script"))
    ]
    said = [element.value for kind in ("markdown", "error", "warning", "success", "info") for element in app.get(kind)]
    return re.sub(r"<[^>]*>", " ", " ".join(html + said))


def datasets(chart):
    """A chart's named datasets, each as its columns."""
    return {each.name: pa.ipc.open_stream(each.data.data).read_all().to_pydict() for each in chart.proto.datasets}


def hover_readings(app):
    return [
        text for chart in app.get("vega_lite_chart") for text in datasets(chart).get("readings", {}).get("reading", [])
    ]


def assert_sound(app, context=""):
    assert not app.exception, (context, app.exception[0].message, app.exception[0].stack_trace[-2:])
    for words_of_a_hover in hover_readings(app):
        assert not re.search(r"nan|∞", words_of_a_hover), (context, words_of_a_hover)
    drawn = [element.proto.spec for element in app.get("vega_lite_chart")] + [element.value for element in app.markdown]
    found = re.search(r".{0,60}\b(nan|NaN|inf|Infinity)\b.{0,30}", " ".join([words(app), *drawn]))
    assert not found, (context, found[0])
