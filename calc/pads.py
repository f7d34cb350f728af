"""Each lobe or pad of a journal bearing: its load, its film and its temperature."""

import math
from dataclasses import dataclass

import numpy as np

from calc.case import Running
from calc.models import FilmDetail
from calc.reynolds.tilting import loaded_pads


@dataclass(frozen=True)
class PadState:
    """One pad, in SI and °C."""

    angle: float
    """Of its pivot, from the load and with the rotation."""
    loaded: bool
    load: float
    min_film: float
    peak_pressure: float
    tilt: float | None
    """The angle by which it has rocked, above zero if that opens its inlet. None if it is fixed or flutters."""
    max_temperature: float | None


def pad_states(running: Running, detail: FilmDetail) -> list[PadState]:
    """Return the pads in the order in which the journal passes them, from the first under the load."""
    film, bearing = detail.film, running.bearing
    forces = np.hypot(*film.pad_forces.T) * running.pressure_scale * bearing.area
    peaks = film.pressure_at(np.linspace(-1, 1, 41)) if film.conditions.slant else film.pressure
    states = []
    for index, (pivot, loaded) in enumerate(zip(film.bore.pivots, loaded_pads(film).tolist(), strict=True)):
        tilt = None
        if film.tilts is not None and loaded:
            aside = film.eccentricity * math.sin(film.attitude - pivot)
            tilt = float(film.tilts[index] - aside) * bearing.pad_clearance / (bearing.diameter / 2)
        states.append(
            PadState(
                pivot,
                loaded,
                float(forces[index]),
                float(film.pad_films[index]) * bearing.pad_clearance,
                float(peaks[index].max()) * running.pressure_scale,
                tilt,
                detail.field.pad_hot_spots[index][1] if detail.field else None,
            )
        )
    return states
