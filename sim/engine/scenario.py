"""All that the runs of one simulation share."""

from collections.abc import Sequence
from typing import NamedTuple

from planner.model import Itinerary, ResolvedRequest
from planner.model.resolved import Disruption
from planner.network.model import Network
from sim.delays.disturbances import Disturbances
from sim.delays.profile_lookup import DelayModel
from sim.engine.agent_plan import AgentPlan
from sim.engine.departures import DepartureBoards
from sim.engine.rerouting import Rerouter, shared_rerouter
from sim.engine.timetable import timetable_for
from sim.engine.transfers import TransferTimes


class DisturbedDay(NamedTuple):
    """A scenario under one set of what-ifs."""

    scenario: "Scenario"
    disturbances: Disturbances
    rerouter: Rerouter


class Scenario:
    def __init__(
        self,
        itinerary: Itinerary,
        resolved: ResolvedRequest,
        what_ifs: tuple[Disruption, ...],
        network: Network,
        delay_model: DelayModel,
    ) -> None:
        self.inputs = itinerary, resolved, what_ifs, network, delay_model  # for a worker to build its own
        self.itinerary, self.resolved, _, self.network, self.delay_model = self.inputs
        self.timetable = timetable_for(itinerary, network)
        self.transfers = TransferTimes(network, itinerary.basis.change_time_s)
        longest_delay = [round(profile.delays.longest_s) for profile in delay_model.lines]
        avoided = resolved.rider.closures.lines
        self.boards = DepartureBoards(self.timetable, self.transfers, avoided, longest_delay)
        self.agent_plan = AgentPlan(itinerary, self.timetable, self.boards, self.transfers)
        # The day as it was asked for and, if that has what-ifs, the undisturbed one.
        self.days = [self._day(each) for each in dict.fromkeys([what_ifs, ()])]

    def _day(self, disruptions: Sequence[Disruption]) -> DisturbedDay:
        known, avoided = Disturbances(disruptions, self.itinerary, self.network), self.resolved.rider.closures
        if known.late or known.any_barred:
            return DisturbedDay(self, known, Rerouter(self.timetable, self.transfers, avoided, known))
        return DisturbedDay(self, known, shared_rerouter(self.timetable, self.transfers.change_time, avoided))
