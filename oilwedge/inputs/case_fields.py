"""The fields of a case: the same keys in the sidebar, case files, tables and links."""

from calc.reynolds.bores import MAX_PRELOAD
from oilwedge.inputs.fields import Field, choice

SECTIONS = {
    "bearing": {
        "diameter": Field("Diameter d", "length", "Of the journal."),
        "length": Field("Length l", "length", "Of the bearing, along the shaft."),
        "radial_clearance": Field("Radial clearance h", "clearance", "Bore radius less journal radius: half of D − d."),
        "diametral_clearance": Field("Diametral clearance D − d", "clearance", "Bore diameter less journal diameter."),
        "fit": Field("ISO fit", "text", "Such as H7/f7. Its mean clearance is used, and both ends are checked."),
        "bore": choice("Bore", "The shape of the shell.", full="Full, 360°", partial="One arc under the load", two_groove="Two-groove", lemon="Lemon"),
        "arc": Field("Arc of a pad", "angle", "180° is the book's half shell."),
        "preload": Field("Preload", "number", "1 − assembled clearance ÷ pad clearance.", high=MAX_PRELOAD, zero=True),
        "journal_roughness": Field("Journal roughness δ", "film", "Peak to valley. The book: 1 µm fine, 5 µm ordinary."),
        "shell_roughness": Field("Shell roughness Δ", "film", "Peak to valley. The book: 4 µm fine, 15 µm ordinary."),
        "allowed_pressure": Field("Allowed pressure", "stress", "For the lining. The book reports white metal at up to 5.3 MPa."),
        "allowed_stress": Field("Allowed stress σ", "stress", "In bending, for the journal."),
        "construction_factor": Field("Housing factor ξ₁", "number", "1 light, 1.5 normal, 2.5 heavy.", low=0.05, high=50),
        "ventilation_factor": Field("Ventilation factor ξ₂", "number", "0.5 beside a hot turbine, 1.5 in a light draught, 5 in a strong one.", low=0.05, high=50),
    },
    "duty": {
        "speed": Field("Speed n", "speed", "Of the shaft.", zero=True),
        "load": Field("Load P", "force", "Steady, on this one bearing.", zero=True),
        "pressure": Field("Mean pressure p", "pressure", "The load over length × diameter.", zero=True),
        "torque": Field("Torque through the journal", "torque", "Zero unless the journal drives something.", zero=True),
        "rotor_mass": Field("Rotor mass", "mass", "The share on this bearing. If empty, the load is taken for its weight."),
        "ambient_temperature": Field("Room temperature t₀", "temperature", "Around the housing.", high=150),
        "allowed_temperature": Field("Allowed temperature", "temperature", "Of the film. The book cools a bearing above 70 °C.", low=10, high=190),
    },
    "oil": {
        "viscosity": Field("Viscosity η", "viscosity", "In the film, at its running temperature. cSt and °E work too."),
        "grade": Field("Grade", "text", "ISO VG 10 to 1500, or SAE 10 to 60."),
        "points": Field("Data-sheet points", "points", "Two or more, such as 40 °C: 46 cSt; 100 °C: 6.8 cSt."),
        "temperature": Field("Film temperature", "temperature", "The mean temperature of the film."),
        "supply_temperature": Field("Supply temperature", "temperature", "Of the oil coming in. A heat balance finds the film's.", high=150),
        "density": Field("Oil density", "density", "One value for all temperatures."),
        "viscosity_index": Field("Viscosity index", "number", "Of an ISO VG oil: about 100 for mineral oil.", high=300, zero=True),
        "specific_heat": Field("Specific heat of the oil", "specific_heat", "The book takes 0.40 kcal/(kg·K)."),
        "supply_pressure": Field("Supply pressure", "pressure", "Above the atmosphere, in the grooves.", high=1e7, zero=True),
        "cooling": choice("Heat leaves by", "Circulating oil, or the housing alone.", oil="The oil", housing="The housing"),
    },
}  # fmt: skip
CASE_FIELDS = {"name": Field("Name", "text", "For files and reports.")} | {
    key: field for fields in SECTIONS.values() for key, field in fields.items()
}

ALTERNATIVES = {
    "clearance": ("radial_clearance", "diametral_clearance", "fit"),
    "load": ("load", "pressure"),
    "oil": ("viscosity", "grade", "points"),
    "temperature": ("temperature", "supply_temperature"),
}
"""A case gives one key of each group."""


def rivals(key: str) -> list[str]:
    """Return the keys that cannot stand beside this one."""
    return [other for group in ALTERNATIVES.values() if key in group for other in group if other != key]
