"""The rules of a tour, on a line A-B-C-D with five minutes between stations and a train every ten."""

from datetime import timedelta
from itertools import pairwise

import pytest

from planner.model.errors import InputError, Unclear
from planner.model.options import Options
from planner.model.request import Request, Stop
from planner.phrases import translate
from planner.planning.plan import candidates
from tests.planner.planning.tours import NOW, planned, shuttle, told
from tests.toy import DAY, toy_network

LINE = toy_network(shuttle("Red", "ABCD", 5))
SOLVERS = ["auto", "colony", "exact", "brute-force", "greedy", "paper"]


def at(itinerary):
    return f"{itinerary.depart:%H:%M}-{itinerary.finish:%H:%M}"


def test_a_tour_returns_to_its_start():
    assert told(planned(LINE, "C")) == "A 8:00 Red 8:10 C, visit until 8:20, C 8:25 Red 8:35 A"


def test_it_may_end_elsewhere_or_anywhere():
    assert told(planned(LINE, "B", end="D")) == "A 8:00 Red 8:05 B, visit until 8:15, B 8:15 Red 8:25 D"
    anywhere = planned(LINE, "DB", end="anywhere")
    assert (anywhere.order, at(anywhere), anywhere.destination.station) == (("B", "D"), "08:00-08:35", "D")


def test_the_rider_is_ready_at_the_whole_minute_after_a_visit():
    timetable = "Red: A 8:00, B 8:10:30\nRed: B.2 8:20:45, A 8:30\nRed: B.2 8:21, A 8:40"
    assert told(planned(timetable, "B")) == "A 8:00 Red 8:10:30 B, visit until 8:20:30, B 8:21 Red 8:40 A"


