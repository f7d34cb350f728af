"""Measured friction runs against the models: errors, a fitted power law, and the friction minimum."""

from dataclasses import dataclass

import numpy as np
import scipy

from calc import friction
from calc.case import Bearing
from calc.constants import AT, KGF, MM, RPM, Array
from calc.data.tables import STRIBECK_BEARING, STRIBECK_RUNS
from calc.models import MODELS, book_film_ratio, book_law
from calc.reynolds.bores import Bore
from calc.reynolds.curve import curve, rough_curve
from calc.reynolds.rupture import Mask


@dataclass(frozen=True, eq=False)
class Runs:
    """Friction runs on one bearing."""

    names: tuple[str, ...]
    effect: Array
    """E = ηω/p."""
    measured: Array
    """The friction coefficient."""


@dataclass(frozen=True)
class UnloadedRun:
    """A run without a load. Its journal is centred, so it has a torque but no friction coefficient."""

    name: str
    speed: float
    viscosity: float
    torque: float

    def petroff_torque(self, bearing: Bearing) -> float:
        """Return Petroff's torque, 2π·η·ω·r³·l/c, for the share of the circle that the shell covers."""
        bore, radius = bearing.bore, bearing.diameter / 2
        # The gap of a preloaded bore widens towards the ends of each pad.
        ends = -bore.pivot * bore.arc, (1 - bore.pivot) * bore.arc
        arc = scipy.integrate.quad(lambda angle: 1 / (1 - bore.preload * np.cos(angle)), *ends)[0]
        drag = self.viscosity * self.speed * radius**2 * bearing.area / 2 / bearing.pad_clearance
        return float(len(bore.centres) * arc * drag)


def stribeck_runs() -> Runs:
    """Return Stribeck's four runs, as Korewa-Borowicz's Problem 1 gives them."""
    _, rpm, pressure, viscosity, measured = np.array([run[1:] for run in STRIBECK_RUNS]).T
    return Runs(tuple(run[0] for run in STRIBECK_RUNS), viscosity * KGF * rpm * RPM / (pressure * AT), measured)


def stribeck_bearing(diametral_clearance: float, bore: str = "partial") -> Bearing:
    """Return Stribeck's bearing, with a clearance and a bore that have to be assumed."""
    diameter, length = STRIBECK_BEARING
    return Bearing(diameter * MM, length * MM, diametral_clearance / 2, Bore.of(bore))


def predict(model: str, bearing: Bearing, effect: Array, roughness: float, rough: bool = False) -> tuple[Array, Mask]:
    """Return a model's μ at each E (NaN where it has none), and where it is within its range.

    A `rough` answer is good enough to draw.
    """
    if model == "reynolds":
        relative = 2 * bearing.pad_clearance / bearing.diameter
        states = (rough_curve if rough else curve)(bearing.bore, bearing.length_ratio).at(relative**2 / effect)
        return states.friction * effect / relative, states.min_film * bearing.pad_clearance >= roughness
    ratio = np.array([book_film_ratio(model, bearing, value) for value in effect.tolist()])
    factor = book_law(model, bearing).factor(bearing.diameter, bearing.land_length)
    in_range = (1 - ratio >= friction.LEAST_ECCENTRICITY) & (ratio * bearing.radial_clearance >= roughness)
    return friction.coefficient(factor, effect), in_range


@dataclass(frozen=True)
class Estimate:
    """A fitted value and its 95 % confidence interval."""

    value: float
    low: float
    high: float


@dataclass(frozen=True)
class PowerLaw:
    """μ = k·Eᵐ, by least squares on the logarithms of `count` runs."""

    count: int
    book_factor: Estimate
    """k with m held at the book's 1/2."""
    factor: Estimate | None
    exponent: Estimate | None
    """Both free; None without three runs that span 10 % in E."""


def fit_power_law(effect: Array, measured: Array) -> PowerLaw | None:
    """Return the fit, or None for fewer than two runs."""
    count = len(effect)
    if count < 2:
        return None
    x, y = np.log(effect), np.log(measured)

    def interval(value: float, error: float, freedom: int) -> Array:
        return np.array(value + np.array([0, -1, 1]) * error * scipy.special.stdtrit(freedom, 0.975))

    def factor(logs: Array) -> Estimate:
        return Estimate(*np.exp(np.clip(logs, -700, 700)).tolist())

    held = y - x / 2
    book_factor = factor(interval(held.mean(), held.std(ddof=1) / count**0.5, count - 1))
    if count < 3 or np.ptp(x) < 0.1:
        return PowerLaw(count, book_factor, None, None)
    slope, intercept = np.polyfit(x, y, 1)
    slope_error = np.sqrt(np.sum((y - slope * x - intercept) ** 2) / (count - 2) / (count * x.var()))
    return PowerLaw(
        count,
        book_factor,
        factor(interval(intercept, slope_error * np.sqrt(np.mean(x**2)), count - 2)),
        Estimate(*interval(slope, slope_error, count - 2).tolist()),
    )


