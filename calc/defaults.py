"""Values that remember that nobody stated them, so that a verdict can say when a default decided it."""


class Default(float):
    """A number that is a default. It is an ordinary float in every other way."""

    __slots__ = ()


class DefaultChoice(str):
    """A choice that is a default."""

    __slots__ = ()


def is_default(value: object) -> bool:
    """Return whether a value was left to its default."""
    return value is None or isinstance(value, Default | DefaultChoice)
