"""Rollers, stiff ropes, pulleys and tackles, from the last pages of *Mechanika*, vol. I.

x, the resistance factor, is the pull on a fixed pulley's rope over the load that it lifts.
"""

from dataclasses import dataclass

from calc.constants import CM
from calc.errors import NoSolution

GREATEST_ROLLING_ARM = 0.2
"""As a share of a roller's radius. Beyond it the roller ploughs."""


def roller_force(load: float, lower_arm: float, upper_arm: float, radius: float) -> float:
    """Return H = Q(f + f′)/(2r), the push that moves a load on rollers.

    >>> print(f"{roller_force(1000, 0.0005, 0.0005, 0.05):.0f}")
    10
    """
    return load * (lower_arm + upper_arm) / (2 * radius)


def hemp_offset(diameter: float, stiffness: float) -> float:
    """Return ξ = k·d², by which a hemp rope stands off a pulley; k goes with ξ and d in cm."""
    return stiffness * (diameter / CM) ** 2 * CM


def chain_offset(diameter: float, coefficient: float) -> float:
    """Return ξ = μ·d/2 for a chain whose links are of bar of this diameter."""
    return coefficient * diameter / 2


@dataclass(frozen=True)
class Pulley:
    """A pulley of radius R, with a rope offset ξ, on a pin of radius r and friction μ."""

    radius: float
    offset: float
    pin_radius: float = 0.0
    pin_friction: float = 0.0

    @property
    def factor(self) -> float:
        """x, exactly: (R + ξ + μr)/(R − ξ − μr)."""
        return (self.radius + self.least_radius) / self._arm

    @property
    def linear_factor(self) -> float:
        """x for small losses: 1 + 2ξ/R + 2μr/R."""
        return 1 + 2 * self.least_radius / self.radius

    @property
    def winding_factor(self) -> float:
        """1 + ξ/R, for a rope that winds on and does not run off."""
        return 1 + self.offset / self.radius

    def pull(self, load: float, weight: float = 0.0) -> float:
        """Return the exact pull on a fixed pulley, whose own weight also presses on the pin."""
        return load * self.factor + weight * self.pin_friction * self.pin_radius / self._arm

    @property
    def least_radius(self) -> float:
        """ξ + μr, the part of the radius that the rope's stiffness and the pin's friction use up."""
        return self.offset + self.pin_friction * self.pin_radius

    @property
    def _arm(self) -> float:
        if self.radius <= self.least_radius:
            raise NoSolution(
                "This pulley cannot work: R − ξ − μr ≤ 0, so the rope's stiffness and the pin's "
                "friction use up the whole arm, and no pull turns it."
            )
        return self.radius - self.least_radius


@dataclass(frozen=True)
class Haul:
    """The pull on one pulley's rope, exactly and by the linear formula."""

    pull: float
    linear_pull: float
    efficiency: float


def hauls(pulley: Pulley, load: float, weight: float) -> dict[str, Haul]:
    """Return the pull for the stiff `rope` alone, for `winding` it on, and on a `fixed` and a `movable` pulley."""
    rope = Pulley(pulley.radius, pulley.offset)
    fixed, movable = pulley.pull(load, weight), movable_ratio(pulley.factor)
    return {
        "rope": Haul(rope.factor * load, rope.linear_factor * load, 1 / rope.factor),
        "winding": Haul(rope.winding_factor * load, rope.winding_factor * load, 1 / rope.winding_factor),
        "fixed": Haul(fixed, pulley.linear_factor * load, load / fixed),
        "movable": Haul(movable * load, movable_linear_ratio(pulley.linear_factor) * load, 1 / (2 * movable)),
    }


def movable_ratio(factor: float) -> float:
    """Return P/Q = x/(1 + x) for a movable pulley."""
    return factor / (1 + factor)


def movable_linear_ratio(factor: float) -> float:
    """Return P/Q = (1 + (x − 1)/2)/2 for a movable pulley with small losses."""
    return (1 + (factor - 1) / 2) / 2


@dataclass(frozen=True)
class Tackle:
    """The forces in a tackle that lifts a unit load."""

    pull: float
    falls: tuple[float, ...]
    """The force in each rope that holds the load, starting nearest the hand."""
    advantage: int
    """Q/P without friction."""
    lowering_pull: float
    """The pull that lets the load down steadily."""

    @property
    def efficiency(self) -> float:
        """Work on the load over work by the hand."""
        return 1 / (self.pull * self.advantage)


def source_tackle(factor: float, pulleys: int) -> Tackle:
    """Return the source's tackle: each pulley hangs from the rope of the next, all ropes on the load.

    For three pulleys P/Q = x³/(1 + 3x + 3x²).

    >>> print(f"{source_tackle(1.06, 3).pull:.4f}")
    0.1577
    """
    pull = 1 / ((1 + 1 / factor) ** pulleys - 1)
    falls = tuple(pull / factor * (1 + 1 / factor) ** index for index in range(pulleys))
    return Tackle(pull, falls, 2**pulleys - 1, 1 / ((1 + factor) ** pulleys - 1))


def source_tackle_linear(factor: float, pulleys: int) -> float:
    """Return P/Q of `source_tackle` for small losses; (1 + 12/7·(x − 1))/7 for three pulleys."""
    ideal = 2**pulleys - 1
    return float((1 + pulleys * 2 ** (pulleys - 1) / ideal * (factor - 1)) / ideal)


def block_and_tackle(factor: float, pulleys: int) -> Tackle:
    """Return the ordinary tackle: one rope, one fall for each pulley, hauled off the upper block."""
    shares = [factor**-index for index in range(1, pulleys + 1)]
    pull = 1 / sum(shares)
    return Tackle(pull, tuple(pull * s for s in shares), pulleys, 1 / sum(1 / s for s in shares))
