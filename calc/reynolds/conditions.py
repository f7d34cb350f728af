"""How a film differs from the plain one: laminar, at one viscosity, aligned, and fed without pressure."""

from dataclasses import dataclass, replace

from calc.constants import Array
from calc.reynolds.bores import Bore
from calc.reynolds.turbulence import Turbulence, taylor_ratio


@dataclass(frozen=True, eq=False)
class Viscosities:
    """What a viscosity that varies through the film does to the flow, in Dowson's generalised Reynolds equation.

    Each is (pads, 2·cells + 1, 1), at the grid's points and faces. η is over the viscosity in the scales, y runs from 0
    on the shell to 1 on the journal, and ȳ is the mean of y weighted by 1/η.
    """

    shear: Array
    """1/∫dy/η, which is 1 in a plain film."""
    flow: Array
    """12 ∫(y − ȳ)² dy/η, the factor on the flow that pressure drives."""
    drag: Array
    """1 − ȳ, the oil's mean speed in plain shear over the journal's: ½ in a plain film."""


@dataclass(frozen=True, eq=False)
class Conditions:
    """The default is the plain film."""

    turbulence: Turbulence | None = None
    slant: float = 0.0
    """How far each end of the journal lies from its middle, along the load, in pad clearances."""
    parted: float = 0.0
    """The share of the whole length that a ring groove takes. Only under a slant do its two lands differ."""
    viscosities: Viscosities | None = None
    supply: float = 0.0
    """The pressure in the grooves."""
    groove: float = 0.8
    """Their share of the length."""
    feed_attitude: float | None = None
    """Holds a full bore's feed at the widest gap of a journal with this attitude. None lets it follow the journal."""

    @property
    def pushes(self) -> bool:
        """Whether the film may exert a force on a centred journal."""
        return bool(self.slant or self.supply or self.viscosities)

    @property
    def is_plain(self) -> bool:
        """Whether the film depends on its bore and So alone."""
        return not (self.pushes or self.turbulence)

    def for_rough_grid(self) -> "Conditions":
        """Return them for the `rough` form of the grid that they were made for."""
        if not (fine := self.viscosities):
            return self
        return replace(self, viscosities=Viscosities(fine.shear[:, ::2], fine.flow[:, ::2], fine.drag[:, ::2]))

    @classmethod
    def of(
        cls, bore: Bore, radius: float, pad_clearance: float, speed: float, kinematic: float | None, slant: "Slant"
    ) -> "Conditions":
        """Return them for a bearing, in SI. Without a kinematic viscosity the film is taken as laminar."""
        turbulence = None
        if kinematic:
            number = speed * radius * pad_clearance / kinematic
            turbulence = Turbulence.at(number, taylor_ratio(bore, number, pad_clearance / radius))
        return cls(turbulence, slant.edge_shift / pad_clearance, slant.parted)


@dataclass(frozen=True)
class Slant:
    """How far a journal's ends lie from its middle, in m along the load, and `Conditions.parted`."""

    edge_shift: float = 0.0
    parted: float = 0.0


PLAIN = Conditions()