def outliers(effect: Array, measured: Array) -> Mask:
    """Return the runs that stand alone, off the rising line that their six nearest neighbours follow.

    A run must be 15 % off, and five times the neighbours' own scatter. High friction in the first run may be mixed
    friction, and is left alone. So are sets of under 5 runs, which cannot tell, and of over 100, where one run is of
    little weight.
    """
    found = np.zeros(len(effect), dtype=bool)
    if not 5 <= len(effect) <= 100:
        return found
    order = np.argsort(effect, kind="stable")
    x, y = np.log(effect[order]), np.log(measured[order])
    for index in range(len(x)):
        start = max(0, min(index - 3, len(x) - 7))
        near = [other for other in range(start, min(start + 7, len(x))) if other != index]
        if np.ptp(x[near]) < 1e-6 or not x[near].min() - np.ptp(x[near]) <= x[index] <= x[near].max() + np.ptp(x[near]):
            continue  # the neighbours say nothing of this place
        line = np.polynomial.Polynomial.fit(x[near], y[near], 1)
        scatter = np.sqrt(np.sum((y[near] - line(x[near])) ** 2) / (len(near) - 2))
        off = y[index] - line(x[index])
        rising = line(x[near].max()) > line(x[near].min())
        found[order[index]] = rising and abs(off) > max(0.15, 5 * scatter) and (index > 0 or off < 0)
    return found


def friction_minimum(effect: Array, measured: Array) -> tuple[float, float] | None:
    """Return E and μ at the bottom of the Stribeck curve, or None if the runs do not bracket it.

    A running median over 2 % of the runs tames the scatter. Friction must rise by a fifth on both
    sides, or the lowest run is only the edge of what was measured. It must still fall by a fifth from the
    left without that run, or the run is only a low reading.
    """
    if len(effect) < 3:
        return None
    order = np.argsort(effect, kind="stable")
    window = 1 if len(order) < 15 else max(3, len(order) // 50 | 1)
    smooth = scipy.ndimage.median_filter(measured[order], size=window, mode="nearest")
    lowest = int(smooth.argmin())
    if min(smooth[: lowest + 1].max(), smooth[lowest:].max()) < 1.2 * smooth[lowest]:
        return None
    others = np.delete(smooth, lowest)
    if others[: others.argmin() + 1].max() < 1.2 * others.min():
        return None
    at = effect[order[lowest]]
    return (float(at), float(smooth[lowest])) if effect.min() < at < effect.max() else None


@dataclass(frozen=True)
class ModelError:
    """A model's relative error over the full-film runs for which it has an answer."""

    count: int
    bias: float
    mean_absolute: float
    root_mean_square: float
    worst: float


@dataclass(frozen=True, eq=False)
class Comparison:
    """Runs beside every model."""

    bearing: Bearing
    roughness: float
    runs: Runs
    predicted: dict[str, Array]
    in_range: dict[str, Mask]
    mixed: Mask
    """Runs left of the friction minimum, or whose Reynolds film is thinner than the roughness."""
    minimum: tuple[float, float] | None
    fit: PowerLaw | None
    outlier: Mask | None = None

    @property
    def set_aside(self) -> Mask:
        """The runs that `outliers` found."""
        return np.zeros_like(self.mixed) if self.outlier is None else self.outlier

    @property
    def counted(self) -> Mask:
        """The runs in the fit and the errors: in full film, and no outliers."""
        return ~self.mixed & ~self.set_aside

    def residuals(self, model: str) -> Array:
        """Return predicted over measured, less one."""
        return self.predicted[model] / self.runs.measured - 1

    def overall_error(self, model: str) -> float | None:
        """Return the mean size of a model's error over every run, or None if it has no answer for one."""
        sizes = np.abs(self.residuals(model))
        return float(sizes.mean()) if np.isfinite(sizes).all() else None

    def error(self, model: str) -> ModelError | None:
        """Return the model's error, or None if there is no full-film run."""
        errors = self.residuals(model)[self.counted]
        if not errors.size:
            return None
        sizes = np.abs(errors)
        rms = float(np.sqrt(np.mean(errors**2)))
        return ModelError(errors.size, float(errors.mean()), float(sizes.mean()), rms, float(errors[sizes.argmax()]))


def compare(bearing: Bearing, runs: Runs, roughness: float) -> Comparison:
    """Compare runs with every model. Outliers and runs in mixed friction stay out of the fit and the errors."""
    answers = {model: predict(model, bearing, runs.effect, roughness) for model in MODELS}
    outlier = outliers(runs.effect, runs.measured)
    minimum = friction_minimum(runs.effect[~outlier], runs.measured[~outlier])
    mixed = ~answers["reynolds"][1]
    if minimum:
        mixed |= runs.effect < minimum[0]
    return Comparison(
        bearing,
        roughness,
        runs,
        {model: answer[0] for model, answer in answers.items()},
        {model: answer[1] for model, answer in answers.items()},
        mixed,
        minimum,
        fit_power_law(runs.effect[~mixed & ~outlier], runs.measured[~mixed & ~outlier]),
        outlier,
    )
