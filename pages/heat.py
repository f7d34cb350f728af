"""Heat."""

from oilwedge import ui
from oilwedge.ui.chapters import heat

ui.begin(__file__)
{"balance": heat.balance, "data": heat.data}[ui.view("heat.view")]()
