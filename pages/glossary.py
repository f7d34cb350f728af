"""Glossary."""

from calc.data.glossary import GLOSSARY
from oilwedge import ui
from oilwedge.display.tables import Table, matching

ui.begin(__file__)
ui.table(matching(Table("glossary", ["Symbol", "English", "Polish", "Remark"], GLOSSARY), ui.view("glossary.search")))
