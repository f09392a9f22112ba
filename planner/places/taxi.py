"""A taxi's time, estimated from the straight line. The figures are assumptions: none was measured."""

import math

from planner.model import HOUR, MINUTE

WAIT = 5 * MINUTE  # to get one
ROAD_DETOUR = 1.4  # the road, over the straight line
TOWN_METRES = 8000  # of a ride are driven at the town's speed, and the rest at a highway's
TOWN_SPEED, HIGHWAY_SPEED = 24_000 / HOUR, 55_000 / HOUR  # metres a second

WORTH_SAVING = 30 * MINUTE  # on a leg, with `taxi: ok`
FURTHEST_PLACE = 30_000  # metres from a station; a place further off is out of reach
LONGEST_RIDE = 100_000  # metres, straight from one stop to another
SHORT_RIDE = 3000  # metres: a rider who needs a taxi takes it this far all the way, without a train
NEAREST_STATIONS, MOST_STATIONS = 2, 6  # that a taxi may take the rider to


def road_metres(straight: float) -> int:
    return round(ROAD_DETOUR * straight)


def seconds(straight: float) -> int:
    """The wait and the ride, in whole minutes."""
    road = road_metres(straight)
    ride = min(road, TOWN_METRES) / TOWN_SPEED + max(road - TOWN_METRES, 0) / HIGHWAY_SPEED
    return WAIT + MINUTE * math.ceil(ride / MINUTE)


def furthest_station(nearest: float) -> float:
    """The metres to the furthest station for which a taxi still covers only the last mile."""
    return max(1.5 * nearest, nearest + 1500)
