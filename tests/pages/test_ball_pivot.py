import pytest

from calc.ball_pivot import HYPOTHESES, MOTIONS, ratio
from tests.pages.claims import Experiment


def test_a_ball_on_a_point():
    (wrap,) = Experiment("ball_pivot", 0).says("Just μ", "0.637 μ", "almost nothing").values("ball.wrap")
    for law in HYPOTHESES:
        assert [ratio(law, "swing", wrap), ratio(law, "paper", wrap)] == pytest.approx([1, 0.637], abs=0.001)
        assert ratio(law, "spin", wrap) < 0.03


def test_in_a_half_sphere_weisbach_gives_the_most_friction():
    (wrap,) = Experiment("ball_pivot", 1).says("Weisbach's").values("ball.wrap")
    for motion in MOTIONS:
        assert max(HYPOTHESES, key=lambda law: ratio(law, motion, wrap)).name == "Weisbach"
