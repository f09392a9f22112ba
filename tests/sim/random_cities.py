"""Seeded tours of small cities: streets, taxis, split hours, midnight, zones, timed and seated transfers."""

from random import Random

from tests.cities import toy_city
from tests.planner.planning.tours import planned
from tests.random_timetables import clock

STATIONS = "ABCDE"
BLOCK = 400  # metres between streets
BLOCKS = 9
PLACES = ("Old Mint", "Clock Tower", "Salt House", "Far Mill")


def random_tour(seed):
    """A plan and its network. Half of the tours run into the next service day."""
    random = Random(seed)
    start = random.choice([9, 23]) * 3600
    rows = [*_streets(random, start), *_trains(random, start)]
    rows += [f"zone {name} Asia/Bangkok" for name in random.sample(STATIONS, random.choice([0, 0, 2]))]
    network = toy_city("\n".join(rows))
    origin, end, *names = random.sample([*STATIONS, *PLACES], random.randint(3, 5))
    stops = [{"station": name, "stay": f"{random.randint(1, 25)}m"} for name in names]
    rider = {"taxi": random.choice(["needed", "needed", "ok"]), "max_walk": random.choice(["8m", "20m"])}
    fields = {"start": origin, "end": random.choice([None, end, "anywhere"]), "depart": clock(start)}
    return planned(network, stops, {"headway": "exact", "solver": "exact"}, **fields, **rider), network


def _streets(random, start):
    marks = [BLOCK * n for n in range(BLOCKS)]
    for line in marks:
        yield "street " + " ".join(f"{line},{other}" for other in marks)
        yield "street " + " ".join(f"{other},{line}" for other in marks)
    yield f"street {marks[-1]},0 9000,0"
    corners = random.sample(
        [(east, north) for east in marks for north in marks], len(STATIONS) + len(PLACES) - 1
    )
    yield from (
        f"station {name} {east},{north}" for name, (east, north) in zip(STATIONS, corners, strict=False)
    )
    for name, (east, north) in zip(PLACES, [*corners[len(STATIONS) :], (8900, 0)], strict=True):
        times = sorted(random.sample(range(start, start + 4 * 3600, 600), 3))
        a, b, c, d = (f"{t // 3600 % 24:02}:{t // 60 % 60:02}" for t in (*times, start + 7 * 3600))
        yield f"museum {name} {east + 60},{north} {random.choice([f'{a}-{b},{c}-{d}', '24/7'])}"


def _trains(random, start):
    trips = []
    yield "Every: " + ", ".join(f"{name} 15:{at:02}" for at, name in enumerate(STATIONS))
    for line in "PQRST":
        stops = random.sample(STATIONS, random.randint(2, 4))
        for number in range(1, 13):
            first = start + random.randrange(0, 5 * 3600, 60)
            trips.append((line, number, stops if number % 2 else stops[::-1], first))
    for line, _, stops, first in trips:
        # Half of the trains after midnight are of the next service day.
        day = 86_400 if first >= 86_400 and first % 120 else 0
        yield f"{line}: " + ", ".join(
            f"{stop} {clock(first - day + 180 * n)}" for n, stop in enumerate(stops)
        )
    for stop in random.sample(STATIONS, 3):
        yield f"timed {stop} {stop}"
    for line, number, stops, first in trips:
        for other, its_number, its_stops, its_first in trips:
            meets = its_stops[0] in stops[1:] and other != line
            if meets and 0 <= its_first - first - 180 * stops.index(its_stops[0]) <= 900:
                yield f"seated {line}{number} {other}{its_number} {its_stops[0]}"
