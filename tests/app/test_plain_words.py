"""Outside its folds, a page speaks to a reader who has never seen the book."""

import re

import pytest
from streamlit.testing.v1 import AppTest

from oilwedge.course import PAGE_FIELDS
from oilwedge.inputs.examples import PRESETS
from oilwedge.inputs.links import FIELDS
from tests.app.harness import SCREENS, datasets, opened, screen_name
from tests.support import ROOT

BOOKISH = re.compile(r"(?<![\w√])\(\d\d?[ab]?\)|\b[Ff]igs?\.? \d|\b[Ff]igures? \d|§|χ")
PROBLEMS = [("problems", {"problems.key": key}) for key in PAGE_FIELDS["problems.key"].choices]
EXERCISES = [("practice", {"practice.kind": key}) for key in PAGE_FIELDS["practice.kind"].choices]


def unfolded(block):
    """Every text of a page that stands outside an expander."""
    for element in block.children.values():
        if hasattr(element, "children"):
            yield from unfolded(element) if element.type not in ("expander", "status") else [element.label]
        elif element.type == "vega_lite_chart":
            yield from re.findall(r'"title": "(.*?)"', element.proto.spec)
            for columns in datasets(element).values():
                yield from {value for column in columns.values() for value in column if isinstance(value, str)}
        elif not (body := getattr(element.proto, "body", "")).startswith(("<style", "<script")):
            yield from re.split(r"<[^>]*>", body)


def bookish(texts):
    return sorted({text for text in texts if BOOKISH.search(text)})


@pytest.mark.long
@pytest.mark.parametrize("screen", [*SCREENS, *PROBLEMS, *EXERCISES], ids=screen_name)
def test_no_bare_number_of_an_equation_or_a_figure(screen):
    app = opened(screen[0], lambda texts: texts | screen[1])
    found = list(unfolded(app.main))
    if screen[0] not in ("problems", "practice"):
        app.session_state.visit.texts = PRESETS["fan"] | screen[1]
        found += unfolded(app.run().main)
    # The glossary translates the book's symbols, and the sources' page cites a section.
    assert screen[0] in ("glossary", "sources") or not bookish(found)


def test_nor_in_a_label_a_help_or_a_choice():
    assert not bookish(text for field in FIELDS.values() for text in (field.label, field.help, *field.choices.values()))


def test_the_app_opens_on_a_round_bearing_that_holds():
    app = AppTest.from_file(str(ROOT / "app.py"), default_timeout=120).run()
    assert (len(app.success), len(app.warning), len(app.error)) == (1, 0, 0)
    assert all(len(each.value.replace(".", "").strip("0")) <= 2 for each in app.text_input)
