"""The server's peak memory when the largest table is uploaded twice in turn, and how long another visitor waits.

python -m benchmarks.large_upload
"""

import random
import threading
import time

import psutil
from playwright.sync_api import Page, expect, sync_playwright

from benchmarks import serving

RUNS, COLUMNS = 100_000, 33


def table(seed: int) -> bytes:
    rng = random.Random(seed)
    extras = range(COLUMNS - 4)
    lines = [",".join(["n [rpm]", "load [kN]", "viscosity [cP]", "mu", *(f"channel {each}" for each in extras)])]
    for _ in range(RUNS):
        duty = f"{rng.randint(500, 3000)},{rng.uniform(1, 40):.2f}"
        run = f"{duty},{rng.uniform(10, 90):.1f},{rng.uniform(0.002, 0.03):.5f}"
        lines.append(",".join([run, *(f"{rng.uniform(1, 99):.1f}" for _ in extras)]))
    return "\n".join(lines).encode()


def seconds_for_a_change(page: Page, speed: int) -> float:
    start = time.perf_counter()
    page.get_by_label("Speed n [rpm]", exact=True).fill(str(speed))
    page.keyboard.press("Enter")
    page.wait_for_url(f"**speed={speed}**")
    return time.perf_counter() - start


def main() -> None:
    with serving.server() as (url, pid), sync_playwright() as playwright:
        peak, finished, server = [0], threading.Event(), psutil.Process(pid)

        def watch() -> None:
            while not finished.wait(0.01):
                peak[0] = max(peak[0], server.memory_info().rss)

        threading.Thread(target=watch, daemon=True).start()
        browser = playwright.chromium.launch(executable_path=serving.find_chromium(), args=serving.BROWSER_FLAGS)
        uploader, other = browser.new_page(), browser.new_page()
        uploader.goto(f"{url}/compare?compare.source=upload")
        other.goto(url)
        seconds_for_a_change(other, 2000)
        for turn in (1, 2):
            data, start = table(turn)[: -1000 * turn].rpartition(b"\n")[0], time.perf_counter()
            uploader.locator("input[type=file]").set_input_files(
                {"name": f"{turn}.csv", "mimeType": "text/csv", "buffer": data}
            )
            wait = max(seconds_for_a_change(other, 2000 + 100 * turn + step) for step in range(5))
            rows = data.count(b"\n")
            expect(uploader.get_by_test_id("stMain")).to_contain_text(f"of {rows}", timeout=120_000)
            uploader.wait_for_selector("[data-test-script-state=notRunning]")
            print(
                f"{len(data) / 1e6:.0f} MB in {time.perf_counter() - start:.1f} s; "
                f"peak memory {peak[0] / 2**20:.0f} MB; "
                f"the other visitor waited {wait:.1f} s at most"
            )
        finished.set()


if __name__ == "__main__":
    main()
