"""A rotor on one bearing over its range of speed, and the film's coefficients for a rotordynamics program."""

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from calc import cautions, cooling, whirl
from calc.case import Case
from calc.checking import Check
from calc.constants import Array
from calc.errors import NoSolution
from calc.operating import operating
from calc.rotor import Mode, Rotor

EXAMPLE_CRITICAL_SPEED = 0.7
"""Over the running speed, where none is stated."""
EXAMPLE_GRADE = 2.5e-3
"""The speed of the rotor's centre of mass round its axis, in m/s, where no unbalance is stated: a fine balance."""
EXPORT_SHARES = np.array([0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.65, 0.8, 1, 1.25, 1.5, 2])


def example_rotor(case: Case) -> Rotor:
    """Return the case's rotor, with an example's critical speed and unbalance where it has none."""
    own = case.rotor
    critical = own.critical_speed or EXAMPLE_CRITICAL_SPEED * case.speed
    return Rotor(own.mass, critical, own.unbalance or own.mass * EXAMPLE_GRADE / case.speed)


@dataclass(frozen=True, eq=False)
class RotorStudy:
    """A flexible rotor at its running speed, and from far below it to well above."""

    vibration: whirl.Vibration
    rigid_onset: whirl.Onset | None
    run_up: whirl.RunUp


def study(result: Check, shaken: bool = True) -> RotorStudy:
    """Return the rotor of a checked bearing, at the temperatures that it runs with.

    If it is `shaken`, its unbalance is followed; otherwise, where a rigid shaft would whirl.
    """
    result.loaded()
    detail = (result.settled and result.settled.solution.detail) or result.detail()
    running, rotor, known = detail.running or result.loaded(), example_rotor(result.case), result.vibration
    rotor = rotor if shaken else replace(rotor, unbalance=result.case.rotor.unbalance)
    vibration = known if known and known.rotor == rotor else whirl.vibration(running, detail, rotor, rough=True)
    critical, onset = rotor.critical_speed or running.speed, vibration.onset.speed if vibration.onset else 0.0
    highest = min(max(1.25 * running.speed, 1.25 * critical, 1.4 * onset), 6 * running.speed)
    films = whirl.OverSpeed(running, detail.film, rough=True)
    run_up = whirl.run_up(films, rotor, min(running.speed, critical) / 5, highest, 60)
    if run_up is None:
        raise NoSolution("The film is too thin over most of this range of speed.")
    return RotorStudy(vibration, None if shaken else whirl.threshold_speed(films, Rotor(rotor.mass)), run_up)


def warnings(result: Check) -> list[str]:
    """Return those of a check's warnings that are about its rotor."""
    return cautions.about_rotor(result.vibration)


def unbalance_status(result: Check) -> str:
    """Return the verdict on the rotor's vibration; `unknown` while any of its figures is only an example."""
    rotor, status = result.case.rotor, result.criterion("whirl").status
    if not (rotor.critical_speed and rotor.unbalance):
        return "unknown"
    return "caution" if status == "ok" and warnings(result) else status


def campbell(modes: list[list[Mode]], forward: bool) -> tuple[Array, Array]:
    """Return the frequency and the decrement of the least damped mode that whirls one way, at each speed; else NaN."""
    found = [next((mode for mode in each if mode.forward == forward), None) for each in modes]
    frequencies, decrements = np.array([(m.frequency, m.log_decrement) if m else (np.nan, np.nan) for m in found]).T
    # Where another mode becomes the least damped, no line joins the two.
    jumps = np.flatnonzero(np.abs(np.diff(np.log(frequencies))) > 0.15)
    frequencies[jumps] = np.nan
    return frequencies, decrements


def upright_coefficients(case: Case, speeds: Array) -> dict[str, list[float]]:
    """Return the eight coefficients in SI under ROSS's names, each speed with its own heat balance.

    Its y points up, against the load, and the shaft turns from x towards y. A speed with no film is left out.
    """
    table: dict[str, list[float]] = {
        name: [] for name in ("speed", "kxx", "kxy", "kyx", "kyy", "cxx", "cxy", "cyx", "cyy")
    }
    turn = np.array([[0, 1], [-1, 0]])
    for speed in sorted(set(speeds.tolist())):
        with suppress(NoSolution):
            faster = replace(case, speed=speed)
            solution = operating(faster).solution
            settled = cooling.settled(faster, solution)
            if detail := (settled.solution if settled else solution).detail:
                row = [speed, *(turn @ detail.stiffness @ turn.T).flat, *(turn @ detail.damping @ turn.T).flat]
                for column, value in zip(table.values(), row, strict=True):
                    column.append(float(value))
    return table
