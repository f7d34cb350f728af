"""The film's coefficients, for a rotordynamics program."""

from calc import Case
from calc.constants import Array
from calc.studies.rotor import upright_coefficients
from oilwedge.display.tables import Table


def ross_table(case: Case, speeds: Array) -> Table:
    """Return the table that ROSS's `BearingElement.from_table` reads: always in SI, with speeds in rad/s."""
    columns = upright_coefficients(case, speeds)
    return Table("coefficients-ross", list(columns), list(zip(*columns.values(), strict=True)))
