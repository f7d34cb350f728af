from tests.pages.claims import Experiment, failures


def test_ten_times_the_load_loses_little_more():
    tried = Experiment("check", 0).says("from 15 to only about 20 kW", "strength")
    assert [round(each.reynolds.friction_power / 1e3) for each in (tried.before(), tried.check())] == [15, 20]
    assert failures(tried.check()) == ["strength"]


def test_at_barring_speed_the_film_is_under_the_roughness():
    result = Experiment("check", 1).says("below the roughness").check()
    assert result.reynolds.min_film < result.case.assumptions.roughness
