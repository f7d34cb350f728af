"""Oils by the names that they are sold under. All but water get the values that are typical of their grade.

The typical values were chosen from makers' data sheets for 30 oils, and lie within the grades' bands as suppliers'
charts give them. The standards themselves were not read.
"""

import math
import re
from functools import lru_cache

import scipy

from calc.constants import CST, KELVIN
from calc.errors import InputError
from calc.oils import DEFAULT_INDEX, GRADE_DENSITY, SAE_GRADES, THIN_GRADES, Oil
from calc.viscosity import Vogel, Walther, viscosity_index

ENGINE_GRADES = {8: 5.0, 12: 6.0, 16: 7.2, 20: 8.7, 30: 10.6, 40: 14.4, 50: 18.0, 60: 23.0}
GEAR_GRADES = {65: 4.4, 70: 5.7, 75: 7.5, 80: 10.0, 85: 12.0, 90: 15.3, 110: 21.0, 140: 26.0, 190: 36.0, 250: 45.0}
"""cSt at 100 °C."""
WINTER_GRADES = {
    0: (4.0, 175), 5: (4.5, 165), 10: (5.8, 152), 15: (7.0, 140), 20: (8.0, 122), 25: (10.0, 115),
    70: (4.5, 165), 75: (5.5, 155), 80: (10.0, 105), 85: (12.0, 98),
}  # fmt: skip
"""cSt at 100 °C as a single grade, and the viscosity index of a multigrade that starts with it."""
AGMA_NUMBERS = {
    "0": 32, "1": 46, "2": 68, "3": 100, "4": 150, "5": 220, "6": 320, "7": 460, "8": 680, "8a": 1000, "9": 1500,
}  # fmt: skip
"""The ISO VG grade of each."""
ATF = (7.1, 168)
"""cSt at 100 °C, and the index."""
MULTIGRADE_DENSITY = 860.0
GEAR_DENSITY = 890.0
WATER_DENSITY = 995.0
WATER_SPECIFIC_HEAT = 4180.0

# These match a name in lower case, without spaces or punctuation.
_ISO = re.compile(r"(?:turbine(?:oil)?|l?tsa|tp?|h[lv]?l?p|h[lm]|aw|clp?)?(iso)?(vg)?(\d{1,4})(?:turbine)?(?:oil)?")
_SAE = re.compile(r"(sae)?(?:(\d{1,2})w)?(\d{1,3})?(?:api)?(?:gl\d|ep|hd)?(?:gear|engine|motor)?(?:oil)?")
_AGMA = re.compile(r"agma(?:no)?(8a|\d)(?:ep|s|comp|ro)?")
_ATF = re.compile(r"(?:atf|automatictransmissionfluid|(?:atf)?(?:dexron|mercon)[iv]*)")
_WATER = ("water", "freshwater", "h2o", "woda", "wasser")


@lru_cache(maxsize=256)
def named_oil(name: str, density: float | None = None, index: float | None = None) -> Oil:
    """Return an oil by its grade, with its typical density and index unless they are given.

    >>> [named_oil(name).name for name in ("5w30", "T46", "AGMA 4 EP", "SAE 90")]
    ['SAE 5W-30', 'ISO VG 46', 'ISO VG 150', 'SAE 90']
    """
    plain = re.sub(r"[\s_\-–/.#]", "", name.lower())
    grade = iso_grade(plain)
    if index is not None and (grade is None or grade in THIN_GRADES):
        raise InputError("viscosity_index", "applies to an ISO VG grade of 10 or more only; leave it out")
    if grade is not None:
        return Oil.iso_vg(grade, DEFAULT_INDEX if index is None else index, density or GRADE_DENSITY)
    if plain in _WATER:
        return water(density or WATER_DENSITY)
    if _ATF.fullmatch(plain):
        return _typical("ATF", *ATF, density or MULTIGRADE_DENSITY, polymer=True)
    sae = _SAE.fullmatch(re.sub(r"^(?:ep|hd)(?=\d+w|[3459]0$|140$)", "sae", plain))
    if sae and (sae[2] or (sae[1] and sae[3])):
        winter, hot = (int(number) if number else None for number in (sae[2], sae[3]))
        return _sae(winter, hot, density)
    if plain.isdigit():
        raise InputError("grade", "a number alone does not say its scale: write it like ISO VG 46 or SAE 30")
    raise InputError(
        "grade",
        "is not like ISO VG 32, SAE 30, 10W-40, AGMA 4, ATF or water. For a brand, give the two viscosities on its "
        "data sheet as points, such as 40 °C: 46 cSt; 100 °C: 6.8 cSt",
    )


def iso_grade(name: str) -> int | None:
    """Return the ISO VG grade that a name stands for, if it stands for one."""
    plain = re.sub(r"[\s_\-–/.#]", "", name.lower())
    if agma := _AGMA.fullmatch(plain):
        return AGMA_NUMBERS[agma[1]]
    iso = _ISO.fullmatch(plain)
    return int(iso[3]) if iso and not plain.removesuffix("oil").isdigit() else None


def water(density: float = WATER_DENSITY) -> Oil:
    """Return water: η = 2.414·10⁻⁵ · 10^(247.8/(T − 140)) Pa·s, with T in K.

    >>> print(f"{water().viscosity(20) * 1e3:.2f}")
    1.00
    """
    law = Vogel(2.414e-5, 247.8 * math.log(10), KELVIN - 140)
    return Oil(law, density, "water", WATER_SPECIFIC_HEAT, liquid_range=(0.0, 100.0))


def _sae(winter: int | None, hot: int | None, density: float | None) -> Oil:
    if winter is None and hot in SAE_GRADES:
        return Oil.sae(hot, density or GRADE_DENSITY)
    if winter is not None and winter not in WINTER_GRADES:
        raise InputError("grade", f"the W grades are {', '.join(f'{each}W' for each in WINTER_GRADES)}")
    if (winter, hot) == (None, 70):
        raise InputError("grade", "SAE 70 is a very thick engine oil, and also a thin gear oil; give its two points")
    gear = (hot if winter is None else winter) in GEAR_GRADES
    hot_grades = GEAR_GRADES if gear else ENGINE_GRADES
    if hot is not None and hot not in hot_grades:
        known = sorted([10, *ENGINE_GRADES, *GEAR_GRADES]) if winter is None else hot_grades
        raise InputError("grade", f"the SAE numbers here are {', '.join(map(str, known))}")
    single_density = density or (GEAR_DENSITY if gear else GRADE_DENSITY)
    if winter is None:
        return _typical(f"SAE {hot}", hot_grades[hot or 0], DEFAULT_INDEX, single_density)
    alone, index = WINTER_GRADES[winter]
    if hot is None:
        return _typical(f"SAE {winter}W", alone, DEFAULT_INDEX, single_density)
    density = density or (GEAR_DENSITY if gear else MULTIGRADE_DENSITY)
    return _typical(f"SAE {winter}W-{hot}", max(hot_grades[hot], alone), index, density, polymer=True)


def _typical(name: str, at_100: float, index: float, density: float, polymer: bool = False) -> Oil:
    """Return the oil with this many cSt at 100 °C and this viscosity index."""
    at_40 = scipy.optimize.brentq(
        lambda centistokes: (viscosity_index(centistokes * CST, at_100 * CST) or 0.0) - index, 2 * at_100, 40 * at_100
    )
    law = Walther.fit([(40.0, at_40 * CST * density), (100.0, at_100 * CST * density)], density)
    return Oil(law, density, name, typical=True, thins_under_shear=polymer)
