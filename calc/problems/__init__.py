"""The worked problems of the three sources. Their steps are in the sources' own units."""

from calc.problems import companions, film, heat, special

PROBLEMS = {p.key: p for module in (film, heat, special, companions) for p in module.PROBLEMS}
