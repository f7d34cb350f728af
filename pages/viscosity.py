"""Viscosity."""

from oilwedge import ui
from oilwedge.ui.chapters import laws, oils

ui.begin(__file__)
views = {
    "temperature": oils.temperature,
    "converter": oils.converter,
    "pressure": oils.pressure,
    "laws": laws.newton_and_coulomb,
    "capillary": laws.capillary,
}
views[ui.view("viscosity.view")]()
