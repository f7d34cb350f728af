"""Worked problems, exercises and errata as tables and text."""

import re
from collections.abc import Iterable
from dataclasses import replace

from calc import practice
from calc.data.errata import Erratum
from calc.problems.solution import Solution
from calc.working import Step
from oilwedge.display.tables import Amount, Column, Rows, Table
from oilwedge.inputs.units import Units

_SPELLING = {
    "Gumbel": "Gümbel",
    "1/eta_theta": "1/η at θ",
    "theta": "θ",
    "eta": "η",
    "mu": "μ",
    "phi": "φ",
    "h0": "h₀",
    "t2": "t₂",
    "xi": "ξ",
    "sigma": "σ",
    "Gamma": "Γ",
    "degC": "°C",
    " deg": "°",
    "m2": "m²",
    " E": " °E",
    "cm2": "cm²",
}


def spelled(text: str) -> str:
    """Return the ASCII name of a quantity or unit with its proper symbols.

    >>> spelled("xi, approximate, 30 deg, eta at 7.2 E, kgf/cm2")
    'ξ, approximate, 30°, η at 7.2 °E, kgf/cm²'
    """
    return re.sub(r"(?: deg| E(?=,)|1/eta_theta|\b\w+)\b", lambda word: _SPELLING.get(word[0], word[0]), text)


def spelled_steps(solution: Solution) -> list[Step]:
    """Return the steps with their titles spelled out."""
    return [replace(step, title=spelled(step.title)) for step in solution.steps]


_AUTHORS = {
    "Gumbel (18)": "Gümbel 1914",
    "Gumbel (19a)": "Gümbel",
    "Schiebel (17)": "Schiebel",
    "(36)": "the book",
    "(39)": "Gümbel",
    "(39a)": "Schiebel",
    "(39b)": "turbine practice",
    "(62)": "Lasche",
}
"""JSON names an answer by its equation's number. A reader gets the author."""


def _without_numbers(quantity: str) -> str:
    for number, author in _AUTHORS.items():
        quantity = quantity.replace(number, author)
    return quantity


def answer_table(solution: Solution) -> Table:
    """Return printed beside recomputed."""
    rows = [
        [
            spelled(_without_numbers(a.quantity)),
            spelled(a.unit),
            a.printed,
            a.computed,
            None if a.deviation is None else round(a.deviation, 3),
            a.note,
        ]
        for a in solution.answers
    ]
    return Table("answers", ["Quantity", "Unit", "Printed", "Recomputed", Column("Off by", "percent"), "Why"], rows)


def errata_table(errata: Iterable[Erratum]) -> Table:
    """Return misprints with what is used instead."""
    rows = [[e.place, e.reads, e.used, e.evidence] for e in errata]
    return Table("errata", ["Place", "Our copy reads", "Used here", "Evidence"], rows)


def task_text(task: practice.Task, units: Units) -> str:
    """Return an exercise with its numbers."""
    return task.exercise.text.format(**{s: units.show(v, practice.GIVENS[s].kind) for s, v in task.numbers.items()})


def variant_table(key: str, first: int, count: int, units: Units, with_key: bool, first_draw: bool = False) -> Table:
    """Return a sheet of variants, with or without the answers."""
    tasks = practice.sheet(key, first, count, first_draw)
    rows: Rows = [[seed, task_text(t, units), Amount(t.answer, t.exercise.kind)] for seed, t in tasks.items()]
    table = Table(f"{key}-key", ["Variant", "Task", "Answer"], rows)
    return table if with_key else replace(table.only("Variant", "Task"), name=f"{key}-tasks")
