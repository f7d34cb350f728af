"""The question turned round, for the app and the command line."""

from calc.models import MODELS
from calc.solving import Solved
from oilwedge.display import say, verdict
from oilwedge.display.tables import Column, Rows, Table
from oilwedge.inputs.units import Units
from oilwedge.words import sentences

KINDS = {"load": "force", "speed": "speed", "viscosity": "viscosity"}
TITLES = {"load": "Greatest load", "speed": "Least speed", "viscosity": "Least viscosity"}


def answer(solved: Solved, units: Units) -> str:
    """Return the value found, and what it is true of."""
    result = solved.check
    value = units.show(solved.value, KINDS[solved.sought], 3)
    parts = [say(f"solve.{solved.sought}", film=units.show(solved.film, "film"), value=value)]
    if solved.sought == "viscosity" and result.film_temperature is not None:
        temperature = units.show(result.film_temperature, "temperature", 3)
        parts.append(
            say(
                "solve.grade" if solved.least_grade else "solve.no_grade",
                temperature=temperature,
                grade=solved.least_grade,
            )
        )
    if result.ends:
        films = {name: end.reynolds.min_film or 0.0 for name, end in result.ends.items()}
        thinner = min(films, key=films.__getitem__)
        parts.append(say("solve.mean", end=thinner, film=units.show(films[thinner], "film", 3)))
    if result.settled:
        parts.append(say("solve.settles"))
    return sentences(*parts)


def verdict_there(solved: Solved, units: Units) -> str:
    """Return the verdict on the bearing at the value found."""
    return say("solve.there", sought=solved.sought, verdict=verdict.headline(solved.check, units))


def model_table(solved: Solved) -> Table:
    """Return every model's answer."""
    rows: Rows = [
        [MODELS[key].name, value, value / solved.value, " ".join(solved.check.models[key].notes)]
        for key, value in solved.models.items()
    ]
    columns: list[str | Column] = [
        "Model",
        Column(TITLES[solved.sought], KINDS[solved.sought]),
        "Times Reynolds's",
        "Remarks",
    ]
    return Table("solved", columns, rows, say("solve.models"))
