"""The strength of an overhung journal under an even load. Korewa-Borowicz (43)–(47)."""

import math
from dataclasses import dataclass

from calc.constants import Floats

STEEL_STRENGTH_RATIO = 1.2
"""Tensile over shear strength, as the book takes it."""


def bending_stress(pressure: float, length_ratio: Floats) -> Floats:
    """Return the bending stress at the journal's root, σ = (16/π)·p·(l/d)²."""
    return 16 / math.pi * pressure * length_ratio**2


def shear_stress(pressure: float, length_ratio: Floats) -> Floats:
    """Return the greatest transverse shear stress, τ = 16/(3π)·p·l/d."""
    return 16 / (3 * math.pi) * pressure * length_ratio


def balanced_length_ratio(strength_ratio: float = STEEL_STRENGTH_RATIO) -> float:
    """Return the l/d below which shear is the greater danger, Korewa-Borowicz (43)."""
    return strength_ratio / 3


def guest_factor(torque: float, load: float, length: float) -> float:
    """Return ζ = √(1 + (Mₛ/M_z)²), with M_z = P·l/2, Korewa-Borowicz (44)."""
    return math.hypot(1, torque / (load * length / 2))


def allowed_pressure(stress: float, length_ratio: Floats, guest: float = 1.0) -> Floats:
    """Return the pressure that bends the journal to `stress`, Korewa-Borowicz (45), (47).

    The 1/5 is the book's rounding of π/16.

    >>> allowed_pressure(500.0, 1.0)
    100.0
    """
    return stress / (5 * length_ratio**2 * guest)


def least_diameter(load: float, length_ratio: Floats, stress: float, guest: float = 1.0) -> Floats:
    """Return the least diameter that is strong enough, Korewa-Borowicz (46)."""
    return (5 * guest * load * length_ratio / stress) ** 0.5


def governing_stress(load: float, diameter: float, length: float, torque: float, overhung: bool = True) -> float:
    """Return the stress to hold against the allowed one: (45), or shear in a very short journal.

    If the shaft runs on past the journal, its bending depends on the rest of it, and is left out.
    """
    pressure, ratio = load / (length * diameter), length / diameter
    moment = load * length / 2 if overhung else 0.0
    return max(math.hypot(moment, torque) * 10 / diameter**3, STEEL_STRENGTH_RATIO * shear_stress(pressure, ratio))


@dataclass(frozen=True)
class Journal:
    """A journal under a load and a torque, held against an allowed stress."""

    diameter: float
    length: float
    load: float
    torque: float
    allowed_stress: float
    overhung: bool = True

    @property
    def length_ratio(self) -> float:
        """l/d."""
        return self.length / self.diameter

    @property
    def pressure(self) -> float:
        """The load over l·d."""
        return self.load / (self.length * self.diameter)

    @property
    def guest_factor(self) -> float:
        """ζ, by which the torque raises the bending stress."""
        return guest_factor(self.torque, self.load, self.length)

    @property
    def stress(self) -> float:
        """The stress that governs."""
        return governing_stress(self.load, self.diameter, self.length, self.torque, self.overhung)

    @property
    def margin(self) -> float:
        """The allowed stress over the governing one."""
        return self.allowed_stress / self.stress

    @property
    def greatest_pressure(self) -> float:
        """The pressure that bends it to the allowed stress."""
        return allowed_pressure(self.allowed_stress, self.length_ratio, self.guest_factor)

    @property
    def least_diameter(self) -> float:
        """The least diameter in bending, at the same l/d and ζ."""
        return least_diameter(self.load, self.length_ratio, self.allowed_stress, self.guest_factor)

    @property
    def safe_diameter(self) -> float:
        """The least diameter of an overhung journal at the same l/d, in bending, torsion and shear.

        A larger journal is also longer, which changes ζ, so (46) is repeated until it stands still.
        """
        ratio, diameter = self.length_ratio, self.diameter
        for _ in range(60):
            guest = guest_factor(self.torque, self.load, ratio * diameter)
            diameter = least_diameter(self.load, ratio, self.allowed_stress, guest)
        sheared = STEEL_STRENGTH_RATIO * shear_stress(self.pressure, ratio)
        return max(diameter, self.diameter * math.sqrt(sheared / self.allowed_stress))

    @property
    def governed_by(self) -> str:
        """`shear`, or the greater of the two moments that (44) combines: `torque` or `bending`."""
        if self.stress == STEEL_STRENGTH_RATIO * shear_stress(self.pressure, self.length_ratio):
            return "shear"
        return "torque" if not self.overhung or self.torque > self.load * self.length / 2 else "bending"
