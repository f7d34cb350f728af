"""Where a bearing runs: its temperature, its clearance and its film, by whichever film model its case names."""

from dataclasses import dataclass

from calc.case import Case, Running
from calc.models import Prediction, from_film, reynolds
from calc.reynolds.field import Settings, solve_field
from calc.reynolds.thermal import film_temperature


@dataclass(frozen=True, eq=False)
class Operating:
    """With a field, the temperature is the film's mean, and the viscosity that at the mean."""

    temperature: float | None
    running: Running
    solution: Prediction


def operating(case: Case, settings: Settings | None = None) -> Operating:
    """Return the state of a turning bearing, or raise `NoSolution` if its heat does not balance."""
    if not case.has_field:
        temperature = film_temperature(case) if case.balanced else case.temperature
        running = case.running(temperature)
        return Operating(temperature, running, reynolds(running, case.touching_film))
    field = solve_field(case.duty, case.bush, case.conductivity, settings)
    viscosity = float(case.oil.viscosity(field.mean_temperature))
    running = Running(case.bearing.as_run(field.duty), case.speed, case.load, viscosity, case.oil.density)
    return Operating(field.mean_temperature, running, from_film(running, field.film, case.touching_film, field))
