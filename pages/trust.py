"""Where can the old formulas be trusted?"""

from calc import trust
from calc.models import MODELS
from oilwedge import ui
from oilwedge.display import verdict
from oilwedge.display.maps import RatioMap
from oilwedge.display.tables import Table
from oilwedge.ui import show

ui.begin(__file__)
result = ui.bearing()
full = ui.view("trust.shell") == "full"
ratio, eccentricity = result.case.bearing.length_ratio, result.models["reynolds"].eccentricity
point = None
if eccentricity and 0.1 <= ratio <= 4 and eccentricity <= 0.99 and not result.case.bearing.bore.preload:
    own = trust.ratios(ratio, eccentricity, full)
    point = (ratio, eccentricity) if eccentricity >= trust.ECCENTRICITIES[0] else None
    ui.figures(
        *(
            (f"{MODELS[model].name}'s {quantity} ÷ Reynolds", value, "number")
            for (model, quantity), value in own.items()
        )
    )
    ui.verdict(
        "unknown",
        f"For a {'full' if full else 'half'} shell at your l/d = {ratio:.3g} and ε = {eccentricity:.2g}, Gümbel's load is "
        f"{verdict.off_by(own['gumbel', 'load'])} and Schiebel's {verdict.off_by(own['schiebel', 'load'])}. "
        "A load that is too high is the unsafe error. "
        + ("The diamond marks your bearing." if point else "Your bearing lies below the maps."),
    )
else:
    ui.verdict(
        "caution",
        "Your bearing is not on these maps: they are for a round bore with a film, l/d from 0.1 to 4 and ε up to 0.99.",
    )

maps = trust.maps(full)
for quantity, basis in (("load", "at the same eccentricity"), ("friction", "at the same load")):
    for column, model in zip(ui.columns(), ("schiebel", "gumbel"), strict=True):
        with column:
            ui.heading(f"{MODELS[model].name}'s {quantity} ÷ Reynolds")
            ui.chart(
                RatioMap(maps[model, quantity], trust.LENGTH_RATIOS, trust.ECCENTRICITIES, point, f"Compared {basis}.")
            )
rows = [
    [length, each, *(float(values[row, column]) for values in maps.values())]
    for row, each in enumerate(trust.ECCENTRICITIES)
    for column, length in enumerate(trust.LENGTH_RATIOS)
]
show.download(Table("ratios", ["l/d", "Eccentricity", *(" ".join(key) for key in maps)], rows), "All four maps as CSV")
ui.note(
    "Below ε = 0.4 Gümbel's load comes from fig. 16, which is rebuilt, and both friction laws are outside their range."
)
