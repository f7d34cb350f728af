import numpy as np

from calc.studies.bores import closed_forms
from tests.pages.claims import Experiment
from tests.support import near


def test_ocvirk_fits_a_short_bearing():
    result = Experiment("bores", 0).says("Ocvirk's", "many times too high").check()
    detail = result.detail()
    forms = closed_forms(detail.film, result.running.pressure_scale)
    assert result.case.bearing.length_ratio == 0.25
    assert forms.ocvirk.max() == near(detail.peak_pressure, 0.25)
    assert forms.sommerfeld.max() > 3 * detail.peak_pressure


def test_both_pads_of_a_lightly_loaded_lemon_bore_press():
    result = Experiment("bores", 1).says("From both pads", "many times the mean").check()
    lower, upper = np.max(result.detail().film.pressure, axis=(1, 2))
    assert upper > 0.8 * lower
    assert result.detail().peak_pressure > 10 * result.running.pressure
