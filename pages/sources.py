"""Sources and errata."""

from calc.data.errata import ERRATA, LOST_FIGURES
from calc.data.glossary import SOURCES
from oilwedge import __version__, ui
from oilwedge.course import PAGES
from oilwedge.display.problem_views import errata_table
from oilwedge.display.tables import Table

say = ui.begin(__file__)
ui.table(Table("sources", ["Authors", "Work", "Used for"], SOURCES))
ui.heading("Errata")
ui.note(say("errata"))
ui.table(errata_table(ERRATA.values()))
ui.heading("Lost figures")
ui.note(say("figures"))
ui.table(
    Table("lost-figures", ["Page", "What is lost"], [[PAGES[page].title, text] for page, text in LOST_FIGURES.items()])
)
ui.note(f"Oil Wedge {__version__}")
