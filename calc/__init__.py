"""The engineering of plain bearings, in SI: m, N, Pa, Pa·s, W, rad/s, and temperatures in °C.

The names in `__all__` and the modules listed here are public, and stay where they are.

One bearing, from its description to its verdict:

    case, oils      what is to be checked
    assumptions     its inputs that have defaults
    grades          oils by the names that they are sold under
    rules           today's rules of practice
    models          Schiebel, Gümbel and Reynolds, in one table
    operating       its temperature, clearance and film, with one temperature or with the field
    verdict         the limits, each with its margin
    cooling         the oil's flows, and where a stated temperature really settles
    cautions        what deserves a look though no limit is broken
    checking        `check`: the one result that the app, the command line and the report show
    textbook        the same in the variables of Raimondi and Boyd's charts
    solving         the load, speed or viscosity for a wanted film
    design          a length, a fit and an oil for a duty
    rotor, whirl    a rigid or flexible rotor on the film: whirl, whip and unbalance
    pads            each lobe or tilting pad
    misalignment    a slanted journal
    measurements    friction runs against the models
    trust           the old formulas as ratios to Reynolds

One thrust bearing, likewise:

    thrust/         collars, tilting pads and tapered lands

The book's chapters, in its order:

    wedge, laws, viscosity, friction, film, clearance, fits, strength, heat, limits, construction,
    mixed, materials, critical, collar, michell

The companion sources:

    ball_pivot, ropes, machines

Below these:

    reynolds/       the numerical film. It imports nothing above but `constants` and `errors`
    data/           the tables, each with its source
    constants, defaults, errors, working

On top of them:

    studies/        a page's result, where that takes several chapters or models at once
    problems/       the sources' worked problems
    practice        exercises drawn from a seed
"""

from calc.case import Assumptions, Bearing, Case
from calc.checking import Check, check
from calc.errors import InputError, NoSolution
from calc.oils import Oil
from calc.reynolds.bores import Bore

__all__ = ["Assumptions", "Bearing", "Bore", "Case", "Check", "InputError", "NoSolution", "Oil", "check"]
