"""Days and questions as visitors to Kuala Lumpur write them, on the built-in network."""

import re
from datetime import date, time, timedelta

import pytest

from planner.model import Ride, Walk

TOMORROW = date(2026, 12, 22)
DAY = "tomorrow 9am from KL Sentral, KLCC, Pasar Seni, Batu Caves"


def visits(talk):
    return {visit.origin.name: visit for visit in talk.plan.visits}


@pytest.mark.parametrize("hotel", ["Traders Hotel", "Hotel Stripes", "Le Meridien"])
def test_a_tour_starts_at_the_door_of_a_hotel(visitor, hotel):
    reply = visitor.say(f"tomorrow 10am from {hotel}, Central Market").text
    first = visitor.plan.legs[0]
    assert visitor.plan.origin.kind == "hotel" and isinstance(first, Walk) and first.street
    assert reply.startswith(hotel) and "walk" in reply


def test_four_places_at_one_station_are_four_visits(visitor):
    visitor.say("tomorrow 9am from KL Sentral: Twin Towers, Aquaria, Petrosains, Suria")
    assert len(visits(visitor)) == 4 and all(v.duration >= timedelta(hours=1) for v in visitor.plan.visits)


def test_a_journey_is_the_quicker_of_walking_and_riding_from_door_to_door(visitor):
    visitor.say("tomorrow 10am from Chinatown to Berjaya Times Square")
    plan = visitor.plan
    assert not plan.origin.is_station and not plan.destination.is_station
    assert isinstance(plan.legs[0], Walk) and isinstance(plan.legs[-1], Walk)
    # They are 1.4 km apart as the crow flies: 23 minutes on foot, at 1.3 times that and 4.8 km/h.
    assert timedelta(minutes=10) < plan.duration < timedelta(minutes=30)


def test_another_day_with_no_time_starts_in_the_morning_and_keeps_opening_hours(visitor):
    visitor.say("tomorrow from KL Sentral, National Museum, Bird Park")
    assert visitor.plan.depart.date() == TOMORROW and time(7) <= visitor.plan.depart.time() <= time(10)
    assert len(visits(visitor)) == 2
    assert all(time(9) <= v.start.time() and v.end.time() <= time(18) for v in visitor.plan.visits)


def test_meals_are_at_their_mealtimes(visitor):
    visitor.say("tomorrow 9am from KL Sentral, dinner at Jalan Alor, lunch at Chinatown")
    lunch, dinner = visitor.plan.visits
    assert time(11, 30) <= lunch.start.time() <= time(14) and time(18) <= dinner.start.time() <= time(21)
    assert dinner.origin.name == "Jalan Alor"


def test_a_time_at_which_a_place_is_closed_is_not_moved_in_silence(visitor):
    reply = visitor.say("Friday 11am from KL Sentral, Masjid Negara at 1pm").text
    assert "closed to visitors at 13:00, so your visit is at 15:00" in reply


def test_the_way_to_a_place_far_from_any_station_is_a_leg(visitor):
    visitor.say("tomorrow 9am from KL Sentral, Thean Hou Temple")
    legs, (visit,) = visitor.plan.legs, visitor.plan.visits
    last_mile = legs[legs.index(visit) - 1]
    assert (isinstance(last_mile, Walk) or last_mile.is_taxi) and last_mile.duration >= timedelta(minutes=5)


def test_days_that_are_numbered_are_days(visitor):
    visitor.say("from KL Sentral tomorrow. Day 1: Batu Caves, Central Market. Day 2: KL Tower, Aquaria")
    first, second = visitor.plan.days
    assert (first.finish.date(), second.finish.date()) == (TOMORROW, TOMORROW + timedelta(days=1))
    assert set(first.places) == {"Batu Caves", "Central Market"} and len(second.places) == 2


def test_a_flight_is_reached_in_good_time_and_the_margin_is_stated(visitor):
    reply = visitor.say("from Bangsar to KLIA2 tomorrow, my flight is at 11am").text
    assert visitor.plan.finish.date() == TOMORROW and time(7) <= visitor.plan.finish.time() <= time(9)
    assert re.search(r"flight at 11:00 .* [23] h before", reply)


def test_a_deadline_starts_as_late_as_is_safe_and_outlives_a_change(visitor):
    reply = visitor.say("tomorrow I need to reach KLCC by 9am from Kajang").text
    plan = visitor.plan
    assert time(8, 30) <= plan.finish.time() <= time(9) and "latest safe start" in reply
    visitor.say("add Bukit Bintang")
    assert visitor.plan.finish.time() <= time(9) and visitor.plan.depart < plan.depart and visitor.plan.fits


def test_the_last_train_is_the_last(visitor):
    answer = visitor.say("what's the last train from KLCC to Kajang").text
    assert re.search(r"(23|00):\d\d", answer) and "20:0" not in answer and visitor.plan is None


def test_a_layover_ends_at_the_airport_in_time(visitor):
    visitor.say("12 hour layover at KLIA from 8am, Batu Caves")
    plan = visitor.plan
    assert plan.places == ("Batu Caves",) and plan.origin.is_same(plan.destination)
    assert time(8) <= plan.depart.time() and plan.finish.time() <= time(18)


