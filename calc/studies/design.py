"""A design, with all that its page shows."""

from dataclasses import dataclass

from calc import design
from calc.case import Case
from calc.checking import Check
from calc.design import Design, OverClearance


@dataclass(frozen=True, eq=False)
class DesignStudy:
    """The design, its ends by the temperature field, and how it would run with other clearances."""

    design: Design
    by_field: tuple[Check, ...]
    over_clearance: OverClearance


def study(brief: Case, length_ratio: float | None, grade: int | None) -> DesignStudy:
    """Return the design for a duty, with its length or its oil fixed if they are given."""
    ratios = [length_ratio] if length_ratio else design.LENGTH_RATIOS
    found = design.design(brief, ratios, [grade] if grade else design.GRADES)
    return DesignStudy(found, found.by_field, design.over_clearance(found.best))
