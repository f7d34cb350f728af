"""The course. Only its order is here; each page has a folder, named like its address, that holds:

page.toml          its title, the question that it answers, its idea in a few sentences, and its own inputs
lesson*.md         a chapter's lessons, each under its title. `![caption](name)` is one of `display.sketches`
words.toml         its prose
experiments.toml   "Try this": a question, the inputs that its button sets, and the explanation

An input's key is a link parameter, so it never changes. Any page may ask for another page's input.
"""

from dataclasses import dataclass, field, replace
from importlib.resources import files
from typing import Any

from calc.practice import EXERCISES
from calc.problems import PROBLEMS
from oilwedge.inputs.examples import Setup
from oilwedge.inputs.fields import Field, field_from
from oilwedge.inputs.thrust_cases import THRUST_FIELDS
from oilwedge.words import Words, load

HOME = "check"
ORDER = {
    "Start": ("check", "start_up", "problems", "practice"),
    "Fundamentals": ("wedge", "viscosity", "friction", "film", "mixed_friction"),
    "Journal bearings": (
        "fits",
        "strength",
        "heat",
        "temperature",
        "limits",
        "construction",
        "materials",
        "bores",
        "trust",
        "solve",
        "design",
    ),
    "Rotors": ("critical_speeds", "lobes", "rotor", "misalignment"),
    "Thrust bearings": ("collar", "michell", "thrust"),
    "Other friction": ("ball_pivot", "ropes", "machines"),
    "Your data": ("compare", "batch", "save"),
    "Reference": ("glossary", "sources"),
}
CHAPTERS = tuple(
    address
    for group in ("Fundamentals", "Journal bearings", "Rotors", "Thrust bearings", "Other friction")
    for address in ORDER[group]
)
"""The course, in the order in which it is read."""
_LISTS = {
    "problems": {key.replace(" ", "-"): problem.title for key, problem in PROBLEMS.items()},
    "exercises": {key: exercise.title for key, exercise in EXERCISES.items()},
}
"""The choices that come from `calc`. An input names one in place of listing its own."""


@dataclass(frozen=True)
class Page:
    """All of a page but its script."""

    title: str
    question: str
    inputs: dict[str, Field]
    words: Words
    experiments: list[Setup]
    idea: str = ""
    lessons: dict[str, str] = field(default_factory=dict)
    """Markdown, by title."""

    @property
    def view_key(self) -> str | None:
        """The input that chooses among its views, if it has several."""
        return next((key for key in self.inputs if key.endswith(".view")), None)


def _if_there(address: str, name: str) -> dict[str, Any]:
    return load(__name__, address, name) if files(__name__).joinpath(address, name).is_file() else {}


def _inputs(document: dict[str, Any]) -> dict[str, Field]:
    inputs = {}
    for key, entry in document.get("inputs", {}).items():
        if isinstance(entry.get("choices"), str):
            entry["choices"] = _LISTS[entry["choices"]]
        inputs[key] = field_from(entry)
    if (example := document.get("thrust_bearing")) is not None:  # every key of its case file, with the example's texts
        for key, each in THRUST_FIELDS.items():
            inputs[f"thrust.{key}"] = replace(each, default=example.get(key, each.default), optional=True)
    return inputs


def _lessons(address: str) -> dict[str, str]:
    paths = [path for path in files(__name__).joinpath(address).iterdir() if path.name.startswith("lesson")]
    texts = [path.read_text(encoding="utf-8") for path in sorted(paths, key=lambda path: (len(path.name), path.name))]
    return {title.removeprefix("# "): body.strip() for title, _, body in (text.partition("\n") for text in texts)}


def _page(address: str) -> Page:
    page = load(__name__, address, "page.toml")
    experiments = [Setup(address, **each) for each in _if_there(address, "experiments.toml").get("experiments", [])]
    words, idea = Words(_if_there(address, "words.toml")), page.get("idea", "")
    return Page(page["title"], page["question"], _inputs(page), words, experiments, idea, _lessons(address))


PAGES = {address: _page(address) for group in ORDER.values() for address in group}
PAGE_FIELDS = _inputs(load(__name__, "display.toml")) | {
    key: field for page in PAGES.values() for key, field in page.inputs.items()
}
PROBLEM_SETUPS = {key: Setup(**setup) for key, setup in load(__name__, "problems", "setups.toml").items()}
