"""What the conversation keeps from one message to the next."""

from datetime import timedelta

import pytest

from bot.storage.store import MOST_VERSIONS
from tests.bot.storage.test_durability import crash_while_showing
from tests.bot.talk import TOUR


@pytest.fixture(autouse=True)
def no_pictures(monkeypatch):
    monkeypatch.setattr("bot.workers.jobs.chart", lambda *_arguments: b"chart")


def places(shown):
    return set(shown.text.splitlines()[0].split(" → "))


def test_undo_goes_back_one_step_at_a_time_through_words_taps_edits_and_new_trips(talk):
    first = talk.say(TOUR)
    plans = [talk.plan]
    for step in (
        lambda: talk.tap(first, "later"),
        lambda: talk.say("add Cedar", message=500),
        lambda: talk.say("add Elgin", kind="edit", message=500),
        lambda: talk.say("from Elgin to Cedar"),
    ):
        step()
        plans.append(talk.plan)
    assert len(set(plans)) == 5
    for earlier in reversed(plans[:-1]):
        assert "Undone" in talk.say("undo").text and talk.plan == earlier
    assert "nothing to undo" in talk.say("/undo").text and talk.plan == plans[0]


def test_undo_takes_back_a_message_that_only_raised_a_question(talk):
    talk.say(TOUR)
    talk.say("add Cedar")
    plan = talk.plan
    talk.say("add Harbour")
    assert "All right" in talk.say("undo").text and talk.plan == plan


def test_an_undo_that_was_cut_short_counts_once(talk):
    talk.say(TOUR)
    talk.say("add Cedar")
    talk.say("add Elgin")
    crash_while_showing(talk, talk.incoming("undo"))
    (plan,) = talk.restart()
    assert places(plan) == {"Alder", "Birch", "Cedar", "Dover"}


def test_reminders_follow_an_undo(talk):
    plan = talk.say(TOUR)
    talk.tap(plan, "Remind")
    talk.tap(plan, "later")
    assert "reminders now follow" in talk.say("undo").text
    talk.clock.set("09:00")
    assert len(talk.restart()) == 1


def test_earlier_versions_are_limited_and_crowd_out_no_card(talk, monkeypatch):
    monkeypatch.setattr("bot.storage.store.MOST_CARDS", 2)
    older, plan = talk.say(TOUR), talk.say("from Elgin to Cedar at 7am")
    for _ in range(MOST_VERSIONS + 2):
        talk.tap(plan, "later" if talk.plan.depart.hour < 9 else "earlier")
    assert talk.database.execute("SELECT count(*) FROM cards").fetchone()[0] == MOST_VERSIONS + 2
    assert "leave at 09:30" in talk.tap(older, "later").text


def test_the_second_half_of_a_list_adds_to_the_first(talk):
    talk.say(TOUR)
    assert places(talk.say("and Cedar, Elgin")) == {"Alder", "Birch", "Cedar", "Dover", "Elgin"}


def test_a_bare_list_after_a_plan_is_asked_about(talk):
    talk.say(TOUR)
    plan, question = talk.plan, talk.say("Cedar, Elgin")
    assert len(question.buttons) == 2 and talk.plan == plan
    assert places(talk.tap(question, "dd")) == {"Alder", "Birch", "Cedar", "Dover", "Elgin"}


@pytest.mark.parametrize("typed", [False, True])
def test_after_i_do_not_know_the_rest_is_planned_and_the_question_can_still_be_answered(talk, typed):
    talk.say("from Alder at 9:00, Harbour, Birch")
    plan = talk.say("I don't know")
    assert places(plan) == {"Alder", "Birch"} and "without “Harbour”" in plan.text
    whole = talk.say("Harbour West") if typed else talk.tap(plan, "Harbour West")
    assert places(whole) == {"Alder", "Birch", "Harbour West"}


def test_a_trip_that_cannot_do_without_the_answer_waits_for_it(talk):
    talk.say("tomorrow 9am I want to go to Dover")
    assert "your trip is kept" in talk.say("no idea").text
    assert "don't know" in talk.say("is there a locker at Dover?").text
    heading, summary, *_ = talk.say("from Birch").text.splitlines()
    assert heading == "Birch → Dover" and "Wed 10 Mar 2027: leave at 09:00" in summary


@pytest.mark.parametrize(
    ("now", "done", "title", "leaves"),
    [
        ("09:25", "Birch", "Birch → Dover → Alder", "09:25"),  # sooner than planned
        ("14:00", "Birch", "Birch → Dover → Alder", "14:00"),
        ("17:00", "Birch", "Birch → Dover → Alder", "17:00"),  # long after the plan's end
        ("10:40", "Dover", "Dover → Alder", "10:40"),
        ("09:35", "Dover", "Dover → Birch → Alder", "09:35"),  # in another order
    ],
)
def test_done_with_a_stop_plans_the_rest_from_there_and_now(talk, now, done, title, leaves):
    talk.say(TOUR)
    talk.clock.set(now)
    heading, summary, *_ = talk.say(f"done with {done}, what next?").text.splitlines()
    assert heading == title and f"leave at {leaves}" in summary


def test_what_next_alone_gives_the_next_journey_and_changes_nothing(talk):
    talk.say(TOUR)
    plan = talk.plan
    talk.clock.set("09:20")
    assert talk.say("what next?").text.startswith("Next: from Birch to Dover") and talk.plan == plan
    talk.clock.set("11:01")
    assert "tour is over" in talk.say("what next?").text


def test_run_again_repeats_the_last_what_if_on_fresh_draws(talk, monkeypatch):
    from bot.workers import jobs

    asked, report = [], jobs.report
    monkeypatch.setattr(jobs, "report", lambda *arguments: asked.append(arguments[2]) or report(*arguments))
    talk.say(TOUR)
    plan = talk.plan
    texts = [talk.text(words) for words in ("Birch +20 min", "run again", "simulate again with 40 runs")]
    assert [(each.seed, each.runs) for each in asked] == [(0, None), (1, None), (2, 40)]
    assert all("Birch overruns by 20 min" in text for text in texts) and "from 40 runs" in texts[2]
    assert "between 1 and 10,000" in talk.text("simulate again with 20000 runs") and talk.plan == plan


def test_an_edit_that_changes_nothing_does_nothing(talk):
    talk.say(TOUR, message=500)
    talk.clock.set("12:00")
    assert talk.send(talk.incoming(TOUR, "edit", message=500)) == []
    assert talk.send(talk.incoming(TOUR, "edit", message=499)) == []  # too old to be known


def test_no_edit_runs_a_command(talk):
    talk.say("/forget", message=500)
    talk.say(TOUR)
    talk.say("/save mine")
    assert "does not run a command" in talk.say("/forget please", kind="edit", message=500).text
    assert "mine" in talk.say("/tours").buttons


def test_a_stored_plan_s_notes_are_said_in_the_language_of_the_moment(talk):
    assert "Avoiding: Elgin" in talk.say(f"{TOUR}, avoid Elgin").text
    talk.start()
    assert "Avoiding" not in (directions := talk.say("panduan").text) and "Elgin" in directions


@pytest.mark.parametrize(
    "trip", ["tomorrow from Alder, Birch, Dover", "tomorrow from Alder, be at Dover by 11am"]
)
def test_a_shift_counts_from_the_start_that_the_plan_found(talk, trip):
    talk.say(trip)
    start = talk.plan.depart
    talk.say("leave an hour earlier")
    assert start - talk.plan.depart == timedelta(hours=1)
