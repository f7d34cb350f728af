"""Sources and errata."""

import streamlit as st

from calc.data.errata import ERRATA, LOST_FIGURES
from calc.data.glossary import SOURCES
from oilwedge import __version__, ui
from oilwedge.course import PAGES
from oilwedge.display.problem_views import errata_table
from oilwedge.display.tables import Table

say = ui.begin(__file__)
ui.table(Table("sources", ["Authors", "Work", "Used for"], SOURCES))
with st.expander("Misprints in our copies"):
    ui.note(say("errata"))
    ui.table(errata_table(ERRATA.values()))
with st.expander("Lost figures"):
    ui.note(say("figures"))
    lost = [[PAGES[page].title, text] for page, text in LOST_FIGURES.items()]
    ui.table(Table("lost-figures", ["Page", "What is lost"], lost))
ui.note(f"Oil Wedge {__version__}")
