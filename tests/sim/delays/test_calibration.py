import gzip
from datetime import date, timedelta
from itertools import cycle
from random import Random

import numpy as np
import pytest

from benchmarks.simulation_days import CHOOSE, FINAL, FIT, days_of
from benchmarks.simulation_ktm import both, built_in, observed_trains, unfitted_days
from planner.model.errors import InputError
from sim.delays import fitting
from sim.delays.calibration import calibrate
from sim.delays.observations import read_observations
from sim.delays.profile import Delays
from sim.delays.profile_file import read_profiles
from tests.random_timetables import clock
from tests.sim.plans import ride
from tests.toy import toy_network

TRAIN = "Red: A 8:00, B 8:10, C 8:20, D 8:30, E 8:40, F 8:50"
FIRST_DAY = date(2026, 6, 1)


@pytest.fixture
def observe(tmp_path, monkeypatch):
    """Writes six calls of each train of each day. `late(day)` gives one train's lateness at them."""
    monkeypatch.setattr(fitting, "CELLS", 20_000)

    def write(late, days=9, trains=30, line="Red"):
        rows = ["date,route_id,trip_id,stop_id,scheduled,actual"]
        for day, train in np.ndindex(days, trains):
            for call, seconds in enumerate(late(day)):
                due = 6 * 3600 + 1200 * train + 600 * call
                when = FIRST_DAY + timedelta(days=day)
                rows.append(f"{when},{line},T{train},S{call},{clock(due)},{clock(due + round(seconds))}")
        path = tmp_path / f"{line}.csv"
        path.write_text("\n".join(rows))
        return path

    return write


def fitted(*paths, **options):
    return calibrate(read_observations(paths), toy_network(TRAIN), **options)


def test_a_fitted_profile_makes_the_simulator_as_late_as_the_trains_were(observe, railbee, tmp_path):
    """Lateness of another kind than the model's: an exponential start, and uniform losses along the way."""
    random = Random(1)

    def late(_):
        return random.expovariate(1 / 200) + np.cumsum([0, *(random.uniform(0, 40) for _ in range(5))])

    outcome = railbee("calibrate", observe(late), "--out", tmp_path / "red.yaml")
    assert outcome.status == 0
    report = ride(TRAIN, "Red1 A 8:00 D 8:30", 1000, profiles=[tmp_path / "red.yaml"])
    # Three hops lose 60 s on average, after a start with a median of 200 ln 2 and a 90th of 200 ln 10.
    assert np.percentile(report.lateness_s, [50, 90]) == pytest.approx([199, 521], rel=0.2)
    assert report.profiles[0].measured


@pytest.mark.parametrize("seconds", [0, 300])
def test_trains_that_are_always_as_late_are_fitted_as_such(observe, seconds):
    (fit,) = fitted(observe(lambda _: [seconds] * 6, days=2)).fits
    assert fit.fitted.simulated == pytest.approx([seconds] * 6, abs=8)
    assert fit.profile.delays.start_s == pytest.approx(seconds, abs=8)


def test_good_and_bad_days_are_told_from_good_and_bad_trains(observe):
    random = Random(2)
    (by_day,) = fitted(observe(lambda day: [60 * 2 ** (day % 4)] * 6), all_days=True).fits
    (by_train,) = fitted(observe(lambda _: [60 * 2 ** random.randrange(4)] * 6, days=30), all_days=True).fits
    assert by_day.profile.delays.day_spread > 0.6
    assert by_train.profile.delays.day_spread < 0.25


def test_the_days_that_are_left_out_have_no_part_in_the_fit(observe):
    (fit,) = fitted(observe(lambda day: [900 if day % 3 == 2 else 100] * 6)).fits
    assert [day.day for day in fit.left_out.days] == [3, 6, 9]
    assert (fit.left_out.observed[2], fit.left_out.simulated[2]) == (900, pytest.approx(100, abs=5))


def test_what_could_not_be_fitted_or_checked_is_said(observe):
    rare, foreign = observe(lambda _: [60], 1, 5, "Rare"), observe(lambda _: [60], 2, 20, "Foreign")
    assert fitted(rare, foreign).notes == (
        'Not fitted, with fewer than 20 rows: "Rare".',
        'Not lines of toy, so their profiles will have no effect on it: "Foreign".',
        'Not checked on other days: "Foreign".',
    )
    with pytest.raises(InputError, match="No line has the 20 rows"):
        fitted(rare)


