"""What-ifs, as stations, lines and periods of the tour's clock."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime, time, timedelta
from typing import NamedTuple

from planner.model import DAY_S, NEVER, InputError, Itinerary, Ride, WhatIf
from planner.model.resolved import Disruption
from planner.network.clock import ServiceClock
from planner.network.model import Network, Station
from planner.phrases import say
from planner.wording import clock, excerpt, length
from sim.engine.timetable import NIGHT_ENDS, SimTime


class Interval(NamedTuple):
    start: SimTime = -NEVER
    end: SimTime = NEVER
    seconds: int = 0  # of a line's lateness, or of a hold that begins when the rider's train is to leave

    def holds(self, moment: SimTime) -> bool:
        return self.start <= moment < self.end


class Notices:
    """What is announced, so that a rider can plan around it."""

    def __init__(self) -> None:
        self.late: dict[int, list[Interval]] = {}  # by line
        self.suspended: dict[int, list[Interval]] = {}  # by line
        self.closed: dict[int, list[Interval]] = {}  # by station

    @property
    def any_barred(self) -> bool:
        return bool(self.suspended or self.closed)

    def lateness(self, line: int, due: SimTime) -> int:
        """The announced lateness of a train that is due at the rider's platform then."""
        return sum(p.seconds for p in self.late[line] if p.holds(due)) if line in self.late else 0

    def is_closed(self, station: int | None, moment: SimTime) -> bool:
        return station in self.closed and any(period.holds(moment) for period in self.closed[station])

    def bars(
        self, line: int, origin: int | None, target: int | None, leaves: SimTime, arrives: SimTime
    ) -> bool:
        """Whether a ride between those stations cannot be made."""
        stopped = any(leaves < p.end and p.start < arrives for p in self.suspended.get(line, ()))
        return stopped or self.is_closed(origin, leaves) or self.is_closed(target, arrives)


class Disturbances(Notices):
    """The notices, with the holds and overruns, which come unannounced."""

    def __init__(self, disruptions: Iterable[Disruption], itinerary: Itinerary, network: Network) -> None:
        super().__init__()
        self._itinerary, self._network = itinerary, network
        self._clock = ServiceClock(itinerary.basis.service_date, network.timezone)
        self.overruns: defaultdict[int, int] = defaultdict(int)  # by visit
        self.holds: dict[int, list[Interval]] = {}  # by station
        self.descriptions = tuple(map(self._add, disruptions))
        delays = [p.seconds for periods in self.late.values() for p in periods]
        delays += [p.seconds or p.end - p.start for periods in self.holds.values() for p in periods]
        self.longest_delay = sum(delays)

    def release(self, station: int, ready: SimTime) -> SimTime:
        """When a train may leave, given the holds that have a time."""
        for period in sorted(self.holds.get(station, ())):
            if not period.seconds and period.holds(ready):
                ready = period.end
        return ready

    def _add(self, disruption: Disruption) -> str:
        what_if, station = disruption.what_if, disruption.station
        needs_length = what_if.kind in ("overrun", "late") or (what_if.kind == "hold" and what_if.end is None)
        if needs_length and not 0 < _seconds(what_if) <= DAY_S:
            raise InputError(say("sim.delay_range", subject=excerpt(what_if.subject), most=length(DAY_S)))
        on_lines, subjects = station is None, disruption.lines if station is None else (station,)
        if what_if.kind == "overrun":
            return self._add_overrun(disruption, self._network.stations[subjects[0]])
        table = {"hold": self.holds, "late": self.late, "suspended": self.suspended, "closed": self.closed}
        zone = None if station is None else self._network.zone_of(station)
        for subject in subjects:
            table[what_if.kind].setdefault(subject, []).append(self._period(what_if, zone))
        parts = self._network.lines if on_lines else self._network.stations
        names = list(dict.fromkeys(parts[subject].name for subject in subjects))
        untimed = what_if.length and what_if.start is what_if.end is None
        if untimed and what_if.kind in ("suspended", "closed"):
            what_if = replace(what_if, start=self._itinerary.depart.time())  # say when it was taken to begin
        text = _described(what_if, say("sim.each_of", names=", ".join(names)) if names[1:] else names[0])
        return text if self._on_route(subjects, on_lines) else say("sim.if_off_route", what=text)

    def _on_route(self, subjects: tuple[int, ...], are_lines: bool) -> bool:
        legs = self._itinerary.legs
        rides = [leg for leg in legs if isinstance(leg, Ride)]
        if are_lines:
            return any(self._network.lines[line].id == ride.line_id for line in subjects for ride in rides)
        places = [*(p for leg in legs for p in (leg.origin, leg.target)), *(p for r in rides for p in r.via)]
        return any(self._network.stations[s].id == place.station_id for s in subjects for place in places)

    def _add_overrun(self, disruption: Disruption, station: Station) -> str:
        what_if, visits = disruption.what_if, self._itinerary.visits
        there = [
            n
            for n, visit in enumerate(visits)
            if visit.origin.station_id == station.id or visit.stop in disruption.stops
        ]
        if not there:
            raise InputError(say("sim.not_visited", station=station.name))
        if what_if.start is not None or what_if.end is not None:
            raise InputError(say("sim.overrun_timed", station=station.name))
        labelled = [n for n in there if visits[n].stop in disruption.stops]
        self.overruns[number := (labelled or there)[0]] += _seconds(what_if)
        return say("sim.if_overrun", subject=visits[number].origin.name, length=length(_seconds(what_if)))

    def _period(self, what_if: WhatIf, zone: str | None) -> Interval:
        start = -NEVER if what_if.start is None else self._moment(what_if.start, zone)
        end = NEVER if what_if.end is None else self._moment(what_if.end, zone)
        end += DAY_S if end <= start else 0
        seconds, now = _seconds(what_if), self._clock.seconds(self._itinerary.depart)
        if what_if.kind == "late":
            return Interval(start, end, seconds)
        if what_if.end is not None and what_if.kind == "hold":
            return Interval(start if what_if.start is not None else now, end, seconds)
        if what_if.start is None and what_if.kind == "hold":
            return Interval(seconds=seconds)
        start = now if what_if.start is None and seconds else start
        return Interval(start, start + seconds if seconds and what_if.end is None else end)

    def _moment(self, clock_time: time, zone: str | None) -> SimTime:
        """A clock time on the day of the departure, or in the small hours of the tour's night."""
        depart = self._itinerary.depart
        small, starts_small = (3600 * moment.hour < NIGHT_ENDS for moment in (clock_time, depart))
        day = depart.date() + timedelta(days=small and not starts_small)
        if zone is None:  # a line has no clock of its own, so it is the one where the rider sets out
            zone = next(
                (s.timezone for s in self._network.stations if s.id == self._itinerary.origin.station_id),
                None,
            )
        return self._clock.seconds(datetime.combine(day, clock_time), zone)


def _seconds(what_if: WhatIf) -> int:
    return round(what_if.length.total_seconds()) if what_if.length else 0


def _described(what_if: WhatIf, subject: str) -> str:
    text: str = say(f"sim.if_{what_if.kind}", subject=subject, length=length(_seconds(what_if)))
    if what_if.length and what_if.kind != "late":
        text = say("sim.if_for", what=text, length=length(what_if.length))
    if what_if.start is not None:
        text = say("sim.if_from", what=text, time=clock(what_if.start))
    if what_if.end is None:
        return text
    overnight = what_if.start is not None and what_if.end <= what_if.start
    return say("sim.if_until_next_day" if overnight else "sim.if_until", what=text, time=clock(what_if.end))
