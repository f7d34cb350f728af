"""What a page needs: its inputs from the sidebar, and ways to show its results."""

from oilwedge.ui.shell import begin, go_to, link
from oilwedge.ui.show import chart, columns, drawing, figures, heading, note, table, verdict, working
from oilwedge.ui.sidebar import bearing, case_values, running
from oilwedge.ui.state import units
from oilwedge.ui.widgets import ask, view

__all__ = [
    "ask", "bearing", "begin", "case_values", "chart", "columns", "drawing", "figures", "go_to", "heading", "link",
    "note", "running", "table", "units", "verdict", "view", "working",
]  # fmt: skip
