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

        half = bore.arc / 2
        if self.kind == "ring-groove":
            nodes, weights = np.polynomial.legendre.leggauss(16)
            cubes = [
                w * half * _gap(bore, pad, x * half, eccentricity, attitude) ** 3
                for pad in range(len(bore.centres))
                for x, w in zip(nodes, weights, strict=True)
            ]
            return sum(cubes) / (12 * length_ratio)
        if bore.kind == "full":
            return slit_factor(self.share) * (1 + eccentricity) ** 3 / 12
        if bore.kind == "partial":
            return slit_factor(self.share) * _gap(bore, 0, -half, eccentricity, attitude) ** 3 / 12
        grooves = groove_gaps(bore, eccentricity, attitude)
        slit = 0.0 if bore.tilts else slit_factor(self.share)  # tilting pads stand in oil, and only their seals leak
        return (slit + self.end_lands(bore, length_ratio)) * sum(each**3 for each in grooves) / 12

    def end_lands(self, bore: Bore, length_ratio: float) -> float:
        """Return the flow over the lands at both ends of one wide axial groove, over p·h³/(12η)."""
        return 2 * bore.groove_arc / ((1 - self.share) * length_ratio)


def _gap(bore: Bore, pad: int, from_middle: float, eccentricity: Any, attitude: Any) -> Any:
    angle = bore.centres[pad] + from_middle
    return 1 - bore.preload * math.cos(angle - bore.pivots[pad]) - eccentricity * np.cos(angle - attitude)


def groove_gaps(bore: Bore, eccentricity: Any, attitude: Any) -> list[Any]:
    """Return the gap at the groove before each pad. Tilting pads count as untilted, with seals as tight."""
    half = bore.arc / 2
    return [
        np.maximum(
            _gap(bore, pad, -half, eccentricity, attitude) + _gap(bore, pad - 1, half, eccentricity, attitude), 0
        )
        / 2
        for pad in range(len(bore.centres))
    ]


def feed_flow(film: Film, feed: Feed | None = None) -> float:
    """Return a solved film's feed flow over p·c³/η; by default, from the usual axial grooves."""
    return float((feed or Feed()).flow(film.bore, film.length_ratio, film.eccentricity, film.attitude))
