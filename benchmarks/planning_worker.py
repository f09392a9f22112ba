"""Plans each request on its standard input, and prints what that took. It runs on the release as well."""

import json
import resource
import sys
from contextlib import suppress
from datetime import date, time, timedelta
from time import process_time

import railbee


def request_of(fields):
    start, *stops = fields["places"]
    day, depart = date.fromisoformat(fields["date"]), time.fromisoformat(fields.get("depart", "08:00"))
    stay = timedelta(minutes=30)
    return railbee.Request(start, tuple(map(railbee.Stop, stops)), date=day, depart=depart, stay=stay)


def timed(request, network):
    began = process_time()
    plan = railbee.plan(request, network)
    return {
        "seconds": process_time() - began,
        "result": [str(plan.finish), len(plan.skipped), plan.proven_optimal],
        "legs": [(str(leg.start), str(leg.end), leg.origin.stop_id, leg.target.stop_id) for leg in plan.legs],
        "mb": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024,
    }


def main(name, stations):
    if stations != "kept":
        with suppress(ImportError):  # the release keeps the travel times of stations that recur
            from planner.routing import kept_rows

            kept_rows.KEPT_BYTES = 0
    network = railbee.load_network(name, walk_radius=400 if stations != "unlinked" else 0)
    for line in sys.stdin:
        print(json.dumps(timed(request_of(json.loads(line)), network)), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
