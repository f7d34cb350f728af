"""Slow calculations, each solved once for all who ask, and in a process of their own where that helps."""

import os
import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from concurrent.futures import Future
from contextlib import suppress
from typing import Any

from calc import InputError, NoSolution

MOST_KEPT = 48
MOST_WORKERS = 3
IDLE_SECONDS = 600
"""After this long without work a worker ends, and gives its memory back."""
Outcome = tuple[Any, tuple[str, ...] | None]
"""A result, or else the field and cause of an `InputError`, or the reason of a `NoSolution`."""


def attempt(function: Callable[..., Any], arguments: tuple[Hashable, ...]) -> Outcome:
    """Call a function. Its refusals become plain values, which can be kept, and sent between processes."""
    try:
        return function(*arguments), None
    except InputError as fault:
        return None, (fault.field, fault.cause)
    except NoSolution as reason:
        return None, (str(reason),)


def result_of(outcome: Outcome) -> Any:
    """Return the result, or raise the refusal."""
    result, refusal = outcome
    if refusal is None:
        return result
    raise InputError(*refusal) if len(refusal) == 2 else NoSolution(*refusal)


def _warm_up() -> None:
    """Load what the first real job would otherwise wait for."""
    from calc import Bearing, Case, Oil, check
    from calc.reynolds import curve

    result = check(Case(Bearing(0.1, 0.1, 1e-4), 300.0, 1e4, Oil.iso_vg(32), None, 40.0))
    curve(result.case.bearing.bore, 1.0).at(result.detail().film.force[:1])


def worker_count() -> int:
    """Return `OILWEDGE_WORKERS`, or else one fewer than there are cores."""
    with suppress(KeyError, ValueError):
        return max(int(os.environ["OILWEDGE_WORKERS"]), 0)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores - 1, MOST_WORKERS)


class Workers:
    """The jobs that were asked for lately, and the processes that run them. Those start when first wanted."""

    def __init__(self, count: int) -> None:
        self._count, self._lock = count, threading.Lock()
        self._jobs: OrderedDict[Hashable, Future[Outcome]] = OrderedDict()
        self._pool: Any = None
        self._away = 0
        self._warm: Future[None] | None = None

    def ready(self) -> bool:
        """Start the processes if need be, and return whether they can take a job now."""
        with self._lock:
            if self._warm is None and self._count:
                self._start()
            return bool(self._warm and self._warm.done() and not self._warm.exception())

    @property
    def backlog(self) -> int:
        """How many jobs each worker would finish before it took up a new one."""
        return self._away // max(self._count, 1)

    def _start(self) -> None:
        # The standard library's pool would run app.py again in each worker, because Streamlit makes it __main__.
        from loky import ProcessPoolExecutor

        try:
            self._pool = ProcessPoolExecutor(self._count, timeout=IDLE_SECONDS, env={"OPENBLAS_NUM_THREADS": "1"})
            self._warm = self._pool.submit(_warm_up)
        except (OSError, NotImplementedError):  # this host allows no more processes
            self._count = 0

    def job(self, key: Hashable) -> tuple["Future[Outcome]", bool]:
        """Return the job of this key, and whether it is new, so that the caller must `run` it."""
        with self._lock:
            new = key not in self._jobs
            job = self._jobs.setdefault(key, Future())
            self._jobs.move_to_end(key)
            if len(self._jobs) > MOST_KEPT:
                self._jobs.popitem(last=False)
            return job, new

    def run(
        self, job: "Future[Outcome]", function: Callable[..., Any], arguments: tuple[Hashable, ...], away: bool
    ) -> None:
        """Finish a new job: `away` in a worker, or here. If the worker is lost, it is done here after all."""
        try:
            outcome = self._in_worker(function, arguments) if away else None
            job.set_result(outcome or attempt(function, arguments))
        except BaseException as error:
            with self._lock:
                self._jobs.pop((function, arguments), None)
            job.set_exception(error)

    def _in_worker(self, function: Callable[..., Any], arguments: tuple[Hashable, ...]) -> Outcome | None:
        from loky import BrokenProcessPool

        with self._lock:
            self._away += 1
        try:
            outcome: Outcome = self._pool.submit(attempt, function, arguments).result()
        except BrokenProcessPool:
            self._warm = None
            return None
        finally:
            with self._lock:
                self._away -= 1
        return outcome


WORKERS = Workers(worker_count())
