"""All that the runs of one simulation share."""

from collections.abc import Sequence

from planner.model.itinerary import Itinerary
from planner.model.request import WhatIf
from planner.network.model import Network
from planner.places.gazetteer import Match, gazetteer
from sim.delays.disturbances import Disturbances
from sim.delays.profile_lookup import Punctuality
from sim.engine.departures import Boards
from sim.engine.footpaths import Footpaths
from sim.engine.intentions import Intentions
from sim.engine.rerouting import Avoided, Detours, ordinary_detours
from sim.engine.timetable import timetable_for


class Scenario:
    def __init__(self, itinerary: Itinerary, network: Network, punctuality: Punctuality) -> None:
        self.itinerary, self.network, self.punctuality = itinerary, network, punctuality
        self.timetable = timetable_for(itinerary, network)
        self.paths = Footpaths(network, itinerary.basis.change_time_s)
        self._avoided = _avoided(itinerary.request.avoid, network)
        longest_delay = [round(profile.delays.longest_s) for profile in punctuality.lines]
        self.boards = Boards(self.timetable, self.paths, self._avoided.lines, longest_delay)
        self.intentions = Intentions(itinerary, self.timetable, self.boards, self.paths)
        # The day as it was asked for and, if that has what-ifs, the undisturbed one.
        what_ifs = itinerary.request.delays
        self.days = [self._day(what_ifs), self._day(())] if what_ifs else [self._day(())]

    def _day(self, what_ifs: Sequence[WhatIf]) -> "DisturbedDay":
        disturbances = Disturbances(what_ifs, self.itinerary, self.network)
        if disturbances.late or disturbances.any_barred:
            return DisturbedDay(
                self, disturbances, Detours(self.timetable, self.paths, self._avoided, disturbances)
            )
        return DisturbedDay(
            self, disturbances, ordinary_detours(self.timetable, self.paths.change_time, self._avoided)
        )


class DisturbedDay:
    """A scene under one set of what-ifs."""

    def __init__(self, scene: Scenario, disturbances: Disturbances, detours: Detours) -> None:
        self.scene, self.disturbances, self.detours = scene, disturbances, detours


def _avoided(names: Sequence[str], network: Network) -> Avoided:
    found = [gazetteer(network).line_or_station(name) for name in names]
    return Avoided(
        frozenset(line for lines in found if not isinstance(lines, Match) for line in lines),
        frozenset(match.station for match in found if isinstance(match, Match)),
    )
