"""The app against a real server on loopback.

python -m benchmarks.responsiveness pages | class [VISITORS] | cold
"""

import math
import random
import re
import statistics
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import urlencode

import psutil
from websockets.exceptions import WebSocketException
from websockets.sync.client import ClientConnection, connect

from benchmarks import serving
from benchmarks.client import Client
from oilwedge.course import PAGE_FIELDS, PAGES
from oilwedge.inputs.examples import PRESETS

VISITORS, SECONDS, PAUSE = 60, 180, 5
BARE_APP = """
import altair as alt, pandas as pd, streamlit as st
st.altair_chart(alt.Chart(pd.DataFrame({"x": [1, 2, 3], "y": [1, 4, 9]})).mark_line().encode(x="x", y="y"))
"""


def socket(address: str) -> ClientConnection:
    return connect(address.replace("http", "ws") + "/_stcore/stream", max_size=None, proxy=None, open_timeout=60)


def pages() -> None:
    """Change each numeric input of each view in turn. A page without one is rerun as it is."""
    rng = random.Random(1)
    print(f"{'median / slowest, ms':34} {'turbine':>12} {'pump':>12}")
    with serving.server() as (address, _):
        for page in PAGES:
            key = PAGES[page].view_key or ""
            for view in PAGE_FIELDS[key].choices if key else [""]:
                cells = []
                for preset in ("turbine", "pump"):
                    with socket(address) as connection:
                        client = Client(
                            connection, page, urlencode({"format": 1} | PRESETS[preset] | ({key: view} if view else {}))
                        )
                        times = [client.change(each, rng) for each in client.numeric_keys() * 3] or [
                            client.rerun() for _ in range(9)
                        ]
                    cells.append(
                        f"{statistics.median(times) * 1e3:.0f} / {max(times) * 1e3:.0f}"
                        + (" ERROR" if client.errors else "")
                    )
                print(f"{page + ' ' + view:34} {cells[0]:>12} {cells[1]:>12}")


@dataclass
class Visited:
    """What one visitor saw."""

    first_page: float = math.inf
    times: list[float] = field(default_factory=list)
    errors: int = 0
    leaks: int = 0


def visit(address: str, number: int, count: int) -> Visited:
    """Arrive within the first pause, and then change an input after each. A page without one is rerun as it is."""
    rng, seen = random.Random(number), Visited()
    time.sleep(number * PAUSE / count)
    # Each round of the pages has the other bearing, so both come to every page.
    with_field = (number + number // len(PAGES) * (len(PAGES) + 1)) % 2
    case = PRESETS["pump" if with_field else "turbine"] | {"format": "1", "friction.view": "yours"}
    arrived = time.perf_counter()
    try:
        with socket(address) as connection:
            client = Client(
                connection, list(PAGES)[number % len(PAGES)], urlencode(case | {"name": f"visitor-{number}-"})
            )
            seen.first_page, start = time.perf_counter() - arrived, time.perf_counter() + rng.uniform(0, PAUSE)
            for turn in range(SECONDS // PAUSE):
                time.sleep(max(0, start + turn * PAUSE - time.perf_counter()))
                keys = client.numeric_keys()
                seen.times.append(client.change(rng.choice(keys), rng) if keys else client.rerun())
                seen.leaks += bool(set(re.findall(rb"visitor-(\d+)-", client.received)) - {str(number).encode()})
            seen.errors = client.errors
    except (OSError, WebSocketException):
        seen.errors += 1
    return seen


def megabytes(pid: int) -> int:
    """Return the memory of a server with its workers. What they share is counted for each."""
    total = 0
    for process in (server := psutil.Process(pid), *server.children(recursive=True)):
        with suppress(psutil.Error):
            total += process.memory_info().rss
    return round(total / 1e6)


def classroom(count: int = VISITORS) -> None:
    """Visitors on a cold server, spread over all the pages, half of them with a temperature field."""
    with serving.server() as (address, pid), ThreadPoolExecutor(count) as pool:
        futures = [pool.submit(visit, address, number, count) for number in range(count)]
        memory = []
        for _ in range(6):
            time.sleep(SECONDS / 6)
            memory.append(megabytes(pid))
        results = [future.result() for future in futures]
    times = [each for result in results for each in result.times]
    print(f"{count} visitors: the last had a page after {max(result.first_page for result in results):.1f} s")
    print(
        f"{len(times)} changes: median {statistics.median(times):.2f} s, "
        f"95th percentile {statistics.quantiles(times, n=20)[-1]:.2f} s, slowest {max(times):.1f} s"
    )
    print(
        f"errors {sum(each.errors for each in results)}, "
        f"another visitor's values {sum(each.leaks for each in results)}, "
        f"MB every 30 s {memory}"
    )


def cold() -> None:
    """From starting the server to the first drawn chart, in turn with a bare app."""
    from playwright.sync_api import sync_playwright

    times: dict[str, list[float]] = {"bare": [], "Oil Wedge": []}
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as folder:
        browser = playwright.chromium.launch(executable_path=serving.find_chromium(), args=serving.BROWSER_FLAGS)
        Path(folder, "app.py").write_text(BARE_APP)
        quiet = (*serving.STREAMLIT, "app.py", "--browser.gatherUsageStats", "false")
        for _ in range(7):
            for name, place in (("bare", Path(folder)), ("Oil Wedge", serving.ROOT)):
                page, start = browser.new_page(), time.perf_counter()
                with serving.server(quiet, place) as (address, _):
                    page.goto(address)
                    page.wait_for_function(
                        "document.querySelector('svg.marks .role-mark path, canvas.marks, .curve path')"
                    )
                    times[name].append(time.perf_counter() - start)
                page.close()
    bare, ours = map(statistics.median, times.values())
    print(f"bare {bare:.2f} s, Oil Wedge {ours:.2f} s: {ours / bare:.2f} times")


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["pages"]:
            pages()
        case ["class", *count] if len(count) < 2 and all(each.isdigit() for each in count):
            classroom(*map(int, count))
        case ["cold"]:
            cold()
        case _:
            sys.exit(__doc__)
