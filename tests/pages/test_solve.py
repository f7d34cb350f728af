from calc import solving
from calc.constants import RPM
from tests.pages.claims import Experiment
from tests.support import near


def test_half_the_film_carries_twice_the_load_by_gumbel_and_more_by_reynolds():
    tried = Experiment("solve", 0).says("5 µm for 10", "exactly twice", "about three times")
    thick, thin = (solving.solve(tried.check().case, "load", film).models for film in (10e-6, 5e-6))
    assert thin["gumbel"] / thick["gumbel"] == near(2)
    assert thin["reynolds"] / thick["reynolds"] == near(3, 0.05)


def test_the_pump_keeps_its_film_down_to_a_tenth_of_its_speed():
    tried = Experiment("solve", 1).says("about 300 rpm, a tenth", "runs cool")
    running = tried.check()
    solved = solving.solve(running.case, *tried.values("solve.for", "solve.film"))
    assert (solved.value / RPM, solved.value / running.case.speed) == near((300, 0.1), 0.03)
    assert solved.check.film_temperature < running.film_temperature - 10
