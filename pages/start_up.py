"""Start-up."""

from calc import mixed
from calc.reynolds.asperities import shared_load
from oilwedge import ui
from oilwedge.ui import animation

ui.begin(__file__)
(dry,) = ui.ask("dry_friction")
result = ui.bearing("journal_roughness", "shell_roughness")
running, roughness = ui.running(result), result.case.assumptions.roughness
mixed.require_room(running, roughness)
shared = shared_load(running, roughness, dry)
lift_off = shared.lift_off()

units = ui.units()
clear = result.criteria[0].status != "fail"
ui.verdict(
    "ok" if clear else "caution" if running.speed > lift_off else "fail",
    f"The oil carries 99 % of the load from {units.show(lift_off, 'speed', 3)}. At {units.show(running.speed, 'speed')} "
    f"{'the film clears the roughness' if clear else 'the peaks still touch'}. Press Play, or drag the speed.",
)
animation.start_up(running, shared, lift_off, units)
ui.note(
    "Each frame is a steady state at the running viscosity; a real, cold start lifts off sooner. The clearance is "
    "magnified. No measurement has checked the model of contact, whose assumptions are on the page below."
)
ui.link("mixed_friction")
