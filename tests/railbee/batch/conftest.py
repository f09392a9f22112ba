"""Ash, Birch and Cedar lie 10 minutes apart. A train leaves each end every 20 minutes from 08:00 to 11:40."""

import pytest

from tests.railbee.batch.sheets import STATIONS


@pytest.fixture(scope="session")
def feed(tmp_path_factory):
    trips = {
        f"{calls[0]}{leaves}": [(stop, leaves + 10 * hop) for hop, stop in enumerate(calls)]
        for calls in (STATIONS, STATIONS[::-1])
        for leaves in range(480, 720, 20)
    }
    tables = {
        "agency": ["agency_name,agency_url,agency_timezone", "Toy,https://example.org,Asia/Kuala_Lumpur"],
        "routes": ["route_id,route_short_name,route_type", "R,Red,2"],
        "stops": [
            "stop_id,stop_name,stop_lat,stop_lon",
            *(f"{s},{s},3.{n},101" for n, s in enumerate(STATIONS)),
        ],
        "calendar": [
            "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date",
            "daily,1,1,1,1,1,1,1,20200101,20991231",
        ],
        "trips": ["route_id,service_id,trip_id", *(f"R,daily,{trip}" for trip in trips)],
        "stop_times": ["trip_id,stop_id,stop_sequence,arrival_time,departure_time"]
        + [
            f"{trip},{stop},{n}" + f",{at // 60}:{at % 60:02}:00" * 2
            for trip, calls in trips.items()
            for n, (stop, at) in enumerate(calls)
        ],
    }
    folder = tmp_path_factory.mktemp("feed")
    for name, lines in tables.items():
        (folder / f"{name}.txt").write_text("\n".join(lines))
    return folder


@pytest.fixture
def tours(tmp_path):
    return tmp_path / "tours.csv"


@pytest.fixture
def batch(railbee, feed, tours):
    """Saves the tours and runs them here, at 08:00 on 9 March 2027 unless `now` is None."""

    def run(data, *options, now="2027-03-09T08:00"):
        tours.write_bytes(data.encode() if isinstance(data, str) else data)
        present = ("--now", now) if now else ()
        return railbee("batch", tours, "--network", feed, "--runs", 5, "--jobs", 1, *present, *options)

    return run
