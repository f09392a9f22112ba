"""Inputs that other routers were reported to get wrong, each on a small feed in cases/, from end to end."""

from pathlib import Path

import pytest

from planner.network.loading import load_network

CASES = Path(__file__).parent / "cases"


@pytest.fixture
def words(railbee):
    """words(case, start, end, depart) is what `railbee plan` prints."""

    def run(case, start, end, depart):
        when = "--date", "2027-03-09", "--depart", depart
        return railbee("plan", f"from {start} to {end}", "--network", CASES / case, *when).out

    return run


@pytest.fixture
def legs(plan):
    def run(case, start, end, depart, **request):
        return plan(CASES / case, {"start": start, "end": end, "depart": depart} | request).json["legs"]

    return run


@pytest.mark.parametrize(
    ("case", "start", "end", "depart", "expected"),
    [
        ("after-midnight", "Alder", "Cedar", "23:00", "t1 A 23:30 B 00:20; t2 B 00:30 C 01:00"),
        ("stop-timezone", "Alder", "Birch", "8:30", "t2 A 09:00 B 12:00"),
        ("timed-transfer", "Alder", "Cedar", "8:55", "t1 A 09:00 B 09:10; t2 B 09:11 C 09:30"),
        ("split-mid-trip", "Alder", "Dogwood", "8:55", "t1 A 09:00 B 09:20; t2 B 09:27 D 09:45"),
        ("seated-next-day", "Alder", "Cedar", "22:30", "t1 A 23:00 B 06:15; t2 B 06:16 C 07:30"),
        ("link-against-block", "Alpha", "Charlie", "9:00", "r1 A 09:00 B 09:10; b2 B 10:10 C 10:20"),
        ("link-against-block", "Alpha", "Foxtrot", "9:00", "r1 A 09:00 B 09:10; g1 B 09:15 F 09:30"),
        ("far-platforms", "Alder", "Cedar", "8:55", "walk B1 09:10 B2 09:17; t3 B2 09:42 C 10:00"),
        ("pathway-time", "Alder", "Cedar", "8:55", "walk B1 09:10 B2 09:17; t3 B2 09:42 C 10:00"),
        ("stop-at-zero", "Alder", "Cedar", "8:55", "t1 A 09:00 C 09:20"),
        ("blank-coordinates", "Alder", "Dogwood", "8:55", "t1 A 09:00 D 09:30"),
        ("no-transfer-type", "Alder", "Dogwood", "8:55", "t1 A 09:00 D 09:30"),
    ],
)
def test_the_journey(journey, case, start, end, depart, expected):
    assert journey(CASES / case, start, end, depart=depart).endswith(expected)


def test_each_instant_has_the_offset_of_its_station(legs):
    [ride] = legs("stop-timezone", "Alder", "Birch", "8:30")
    assert (ride["start"], ride["end"]) == ("2027-03-09T09:00:00+00:00", "2027-03-09T12:00:00+01:00")


def test_two_agency_zones_are_named_on_import_and_in_plans(railbee, words):
    imported = railbee("import", CASES / "two-agency-zones", "--name", "iberia")
    for text in (
        imported.out,
        words("two-agency-zones", "Alder", "Birch", "8:55"),
        *load_network("iberia").notes,
    ):
        assert "two time zones, Europe/Madrid and Europe/Lisbon" in text


def test_a_train_that_waits_is_never_missed(railbee):
    when = "--date", "2027-03-09", "--depart", "8:55"
    network = CASES / "timed-transfer-late"
    report = railbee(
        "simulate", "from Alder to Cedar", "--network", network, *when, "--runs", 200, "--json"
    ).json
    # The next train would arrive at 10:30.
    assert report["finish"]["p90"][11:16] < "09:45"
    assert [(each["station"], each["missed_share"]) for each in report["connections"]] == [("Birch", 0)]


@pytest.mark.parametrize(
    ("case", "start", "end", "depart", "seated", "arrives"),
    [
        ("split-mid-trip", "Alder", "Dogwood", "8:55", True, "2027-03-09T09:45"),
        ("seated-next-day", "Alder", "Cedar", "22:30", True, "2027-03-10T07:30"),
        ("link-against-block", "Alpha", "Foxtrot", "9:00", True, "2027-03-09T09:30"),
        ("link-against-block", "Alpha", "Charlie", "9:00", False, "2027-03-09T10:20"),
    ],
)
def test_a_rider_stays_seated_where_the_link_says(legs, case, start, end, depart, seated, arrives):
    _, second = legs(case, start, end, depart)
    assert (second["stays_aboard"], second["end"][:16]) == (seated, arrives)


def test_a_passing_call_is_no_stop(words):
    assert "1 stop to Cedar" in words("passing-point", "Alder", "Cedar", "8:55")
    assert "2 stops to Cedar" in words("passing-point", "Alder", "Cedar", "9:55")


def test_guessed_times_are_marked(words):
    # Bravo is halfway between 09:00 and 09:50.
    assert "~09:25  Red" in words("approximate-times", "Bravo", "Delta", "9:00")
    assert "~09:50  Red" in words("approximate-times", "Charlie", "Delta", "9:00")
    assert "~" not in words("approximate-times", "Alpha", "Delta", "9:00")


