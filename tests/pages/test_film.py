import math

import numpy as np

from calc.reynolds import curve
from tests.pages.claims import Experiment
from tests.support import near


def test_twice_the_clearance_halves_gumbels_film():
    tried = Experiment("film", 0).says("halves")
    wide, narrow = tried.check(), tried.check(diametral_clearance="0.2 mm")
    assert wide.models["gumbel"].min_film == near(narrow.models["gumbel"].min_film / 2)
    assert wide.reynolds.min_film < narrow.reynolds.min_film


def test_the_locus_is_a_slightly_flat_semicircle():
    bearing = Experiment("film", 1).says("Nearly", "a little flatter").check().case.bearing
    solved = curve(bearing.bore, bearing.length_ratio).solved
    assert 0.4 < (solved.eccentricity * np.sin(solved.attitude)).max() < 0.5  # a semicircle reaches 0.5 sideways
    assert np.abs(solved.attitude - np.arccos(solved.eccentricity)).max() < math.radians(12)
