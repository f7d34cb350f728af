"""Start-up."""

from calc.studies.start_up import study
from oilwedge import ui
from oilwedge.display import check_views
from oilwedge.inputs.cases import FILM_KEYS
from oilwedge.ui import animation
from oilwedge.words import sentences

say = ui.begin(__file__)
(dry,) = ui.ask("dry_friction")
result = ui.bearing(*FILM_KEYS)
start = ui.computed(study, result, dry)

lift_off, speed = ui.amount(start.lift_off, "speed", 3), ui.amount(result.case.speed, "speed")
film = say(f"film.{start.status}")
ui.verdict(start.status, say("verdict", lift_off=lift_off, speed=speed, film=film))
animation.start_up(start, ui.units(), say)
ui.note(sentences(say("assumed"), check_views.plain_curves(result)))
ui.link("mixed_friction")