def test_what_the_command_prints_is_a_profile_and_save_stores_it(observe, railbee, home, tmp_path):
    observed = observe(lambda _: [120] * 6, line="KJ")
    (tmp_path / "printed.yaml").write_text(railbee("calibrate", observed).out)
    document = railbee("calibrate", observed, "--save", "mine", "--json").json
    assert read_profiles(tmp_path / "printed.yaml") == read_profiles(home / "profiles" / "mine.yaml")
    assert document["profiles"][0]["timezone"] == "Asia/Kuala_Lumpur"
    assert document["checks"][0]["left_out"]["observed"]["p50_s"] == 120


def test_the_command_writes_neither_over_the_observations_nor_outside_its_folder(observe, railbee):
    observed = observe(lambda _: [120] * 6)
    assert "holds the observations" in railbee("calibrate", observed, "--out", observed).err
    assert railbee("calibrate", observed, "--save", "../mine").status == 2


def test_the_built_in_ktm_profile_foretells_the_days_left_out_of_its_fit(shared):
    trains = observed_trains(shared)
    left_out = unfitted_days(shared, trains)
    observed, simulated = both(trains, left_out, built_in())
    assert np.median(simulated) == pytest.approx(np.median(observed), abs=60)
    assert np.percentile(simulated, 90) == pytest.approx(np.percentile(observed, 90), rel=0.3)


def test_the_built_in_ktm_profile_is_fitted_on_no_day_that_checks_it(shared):
    fitted_days = {row["date"] for row in days_of(shared, (FIT, CHOOSE))}
    checked = {row["date"] for row in days_of(shared, (FINAL,))}
    assert (len(fitted_days), fitted_days & checked) == (78, set())
    with gzip.open(shared / "observed" / "running" / "calls.csv.gz", "rt") as rows:
        calls = sum(row[:10] in fitted_days for row in rows)
    stated = sum(int(profile.source.split()[0].replace(",", "")) for profile in built_in().values())
    assert 0.999 * calls < stated <= calls


def test_a_section_that_always_loses_time_is_found_and_carried_over_to_another_timetable(
    observe, railbee, tmp_path
):
    random = Random(3)
    starts = [random.expovariate(1 / 60) for _ in range(90)]
    trains = iter(starts)
    observed = observe(lambda _: next(trains) + np.array([0, 0, 0, 300, 300, 300]), days=3)
    assert railbee("calibrate", observed, "--out", tmp_path / "red.yaml").status == 0

    def median_lateness(trip, plan):
        return np.median(ride(trip, plan, 200, profiles=[tmp_path / "red.yaml"]).lateness_s)

    start, trip = np.median(starts), "Red: S0 9:00, S1 9:10, S2 9:20, S3 9:30"
    assert median_lateness(trip, "Red1 S0 9:00 S2 9:20") == pytest.approx(start, abs=30)
    assert median_lateness(trip, "Red1 S0 9:00 S3 9:30") == pytest.approx(start + 300, abs=30)
    # A timetable that allows 4 minutes more there absorbs them.
    assert median_lateness(trip.replace("9:30", "9:34"), "Red1 S0 9:00 S3 9:34") == pytest.approx(
        start + 60, abs=30
    )


def test_trains_that_are_on_time_or_far_behind_keep_their_tail(observe):
    trains = cycle([0, 0, 0, 0, 1200])
    calibration = fitted(observe(lambda _: [next(trains)] * 6, days=2))
    _, _, median, _, p90, _ = calibration.fits[0].fitted.simulated
    assert (median, p90) == (pytest.approx(0, abs=10), pytest.approx(1200, rel=0.1))
    assert not any("Poorly fitted" in note for note in calibration.notes)


def test_a_fit_that_misses_says_so(observe, monkeypatch):
    monkeypatch.setattr("sim.delays.calibration.fit", lambda *_: Delays(start_s=100))
    assert fitted(observe(lambda _: [300] * 6, days=1)).notes[0].startswith("Poorly fitted")


def test_a_fit_leaves_the_gaps_of_a_headway_line_as_uneven_as_they_were(observe, klang_valley):
    (fit,) = calibrate(read_observations([observe(lambda _: [0] * 6, days=1, line="KJ")]), klang_valley).fits
    assert fit.profile.delays.uneven_gaps == 0.2
