"""Working to show: formulas with the numbers put in.

A step's result comes from the function that does the job. Its equation is only text, written as
a Python expression so that it can be typeset, and so that the tests can evaluate it and hold it
against the result.
"""

from dataclasses import dataclass


@dataclass(frozen=True)
class Step:
    """One formula, the values of its symbols, and its result."""

    title: str
    symbol: str
    expression: str
    values: dict[str, float]
    result: float
    unit: str = ""
    note: str = ""


class Working:
    """A chain of steps. Each result becomes a symbol that later steps may use."""

    def __init__(self, **values: float) -> None:
        self.values = values
        self.steps: list[Step] = []

    def let(self, **values: float) -> None:
        """Give symbols new values from here on."""
        self.values = self.values | values

    def add(self, title: str, equation: str, result: float, unit: str = "", note: str = "") -> float:
        """Record `symbol = expression` with its result, and return the result."""
        symbol, expression = equation.split(" = ")
        self.steps.append(Step(title, symbol, expression, self.values, float(result), unit, note))
        self.let(**{symbol: float(result)})
        return float(result)
