"""What a page needs: its words, its inputs from the sidebar, and ways to show its results."""

from oilwedge.ui.shell import begin, go_to, link
from oilwedge.ui.show import (
    amount,
    chart,
    columns,
    drawing,
    figures,
    fold,
    heading,
    note,
    side_by_side,
    table,
    verdict,
    working,
)
from oilwedge.ui.sidebar import bearing, case_values
from oilwedge.ui.state import units
from oilwedge.ui.waiting import computed, quickly_computed
from oilwedge.ui.widgets import ask, kept, view

__all__ = [
    "amount",
    "ask",
    "bearing",
    "begin",
    "case_values",
    "chart",
    "columns",
    "computed",
    "drawing",
    "figures",
    "fold",
    "go_to",
    "heading",
    "kept",
    "link",
    "note",
    "quickly_computed",
    "side_by_side",
    "table",
    "units",
    "verdict",
    "view",
    "working",
]
