"""Film and clearance."""

from oilwedge import ui
from oilwedge.ui.chapters import film, sizing

ui.begin(__file__)
views = {
    "speed": film.against_speed,
    "locus": film.locus,
    "shells": film.shells,
    "clearance": sizing.clearances,
    "sizing": sizing.pressures,
}
show = views[ui.view("film.view")]
result = ui.bearing("journal_roughness", "shell_roughness")
show(result, ui.running(result))
