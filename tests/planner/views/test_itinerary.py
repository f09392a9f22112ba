from datetime import timedelta, timezone

import pytest

from planner.model.itinerary import Basis, Skipped
from planner.model.request import Request, Stop
from planner.phrases import say
from planner.views.itinerary import itinerary_blocks
from planner.views.text import plain
from tests.planner.views.plans import at, day_out, place, ride, tour, visit, walk
from tests.toy import DAY


def words(itinerary, language="en"):
    return plain(itinerary_blocks(itinerary, language))


def test_a_day_out_in_full():
    assert words(day_out(saved_s=600, proven_optimal=True, back_by=at("14:00"), notes=("A holiday.",))) == (
        """\
A → C → F → A
Tue 9 Mar 2027: leave at 09:00, back at 13:35 (4 h 35 min)

09:00 Start at A
~09:02 Blue towards Z (every 4 min)
2 stops to C, arriving ~09:13 (11 min)

~09:13 1. Towers · C
Stay 30 min, until ~09:43

~09:46 Blue towards A (every 4 min)
1 stop to B, arriving ~09:50 (4 min)
~09:50 Change at B
~09:55 Green towards D (every 6 min)
1 stop to D, arriving ~10:00 (5 min)
~10:00 Walk to E, 160 m away (about 6 min)
~10:06 Wait about 42 min at E
10:48 Red towards F
1 stop to F, arriving 11:10 (22 min)

11:10 2. F
Stay 1 h 30 min, until 12:40 · must be over by 16:00

12:40 You have 25 min to spare before going on
13:05 Red towards A
2 stops to A, arriving 13:35 (30 min)

13:35 Back at A
That leaves 25 min in hand before 14:00

Riding 1 h 12 min · waiting 1 h 17 min · walking 6 min · visiting 2 h · 2 changes
This order saves 10 min over the order you typed.
Proven optimal: no other order is quicker.

• A holiday.
• ~ marks an estimate. Where only the gap between trains is published, \
the plan allows half of it for the wait."""
    )


def test_malay_reaches_the_planners_notes_and_reasons_too():
    reason = say("plan.year", year=1, first=2, last=3)
    text = words(day_out(notes=(reason,), skipped=(Skipped("X", reason),)), "ms")
    assert "Selasa 9 Mac 2027: bertolak 09:00, kembali 13:35 (4 jam 35 min)" in text
    assert "~10:06 Tunggu kira-kira 42 min di E" in text
    assert "• X: Tahun 1 di luar julat" in text
    assert "• Tahun 1 di luar julat" in text
    assert not {"towards", "the", "at", "stop", "stops", "every", "Stay"} & set(text.split())


def test_a_plan_on_timetabled_trains_has_no_estimates():
    text = words(tour("9:00", ride("Red", "A B", "9:05", "9:15"), walk("B", "C", "9:15", "9:20")))
    assert "leave at 09:00, arrive at 09:20 (20 min)" in text
    assert "~" not in text
    assert "about" not in text


def test_an_estimated_walk_makes_the_arrival_an_estimate():
    text = words(
        tour("9:00", ride("Red", "A B", "9:05", "9:15"), walk("B", "C", "9:15", "9:20", estimated=True))
    )
    assert "\n09:15 Walk to C (about 5 min)\n\n~09:20 Arrive at C\n" in text
    assert text.endswith("• ~ marks an estimate.")


def test_an_opening_hour_makes_the_time_firm_again():
    legs = ride("Blue", "A B", "9:02", "9:20", every=4), visit("B", "10:00", "10:30", after=at("10:00"))
    text = words(tour("9:00", *legs, request=Request("A", end="anywhere")))
    assert text.startswith("A → B\nTue 9 Mar 2027: leave at 09:00, done at 10:30 (1 h 30 min)")
    assert "~09:20 You have about 40 min to spare before the visit can begin\n10:00 1. B\n" in text


def test_staying_aboard_is_no_change():
    legs = ride("Red", "A B", "9:00", "9:10"), ride("Blue", "B C", "9:25", "9:30", stays_aboard=True)
    text = words(tour("9:00", *legs))
    assert "(10 min)\n09:25 Stay aboard: it goes on as Blue towards C\n" in text
    assert "no changes" in text


def test_a_walk_within_a_station_is_a_change_of_platform():
    legs = (
        ride("Red", "A B", "9:00", "9:10"),
        walk("B", "B.2", "9:10", "9:14"),
        ride("Blue", "B.2 C", "9:15", "9:30"),
    )
    text = words(tour("9:00", *legs))
    assert "09:10 Change at B (4 min on foot)\n09:15 Blue" in text
    assert "· 1 change" in text


