"""Turns and workers: the order in which visitors are served, and results that are solved once."""

import os
import signal
import threading
import time

import pytest

from calc import Bearing, Case, InputError, NoSolution, Oil, check, solving
from oilwedge.ui.turns import Turns
from oilwedge.workers import MOST_KEPT, Workers, result_of

CASE = Case(Bearing(0.1, 0.1, 1e-4), 300.0, 1e4, Oil.iso_vg(32), None, 40.0)


def until(condition):
    for _ in range(6000):
        if condition():
            return
        time.sleep(0.01)
    pytest.fail("it never came true")


def queue_up(turns, count, visit):
    """Start visitors one after another, from within a turn."""
    threads = [threading.Thread(target=visit, args=(number,)) for number in range(count)]
    for number, thread in enumerate(threads, 1):
        thread.start()
        until(lambda number=number: turns.waiting == number)
    return threads


def test_visitors_are_served_one_at_a_time_in_the_order_in_which_they_came():
    turns, events = Turns(longest=60), []

    def visit(number):
        with turns.turn():
            events.append(number)
            time.sleep(0.002)
            events.append(number)

    with turns.turn():
        assert not turns.crowded
        threads = queue_up(turns, 6, visit)
        assert not events
    for thread in threads:
        thread.join()
    assert events == sorted([*range(6)] * 2)
    assert turns.crowded


@pytest.mark.parametrize("longest", [60, 0.01])
def test_a_visitor_who_waits_or_takes_long_holds_nobody_up(longest):
    turns, served = Turns(longest), threading.Event()

    def visit(_):
        with turns.turn():
            served.set()

    with turns.turn():
        queue_up(turns, 1, visit)
        if longest == 60:
            turns.pass_on()
        assert served.wait(30)


def test_a_rerun_that_fails_gives_up_its_turn():
    turns = Turns(longest=60)
    with pytest.raises(ZeroDivisionError), turns.turn():
        raise ZeroDivisionError
    with turns.turn():
        assert not turns.crowded


def solved(workers, function, *arguments, away=False):
    job, new = workers.job((function, arguments))
    if new:
        workers.run(job, function, arguments, away)
    return result_of(job.result())


def test_a_result_is_solved_once_and_only_so_many_are_kept():
    workers = Workers(0)
    first = solved(workers, check, CASE)
    assert solved(workers, check, CASE) is first
    for number in range(MOST_KEPT):
        solved(workers, abs, number)
    assert solved(workers, check, CASE) is not first
    assert not workers.ready()


def test_a_fault_in_a_job_is_raised_and_not_kept():
    workers = Workers(0)
    with pytest.raises(TypeError):
        solved(workers, abs, "text")
    assert workers.job((abs, ("text",)))[1]


@pytest.mark.long
def test_a_worker_gives_the_same_results_and_refusals_and_may_be_lost():
    workers = Workers(1)
    until(workers.ready)
    assert solved(workers, check, CASE, away=True).reynolds.min_film == check(CASE).reynolds.min_film
    with pytest.raises(InputError, match="thinner than the radial clearance"):
        solved(workers, solving.solve, CASE, "load", 1.0, away=True)
    with pytest.raises(NoSolution, match="does not balance"):
        solved(workers, solving.solve, CASE, "speed", 99.9e-6, away=True)
    worker = solved(workers, os.getpid, away=True)
    assert worker != os.getpid()
    os.kill(worker, signal.SIGTERM)
    assert solved(workers, abs, -3, away=True) == 3
