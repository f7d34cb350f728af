"""Where can the old formulas be trusted?"""

from calc import trust
from calc.models import MODELS
from oilwedge import ui
from oilwedge.display import verdict
from oilwedge.display.maps import RatioMap
from oilwedge.display.tables import Table
from oilwedge.ui import show
from oilwedge.words import sentences

say = ui.begin(__file__)


def title(model: str, quantity: str) -> str:
    return f"{MODELS[model].name}'s {quantity} ÷ Reynolds"


def answer(ratio: float, eccentricity: float, shell: str) -> None:
    own = trust.ratios(ratio, eccentricity, shell == "full")
    ui.figures(*((title(*key), value, "number") for key, value in own.items()))
    gumbel, schiebel = verdict.off_by(own["gumbel", "load"]), verdict.off_by(own["schiebel", "load"])
    words = say("verdict", shell=shell, ratio=ratio, eccentricity=eccentricity, gumbel=gumbel, schiebel=schiebel)
    ui.verdict("unknown", sentences(words, say("marked" if eccentricity >= min(trust.ECCENTRICITIES) else "below")))


def four_maps(full: bool, place: tuple[float, float] | None) -> None:
    maps = trust.maps(full)
    point = place if place and place[1] >= min(trust.ECCENTRICITIES) else None
    for quantity in ("load", "friction"):
        for column, model in zip(ui.columns(), ("schiebel", "gumbel"), strict=True):
            caption = say(f"compared.{quantity}")
            with column:
                ui.heading(title(model, quantity))
                ui.chart(RatioMap(maps[model, quantity], trust.LENGTH_RATIOS, trust.ECCENTRICITIES, point, caption))


def ratio_table(full: bool) -> Table:
    maps = trust.maps(full)
    rows = [
        [ratio, eccentricity, *(float(values[row, column]) for values in maps.values())]
        for row, eccentricity in enumerate(trust.ECCENTRICITIES)
        for column, ratio in enumerate(trust.LENGTH_RATIOS)
    ]
    return Table("ratios", ["l/d", "Eccentricity", *(" ".join(key) for key in maps)], rows)


place = trust.place(ui.bearing())
shell = ui.view("trust.shell")
if place:
    answer(*place, shell)
else:
    ui.verdict("caution", say("off_the_maps"))
four_maps(shell == "full", place)
show.download(ratio_table(shell == "full"), "All four maps as CSV")
ui.note(say("light_loads"))
