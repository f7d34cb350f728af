"""The competing models of a journal bearing, in one table that everything else loops over."""

from collections.abc import Callable
from dataclasses import dataclass

from calc import film, friction
from calc.case import Bearing, Running
from calc.constants import Array
from calc.errors import NoSolution
from calc.reynolds.field import TemperatureField
from calc.reynolds.film import Film
from calc.reynolds.position import MIN_SOMMERFELD, at_load

SOLVER_LENGTH_RATIOS = (0.1, 4.0)
SOLVER_THINNEST = 0.01
"""The range over which the solver is validated: l/d, and the film over the pad clearance."""


@dataclass(frozen=True, eq=False)
class FilmDetail:
    """What only the Reynolds solution gives, in SI. x lies along the load, y 90° on."""

    attitude: float
    peak_pressure: float
    side_flow: float
    stiffness: Array
    damping: Array
    film: Film
    running: Running | None = None
    """With the running clearance, and the viscosity that the film's scales rest on."""
    field: TemperatureField | None = None


@dataclass(frozen=True, eq=False)
class Prediction:
    """One model's answer, in SI; None where it has none."""

    eccentricity: float | None = None
    min_film: float | None = None
    friction_coefficient: float | None = None
    friction_power: float | None = None
    film_doubts: tuple[str, ...] = ()
    friction_doubts: tuple[str, ...] = ()
    """Why the film, or the friction, is out of the model's range."""
    notes: tuple[str, ...] = ()
    detail: FilmDetail | None = None

    @property
    def remarks(self) -> tuple[str, ...]:
        """Every doubt and note, once."""
        return tuple(dict.fromkeys(self.film_doubts + self.friction_doubts + self.notes))


_TOUCHING = "The film is thinner than the roughness, so full-film theory no longer holds."
_LIGHT = "Too lightly loaded for this friction formula, which assumes ε of 0.4 or more."


_TURBULENT = "The film is turbulent, and this formula is laminar."
_ROUND = "This formula is for a round shell, and says little about lobes or pads."
_ALIGNED = "This formula takes the journal as aligned."


def book_law(model: str, bearing: Bearing) -> friction.FrictionLaw:
    """Return the friction law that a book model uses for this bore."""
    return friction.LAWS["schiebel_full" if model == "schiebel" and bearing.bore.kind == "full" else model]


def book_film_ratio(model: str, bearing: Bearing, effect: float) -> float:
    """Return h₀/h = 1 − χ, Korewa-Borowicz (27) and (28), by a book model at E = ηω/p."""
    sommerfeld = bearing.relative_clearance**2 / effect
    if model == "schiebel":
        return film.schiebel_film_ratio(sommerfeld, bearing.length_ratio, bearing.bore.kind == "full")
    return film.gumbel_film_ratio(film.gumbel_number(sommerfeld, bearing.length_ratio))


def _book(model: str) -> Callable[[Running, float], Prediction]:
    def predict(running: Running, roughness: float) -> Prediction:
        bearing = running.bearing
        if not running.load:
            return Prediction(0.0, bearing.radial_clearance, friction_doubts=("This friction formula needs a load.",))
        ratio = book_film_ratio(model, bearing, running.effect)
        factor = book_law(model, bearing).factor(bearing.diameter, bearing.land_length)
        coefficient = friction.coefficient(factor, running.effect)
        touching: tuple[str, ...] = (_TOUCHING,) if ratio * bearing.radial_clearance < roughness else ()
        touching += (_ROUND,) if bearing.bore.pads else ()
        light = (_LIGHT,) if 1 - ratio < friction.LEAST_ECCENTRICITY else ()
        turbulent = (_TURBULENT,) if running.conditions.turbulence else ()
        half_shell = bearing.bore.kind == "partial" and abs(bearing.bore.arc - 3.1416) < 0.01
        own_shape = half_shell or (model == "schiebel" and bearing.bore.kind == "full")
        return Prediction(
            1 - ratio,
            ratio * bearing.radial_clearance,
            coefficient,
            coefficient * running.load * running.surface_speed,
            (*touching, _ALIGNED) if bearing.misalignment else touching,
            (*touching, *light, *turbulent),
            notes=() if own_shape or bearing.bore.pads else ("Counts only the lower half of the shell.",),
        )

    return predict


def reynolds(running: Running, roughness: float) -> Prediction:
    """Solve the Reynolds equation for a running bearing."""
    bearing, load = running.bearing, max(running.sommerfeld, MIN_SOMMERFELD)
    try:
        solved = at_load(bearing.bore, bearing.length_ratio, load, None, running.conditions)
    except NoSolution as reason:
        return Prediction(film_doubts=(str(reason),), friction_doubts=(str(reason),))
    return from_film(running, solved, roughness)


def from_film(running: Running, solved: Film, roughness: float, field: TemperatureField | None = None) -> Prediction:
    """Give dimensions to a solved film. A field brings its own loss, in which a ruptured film is only part filled."""
    bearing = running.bearing
    gap, force = bearing.pad_clearance, running.pressure_scale * bearing.area
    drag = (
        field.friction_power / running.surface_speed if field else solved.friction * force * 2 * gap / bearing.diameter
    )
    doubts = []
    if solved.min_film * gap < roughness:
        doubts.append(_TOUCHING)
    if not SOLVER_LENGTH_RATIOS[0] <= bearing.length_ratio <= SOLVER_LENGTH_RATIOS[1]:
        doubts.append("The solver is validated for l/d from 0.1 to 4 only.")
    if solved.min_film < SOLVER_THINNEST * (1 - bearing.bore.preload if bearing.bore.pads else 1):
        doubts.append("Past ε = 0.99 the shell bends more than the film is thick; the model is rigid.")
    centred = running.sommerfeld < MIN_SOMMERFELD and not solved.conditions.pushes
    side_flow = field.side_flow if field else solved.side_flow * running.surface_speed * gap * bearing.land_length
    return Prediction(
        0.0 if centred else solved.eccentricity,
        solved.min_film * gap,
        drag / running.load if running.load else None,
        drag * running.surface_speed,
        tuple(doubts),
        tuple(doubts),
        ("ε and So use the pad clearance.",) if bearing.bore.preload else (),
        FilmDetail(
            solved.attitude,
            0.0 if centred and not bearing.bore.preload else solved.peak_pressure * running.pressure_scale,
            side_flow,
            solved.stiffness * force / gap,
            solved.damping * force / (gap * running.speed),
            solved,
            running,
            field,
        ),
    )


@dataclass(frozen=True)
class Model:
    """A model: its name, its function of the running bearing and δ + Δ, its range and source."""

    name: str
    predict: Callable[[Running, float], Prediction]
    range: str
    source: str


MODELS = {
    "schiebel": Model("Schiebel", _book("schiebel"), "full or half shell; friction for ε ≥ 0.4", "(12), (14), (15)"),
    "gumbel": Model("Gümbel", _book("gumbel"), "half shell; friction for ε ≥ 0.4", "(26), (29), fig. 16, (19a)"),
    "gumbel_1914": Model("Gümbel 1914", _book("gumbel_1914"), "as Gümbel", "(26), (29), fig. 16, (18)"),
    "reynolds": Model(
        "Reynolds", reynolds, "laminar or turbulent; l/d 0.1 to 4; ε to 0.99", "finite length, Swift–Stieber rupture"
    ),
}
