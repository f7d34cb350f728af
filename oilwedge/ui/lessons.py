"""A chapter's lessons, and the way from one chapter to the next."""

import re
from functools import cache

import streamlit as st

from oilwedge.course import CHAPTERS, PAGES
from oilwedge.display.sketches import sketch

_PICTURE = re.compile(r"(?m)^!\[(.*)\]\((\w+)\)$")
_QUESTION = re.compile(r"(?m)^\*\*Q\.\*\* (.+)\n\*\*A\.\*\* (.+)$")


@cache
def _marked_up(lesson: str) -> str:
    """Return a lesson with its drawing put in, and each answer folded under its question."""
    lesson = _PICTURE.sub(lambda found: sketch(found[2], found[1]).html(), lesson)
    lesson = _QUESTION.sub(r"<details><summary>\1</summary>\n\n\2\n\n</details>", lesson)
    return re.sub(r"(?m)^## ", "##### ", lesson)


def lessons(address: str) -> None:
    """Show a page's lessons, folded."""
    for index, (title, lesson) in enumerate(PAGES[address].lessons.items()):
        with st.expander(f"Lesson: {title}", icon=":material/school:"), st.container(key=f"lesson-{address}-{index}"):
            st.markdown(_marked_up(lesson), unsafe_allow_html=True)


def neighbours(address: str) -> tuple[str | None, str | None]:
    """Return the chapters before and after a page. A page outside the course has none."""
    if address not in CHAPTERS:
        return None, None
    place = CHAPTERS.index(address)
    return CHAPTERS[place - 1] if place else None, CHAPTERS[place + 1] if address != CHAPTERS[-1] else None
