"""Make small wrong changes to `calc`, one at a time, and count those that the tests catch.

    pip install cosmic-ray coverage
    python -m benchmarks.mutation                          # all of calc, which takes over an hour
    python -m benchmarks.mutation calc.michell calc.studies
    python -m benchmarks.mutation --sample 400 --seed 7    # add --start 400 for 400 others

It works on a temporary copy of the checkout, on one core, and needs `fork`. Each survivor is printed.

Only tests/calc, tests/literature and calc's doctests may catch a change; tests/release pins the code's own
output. A change is caught if a test that runs its statement fails, crashes or hangs. Annotations, strings,
messages and decorators are not changed. Every other survivor counts as missed, even one that alters no
result, such as a first guess or a solver's tolerance, so the score printed is a lower bound.
`--budget 12` saves time on the solver by leaving out the slowest tests, which can only lower it.
"""

import argparse
import gc
import math
import multiprocessing
import os
import random
import re
import resource
import shutil
import signal
import sys
import tempfile
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from functools import partial
from importlib import import_module
from importlib.util import cache_from_source
from itertools import accumulate, zip_longest
from pathlib import Path
from typing import Any

import pytest

from benchmarks.mutants import Mutant, mutants

ROOT = Path(__file__).resolve().parent.parent
TESTS = ("tests/calc", "tests/literature", "calc")
PYTEST = ("-x", "-q", "--tb=no", "--assert=plain", "-p", "no:cacheprovider", "-p", "no:unraisableexception")
PRELOADED = ("scipy.optimize", "scipy.interpolate", "scipy.ndimage", "scipy.stats", "chemicals.viscosity", "pressfit")
MEMORY = 4 * 2**30
FORK = multiprocessing.get_context("fork")


@dataclass
class Survey:
    """What each test runs, and how long it takes."""

    seconds: dict[str, float] = field(default_factory=dict)
    lines: dict[str, dict[int, list[str]]] = field(default_factory=dict)
    """By file and line: the tests that run it, the test files that do so as they load, or "" for an import."""
    budget: float = math.inf
    """The seconds of tests to spend on one mutant."""

    def tests_for(self, mutant: Mutant) -> list[str]:
        """Return the tests that might catch a mutant, quickest first."""
        lines = self.lines.get(mutant.path, {})
        users = {user for line in mutant.statement for user in lines.get(line, ())}
        if "" in users:
            users |= self._users_of_constant(mutant)
        found = [test for test in self.seconds if test in users or _file(test) in users]
        found.sort(key=self.seconds.__getitem__)
        spent = accumulate(self.seconds[test] for test in found)
        return [test for test, seconds in zip(found, spent, strict=True) if seconds <= self.budget]

    def _users_of_constant(self, mutant: Mutant) -> set[str]:
        """Return all that run the module of a constant or a default, or name it, or run a line that names it."""
        name = re.split(r"[ :,(]", _lines(mutant.path)[mutant.statement.start - 1].strip().removeprefix("def "))[0]
        users = {
            user
            for path, lines in self.lines.items()
            for number, text in enumerate(_lines(path), 1)
            if path == mutant.path or name in text
            for user in lines.get(number, ())
        }
        files = {_file(test) for test in self.seconds}
        return users | {path for path in files if any(name in text for text in _lines(path))}


class Surveyor:
    """A pytest plugin that fills in a `Survey`."""

    def __init__(self, coverage: Any) -> None:
        self.coverage, self.survey = coverage, Survey()

    def pytest_collectstart(self, collector: pytest.Collector) -> None:
        self.coverage.switch_context(collector.nodeid)

    def pytest_runtest_logstart(self, nodeid: str) -> None:
        self.coverage.switch_context(nodeid)
        # A cached answer would hide the lines that a test rests on.
        for module in [module for name, module in sys.modules.items() if name.startswith("calc.")]:
            for value in vars(module).values():
                if hasattr(value, "cache_clear"):
                    value.cache_clear()

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        self.survey.seconds[report.nodeid] = self.survey.seconds.get(report.nodeid, 0) + report.duration


@dataclass
class Only:
    """A pytest plugin that runs these tests, in this order."""

    tests: list[str]

    def pytest_collection_modifyitems(self, items: list[pytest.Item]) -> None:
        collected = {item.nodeid: item for item in items}
        items[:] = [collected[test] for test in self.tests if test in collected]


def _lines(path: str) -> list[str]:
    return Path(path).read_text(encoding="utf-8").split("\n")


def _file(test: str) -> str:
    return test.partition("::")[0]


def _module(path: str) -> str:
    return path.removesuffix(".py").removesuffix("/__init__").replace("/", ".")


def sources() -> list[str]:
    """Return the files of `calc`."""
    return sorted(path.as_posix() for path in Path("calc").rglob("*.py"))


def take_survey() -> Survey:
    """Run the tests on the unchanged code."""
    coverage = import_module("coverage").Coverage(data_file=None, include=["calc/*"])
    surveyor = Surveyor(coverage)
    with coverage.collect():
        for path in sources():
            import_module(_module(path))
        if pytest.main([*PYTEST, *TESTS], [surveyor]):
            raise RuntimeError("The tests fail before anything is changed.")
    data = coverage.get_data()
    surveyor.survey.lines = {path: dict(data.contexts_by_lineno(str(Path(path).resolve()))) for path in sources()}
    return surveyor.survey


