"""railbee trains, on a feed whose times can be read off."""

import pytest

from tests.feeds import feed_tables, write_feed
from tests.planner.network.live.reports import alert, feed, stop, update

TRAINS = """
    Red: Alder 6:00, Birch 6:10
    Red: Alder 8:30, Birch 8:40
    Red: Alder 24:10, Birch 24:20
    Blue: Birch 6:20, Cedar 6:30
    Blue: Birch 8:50, Cedar 9:00
    Green: Birch 7:00, Alder 7:10
"""


@pytest.fixture
def trains(railbee, tmp_path):
    network = write_feed(tmp_path / "town.zip", feed_tables(TRAINS))
    return lambda *arguments: railbee("trains", *arguments, "--network", network, "--now", "2027-03-09T08:00")


def starts(outcome):
    return [f"{each['start'][8:16]} {each['line']} {each['towards']}" for each in outcome.json["departures"]]


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (["Alder"], ["09T08:30 Red Birch", "10T00:10 Red Birch"]),
        (["Alder", "--last"], ["10T00:10 Red Birch"]),
        (["Alder", "Cedar", "--last"], ["09T08:30 Red Birch"]),
        (["Alder", "--first"], ["10T06:00 Red Birch"]),
        (["Alder", "--first", "--date", "2027-03-09"], ["09T06:00 Red Birch"]),
        (["Alder", "--last", "--date", "2027-03-12"], ["13T00:10 Red Birch"]),
        (
            ["Birch", "--date", "tomorrow", "--depart", "6:30"],
            ["10T07:00 Green Alder", "10T08:50 Blue Cedar"],
        ),
    ],
)
def test_the_next_first_and_last(trains, arguments, expected):
    assert starts(trains(*arguments, "--json")) == expected


def test_a_destination_adds_the_journey(trains):
    (found,) = trains("Alder", "Cedar", "--json").json["departures"]
    assert (found["end"], [leg["line"] for leg in found["legs"]]) == (
        "2027-03-09T09:00:00+08:00",
        ["Red", "Blue"],
    )
    assert trains("Alder", "Cedar").out.splitlines() == [
        "Next train from Alder to Cedar, Tue 9 Mar 2027",
        "",
        "08:30  Red towards Birch · get off at Birch",
        "08:50  Blue towards Cedar",
        "09:00  Arrive at Cedar (30 min)",
    ]


def test_the_words_say_when_the_last_has_gone_or_is_after_midnight(trains):
    assert "The last one has already left." in trains("Birch", "Alder", "--last").out
    assert "00:10 is after midnight" in trains("Alder", "--last").out
    assert "Tiada lagi tren pada Selasa" in trains("Birch", "Alder", "--language", "ms").out


def test_live_times_are_marked_and_updates_counted(trains, tmp_path):
    (live := tmp_path / "live.pb").write_bytes(feed(update("Red2", stop("Alder", 5)), update("Gone")))
    document = trains("Alder", "--live", live, "--json").json
    assert [(each["start"][11:16], each["live"]) for each in document["departures"]] == [
        ("08:35", True),
        ("00:10", False),
    ]
    assert (document["live"]["updates"], document["live"]["unmatched_updates"]) == (2, 1)
    assert "08:35  Red towards Birch · live times" in trains("Alder", "--live", live).out


def test_a_cancelled_train_and_an_alert_are_shown(trains, tmp_path):
    news = feed(
        update("Red2", kind="CANCELED"), alert({"stop_id": "Alder"}, effect="OTHER_EFFECT", text="Lift out")
    )
    (live := tmp_path / "live.pb").write_bytes(news)
    for ends in (["Alder"], ["Alder", "Birch"]):
        said = trains(*ends, "--live", live).out
        assert "The 08:30 Red from Alder is cancelled." in said and "Service alert: Lift out" in said


@pytest.mark.parametrize(
    ("arguments", "status", "said"),
    [
        (["Cedar"], 3, "No train runs from Cedar"),
        (["Xanadu"], 2, "Xanadu"),
        (["Alder", "--first", "--last"], 2, "not both"),
        (["Alder", "--depart", "any"], 2, "give a time"),
        (["Alder", "alder"], 2, "the same place"),
    ],
)
def test_no_train_and_bad_input(trains, arguments, status, said):
    outcome = trains(*arguments)
    assert outcome.status == status and said in outcome.out + outcome.err


def test_where_walking_is_quicker_no_train_is_offered(railbee):
    said = railbee("trains", "KLCC", "Petronas Towers", "--now", "2026-12-21T10:00").out
    assert (
        said.startswith("No train is worth taking") and "The walk takes about" in said and "LRT" not in said
    )


def test_a_first_train_on_a_headway_is_not_passed_off_as_the_earliest(railbee, trains):
    assert "may start further along" in railbee("trains", "Bangsar", "--first", "--date", "2026-12-22").out
    assert "may start further along" not in trains("Alder", "--first").out


def test_a_last_train_on_a_headway_comes_with_a_warning(railbee, trains):
    assert "stations can close" in railbee("trains", "TRX", "Kajang", "--last", "--date", "2026-12-22").out
    assert "stations can close" not in trains("Alder", "--last").out
