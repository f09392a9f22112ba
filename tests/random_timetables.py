"""Small random networks with every awkward feature: overtaking, loops, headways, walks, forbidden changes."""

from tests.toy import toy_network


def clock(seconds):
    return f"{seconds // 3600}:{seconds // 60 % 60:02}:{seconds % 60:02}"


def random_network(random, stations="ABCDEF"):
    """Trains run from 8:00 until about 12:00."""
    platforms = [*stations, *(f"{name}.2" for name in random.sample(stations, 2))]
    rows = [f"Every: {', '.join(f'{p} 5:{at:02}' for at, p in enumerate(platforms))}"]
    for line in range(random.randint(3, 6)):
        calls = random.sample(platforms, random.randint(2, 5))
        calls += calls[:1] * (random.random() < 0.2)
        flags = [random.choice(["", "", "", "", "", " noboard", " noalight"]) for _ in calls]
        for way in (calls, calls[::-1]):
            rows += _line(random, f"L{line}", list(zip(way, flags, strict=True)))
    pairs = random.sample([(a, b) for a in platforms for b in platforms if a < b], random.randint(0, 5))
    for a, b in pairs:
        kind = "walk" if a[0] != b[0] and random.random() < 0.8 else random.choice(["change", "forbid"])
        rows.append(f"{kind} {a} {b} {random.randint(61, 700) / 60}")
    return toy_network("\n".join(rows))


def _line(random, name, calls):
    if random.random() < 0.4:
        turn = clock(random.randrange(8 * 3600 + 600, 10 * 3600))
        first, second = (random.choice([3, 4.25, 10, 25]) for _ in range(2))
        return [f"{name} every {first} 8:00-{turn} every {second} {turn}-12:00: {_trip(random, calls, 0)}"]
    starts = [random.randrange(8 * 60, 12 * 60) * 60 for _ in range(random.randint(2, 8))]
    return [f"{name}: {_trip(random, calls, start)}" for start in starts]


def _trip(random, calls, time):
    written = []
    for platform, flags in calls:
        leaves = time + (random.choice([0, 0, 20, 120]) if written else 0)
        written.append(f"{platform} {clock(time)}-{clock(leaves)}{flags}")
        time = leaves + random.choice([0, 60, 120, 185, 300, 600, 1500])
    return ", ".join(written)
