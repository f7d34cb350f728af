"""Critical speeds."""

from oilwedge import ui
from oilwedge.ui.chapters import whirl

ui.begin(__file__)
views = {"stability": whirl.stability, "orbit": whirl.knock, "coefficients": whirl.coefficients, "hummel": whirl.hummel}
show = views[ui.view("critical.view")]
result = ui.bearing("rotor_mass")
show(result, ui.running(result))
