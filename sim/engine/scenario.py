"""All that the runs of one simulation share."""

from collections.abc import Sequence
from typing import NamedTuple

from planner.model import NEVER, Itinerary, ResolvedRequest
from planner.model.resolved import Disruption
from planner.network.model import Network
from sim.delays.disturbances import Disturbances
from sim.delays.profile_lookup import DelayModel
from sim.engine.adaptation import Lookahead
from sim.engine.agent_plan import AgentPlan
from sim.engine.departures import DepartureBoards
from sim.engine.rerouting import Rerouter, shared_rerouter
from sim.engine.timetable import OVERDUE_LIMIT_S, timetable_for
from sim.engine.transfers import TransferTimes
from sim.engine.wayfinding import Wayfinder


class DisturbedDay(NamedTuple):
    """A scenario under one set of what-ifs."""

    scenario: "Scenario"
    disturbances: Disturbances
    wayfinder: Wayfinder
    lookahead: Lookahead | None  # None: the rider does not adapt


class Scenario:
    def __init__(
        self,
        itinerary: Itinerary,
        resolved: ResolvedRequest,
        what_ifs: tuple[Disruption, ...],
        network: Network,
        delay_model: DelayModel,
        adapt: bool = False,
    ) -> None:
        self.inputs = itinerary, resolved, what_ifs, network, delay_model, adapt  # to build it in a worker
        self.itinerary, self.resolved, _, self.network, self.delay_model, self.adapt = self.inputs
        self.timetable = timetable_for(itinerary, network)
        self.transfers = TransferTimes(network, itinerary.basis.change_time_s)
        longest_delay = [
            OVERDUE_LIMIT_S * 2 if delay_model.observed else round(profile.delays.longest_s)
            for profile in delay_model.lines
        ]
        avoided = resolved.rider.closures.lines
        self.boards = DepartureBoards(self.timetable, self.transfers, avoided, longest_delay)
        self.agent_plan = AgentPlan(itinerary, resolved, self.timetable, self.boards, self.transfers)
        # The day as it was asked for and, if that has what-ifs, the undisturbed one.
        self.days = [self._day(each) for each in dict.fromkeys([what_ifs, ()])]

    def _day(self, disruptions: Sequence[Disruption]) -> DisturbedDay:
        known, avoided = Disturbances(disruptions, self.itinerary, self.network), self.resolved.rider.closures
        if known.late or known.any_barred:
            rerouter = Rerouter(self.timetable, self.transfers, avoided, known)
        else:
            rerouter = shared_rerouter(self.timetable, self.transfers.change_time, avoided)
        wayfinder = Wayfinder(rerouter, self.resolved.rider if self.adapt else None)
        if not self.adapt:
            return DisturbedDay(self, known, wayfinder, None)
        back_by = (
            NEVER if self.itinerary.back_by is None else self.timetable.clock.seconds(self.itinerary.back_by)
        )
        return DisturbedDay(
            self, known, wayfinder, Lookahead(self.agent_plan, wayfinder, self.boards, known, back_by)
        )
