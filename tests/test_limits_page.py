"""docs/reference/limits.md says what the constants say."""

import re
from datetime import timedelta
from pkgutil import resolve_name

from tests.folders import ROOT

LIMITS = {
    "A request file": "planner.formats.request_file:LARGEST_REQUEST",
    "A trip typed as text": "planner.language.reading:LONGEST_MESSAGE",
    "Stops in a tour": "planner.model.request:MOST_STOPS",
    "Days of a trip": "planner.model.request:MOST_TRIP_DAYS",
    "Stops over several days, and stops × days": "planner.solvers.days:MOST_STOPS,MOST_STOP_DAYS",
    "`max_walk`": "planner.model.request:LONGEST_WALK",
    "`walk_speed`": "planner.model.request:SLOWEST_KMH,FASTEST_KMH",
    "From a place to its nearest station": "planner.places.taxi:FURTHEST_PLACE",
    "A name or label": "planner.formats.request_file:LONGEST_NAME",
    "Entries under `avoid`, or under `delays`": "planner.formats.request_file:MOST_LISTED",
    "A stay": "planner.model.request:LONGEST_STAY",
    "A stay typed in a sentence": "planner.language.slots.leftovers:LONGEST_TYPED_STAY",
    "From the start of a tour to `back_by`": "planner.planning.service_day:MOST_DAYS",
    "Years": "planner.model.request:YEARS",
    "Nesting in YAML and JSON": "planner.formats.yaml_file:DEEPEST_NESTING",
    "Values that YAML aliases repeat": "planner.formats.yaml_file:MOST_ALIASED_VALUES",
    "A saved plan": "planner.formats.plan_file:LARGEST_PLAN_BYTES",
    "Stops for `--solver exact`": "planner.solvers.exact:MOST_STOPS",
    "Stops for `--solver brute-force`": "planner.solvers.brute_force:MOST_STOPS",
    "Stations × stations × minutes of a tour's days": "planner.planning.problem_builder:MOST_TABLE_CELLS",
    "`--time-limit`": "planner.model.options:LONGEST_SEARCH_S",
    "`--iterations`": "planner.model.options:MOST_ITERATIONS",
    "`--change-time`": "planner.model.options:LONGEST_CHANGE",
    "`--jobs`": "planner.model.options:MOST_JOBS",
    "`--runs`": "sim.settings:MOST_RUNS",
    "Runs × legs of the tour": "sim.settings:MOST_LEGS_RIDDEN",
    "The length of a what-if": "sim.delays.disturbances:DAY_S",
    "A simulation, which then reports the runs so far": "sim.settings:LONGEST_SIMULATION_S",
    "Nodes for `railbee solve`": "planner.solvers.tsp.instances.instance:MOST_NODES",
    "Nodes of an orienteering instance": "planner.solvers.tsp.instances.orienteering:MOST_NODES",
    "`--tours`": "railbee.cli.solve:MOST_TOURS",
    "A cost or coordinate for `railbee solve`": "planner.solvers.tsp.instances.instance:LARGEST_COST",
    "A CSV or xlsx file": "planner.formats.sheets:LARGEST_TABLE",
    "One row of a table": "planner.formats.sheets:LONGEST_ROW",
    "Filled rows above the header": "planner.formats.tables:MOST_ROWS_ABOVE_HEADER",
    "A workbook, unpacked": "planner.formats.workbook:LARGEST_WORKBOOK",
    "Its shared texts": "planner.formats.workbook:LARGEST_TEXTS",
    "Each of its other parts, such as styles": "planner.formats.workbook:LARGEST_OTHER_PART",
    "Rows in a sheet": "planner.formats.workbook:MOST_ROWS",
    "Tours in a batch": "railbee.batch.results:MOST_TOURS",
    "Rows in a batch": "railbee.batch.results:MOST_BATCH_ROWS",
    "Observations for `railbee calibrate`": "sim.delays.observations:MOST_OBSERVATIONS",
    "Observed calls of one train": "sim.delays.observations:MOST_CALLS",
    "Lines to calibrate at a time": "sim.delays.calibration:MOST_LINES",
    "A feed, unpacked": "planner.network.gtfs.archive:LARGEST_FEED",
    "A large table of a feed against its packed size": "planner.network.gtfs.archive:LARGEST_PACKING_RATIO",
    "One row of a feed": "planner.network.gtfs.table:LONGEST_ROW",
    "Unusable rows in a feed": "planner.network.gtfs.table:MOST_SKIPPED_ROWS",
    "Calls that `frequencies.txt` repeats": "planner.network.gtfs.patterns:MOST_REPEATED_CALLS",
    "Transfers between platforms": "planner.network.gtfs.transfers:MOST_TRANSFERS",
    "`--walk-radius`": "planner.network.nearby:LARGEST_RADIUS",
    "Pairs of stops within the walk radius": "planner.network.geometry:MOST_NEIGHBOURS",
    "An OpenStreetMap extract, packed and unpacked": (
        "planner.places.osm.pbf:LARGEST_EXTRACT,LARGEST_UNPACKED"
    ),
    "Points on its streets, and its places": "planner.places.osm.reader:MOST_STREET_POINTS,MOST_PLACES",
    "Kilometres of its streets": "planner.places.streets.building:MOST_STREET_KM",
    "Live feeds, the size of each, and its fetch": (
        "planner.network.live.fetching:MOST_FEEDS,LARGEST_FEED,LONGEST_FETCH_S"
    ),
    "A download by `railbee update`": (
        "planner.network.klang_valley.download:LARGEST_DOWNLOAD,LONGEST_DOWNLOAD_S"
    ),
    "Tries of a download, and the pause between them": (
        "planner.network.klang_valley.download:MOST_ATTEMPTS,LONGEST_PAUSE_S"
    ),
    "Saved tours for each user": "bot.dialogue.tours:MOST_TOURS",
    "Runs of a simulation": "bot.dialogue.simulations:MOST_RUNS_IN_CHAT",
    "The name of a saved tour": "bot.dialogue.tours:LONGEST_TOUR_NAME",
    "Plans with reminders for each user": "bot.dialogue.reminders:MOST_PLANS",
    "Plans whose buttons still work, for each user": "bot.storage.store:MOST_CARDS",
}
UNITS = {"MB": 1 << 20, "hour": 3600, "day": 86_400, "km": 1000}


def stated(cell):
    figures = re.findall(r"(\d[\d,e]*\d|\d) ?(MB|hour|day|km)?", cell)
    return [float(number.replace(",", "")) * UNITS.get(unit, 1) for number, unit in figures]


def coded(reference):
    module, names = reference.split(":")
    for name in names.split(","):
        value = resolve_name(f"{module}:{name}")
        if isinstance(value, range):
            yield from (value[0], value[-1])
        elif isinstance(value, timedelta):
            yield value.total_seconds()
        else:
            yield value * UNITS["day"] if name in ("MOST_DAYS", "MOST_TRIP_DAYS") else value


def test_the_page_states_each_limit_as_the_code_has_it():
    page = (ROOT / "docs" / "reference" / "limits.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| (.+) \| (\d.*) \|$", page, re.MULTILINE)
    assert [(what, stated(cell)) for what, cell in rows] == [
        (w, list(coded(ref))) for w, ref in LIMITS.items()
    ]
