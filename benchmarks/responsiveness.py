"""The app against a real server on loopback.

python -m benchmarks.responsiveness pages | class | cold
"""

import random
import re
import statistics
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from urllib.parse import urlencode

import psutil
from websockets.sync.client import ClientConnection, connect

from benchmarks import serving
from benchmarks.client import Client
from oilwedge.course import PAGE_FIELDS, PAGES
from oilwedge.inputs.examples import PRESETS

VISITORS, SECONDS, PAUSE = 30, 180, 5
BARE_APP = """
import altair as alt, pandas as pd, streamlit as st
st.altair_chart(alt.Chart(pd.DataFrame({"x": [1, 2, 3], "y": [1, 4, 9]})).mark_line().encode(x="x", y="y"))
"""


def socket(address: str) -> ClientConnection:
    return connect(address.replace("http", "ws") + "/_stcore/stream", max_size=None, proxy=None)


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


def classroom() -> None:
    """Thirty visitors, spread over the pages with inputs, half of them with a heat balance."""
    idle = ("problems", "practice", "compare", "batch", "glossary", "sources")
    busy = [page for page in PAGES if page not in idle]

    def visitor(number: int) -> tuple[list[float], int, int]:
        rng, times, leaks = random.Random(number), [], 0
        time.sleep(number * PAUSE / VISITORS)
        case = PRESETS["pump" if number % 2 else "turbine"] | {
            "format": "1",
            "friction.view": "yours",
            "name": f"visitor-{number}-",
        }
        with socket(address) as connection:
            client = Client(connection, busy[number % len(busy)], urlencode(case))
            start = time.perf_counter() + rng.uniform(0, PAUSE)
            for turn in range(SECONDS // PAUSE):
                time.sleep(max(0, start + turn * PAUSE - time.perf_counter()))
                times.append(client.change(rng.choice(client.numeric_keys()), rng))
                leaks += set(re.findall(rb"visitor-(\d+)-", client.received)) != {str(number).encode()}
        return times, client.errors, leaks

    with serving.server() as (address, pid), ThreadPoolExecutor(VISITORS) as pool:
        futures = [pool.submit(visitor, number) for number in range(VISITORS)]
        memory = []
        for _ in range(6):
            time.sleep(SECONDS / 6)
            memory.append(round(psutil.Process(pid).memory_info().rss / 1e6))
        results = [future.result() for future in futures]
    times = [each for result in results for each in result[0]]
    print(
        f"{len(times)} changes: median {statistics.median(times):.2f} s, "
        f"95th percentile {statistics.quantiles(times, n=20)[-1]:.2f} s"
    )
    print(
        f"errors {sum(r[1] for r in results)}, another visitor's values {sum(r[2] for r in results)}, "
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
    {"pages": pages, "class": classroom, "cold": cold}.get("".join(sys.argv[1:]), lambda: sys.exit(__doc__))()
