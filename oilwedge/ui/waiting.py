"""Slow work on a page: shared among visitors, kept out of the others' way, and shown while it lasts."""

from collections.abc import Callable
from typing import Any, TypeVar, TypeVarTuple, cast

import streamlit as st

from oilwedge.ui.turns import TURNS
from oilwedge.workers import WORKERS, result_of

Arguments = TypeVarTuple("Arguments")
Result = TypeVar("Result")
_LONGEST_BACKLOG = 4


def computed(function: Callable[[*Arguments], Result], *arguments: *Arguments) -> Result:
    """Return `function(*arguments)`, which takes a tenth of a second or more.

    The function must be a module's, and the arguments hashable. Nothing may change the result, because other visitors
    get the same object.
    """
    job, new = WORKERS.job((function, arguments))
    if new:
        started = False
        try:
            with st.spinner("Solving", show_time=True):
                started = True
                _run(job, function, arguments, TURNS.crowded and WORKERS.ready())
        finally:
            if not started:  # a newer rerun stopped this one first, but others may be waiting for its job
                _run(job, function, arguments, False)
    return cast("Result", _awaited(job))


def quickly_computed(function: Callable[[*Arguments], Result], *arguments: *Arguments) -> Result:
    """The same for some hundredths of a second. It goes to a worker only if the queue there is the shorter."""
    job, new = WORKERS.job((function, arguments))
    if new:
        shorter = WORKERS.backlog <= min(TURNS.waiting, _LONGEST_BACKLOG)
        _run(job, function, arguments, TURNS.crowded and WORKERS.ready() and shorter)
    return cast("Result", _awaited(job))


def _run(job: Any, function: Callable[..., Any], arguments: tuple[Any, ...], away: bool) -> None:
    if away:
        TURNS.pass_on()
    WORKERS.run(job, function, arguments, away)


def _awaited(job: Any) -> Any:
    if not job.done():
        TURNS.pass_on()
    return result_of(job.result())
