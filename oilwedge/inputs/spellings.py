"""Every unit that is read or shown, by kind of quantity: its size in SI and its spellings."""

import math

from calc.constants import AT, KCAL, KGF, RPM

INCH = 0.0254
FOOT = 12 * INCH
POUND = 0.45359237
LBF = POUND * KGF
PSI = LBF / INCH**2

# The first spelling is the one shown. Spaces, dots, brackets and case do not count in the others.
SIZES: dict[str, dict[str, float]] = {
    "length": {
        "mm|millimetre|millimetres|millimeter|millimeters": 1e-3, "m|metre|metres|meter|meters": 1, "cm": 1e-2,
        "µm|micron|microns|micrometre|micrometer": 1e-6, 'in|inch|inches|"|″|cal|zoll': INCH,
        "mil|mils|thou": INCH / 1e3, "µin|microinch": INCH / 1e6, "ft|foot|feet": FOOT,
    },
    "area": {"cm²": 1e-4, "mm²": 1e-6, "m²": 1, "in²": INCH**2, "ft²": FOOT**2},
    "speed": {
        "rpm|1/min|/min|min-1|obr/min|U/min|Upm|r/min|rev/min|tr/min": RPM,
        "rad/s": 1, "Hz|rps|rev/s|obr/s|U/s": math.tau,
    },
    "surface_speed": {"m/s": 1, "mm/s": 1e-3, "m/min": 1 / 60, "ft/s": FOOT, "ft/min|fpm": FOOT / 60},
    "force": {
        "N|newton|newtons": 1, "kN": 1e3, "MN": 1e6, "mN": 1e-3, "daN": 10, "kgf|kg|kp": KGF, "tf|t": 1e3 * KGF,
        "lbf|lb|lbs": LBF, "kip|kips": 1e3 * LBF,
    },
    "pressure": {
        "MPa|N/mm2|MPag": 1e6, "Pa|N/m2": 1, "kPa|kPag": 1e3, "GPa": 1e9, "bar|barg|bars": 1e5,
        "N/cm²": 1e4, "atm": 101325,
        "kgf/cm²|kg/cm2|kp/cm2|at": AT, "kgf/mm²|kg/mm2|kp/mm2": 100 * AT, "kgf/m²|kg/m2": KGF,
        "psi|lbf/in2|lb/in2|psig": PSI, "ksi|kpsi": 1e3 * PSI,
    },
    "viscosity": {
        "mPa·s|cP|centipoise|cPs": 1e-3, "Pa·s|N s/m2": 1, "P|poise": 0.1, "kgf·s/m²|kg s/m2|kp s/m2": KGF,
        "reyn|reyns|lbf s/in2": PSI, "µreyn|microreyn|microreyns": PSI / 1e6,
    },
    "kinematic": {"cSt|mm2/s|centistokes": 1e-6, "St|stokes": 1e-4, "m²/s": 1},
    "temperature": {"°C|C|oC|celsius": 1, "°F|F|fahrenheit": 5 / 9, "K|kelvin": 1},
    "rise": {"K|°C|C": 1, "°F|F": 5 / 9},
    "power": {
        "kW": 1e3, "W": 1, "MW": 1e6, "mW": 1e-3, "hp": 550 * FOOT * LBF, "PS|KM": 75 * KGF, "kgf·m/s|kgm/s": KGF,
    },
    "torque": {
        "N·m": 1, "N·mm|mNm": 1e-3, "N·cm": 1e-2, "kN·m": 1e3, "kgf·m|kgm|kpm": KGF, "kgf·cm|kgcm|kpcm": KGF / 100,
        "lbf·in|lb in|in lb|in lbf": LBF * INCH, "lbf·ft|lb ft|ft lb|ft lbf": LBF * FOOT,
    },
    "work": {"J": 1, "kJ": 1e3, "kgf·m|kgm": KGF, "ft·lbf": FOOT * LBF},
    "density": {"kg/m³": 1, "kg/dm³|kg/l|g/cm3|g/ml": 1e3, "lb/ft³": POUND / FOOT**3, "lb/in³": POUND / INCH**3},
    "specific_heat": {
        "J/(kg·K)|J/kg/K|J/kg°C": 1, "kJ/(kg·K)|kJ/kg/K|kJ/kg°C": 1e3, "kcal/(kg·K)|kcal/kg°C": KCAL,
        "Btu/(lb·°F)|Btu/lb F": 4186.8,
    },
    "flow": {
        "l/min|dm3/min": 1e-3 / 60, "l/s": 1e-3, "l/h": 1e-3 / 3600, "cm³/s|ml/s": 1e-6, "m³/s": 1, "m³/h": 1 / 3600,
        "gal/min|gpm": 231 * INCH**3 / 60, "in³/s": INCH**3,
    },
    "heat_transfer": {
        "W/(m²·K)": 1, "kcal/(m²·h·K)": KCAL / 3600, "Btu/(h·ft²·°F)": 4186.8 * POUND / 3600 / FOOT**2,
    },
    "ratio": {"‰|per mille|permille|per mil|promille|promil": 1e-3, "%": 0.01, "|-|1": 1},
    "mass": {"kg": 1, "g": 1e-3, "t": 1e3, "lb|lbs|lbm": POUND},
    "angle": {"°|degree|degrees|grad|stopni": math.pi / 180, "rad": 1},
    "pu": {"MPa·m/s": 1e6, "kgf/cm²·m/s": AT, "psi·ft/min": PSI * FOOT / 60},
    "stiffness": {"MN/m": 1e6, "kgf/mm": 1e3 * KGF, "lbf/mil": 1e3 * LBF / INCH},
    "damping": {"kN·s/m": 1e3, "kgf·s/mm": 1e3 * KGF, "lbf·s/in": LBF / INCH},
    "conductivity": {"W/(m·K)": 1, "kcal/(m·h·K)": KCAL / 3600, "Btu/(h·ft·°F)": 4186.8 * POUND / 3600 / FOOT},
    "expansion": {
        "µm/(m·K)|ppm/K|ppm/°C|10^-6/K|10^-6/°C|e-6/K|1e-6/K": 1e-6, "1/K|/K|K-1|1/°C|/°C|°C-1|1/C|/C": 1,
        "µin/(in·°F)|ppm/°F|10^-6/°F": 1.8e-6, "1/°F|/°F|°F-1|1/F|/F": 1.8,
    },
    "slope": {
        "mrad|mm/m|µm/mm|mil/in|thou/in|mils/in": 1e-3, "rad|mm/mm|in/in|m/m": 1, "µrad|µm/m": 1e-6,
        "°|degree|degrees": math.pi / 180, "arcmin": math.pi / 10_800, "arcsec": math.pi / 648_000,
        "mil/ft|thou/ft|mils/ft": 1e-3 / 12,
    },
    "unbalance": {
        "g·mm": 1e-6, "kg·m": 1, "kg·mm|g·m": 1e-3, "g·cm": 1e-5, "kg·µm": 1e-6,
        "oz·in|oz-in|in oz|in-oz": POUND / 16 * INCH, "g·in": INCH / 1e3,
    },
    "number": {"|-|1|–|—": 1, "%": 0.01, "‰|10^-3": 1e-3},
}  # fmt: skip

