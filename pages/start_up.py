"""Start-up."""

from calc.studies.start_up import study
from oilwedge import ui
from oilwedge.ui import animation

say = ui.begin(__file__)
(dry,) = ui.ask("dry_friction")
result = ui.bearing("journal_roughness", "shell_roughness")
start = study(result, dry)

lift_off, speed = ui.amount(start.lift_off, "speed", 3), ui.amount(result.case.speed, "speed")
film = say("clears" if start.status == "ok" else "touches")
ui.verdict(start.status, say("verdict", lift_off=lift_off, speed=speed, film=film))
animation.start_up(start, ui.units(), say)
ui.note(say("assumed"))
ui.link("mixed_friction")
