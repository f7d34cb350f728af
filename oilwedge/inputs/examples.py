"""Ready-made inputs: the example bearings, setups that build on them, and templates of tables."""

from dataclasses import dataclass, field

from calc.reynolds.bores import DEFAULT_ARCS
from oilwedge.inputs.case_fields import CASE_FIELDS, PAD_KEYS, rivals
from oilwedge.inputs.cases import Texts
from oilwedge.words import load

PRESETS: dict[str, dict[str, str]] = load("oilwedge.inputs", "presets.toml")


@dataclass(frozen=True)
class Setup:
    """Inputs for a page: a preset bearing, if any, and values on top of it."""

    page: str
    set: dict[str, str] = field(default_factory=dict)
    preset: str = ""
    question: str = ""
    explanation: str = ""

    def applied_to(self, texts: Texts) -> dict[str, str]:
        """Return the texts with this setup made. An empty text takes a key out of the case."""
        made = overlay(with_case(texts, PRESETS[self.preset]) if self.preset else texts, self.set)
        if "name" not in self.set and CASE_FIELDS.keys() & self.set.keys() and preset_named(made):
            del made["name"]
        return {key: text for key, text in made.items() if key not in CASE_FIELDS or self.set.get(key) != ""}


def overlay(texts: Texts, changes: Texts) -> dict[str, str]:
    """Return the texts with some changed, and without the keys that those rule out."""
    ruled_out = {rival for key in changes for rival in rivals(key)}
    if changes.get("bore") in DEFAULT_ARCS:
        ruled_out |= set(PAD_KEYS)
    if changes.get("temperature"):  # a stated temperature leaves nothing for a field to find
        ruled_out.add("film_model")
    return {key: text for key, text in texts.items() if key not in ruled_out} | dict(changes)


def preset_named(texts: Texts) -> str | None:
    """Return the preset whose name the case bears. A changed preset gives that name up."""
    return next((key for key, preset in PRESETS.items() if preset["name"] == texts.get("name")), None)


def with_case(texts: Texts, case: Texts) -> dict[str, str]:
    """Return the texts with their whole case replaced."""
    return {key: text for key, text in texts.items() if key not in CASE_FIELDS} | dict(case)


RUNS_TEMPLATE = """run,speed [rpm],pressure [kgf/cm2],viscosity [mPa s],friction coefficient
I,760,0.43,85.6,0.024
II,1100,0.43,42.0,0.024
III,760,15.1,23.6,0.0028
IV,1100,7.5,18.6,0.0045
"""
BEARINGS_TEMPLATE = """name,diameter [mm],length [mm],radial clearance [um],speed [rpm],load [kN],viscosity [mPa s]
Fan,60,45,40.5,1480,2.4,28.5
Gearbox input,100,100,100,3000,31.5,30
Mill pinion,320,400,240,180,215,190.5
Overloaded idler,50,25,50,120,9,20
"""
THRUST_TEMPLATE = """\
name,type,inner diameter [mm],outer diameter [mm],pads,taper [um],speed [rpm],thrust [kN],oil,supply temperature [C]
Turbine,tilting-pad,160,340,10,,3000,40,ISO VG 32,40
Pump,tapered-land,80,150,8,50,1500,8,ISO VG 46,45
Propeller shaft,tilting-pad,300,600,8,,200,250,ISO VG 100,35
"""
