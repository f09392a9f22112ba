"""A plan written by hand, so that the simulator is tested without the planner.

Red1 A 8:00 B 8:10                 a ride on that trip
walk B 8:10 C 8:15
visit C 8:15 8:45 before 9:00      also: after
"""

from planner.formats.what_if import parse_what_if
from planner.model.itinerary import Basis, Itinerary, Place, Ride, Visit, Walk
from planner.model.request import Request
from planner.network.clock import ServiceClock
from sim.settings import Settings
from sim.simulate import simulate
from tests.toy import DAY, seconds, toy_network

CLOCK = ServiceClock(DAY, "Asia/Kuala_Lumpur")


def at(clock):
    return CLOCK.instant(seconds(clock))


def hand_plan(text, depart=None, delays=(), avoid=(), back_by=None, headway="exact"):
    legs = tuple(_leg(row.split()) for row in text.strip().splitlines())
    return Itinerary(
        request=Request(
            legs[0].origin.station,
            end=legs[-1].target.station,
            avoid=tuple(avoid),
            delays=tuple(map(parse_what_if, delays)),
        ),
        basis=Basis("toy", DAY, headway),
        solver="hand",
        proven_optimal=False,
        origin=legs[0].origin,
        destination=legs[-1].target,
        depart=at(depart) if depart else legs[0].start,
        finish=legs[-1].end,
        legs=legs,
        back_by=back_by and at(back_by),
    )


def ride(timetable, plan, runs=1, noise=False, profiles=(), **asked):
    """Without noise, unless it is asked for."""
    settings = Settings(runs=runs, noise=noise or bool(profiles), profiles=tuple(profiles))
    return simulate(hand_plan(plan, **asked), toy_network(timetable), settings)


def _place(stop):
    return Place(stop.split(".")[0], stop, stop.split(".")[0])


def _leg(words):
    if words[0] == "visit":
        window = {word: at(clock) for word, clock in zip(words[4::2], words[5::2], strict=True)}
        return Visit(at(words[2]), at(words[3]), _place(words[1]), _place(words[1]), **window)
    ends = at(words[2]), at(words[4]), _place(words[1]), _place(words[3])
    if words[0] == "walk":
        return Walk(*ends)
    line = words[0].rstrip("0123456789")
    return Ride(*ends, line, line, words[3], words[0], DAY, estimated=False)


def finish(report):
    """Of the median run, on the clock; None if it is stranded."""
    return report.finish.p50 and f"{report.finish.p50:%H:%M:%S}".removesuffix(":00").lstrip("0")


def profile(folder, figures="", rider=""):
    """A file under which every toy line, and the rider, have only the given noise."""
    path = folder / "profile.yaml"
    longest = "" if "longest_s" in figures else "longest_s: 7200, "
    path.write_text(
        f"profiles: [{{modes: [rail], {longest}{figures}}}]\nrider: {{{rider or 'pace_spread: 0'}}}"
    )
    return [path]
