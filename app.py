"""Oil Wedge: `streamlit run app.py`."""

import os
from pathlib import Path

# The matrices are small, and idle threads of linear algebra would spin on the core that other visitors need.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

from oilwedge.ui import shell

shell.run(Path(__file__).resolve().parent)
