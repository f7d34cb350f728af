"""The app under Streamlit's AppTest."""

import re

from streamlit.testing.v1 import AppTest

from oilwedge.inputs.page_fields import PAGE_FIELDS
from oilwedge.ui.catalogue import PAGES
from tests.support import ROOT

_VIEWS = {"critical_speeds": "critical.view"} | {
    page: f"{page}.view" for page in PAGES if f"{page}.view" in PAGE_FIELDS
}
SCREENS = [(page, {}) for page in PAGES if page not in _VIEWS]
SCREENS += [(page, {key: view}) for page, key in _VIEWS.items() for view in PAGE_FIELDS[key].choices]
SCREENS += [
    ("collar", {"thrust.task": "size"}), ("michell", {"thrust.task": "size", "michell.support": "point"}), ("compare", {"compare.source": "edit"}),
    ("ropes", {"ropes.view": "pulley", "ropes.kind": "chain"}), ("viscosity", {"viscosity.source": "oil"}),
]  # fmt: skip
"""Every page, in every view that has inputs of its own."""


def screen_name(screen):
    return "-".join([screen[0], *screen[1].values()])


def opened(page, change=dict):
    """Open a page, with the opening example's texts passed through `change`."""
    app = AppTest.from_file(str(ROOT / "app.py"), default_timeout=120).run()
    app.session_state.visit.texts = change(app.session_state.visit.texts)
    return app.switch_page(f"pages/{page}.py").run()


def words(app):
    """Everything that the page says, without markup."""
    html = [
        element.proto.body for element in app.get("html") if not element.proto.body.startswith(("<style", "<script"))
    ]
    said = [element.value for kind in ("markdown", "error", "warning", "success", "info") for element in app.get(kind)]
    return re.sub(r"<[^>]*>", " ", " ".join(html + said))


def assert_sound(app, context=""):
    assert not app.exception, (context, app.exception[0].message, app.exception[0].stack_trace[-2:])
    drawn = [element.proto.spec for element in app.get("vega_lite_chart")] + [element.value for element in app.markdown]
    found = re.search(r".{0,60}\b(nan|NaN|inf|Infinity)\b.{0,30}", " ".join([words(app), *drawn]))
    assert not found, (context, found[0])
