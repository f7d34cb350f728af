"""The film's coefficients, for a rotordynamics program."""

from collections.abc import Iterable

import numpy as np

from calc import Case
from calc.studies.rotor import upright_coefficients
from oilwedge.display.tables import Table


def ross_table(case: Case, speeds: Iterable[float]) -> Table:
    """Return the table that ROSS's `BearingElement.from_table` reads: always in SI, with speeds in rad/s."""
    columns = upright_coefficients(case, np.array(list(speeds)))
    return Table("coefficients-ross", list(columns), list(zip(*columns.values(), strict=True)))
