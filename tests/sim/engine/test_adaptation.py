"""A rider who changes the plan, beside one who does not."""

from dataclasses import replace

from planner.formats.what_if import parse_what_if
from sim.settings import Settings
from sim.simulate import simulate
from tests.cities import toy_city
from tests.planner.planning.tours import planned
from tests.sim.plans import finish

RARE = """
    Red: A 8:00, B 8:10
    Blue: B 8:55, C 9:05
    Blue: B 10:55, C 11:05
"""
LAST = """
    Red: A 8:00, B 8:10
    Blue: B 8:30, C 8:40
    Blue: B 9:10, C 9:20
    Green: C 9:00, D 9:10
    Fast: B 9:00, D 9:15
"""


def both(timetable, *what_ifs, **fields):
    """The reports of a rider who keeps to the plan, and of one who adapts."""
    network = toy_city(timetable)
    tour = planned(network, **fields)
    assert tour.fits
    tour = replace(tour, request=replace(tour.request, delays=tuple(map(parse_what_if, what_ifs))))
    return [simulate(tour, network, Settings(runs=1, noise=False, adapt=adapt)) for adapt in (False, True)]


def test_a_stay_is_cut_short_for_a_rare_train():
    rigid, adapting = both(RARE, "Red late 15m", stops=["B"], stay="40m", end="C")
    assert (finish(rigid), finish(adapting)) == ("11:05", "9:05")
    assert (rigid.stops[0].shortened_share, adapting.stops[0].shortened_share) == (0, 1)
    assert "You have to leave B early every time." in adapting.rider_verdict


def test_a_stay_is_not_cut_below_half():
    _, adapting = both(RARE, "Red late 30m", stops=["B"], stay="40m", end="C")
    assert (finish(adapting), adapting.stops[0].shortened_share) == ("11:05", 0)


def test_a_stop_is_dropped_to_make_the_last_train():
    rigid, adapting = both(LAST, "B +30m", stops=["B", "C"], stay="15m", end="D", keep_order=True)
    assert (finish(rigid), finish(adapting)) == (None, "9:15")
    assert [stop.dropped_share for stop in adapting.stops] == [0, 1]
    assert (adapting.stranded_share, adapting.held_share) == (0, 0)
    assert adapting.rider_verdict.endswith("You have to drop C every time. You should finish by 09:15.")
    assert "sooner" not in adapting.verdict and "C has to be dropped in every run." in adapting.verdict


def test_a_required_stop_is_not_dropped():
    stops = ["B", {"station": "C", "required": True}]
    _, adapting = both(LAST, "B +30m", stops=stops, stay="15m", end="D", keep_order=True)
    assert (adapting.stops[1].dropped_share, adapting.stranded_share) == (0, 1)


def test_the_stop_of_lower_priority_is_the_one_to_go():
    timetable = "Red every 5 8:00-10:00: A 0:00, B 0:05, C 0:10, D 0:15"
    stops = [{"station": "B", "priority": 1}, {"station": "C", "priority": 5}]
    fields = {"stay": "20m", "end": "D", "back_by": "9:05", "options": {"headway": "exact"}}
    _, adapting = both(timetable, "suspend Red 8:00-8:35", stops=stops, **fields)
    assert [stop.dropped_share for stop in adapting.stops] == [1, 0]
    assert adapting.back_by_share == 1


def test_a_rider_who_is_stuck_within_a_walk_of_the_end_walks():
    """1,200 m is 15 minutes, and the way out of one station and into the other takes 2 minutes each."""
    city = """
        Red: A 8:00, B 8:10
        Blue: B 8:15, C 8:17
        station A 0,0
        station B 8000,0
        station C 9200,0
        street 0,0 8000,0 9200,0
    """
    rigid, adapting = both(city, "suspend Blue", end="C")
    assert (rigid.stranded_share, finish(adapting)[:4]) == (1, "8:29")


def test_nobody_waits_three_hours_for_a_stop_that_is_not_required():
    timetable = "Red: A 8:00, B 8:10\n Red: B 8:40, C 8:50\n Blue: A 8:10, C 9:00"
    rigid, adapting = both(timetable, "Red late 3h", stops=["B"], end="C")
    assert (rigid.stops[0].start.p50.hour, adapting.stops[0].dropped_share, finish(adapting)) == (
        11,
        1,
        "9:00",
    )


def test_a_stop_is_given_up_when_its_train_is_an_hour_overdue():
    timetable = "Red: M 7:50, A 8:00, B 8:10\n Red: B 8:40, C 8:50\n Blue: A 9:10, C 10:00"
    rigid, adapting = both(timetable, "hold M 2h at 7:45", stops=["B"], end="C")
    assert (finish(rigid), adapting.stops[0].dropped_share, finish(adapting)) == (None, 1, "10:00")
