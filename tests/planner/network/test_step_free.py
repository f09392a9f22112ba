"""Wheelchair fields and pathways, from the feed to a plan."""

import pytest

from planner.network.loading import load_network

JUNCTION = "Red: A 8:00, B.1 8:10\n" + "\n".join(
    f"Blue: B.2 8:{m}, C 8:{m + 10}" for m in (11, 12, 14, 17, 30)
)
STOPS = """
    stop_id,stop_name,stop_lat,stop_lon,location_type,parent_station,wheelchair_boarding
    A,A,3.0,101,0,,1
    B,B,3.1,101,1,,
    B.1,B,3.1,101,0,B,{}
    B.2,B,3.1,101,0,B,
    C,C,3.2,101,0,,1
    door,North,3.1001,101,2,B,
    hall,,,,3,B,
    front,,,,4,B.2,
"""
PATHWAYS = (
    "from_stop_id,to_stop_id,pathway_mode,is_bidirectional,traversal_time,length,stair_count,max_slope\n"
)
STAIRS = "door,hall,1,1,20\nB.1,hall,2,1,100\nhall,front,2,1,110\n"
LIFTS = "B.1,hall,5,1,200\nhall,front,5,1,200\n"


@pytest.fixture
def junction(feed):
    return lambda rows, first="", **tables: feed(
        JUNCTION, stops=STOPS.format(first), pathways=PATHWAYS + rows, **tables
    )


@pytest.mark.parametrize(
    ("rows", "arrives", "step_free"),
    [
        (STAIRS + LIFTS, "08:24", "08:27"),
        (STAIRS, "08:24", None),
        (STAIRS + "B.1,hall,5,1,200\nhall,front,4,0,30", "08:24", None),
        ("B.1,B.2,1,1,30", "08:22", "08:22"),  # the change time is longer
        ("B.1,B.2,1,0,,320", "08:24", "08:24"),  # at 80 m a minute
        ("B.2,B.1,1,0,,320", "08:22", "08:22"),
        ("B.1,B.2,1,1,200,,,0.12", "08:24", None),
        ("B.1,B.2,1,1,200,,3", "08:24", None),
    ],
)
def test_a_change_takes_its_pathways_time_with_steps_or_without(junction, journey, rows, arrives, step_free):
    network = junction(rows)
    assert journey(network, "A", "C").endswith(arrives)
    without = journey(network, "A", "C", step_free=True)
    assert (without and without[-5:]) == step_free


@pytest.mark.parametrize(
    ("rule", "arrives"), [("B,B,2,60", "08:21"), ("B,B,0,", "08:24"), ("B,B,1,", "08:21")]
)
def test_a_transfers_own_time_goes_before_the_pathways_but_not_before_the_lifts(
    junction, journey, rule, arrives
):
    network = junction(
        STAIRS + LIFTS, transfers=f"from_stop_id,to_stop_id,transfer_type,min_transfer_time\n{rule}"
    )
    assert journey(network, "A", "C").endswith(arrives)
    assert journey(network, "A", "C", step_free=True).endswith("08:27")


def test_pathways_from_the_street_say_whether_a_platform_is_accessible(junction):
    network = load_network(junction(STAIRS + "hall,front,5,1,200"))
    assert {p.id: p.wheelchair for p in network.platforms} == {
        "A": True,
        "B.1": False,
        "B.2": True,
        "C": True,
    }
    assert network.stations[1].entrances == (("North", 3.1001, 101, None),)


def test_a_platform_or_a_train_with_steps_is_not_used(junction, journey, plan):
    assert journey(junction("", first="2"), "A", "B", step_free=True) is None
    none = junction("", trips="route_id,service_id,trip_id,wheelchair_accessible\nRed,daily,Red1,2")
    notes = plan(none, {"start": "A", "end": "B", "step_free": True}).json["notes"]
    assert "By the operator's data, no train can be boarded or left at A without steps." in notes
    trips = "route_id,service_id,trip_id,wheelchair_accessible\nRed,daily,Red1,1\n"
    trips += "\n".join(f"Blue,daily,Blue{at},{access}" for at, access in enumerate("22201", 1))
    assert journey(junction("", trips=trips), "A", "C", step_free=True).endswith("Blue4 B.2 08:17 C 08:27")


def test_a_plan_says_where_the_data_is_silent(junction, plan):
    trips = "route_id,service_id,trip_id,wheelchair_accessible\nRed,daily,Red1,1\nBlue,daily,Blue2,"
    request = {"start": "A", "end": "C", "step_free": True}
    notes = " ".join(plan(junction("", trips=trips), request).json["notes"])
    assert (
        "lifts or ramps, so check with the operator: B." in notes and "can board these lines: Blue." in notes
    )
    assert "lifts" in " ".join(
        plan("klang-valley", request | {"start": "KLCC", "end": "Bangsar"}).json["notes"]
    )
