"""The two ways in which a calculation declines to give a number."""

import math


class InputError(ValueError):
    """An input cannot be used. `field` names it and `cause` says why."""

    def __init__(self, field: str, cause: str) -> None:
        super().__init__(f"{field}: {cause}")
        self.field = field
        self.cause = cause


class NoSolution(ArithmeticError):
    """The inputs are valid but the model has no answer. The message says why."""


class FilmTooThin(NoSolution):
    """No position of the journal carries the load on oil alone."""

    reason = "The film is too thin: even at 0.1 % of the clearance it cannot carry this load."

    def __init__(self) -> None:
        super().__init__(self.reason)


class EdgeTouches(FilmTooThin):
    """A slanted journal reaches the shell's edge before the film carries the load."""

    reason = "The journal is so slanted that it touches the edge of the shell before the film carries the load."


class Seizure(NoSolution):
    """Expansion has taken up the clearance."""

    def __init__(self) -> None:
        super().__init__("It seizes: the hot shaft grows until it fills the bore.")


def require_positive(**values: float) -> None:
    """Raise `InputError` for the first value that is not a finite number above zero."""
    for field, value in values.items():
        if not (math.isfinite(value) and value > 0):
            raise InputError(field, "must be a number greater than zero")


def require_not_negative(**values: float) -> None:
    """Raise `InputError` for the first value that is negative or not finite."""
    for field, value in values.items():
        if not (math.isfinite(value) and value >= 0):
            raise InputError(field, "must be zero or a positive number")