def run_tests(mutant: Mutant, survey: Survey) -> None:
    """Exit with 1 at the first failure. The module's own test file goes first, and then the quickest."""
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    for stream in (sys.stdout, sys.stderr):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
    by_file = defaultdict(list)
    for test in survey.tests_for(mutant):
        by_file[_file(test)].append(test)
    seconds = {name: sum(survey.seconds[test] for test in tests) for name, tests in by_file.items()}
    for name in sorted(by_file, key=lambda name: (Path(mutant.path).stem not in name, seconds[name])):
        signal.alarm(math.ceil(10 + 3 * seconds[name]))
        if pytest.main([*PYTEST, name], [Only(by_file[name])]) not in (0, pytest.ExitCode.NO_TESTS_COLLECTED):
            sys.exit(1)


def fails(job: Callable[[], None]) -> bool:
    """Return whether a job ends badly in a process of its own."""
    process = FORK.Process(target=job)
    process.start()
    process.join()
    return process.exitcode != 0


def trial(mutant: Mutant, survey: Survey) -> str | None:
    """Return the changed line if the mutant survives."""
    path = Path(mutant.path)
    original = path.read_text(encoding="utf-8")
    changed = mutant.applied_to(original)
    Path(cache_from_source(mutant.path)).unlink(missing_ok=True)
    path.write_text(changed, encoding="utf-8")
    try:
        caught = fails(partial(run_tests, mutant, survey))
    finally:
        path.write_text(original, encoding="utf-8")
    if caught:
        return None
    return next(new.strip() for old, new in zip_longest(original.split("\n"), changed.split("\n")) if new != old)


def lies_in(mutant: Mutant, place: str) -> bool:
    """Return whether a mutant lies in a package, a module, or lines such as `calc.verdict:75-86`."""
    name, _, lines = place.partition(":")
    if not f"{_module(mutant.path)}.".startswith(f"{_module(name.rstrip('/'))}."):
        return False
    first, _, last = lines.partition("-")
    return not lines or int(first) <= mutant.line <= int(last or first)


def chosen(modules: list[str], skipped: list[str]) -> Iterator[Mutant]:
    """Yield the mutants that lie in one of `modules` and in none of `skipped`."""
    for path in sources():
        for mutant in mutants(Path(), path):
            if any(lies_in(mutant, place) for place in modules) and not any(lies_in(mutant, s) for s in skipped):
                yield mutant


def measure(options: argparse.Namespace) -> None:
    """Try the mutants in the working directory, and print the survivors and the score."""
    every = list(chosen(options.modules, options.skip))
    random.Random(options.seed).shuffle(every)
    sample = every[options.start :][: options.sample]
    if not sample:
        sys.exit("There is nothing to change there. Name a module like calc.michell.")
    for name in PRELOADED:
        import_module(name)
    with ProcessPoolExecutor(1, FORK) as pool:  # this process must never import calc
        survey = pool.submit(take_survey).result()
    survey.budget = options.budget
    sys.dont_write_bytecode = True  # or one mutant's bytecode might be taken for the next one's
    gc.freeze()  # or every child would walk, and so copy, all that is preloaded
    print(f"Trying {len(sample)} of {len(every)} mutants.", flush=True)
    started, missed = time.monotonic(), Counter[str]()
    for count, mutant in enumerate(sample, 1):
        if (line := trial(mutant, survey)) is not None:
            missed[mutant.path] += 1
            print(f"{count:5} {mutant.path}:{mutant.line}: {line}", flush=True)
    for path, tried in sorted(Counter(mutant.path for mutant in sample).items()):
        print(f"{path:36} {tried - missed[path]:4} of {tried}")
    caught = len(sample) - missed.total()
    print(f"Caught {caught} of {len(sample)}, {caught / len(sample):.1%}, in {time.monotonic() - started:.0f} s.")


def main() -> None:
    """Copy the checkout, and measure there."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("modules", nargs="*", default=["calc"], metavar="MODULE", help="or lines: calc.heat:20-40")
    parser.add_argument("--skip", nargs="+", default=[], metavar="MODULE", help="modules or lines to leave out")
    parser.add_argument("--sample", type=int, help="how many mutants to try")
    parser.add_argument("--seed", type=int, default=0, help="of the order in which they are drawn")
    parser.add_argument("--start", type=int, default=0, help="how many of that order to pass over")
    parser.add_argument("--budget", type=float, default=math.inf, help="seconds of its quickest tests for a mutant")
    options = parser.parse_args()
    os.environ.update(OPENBLAS_NUM_THREADS="1", PYTEST_DISABLE_PLUGIN_AUTOLOAD="1")
    sys.dont_write_bytecode = False
    with tempfile.TemporaryDirectory() as copy:
        for folder in ("calc", "oilwedge", "tests", "examples", "benchmarks"):
            shutil.copytree(ROOT / folder, Path(copy, folder), ignore=shutil.ignore_patterns("__pycache__"))
        shutil.copy(ROOT / "pyproject.toml", copy)
        os.chdir(copy)
        sys.path.insert(0, copy)
        measure(options)


if __name__ == "__main__":
    main()
