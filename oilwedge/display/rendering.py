"""Charts to SVG, in a process of their own.

The renderer reserves many gigabytes of address space. Where it cannot, it aborts the process that it runs in.
"""

import json
import subprocess
import sys
from collections.abc import Sequence
from typing import Any

LONGEST_WAIT = 120
"""In seconds."""


def to_svg(specifications: Sequence[dict[str, Any]]) -> list[str] | None:
    """Return the picture of each Vega-Lite specification, or None if the renderer cannot run."""
    command, charts = [sys.executable, "-P", __file__], json.dumps(specifications).encode()
    try:
        done = subprocess.run(command, input=charts, capture_output=True, timeout=LONGEST_WAIT, check=True)
    except (OSError, subprocess.SubprocessError):
        return None
    return json.loads(done.stdout)


if __name__ == "__main__":
    import vl_convert

    json.dump([vl_convert.vegalite_to_svg(each) for each in json.load(sys.stdin)], sys.stdout)