ZEROS = {"°F": 32.0, "K": 273.15}
"""What a temperature scale reads at 0 °C."""
EFFLUX = {"°E|E|engler|°engler": "engler", "SUS|SSU|saybolt|s saybolt": "saybolt", "Redwood|s redwood|RW1": "redwood"}

SYSTEMS = {"si": "SI", "technical": "Technical", "us": "US"}
SHOWN: dict[str, tuple[str, str, str, str]] = {
    "length": ("length", "mm", "mm", "in"),
    "clearance": ("length", "mm", "mm", "mil"),
    "film": ("length", "µm", "µm", "mil"),
    "height": ("length", "m", "m", "ft"),
    "area": ("area", "cm²", "cm²", "in²"),
    "speed": ("speed", "rpm", "rpm", "rpm"),
    "surface_speed": ("surface_speed", "m/s", "m/s", "ft/s"),
    "force": ("force", "N", "kgf", "lbf"),
    "pressure": ("pressure", "MPa", "kgf/cm²", "psi"),
    "stress": ("pressure", "MPa", "kgf/cm²", "psi"),
    "viscosity": ("viscosity", "mPa·s", "kgf·s/m²", "µreyn"),
    "kinematic": ("kinematic", "cSt", "cSt", "cSt"),
    "temperature": ("temperature", "°C", "°C", "°F"),
    "rise": ("rise", "K", "K", "°F"),
    "power": ("power", "kW", "kW", "hp"),
    "torque": ("torque", "N·m", "kgf·m", "lbf·in"),
    "work": ("work", "J", "kgf·m", "ft·lbf"),
    "density": ("density", "kg/m³", "kg/dm³", "lb/ft³"),
    "specific_heat": ("specific_heat", "J/(kg·K)", "kcal/(kg·K)", "Btu/(lb·°F)"),
    "flow": ("flow", "l/min", "l/min", "gal/min"),
    "mass": ("mass", "kg", "kg", "lb"),
    "angle": ("angle", "°", "°", "°"),
    "pu": ("pu", "MPa·m/s", "kgf/cm²·m/s", "psi·ft/min"),
    "stiffness": ("stiffness", "MN/m", "kgf/mm", "lbf/mil"),
    "damping": ("damping", "kN·s/m", "kgf·s/mm", "lbf·s/in"),
    "heat_transfer": ("heat_transfer", "W/(m²·K)", "kcal/(m²·h·K)", "Btu/(h·ft²·°F)"),
    "conductivity": ("conductivity", "W/(m·K)", "kcal/(m·h·K)", "Btu/(h·ft·°F)"),
    "expansion": ("expansion", "µm/(m·K)", "µm/(m·K)", "µin/(in·°F)"),
    "slope": ("slope", "mrad", "mrad", "mrad"),
    "unbalance": ("unbalance", "g·mm", "g·mm", "oz·in"),
    "ratio": ("ratio", "‰", "‰", "‰"),
    "percent": ("number", "%", "%", "%"),
    "number": ("number", "", "", ""),
}
"""For each kind: its dimension in `SIZES`, and the unit shown in each of `SYSTEMS`."""
