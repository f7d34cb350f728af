"""The oil that supply pressure drives from the feed straight out of the bearing. That pressure carries no load here.

An axial groove is a slit, in a film as thick as the one at the groove. The flow round a slit between two open edges is
known from a conformal map; a wide groove adds plain slot flow over its two end lands. A ring groove feeds both of its
lands by slot flow. A hole follows a published fit, of which we have one second-hand copy.
"""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
import scipy

from calc.reynolds.bores import Bore
from calc.reynolds.film import Film

GROOVE_LENGTH = 0.8
FEEDS = ("axial-groove", "hole", "ring-groove", "oil-ring")


def slit_factor(share: float = GROOVE_LENGTH) -> float:
    """Return the flow from one slit over a share of the length, in an even film, over p·h³/(12η)."""
    parameter = math.sin(math.pi * share / 2) ** 2
    return float(4 * scipy.special.ellipk(parameter) / scipy.special.ellipk(1 - parameter))


@dataclass(frozen=True)
class Feed:
    """One of `FEEDS`. `share` is an axial groove's length, or a hole's diameter, over the bearing's length."""

    kind: str = "axial-groove"
    share: float = GROOVE_LENGTH

    @property
    def lands(self) -> int:
        """Into how many separate films it cuts the bearing."""
        return 2 if self.kind == "ring-groove" else 1

    def cooling_flow(self, side: Any, fed: Any) -> Any:
        """Return the flow that would carry off the heat if it left at the film's mean temperature.

        From a ring groove only the fed oil is sure to pass. It warms on its way across a land, so it leaves twice
        as far above the supply as the film's mean, as in Shigley.
        """
        return 2 * fed if self.kind == "ring-groove" else side + fed

    def flow(self, bore: Bore, length_ratio: float, eccentricity: Any, attitude: Any) -> Any:
        """Return the flow over p·c³/η, where p is the supply pressure and l/d is one land's."""
        if self.kind == "oil-ring":
            return 0 * eccentricity
        if self.kind == "hole":
            shape = 1.204 + 0.368 * self.share - 1.046 * self.share**2 + 1.942 * self.share**3
            return math.pi / 6 * (1 + eccentricity) ** 3 / (shape * math.log(1 / self.share))

        def gap(centre: float, from_centre: float) -> Any:
            return 1 - bore.preload * math.cos(from_centre) - eccentricity * np.cos(centre + from_centre - attitude)

        half = bore.arc / 2
        if self.kind == "ring-groove":
            nodes, weights = np.polynomial.legendre.leggauss(16)
            cubes = [
                w * half * gap(c, x * half) ** 3 for c in bore.centres for x, w in zip(nodes, weights, strict=True)
            ]
            return sum(cubes) / (12 * length_ratio)
        if bore.kind == "full":
            return slit_factor(self.share) * (1 + eccentricity) ** 3 / 12
        if bore.kind == "partial":
            return slit_factor(self.share) * gap(0.0, -half) ** 3 / 12
        end_lands = 2 * (math.pi - bore.arc) / ((1 - self.share) * length_ratio)
        grooves = [(gap(centre, -half) + gap(centre + math.pi, half)) / 2 for centre in bore.centres]
        return (slit_factor(self.share) + end_lands) * sum(groove**3 for groove in grooves) / 12


def feed_flow(film: Film, feed: Feed | None = None) -> float:
    """Return a solved film's feed flow over p·c³/η; by default, from the usual axial grooves."""
    return float((feed or Feed()).flow(film.bore, film.length_ratio, film.eccentricity, film.attitude))