def test_a_call_to_be_booked_says_so_and_a_window_gets_no_time(words):
    assert "only if you book" in words("approximate-times", "Bravo", "Delta", "11:00")
    assert "book" not in words("approximate-times", "Alpha", "Delta", "11:00")
    later = words("approximate-times", "Bravo", "Delta", "13:00")
    assert later.startswith("No journey") and "on-demand service (Green 13:00-14:00)" in later


@pytest.mark.parametrize("case", ["stop-at-zero", "blank-coordinates"])
def test_a_stop_without_a_position_is_drawn_between_its_neighbours(case):
    stations = {station.name: station for station in load_network(CASES / case).stations}
    assert [name for name, station in stations.items() if not station.located] == ["Birch"]
    assert stations["Birch"].lat == pytest.approx((stations["Alder"].lat + stations["Cedar"].lat) / 2)


def test_a_train_goes_towards_what_it_shows_at_that_stop(legs):
    assert legs("stop-headsign", "Dogwood", "Alder", "9:25")[0]["towards"] == "Alder"
    assert legs("stop-headsign", "Alder", "Birch", "8:55")[0]["towards"] == "Cedar via Birch"


@pytest.mark.parametrize(
    ("case", "row"),
    [
        ("blank-coordinates", "stops.txt, row 5: the stop has no position"),
        ("stop-at-zero", "stops.txt, row 3: 0, 0 is no position"),
        ("no-transfer-type", "transfers.txt, row 2: the column transfer_type is missing"),
    ],
)
def test_the_row_is_reported(railbee, case, row):
    assert row in railbee("import", CASES / case, "--name", "case").out


def test_a_way_with_a_night_in_it_is_named_with_how_to_ask_for_it(words, legs):
    said = words("only-overnight", "Alder", "Cedar", "21:30")
    assert "07:30 on Wed 10 Mar" in said and "back by 2027-03-10 07:30" in said
    asked = legs("only-overnight", "Alder", "Cedar", "21:30", back_by="2027-03-10 07:30")
    assert asked[-1]["end"].startswith("2027-03-10T07:30")


def test_the_next_day_with_a_train_is_named(feed, plan):
    dates = "service_id,date,exception_type\ndaily,20270307,1\ndaily,20270311,1"
    network = feed("Red: A 9:55, B 104:00", calendar=None, calendar_dates=dates)
    notes = plan(network, {"start": "A", "end": "B"}).json["notes"]
    assert "The next day with a train is Thu 11 Mar 2027" in " ".join(notes)


def test_a_trains_number_and_platform_are_shown(feed, railbee):
    network = feed(
        "Red: A.1 8:00, B 8:10",
        trips="route_id,service_id,trip_id,trip_short_name\nRed,daily,Red1,Os 5121",
        stops="stop_id,stop_name,stop_lat,stop_lon,platform_code\nA.1,Trnava,3,101,4b\nB,Nitra,3.1,101,",
    )
    said = railbee(
        "plan", "from Trnava to Nitra", "--network", network, "--date", "2027-03-09", "--depart", "8:00"
    )
    assert "Os 5121" in said.out and "platform 4b" in said.out.lower()


NAMED = """
    stop_id,stop_name,stop_lat,stop_lon,stop_code
    LAX,Los Angeles - LAX,3.0,101,
    OLT,San Diego Old Town - OLT,3.1,101,
    SAN,San Diego - SAN,3.2,101,
    NS22;TE14,Orchard,3.3,101,
    1,Frankfurt(Main)Hbf,3.4,101,
    2,Frankfurt(Oder),3.5,101,
    3,Köln Hbf,3.6,101,
    4,Wien Hbf,3.7,101,WIE
    5,Скопје,3.8,101,
    6,Велес,3.9,101,
"""
ALONG = "Red: " + ", ".join(
    f"{row.split(',')[0].strip()} 9:{at:02}" for at, row in enumerate(NAMED.split("\n")[2:-1])
)


@pytest.mark.parametrize(
    ("message", "translations", "ids"),
    [
        ("LAX to SAN", None, ["LAX", "SAN"]),
        ("from Los Angeles to San Diego", None, ["LAX", "SAN"]),
        ("NS22 to WIE", None, ["NS22;TE14", "4"]),
        ("from Frankfurt Hbf to Köln Hbf", None, ["1", "3"]),
        ("from Skopje to Veles", "trans_id,lang,translation\nСкопје,en,Skopje\nВелес,en,Veles", ["5", "6"]),
        (
            "from Skopje to Veles",
            "table_name,field_name,language,translation,record_id,field_value\n"
            "stops,stop_name,en,Skopje,5,\nstops,stop_name,en,Veles,,Велес\nstops,stop_desc,en,Veles,4,",
            ["5", "6"],
        ),
    ],
)
def test_codes_long_names_and_translations_resolve(feed, railbee, message, translations, ids):
    network = feed(ALONG, stops=NAMED, translations=translations)
    outcome = railbee(
        "plan", message, "--network", network, "--date", "2027-03-09", "--depart", "8:00", "--json"
    )
    assert outcome.status == 0, outcome.out
    [ride] = outcome.json["legs"]
    assert [ride["from"]["stop_id"], ride["to"]["stop_id"]] == ids