def test_each_stay_is_spent_at_its_own_stop():
    tour = planned(LINE, [{"station": "D", "stay": "1h"}, "B", {"station": "C", "stay": "25m"}])
    stays = {visit.origin.station: (visit.stop, visit.duration.seconds // 60) for visit in tour.visits}
    assert stays == {"D": (0, 60), "B": (1, 10), "C": (2, 25)}


def test_a_stay_is_never_shorter_than_the_change_time_and_says_so():
    tour = planned(LINE, "B", stay="0m")
    assert tour.visits[0].duration == timedelta(minutes=2)
    assert "change time" in tour.notes[0]


def test_a_station_named_twice_is_visited_twice():
    assert planned(LINE, "BCB").order.count("B") == 2


@pytest.mark.parametrize("solver", SOLVERS)
def test_a_visit_waits_for_its_opening(solver):
    tour = planned(LINE, [{"station": "B", "after": "9:02"}], {"solver": solver})
    assert told(tour) == "A 8:00 Red 8:05 B, visit until 9:12, B 9:20 Red 9:25 A"
    assert tour.notes == ("You could start as late as 09:00 and finish at the same time.",)


@pytest.mark.parametrize("solver", SOLVERS[:4])
def test_a_closing_time_sets_the_order(solver):
    tour = planned(LINE, ["B", {"station": "D", "before": "8:25"}], {"solver": solver})
    assert (tour.order, tour.saved_s) == (("D", "B"), None)
    assert tour.notes == ("In the order you typed, the stops would not all fit.",)


@pytest.mark.parametrize("solver", SOLVERS)
def test_the_order_is_kept_on_request(solver):
    tour = planned(LINE, "CBD", {"solver": solver}, keep_order=True)
    assert (tour.order, at(tour), tour.saved_s) == (("C", "B", "D"), "08:00-09:25", None)


def test_the_plan_says_what_it_saves_over_the_typed_order():
    tour = planned(LINE, "CBD")
    # B 8:05-8:15, C 8:20-8:30, D 8:35-8:45, then the 8:50 home; as typed it ends at 9:25.
    assert (at(tour), tour.saved_s, tour.proven_optimal) == ("08:00-09:05", 20 * 60, True)


def test_of_tours_that_finish_together_the_one_with_fewer_changes_wins():
    timetable = """
        One: A 8:00, X 8:02
        Two: X 8:05, B 8:10
        Three: B 8:20, C 8:30
        Four: A 8:00, C 8:10
        Five: C 8:20, B 8:30
        Home: B 8:45, C 8:50, A 9:00
    """
    assert planned(timetable, "BC").order == ("C", "B")


def test_an_earlier_arrival_is_not_bought_with_a_change_that_gains_nothing():
    timetable = "One: A 8:00, X 8:02\nTwo: X 8:05, B 8:10\nSlow: A 8:00, B 8:30\nHome: B 9:00, A 9:10"
    assert told(planned(timetable, "B")).startswith("A 8:00 Slow 8:30 B")


@pytest.mark.parametrize("solver", SOLVERS[:4])
def test_as_many_stops_as_fit_and_required_ones_first(solver):
    stops = ["B", "C", {"station": "D", "stay": "20m"}]
    most = planned(LINE, stops, {"solver": solver}, back_by="8:55")
    assert (sorted(most.order), [s.station for s in most.skipped], most.fits) == (["B", "C"], ["D"], False)
    stops[2]["required"] = True
    assert planned(LINE, stops, {"solver": solver}, back_by="8:55").order == ("D",)


def reason(timetable, stops, **fields):
    (skipped,) = planned(timetable, stops, **fields).skipped
    return skipped.reason


def test_a_last_train_is_named_with_a_start_that_works():
    timetable = "Red: A 7:00, B 7:30\nRed: A 8:10, B 8:40\nRed: B 8:44, A 9:10"
    assert reason(timetable, "B") == (
        "The last train from B towards A leaves at 08:44, and you would be ready at 08:50. "
        "Every stop fits if you start by 07:00."
    )
    assert planned(timetable, "B", depart="7:00").fits
    assert translate(reason(timetable, "B"), "ms").startswith(
        "Tren terakhir dari B ke arah A bertolak pada 08:44"
    )


@pytest.mark.parametrize(
    ("stop", "fields", "expected"),
    [
        (
            {"station": "C", "before": "8:15"},
            {},
            "The visit to C would end at 08:20, and it must be over by 08:15. "
            "Every stop fits if you start by 07:50.",
        ),
        (
            "D",
            {"back_by": "8:40"},
            "The tour would end at 08:45, and it must end by 08:40. Every stop fits if you start by 07:50.",
        ),
        (
            {"station": "C", "after": "9:00", "before": "9:05"},
            {},
            "A stay of 10 min does not fit between 09:00 and 09:05.",
        ),
        (
            {"station": "C", "stay": "15h"},
            {"back_by": "12:00"},
            "The visit to C would end at 23:10, and the tour must end by 12:00.",
        ),
        ("C", {"avoid": ["C"]}, "You asked to avoid C."),
        (
            "C",
            {"avoid": ["Red"]},
            "With what you avoid, no train or walk leads from A to C on Tue 9 Mar 2027.",
        ),
    ],
)
def test_why_a_stop_is_left_out(stop, fields, expected):
    assert reason(LINE, [stop], **fields) == expected


def test_a_stop_that_fits_alone_is_said_to_be_crowded_out():
    assert reason(LINE, "BD", back_by="8:44").startswith("The tour would end at 08:45")
    assert reason(LINE, ["B", {"station": "D", "stay": "15m"}], back_by="8:50").startswith("There is no room")


def test_a_journey_that_cannot_be_made_has_no_legs_and_a_reason():
    tour = planned("Red: A 7:30, Z 7:50", end="Z")
    assert (tour.reaches_end, tour.fits, tour.legs) == (False, False, ())
    assert tour.notes == (
        "The last train from A towards Z leaves at 07:30, and you would be ready at 08:00. "
        "It works if you start by 07:30.",
    )


def test_nobody_waits_overnight_unless_back_by_names_a_later_date():
    timetable = "Red: A 20:00, B 21:00\nRed: B 6:00, A 7:00"
    assert not planned(timetable, "B").fits
    tour = planned(timetable, "B", back_by="2027-03-10 12:00")
    assert (tour.fits, f"{tour.finish:%d %H:%M}") == (True, "10 07:00")
    assert f"{planned(timetable, 'B', back_by='2027-03-10').back_by:%d %H:%M}" == "10 23:59"


def test_a_limit_in_the_small_hours_is_in_the_coming_night():
    assert planned("Red: A 23:00, B 23:30\nRed: B 24:10, A 24:40", "B", back_by="1:00").fits


@pytest.mark.parametrize("solver", SOLVERS)
def test_any_start_finds_the_shortest_tour(solver):
    timetable = "Red: A 7:00, B 7:30\nRed: A 13:00, B 13:30\nRed: B 11:00, A 11:30\nRed: B 13:45, A 14:15"
    assert at(planned(timetable, "B", {"solver": solver}, depart="any")) == "13:00-14:15"


def test_candidates_are_other_orders_and_the_best_comes_first():
    request = Request("A", tuple(map(Stop, "BCD")), date=DAY, depart=NOW.time(), stay=timedelta(minutes=10))
    found = candidates(request, LINE, Options(now=NOW), 4)
    assert len({tour.order for tour in found}) == 4
    assert [tour.finish for tour in found] == sorted(tour.finish for tour in found)
    assert at(found[0]) == "12:00-13:05"


@pytest.mark.parametrize(
    ("stops", "fields", "cause"),
    [
        ("", {}, "goes nowhere"),
        ("B", {"avoid": ["A"]}, "cannot avoid it"),
        ("B", {"back_by": "7:00"}, "07:00, is not after the start at 08:00"),
        ("B", {"back_by": "2027-04-01 9:00"}, "at most 7 days"),
    ],
)
def test_a_request_that_makes_no_sense_names_the_cause(stops, fields, cause):
    with pytest.raises(InputError, match=cause):
        planned(LINE, stops, **fields)


def test_every_unknown_place_is_asked_about_at_once():
    with pytest.raises(Unclear) as asked:
        planned(LINE, ["Atlantis", "B", "El Dorado"])
    assert [question.about for question in asked.value.questions] == ["Atlantis", "El Dorado"]


def test_a_tour_that_ends_anywhere_still_ends_with_its_day():
    stops = [{"station": "B", "after": "2027-03-10 09:00"}]
    tour = planned("Red: A 8:00, B 8:10", stops, end="anywhere")
    assert tour.skipped[0].reason.startswith(
        "The tour would go on until 09:10 (10/03), after its day is over."
    )
    assert planned("Red: A 8:00, B 8:10", stops, end="anywhere", back_by="2027-03-10 09:10").fits


def test_a_headway_that_ends_during_the_wait_is_not_counted_on():
    tour = planned("Red every 20 6:00-22:00: A 0:00, B 0:10", end="B", depart="21:55", back_by="23:00")
    assert tour.notes[0] == (
        "The last train from A towards B leaves at about 21:59, and you would be ready at 21:55: "
        "too late to count on it. It works if you start by 21:49."
    )


def test_of_the_many_orders_that_tie_before_an_appointment_the_one_without_changes_is_taken():
    # Slow lines join the neighbours of a ring. Any other order needs a change at the hub, which is quicker.
    ring = "".join(shuttle(a + b, a + b, 40, "8:00", "20:00") for a, b in pairwise("AGDFBECHA"))
    spokes = "".join(shuttle(a + "X", a + "X", 2, "8:00", "17:00") for a in "ABCDEFGH")
    tour = planned(ring + spokes, [*"BCDEFG", {"station": "H", "after": "18:00"}])
    assert ("".join(tour.order), f"{tour.finish:%H:%M}") == ("GDFBECH", "18:50")
