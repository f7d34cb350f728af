"""Oil Wedge: `streamlit run app.py`."""

from pathlib import Path

from oilwedge.ui import shell

shell.run(Path(__file__).resolve().parent)
