from calc.studies.temperature import sensor
from tests.app.harness import assert_sound, opened, words
from tests.pages.claims import Experiment


def test_a_greater_load_heats_the_hot_spot_more_than_the_mean():
    experiment = Experiment("temperature", 0).says("by half as much again")
    before, after = experiment.before(), experiment.check()
    rise = after.temperature_field.max_temperature - before.temperature_field.max_temperature
    assert 1.4 < rise / (after.film_temperature - before.film_temperature) < 1.7
    assert after.flows.side > before.flows.side


def test_a_shaft_in_a_held_bore_seizes():
    assert "seizes" in Experiment("temperature", 1).says("seizes").check().no_film


def test_a_sensor_under_the_hot_spot_reads_a_little_less_and_more_than_one_under_the_load():
    field = Experiment("temperature", 0).check().temperature_field
    probe = sensor(field)
    assert probe.under_load < probe.reading < field.max_temperature < probe.reading + 3
    assert probe.angle > field.film.attitude - 0.1


def test_a_bearing_with_a_stated_temperature_gets_a_field_but_no_green_verdict_from_it():
    app = opened("temperature")
    assert_sound(app)
    assert "with oil supplied at 40 °C" in words(app)
    assert not app.success
