from datetime import time, timedelta

import pytest

from bot.dialogue.glance import glance
from planner.model import Options, Request, Stop
from planner.planning.plan import plan
from planner.views.text import plain
from tests.toy import DAY, toy_network


@pytest.mark.parametrize(
    ("train", "lines"),
    [
        ("10:00, A 10:10", ["09:10 1. B until 09:55", "10:00 Red to A"]),  # The wait is spent at the place.
        (
            "14:00, A 14:10",
            ["09:10 1. B until 09:40", "09:40 4 h 15 min free: there is no earlier train", "14:00 Red to A"],
        ),
    ],
)
def test_time_to_spare_lengthens_a_visit_unless_it_is_long(train, lines):
    stop = Stop("B", timedelta(minutes=30), hours="08:00-20:00")
    tour = plan(
        Request("A", (stop,), date=DAY, depart=time(9)),
        toy_network(f"Red: A 9:00, B 9:10\nRed: B {train}"),
        Options(),
    )
    assert "\n".join(["09:00 Red to B", *lines]) in plain(glance(tour, (), "en"))
