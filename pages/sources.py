"""Sources and errata."""

from calc.data.errata import ERRATA, LOST_FIGURES
from calc.data.glossary import SOURCES
from oilwedge import __version__, ui
from oilwedge.display.problem_views import errata_table
from oilwedge.display.tables import Table
from oilwedge.ui.catalogue import PAGES

ui.begin(__file__)
ui.table(Table("sources", ["Authors", "Work", "Used for"], SOURCES))
ui.heading("Errata")
ui.note("Our copies come from OCR, so a fault may be the copy's and not the author's.")
ui.table(errata_table(ERRATA.values()))
ui.heading("Lost figures")
ui.note(
    "Our copies have no figures. Figs 16, 32–34 and 55 are rebuilt from the text, and say so where they are shown. These cannot be:"
)
ui.table(
    Table("lost-figures", ["Page", "What is lost"], [[PAGES[page][0], text] for page, text in LOST_FIGURES.items()])
)
ui.note(f"Oil Wedge {__version__}")
