"""Trains that a live feed reports on start from their predictions."""

from datetime import datetime

import numpy as np
import pytest
from google.transit.gtfs_realtime_pb2 import FeedMessage

from railbee import api
from sim.settings import Settings
from sim.simulate import simulate
from tests.planner.planning.tours import planned
from tests.sim.plans import at, profile
from tests.toy import toy_network

TRAIN = "Red: A 8:00, B 8:30, C 9:00, D 10:00, E 12:00"
LATE_S = 1800


@pytest.fixture
def lateness(tmp_path):
    """Of a ride from B on that train, against its predictions, when it is reported half an hour late."""

    def of(now, end, figures="jitter_s: 120, start_s: 600", noise=True):
        feed, moment = FeedMessage(), at(now)
        feed.header.gtfs_realtime_version, feed.header.timestamp = "2.0", int(moment.timestamp())
        update = feed.entity.add(id="1").trip_update
        update.trip.trip_id, update.trip.start_date = "Red1", f"{moment:%Y%m%d}"
        update.stop_time_update.add(stop_id="A").departure.delay = LATE_S
        (tmp_path / "live.pb").write_bytes(feed.SerializeToString())
        network = api.with_live(toy_network(TRAIN), [str(tmp_path / "live.pb")], moment)
        tour = planned(network, start="B", end=end, depart="8:40", options={"now": datetime(2027, 3, 9, 6)})
        assert (tour.legs[0].start, tour.legs[0].live) == (at("9:00"), True)
        report = simulate(
            tour, network, Settings(400, noise=noise, profiles=tuple(profile(tmp_path, figures)))
        )
        assert (report.faults, f"predictions of {moment:%H:%M}" in report.notes[0]) == ((), True)
        return np.array(report.lateness_s)

    return of


def test_without_noise_the_rider_meets_the_predictions(lateness):
    assert not lateness("8:40", "D", noise=False).any()


@pytest.mark.parametrize(("end", "minutes_ahead"), [("C", 50), ("E", 230)])
def test_doubt_grows_with_the_root_of_the_running_still_to_come(lateness, end, minutes_ahead):
    late = lateness("8:40", end)
    assert late.std() == pytest.approx(120 * np.sqrt(minutes_ahead / 60), rel=0.15)
    assert abs(late.mean()) < 30


def test_a_start_that_is_far_ahead_is_as_doubtful_as_any(lateness):
    assert set(lateness("8:15", "C", "start_s: 600")) == {150}
    assert set(lateness("7:00", "C", "start_s: 600")) == {600}
