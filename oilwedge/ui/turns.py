"""Visitors' reruns take turns, in the order in which they came.

Python runs one thread at a time. A hundred reruns that share it all finish late, and starve the server that sends their
results. One after another they cost less, and most finish early.
"""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

LONGEST_TURN = 0.25
"""In seconds. A rerun that takes longer, such as a large table's, goes on beside those behind it."""
CROWD_MEMORY = 60.0
"""For this many seconds after a rerun has had to wait, the server counts as crowded."""


@dataclass
class _Turn:
    started: threading.Event = field(default_factory=threading.Event)
    ended: threading.Event = field(default_factory=threading.Event)
    since: float = 0.0
    number: int = 0


class Turns:
    """A queue in which each waits only for the one before it."""

    def __init__(self, longest: float = LONGEST_TURN) -> None:
        self._longest, self._lock, self._own = longest, threading.Lock(), threading.local()
        self._last: _Turn | None = None
        self._waited_at = -CROWD_MEMORY

    @contextmanager
    def turn(self) -> Iterator[None]:
        """Wait for this thread's turn, and hold it."""
        mine = self._own.turn = _Turn()
        with self._lock:
            before, self._last = self._last, mine
            mine.number = before.number + 1 if before else 0
        try:
            if before and not before.ended.is_set():
                self._waited_at = time.monotonic()
                before.started.wait()
                before.ended.wait(before.since + self._longest - time.monotonic())
            mine.since = time.monotonic()
            mine.started.set()
            yield
        finally:
            mine.started.set()
            mine.ended.set()

    def pass_on(self) -> None:
        """Let the next rerun start, because this one is about to wait for something."""
        if mine := getattr(self._own, "turn", None):
            mine.ended.set()

    @property
    def waiting(self) -> int:
        """How many reruns stand behind this thread's."""
        mine = getattr(self._own, "turn", None)
        return self._last.number - mine.number if mine and self._last else 0

    @property
    def crowded(self) -> bool:
        """Whether reruns have lately had to wait for each other."""
        return self._waited_at > 0 and time.monotonic() - self._waited_at < CROWD_MEMORY


TURNS = Turns()