@pytest.mark.parametrize(
    ("message", "answer"),
    [
        ("why this order?", "order"),
        ("next train at Bangsar", "towards Gombak"),
        ("which exit for Pavilion?", "don't know"),
        ("how much will it cost", "Fare: RM"),
        ("谢谢", "不客气"),
        ("run again", "9 times in 10"),
    ],
)
def test_a_message_about_the_plan_is_answered_and_leaves_it_alone(visitor, message, answer):
    visitor.say(DAY)
    plan = visitor.plan
    assert answer in visitor.text(message) and visitor.plan == plan


def test_a_number_of_runs_is_no_time_of_day(visitor):
    visitor.say("tomorrow 9am from Bangsar to KLCC")
    plan = visitor.plan
    assert "2,000 runs" in visitor.text("simulate again with 2000 runs") and visitor.plan == plan


def test_undo_brings_back_the_plan(visitor):
    visitor.say(DAY)
    plan = visitor.plan
    visitor.say("drop KLCC")
    visitor.say("undo")
    assert visitor.plan == plan


def test_the_second_half_of_a_list_does_not_replace_the_first(visitor):
    visitor.say(DAY)
    question = visitor.say("Central Market, Merdeka Square")
    visitor.tap(question, "dd")
    assert len(visitor.plan.request.stops) == 5


def test_a_trip_survives_i_do_not_know(visitor):
    visitor.say(f"{DAY}, Zzyzx Gardens")
    visitor.say("I don't know")
    assert len(visits(visitor)) == 3


def test_done_with_a_stop_goes_on_from_there_and_now(visitor):
    visitor.say("tomorrow 9am from KL Sentral, in this order: Pasar Seni, KLCC, Batu Caves")
    visitor.clock.set("14:00", str(TOMORROW))
    visitor.say("done with KLCC, what next?")
    plan = visitor.plan
    assert (plan.origin.name, plan.places, plan.depart.time()) == ("KLCC", ("Batu Caves",), time(14))


@pytest.mark.parametrize(
    ("trip", "what_if", "line"),
    [
        (DAY, "KTM is 3 hours late", "KTM"),
        ("tomorrow 9am from Bangsar, KLCC", "what if the Kelana Jaya line is closed", "Kelana Jaya"),
    ],
)
def test_a_what_if_says_what_to_do_instead_and_one_tap_takes_it(visitor, trip, what_if, line):
    visitor.say(trip)
    plan = visitor.plan
    *_, advice = visitor.send(visitor.incoming(what_if))
    assert "What to do instead" in advice.text and visitor.plan == plan
    visitor.tap(advice, "Take")
    assert visitor.plan.fits and not any(
        line in leg.line for leg in visitor.plan.legs if isinstance(leg, Ride)
    )


@pytest.mark.parametrize(
    ("message", "words"),
    [
        (
            "tomorrow 9am from Traders Hotel: Batu Caves, Islamic Arts Museum, Thean Hou Temple",
            "Don't miss the",
        ),
        ("esok 9 pagi dari Bangsar ke Zoo Negara, Muzium Negara dan Batu Caves", "Muzium Negara"),
        (
            "esok 9 pagi dari Hotel Stripes, The Mines, National Stadium, Petrosains",
            "Kembali di Hotel Stripes",
        ),
        ("明天9点从中央车站出发，独立广场、双子塔、茨厂街", "1. "),
    ],
)
def test_the_first_reply_for_three_stops_fits_a_phone(visitor, message, words):
    visitor.channel.room = True
    plan, whole = visitor.send(visitor.incoming(message))
    assert len(whole.text) < 1000 and "🎲" in whole.text and "RM" in whole.text and words in whole.text
    assert all(f"{visit.start:%H:%M} " in whole.text for visit in visitor.plan.visits)
    assert len(visitor.tap(plan, "🧭").text) > len(plan.text)


def test_a_rider_never_reads_the_words_of_statistics(visitor):
    visitor.channel.room = True
    said = "\n".join(
        visitor.text(words)
        for words in ("tomorrow 9am from Bangsar, KLCC", "simulate", "safer", "KLCC +20 min", "directions")
    )
    assert re.findall(r".*\b(?:seed|runs|sampling)\b.*", said) == []


def test_places_keep_the_names_that_the_rider_used(visitor):
    heading = visitor.say("明天9点从中央车站出发，双子塔、茨厂街").text.splitlines()[0]
    assert set(heading.split(" → ")) == {"中央车站", "双子塔", "茨厂街"}


def test_a_reminder_names_the_places_and_the_walk(visitor):
    visitor.send(visitor.incoming("tomorrow 10am from Traders Hotel, Central Market, and remind me"))
    visitor.clock.set("10:00", str(TOMORROW))
    heading, first, *_ = visitor.restart()[0].text.splitlines()
    assert heading == "🔔 Time to leave Traders Hotel for Central Market" and first.startswith("10:00 Walk")