def test_times_after_midnight_name_their_day():
    legs = (
        ride("Red", "A B", "23:50", "24:10"),
        visit("B", "24:10", "24:20"),
        ride("Red", "B A", "24:25", "24:45"),
    )
    text = words(tour("23:45", *legs))
    assert "leave at 23:45, back at 00:45 on Wed (1 h)" in text
    assert "arriving 00:10 on Wed (20 min)\n\nWed 10 Mar 2027\n00:10 1. B\nStay 10 min, until 00:20\n" in text
    assert text.count("Wed 10 Mar 2027") == 1


def test_a_change_of_the_clocks_is_told_and_changes_no_length():
    arrival = at("2:10").astimezone(timezone(timedelta(hours=9)))
    text = words(tour("1:50", ride("Red", "A B", "1:50", arrival)))
    assert "leave at 01:50, arrive at 03:10 (20 min)" in text
    assert "The clocks change" in text


def test_typical_times_count_from_the_start_and_name_no_day():
    text = words(day_out(basis=Basis("toy", DAY, typical=True)))
    assert "On typical times: about 4 h 35 min in all" in text
    assert "+2:10 2. F\nStay 1 h 30 min, until +3:40" in text
    assert "2027" not in text
    assert "09:00" not in text


def test_the_totals_add_up_to_the_whole_and_to_the_times_shown():
    # 10:36 riding, 2:36 waiting and 4:48 walking make 18 minutes; each rounded alone, they make 19.
    text = words(tour("9:00", ride("Red", "A B", "9:02:36", "9:13:12"), walk("B", "C", "9:13:12", "9:18")))
    assert "09:02 Red towards B\n1 stop to B, arriving 09:13 (11 min)" in text
    assert "Riding 11 min · waiting 2 min · walking 5 min" in text


def test_only_a_timetabled_train_leaves_time_to_spare():
    legs = visit("A", "9:00", "9:30"), ride("Blue", "A B", "9:45", "9:50", every=30)
    assert "\n09:30 Wait about 15 min at A\n~09:45 Blue" in words(tour("9:00", *legs))


def test_the_wait_for_the_first_train_needs_no_line():
    assert "09:00 Start at A\n09:25 Red" in words(tour("9:00", ride("Red", "A B", "9:25", "9:30")))


def test_the_mark_of_an_estimate_is_explained_only_where_it_is_shown():
    legs = walk("A", "B", "9:00", "9:07", estimated=True), ride("Red", "B C", "9:08", "9:30")
    assert "~" not in words(tour("9:00", *legs))


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("4", "Line 4 towards B"),
        ("6X", "Line 6X towards B"),
        ("A - B", "Train A - B"),
        ("BRT", "BRT towards B"),
    ],
)
def test_a_line_is_named_so_that_it_reads_as_one(line, said):
    assert f"\n09:00 {said}\n" in words(tour("9:00", ride(line, "A B", "9:00", "9:10")))


@pytest.mark.parametrize("required", [False, True])
def test_required_stops_are_mentioned_only_to_a_rider_who_has_some(required):
    request, skipped = Request("A", (Stop("C", required=required),)), (Skipped("X", "Closed."),)
    text = words(day_out(request=request, skipped=skipped, proven_optimal=True))
    assert (
        "fits more of your stops, required ones first." if required else "fits more of your stops."
    ) in text


@pytest.mark.parametrize(
    ("fields", "said", "unsaid"),
    [
        ({"saved_s": -300, "solver": "greedy"}, "takes 5 min longer than the order you typed", "saves"),
        ({"saved_s": 0}, "The order you typed is just as quick.", "saves"),
        ({}, "it is not proven optimal", "you typed"),
        (
            {"request": Request("A", keep_order=True), "proven_optimal": True},
            "in the order you gave",
            "Proven",
        ),
        ({"skipped": (Skipped("X", "Closed."),)}, "Left out: 1 of 3 stops\n• X: Closed.", "Proven"),
        ({"basis": Basis("toy", DAY, headway="full")}, "allows all of it", "half"),
        ({"request": Request("A", start_label="Hotel")}, "13:35 Back at Hotel · A", "Back at A"),
    ],
)
def test_what_is_claimed_follows_the_plan(fields, said, unsaid):
    text = words(day_out(**fields))
    assert said in text
    assert unsaid not in text


@pytest.mark.parametrize(
    ("fields", "text"),
    [
        ({}, "You are already at A: there is nothing to ride."),
        (
            {"skipped": (Skipped("B", "No train."),)},
            "No stop fits a tour from A at 23:00 on Tue 9 Mar 2027.\n\n• B: No train.",
        ),
        (
            {"destination": place("B"), "reaches_end": False, "notes": ("It left at 22:00.",)},
            "No journey from A to B fits, leaving at 23:00 on Tue 9 Mar 2027.\n\n• It left at 22:00.",
        ),
    ],
)
def test_a_plan_without_legs_says_why(fields, text):
    assert words(tour("23:00", **fields)) == text


def test_braces_in_a_name_stay_text():
    assert "1 stop to {station}, arriving" in words(tour("9:00", ride("Red", "A {station}", "9:00", "9:10")))
