"""Real Chromium. Without it these tests skip, except in CI, where they fail."""

import os
import shlex

import pytest

from benchmarks import serving
from tests.browser.driver import Visitor


@pytest.fixture(scope="session")
def browser():
    chromium = serving.find_chromium()
    if not chromium:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("no Chromium on the PATH or in OILWEDGE_CHROMIUM")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=serving.BROWSER_FLAGS)


def started(folder):
    """The checkout's app or, if OILWEDGE_COMMAND is set, an installed one, from an empty folder."""
    command = os.environ.get("OILWEDGE_COMMAND")
    return serving.server(shlex.split(command), folder) if command else serving.server()


@pytest.fixture(scope="session")
def address(browser, tmp_path_factory):
    with started(tmp_path_factory.mktemp("elsewhere")) as (url, _):
        yield url


@pytest.fixture
def cold_address(browser, tmp_path):
    with started(tmp_path) as (url, _):
        yield url


@pytest.fixture
def visit(browser):
    """Open an address as a new visitor. None may see an exception, a console error or an outside request."""
    visitors = []

    def arrive(url, **options):
        visitors.append(Visitor(browser.new_context(**{"viewport": {"width": 1280, "height": 720}} | options), url))
        return visitors[-1]

    yield arrive
    faults = [fault for visitor in visitors for fault in visitor.leave()]
    assert not faults
