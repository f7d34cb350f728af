"""A page lives in one place."""

import ast
import re

import pytest

from calc.data.errata import ERRATA, LOST_FIGURES
from calc.practice import EXERCISES
from oilwedge.course import CHAPTERS, ORDER, PAGE_FIELDS, PAGES
from oilwedge.display.sketches import SKETCHES
from oilwedge.inputs.links import from_link
from tests.support import ROOT


def test_every_page_has_its_script_and_its_folder():
    assert {path.stem for path in (ROOT / "pages").glob("*.py")} == set(PAGES)
    assert {path.parent.name for path in (ROOT / "oilwedge" / "course").glob("*/page.toml")} == set(PAGES)
    assert {erratum.page for erratum in ERRATA.values()} | set(LOST_FIGURES) <= set(PAGES)


def test_no_two_pages_own_one_input():
    keys = [key for page in PAGES.values() for key in page.inputs]
    assert sorted([*keys, "units", "projector"]) == sorted(PAGE_FIELDS)


def test_every_chapter_has_two_or_three_experiments():
    for group in ("Fundamentals", "Journal bearings", "Rotors", "Thrust bearings", "Other friction"):
        assert all(2 <= len(PAGES[page].experiments) <= 3 for page in ORDER[group])


@pytest.mark.parametrize("page", [address for address, page in PAGES.items() if page.experiments])
def test_every_experiments_claim_is_tested(page):
    tests = (ROOT / "tests" / "pages" / f"test_{page}.py").read_text(encoding="utf-8")
    tested = {int(index) for index in re.findall(rf'Experiment\("{page}", (\d)\)', tests)}
    assert tested == set(range(len(PAGES[page].experiments)))


def _keys(node):
    """The keys that an argument may be, if they are written out."""
    if isinstance(node, ast.IfExp):
        return _keys(node.body) + _keys(node.orelse)
    return [node.value] if isinstance(node, ast.Constant) else []


@pytest.mark.parametrize("page", PAGES)
def test_every_text_that_a_page_names_is_among_its_words(page):
    """This reaches the texts of rare branches too."""
    tree = ast.parse((ROOT / "pages" / f"{page}.py").read_text(encoding="utf-8"))
    calls = [node for node in ast.walk(tree) if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "say"]
    for call in calls:
        for key in _keys(call.args[0]):
            needed = set(re.findall(r"\{(\w+)", PAGES[page].words.entry(key)))
            assert needed <= {keyword.arg for keyword in call.keywords}, key


@pytest.mark.parametrize("page", CHAPTERS)
def test_every_chapter_has_its_idea_its_lesson_and_its_practice(page):
    assert PAGES[page].idea
    assert PAGES[page].lessons
    for lesson in PAGES[page].lessons.values():
        assert 300 <= len(re.sub(r"\$\$.*?\$\$", "", lesson, flags=re.DOTALL).split()) <= 600
        assert {"## Step by step", "## Remember", "## Check yourself"} <= set(re.findall(r"(?m)^## [\w ]+", lesson))
        assert lesson.count("**Q.**") == lesson.count("**A.**") == 2
        drawings = re.findall(r"(?m)^!\[.+\]\((\w+)\)$", lesson)
        assert drawings
        assert all(SKETCHES[name]() for name in drawings)
    assert page in {exercise.chapter for exercise in EXERCISES.values()}


def test_an_old_link_keeps_its_bearing_and_its_pages_numbers():
    assert from_link({})[0]["name"] == "Fan bearing"
    assert from_link({"speed": ["900 rpm"]})[0]["load"] == "3300 kgf"
    assert from_link({"machines.view": ["windlass"]})[0]["windlass.load"] == "50 kgf"
