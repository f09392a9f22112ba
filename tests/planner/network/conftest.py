import itertools
import json

import pytest

from tests.feeds import feed_tables, write_feed


@pytest.fixture
def feed(tmp_path):
    """feed(text, **tables) is the path of a new zip: see tests/feeds.py."""
    numbers = itertools.count(1)
    return lambda text, **tables: write_feed(
        tmp_path / f"feed{next(numbers)}.zip", feed_tables(text, **tables)
    )


@pytest.fixture
def plan(railbee, tmp_path):
    """plan(network, request, *flags) runs `railbee plan --json`, by default at 08:00 on Tue 9 March 2027."""

    def run(network, request, *flags):
        file = tmp_path / "request.json"
        file.write_text(json.dumps({"date": "2027-03-09", "depart": "8:00"} | request))
        return railbee("plan", "--file", file, "--network", network, "--json", *flags)

    return run


@pytest.fixture
def journey(plan):
    """journey(network, start, end) is its legs in a line, or None if it cannot be made."""

    def run(network, start, end, *flags, **request):
        outcome = plan(network, {"start": start, "end": end} | request, *flags)
        assert outcome.status in (0, 3), outcome.err
        return None if outcome.status else "; ".join(map(_leg, outcome.json["legs"]))

    return run


def _leg(leg):
    origin, target = leg["from"]["stop_id"], leg["to"]["stop_id"]
    return f"{leg.get('trip_id') or leg['kind']} {origin} {leg['start'][11:16]} {target} {leg['end'][11:16]}"
