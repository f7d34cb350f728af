"""The film that each fit leaves a bearing, at one viscosity. NaN means too thin."""

from dataclasses import dataclass

import numpy as np

from calc import clearance, fits
from calc.case import Running
from calc.studies.film import film_over_clearances


@dataclass(frozen=True)
class FitFilms:
    """An ISO fit, with the Reynolds film at its tight and its loose end."""

    fit: fits.Fit
    tight: float
    loose: float
    clears: bool
    """Whether both are at least the roughness."""


@dataclass(frozen=True)
class BookFit:
    """One of the book's fits, at its mean diametral clearance."""

    name: str
    tolerance_units: float
    clearance: float
    allowed_pressure: float
    gumbel_film: float
    reynolds_film: float


def _film(model: str, running: Running, diametral: float) -> float:
    return float(film_over_clearances(model, running, np.array([diametral / 2]))[0])


def iso_fits(running: Running, roughness: float, other: fits.Fit | None = None) -> list[FitFilms]:
    """Return `other`, the bearing's own fit and the usual running fits, in that order and each once."""
    bearing = running.bearing
    listed = [other] if other else []
    if bearing.diameter <= fits.LARGEST_DIAMETER:
        listed += [fits.iso_fit(name, bearing.diameter) for name in (bearing.fit, *fits.RUNNING_FITS) if name]
    found = []
    for fit in dict.fromkeys(listed):
        tight, loose = _film("reynolds", running, fit.least), _film("reynolds", running, fit.greatest)
        found.append(FitFilms(fit, tight, loose, tight >= roughness and loose >= roughness))
    return found


def book_fits(running: Running, roughness: float) -> list[BookFit]:
    """Return the book's DIN and ISA fits."""
    bearing, found = running.bearing, []
    for name, (count, _) in fits.BOOK_FITS.items():
        gap = fits.book_fit_clearance(name, bearing.diameter, roughness)
        allowed = clearance.pressure_for_clearance(
            running.viscosity, running.speed, bearing.diameter, bearing.land_length, gap / 2
        )
        found.append(BookFit(name, count, gap, allowed, _film("gumbel", running, gap), _film("reynolds", running, gap)))
    return found


def every_fit(running: Running, roughness: float, other: fits.Fit | None) -> tuple[list[FitFilms], list[BookFit]]:
    """Return the ISO fits and the book's."""
    return iso_fits(running, roughness, other), book_fits(running, roughness)
