"""What an adapting rider decides by looking ahead on the timetable: when to leave, and which stop to drop."""

from bisect import bisect_left
from collections.abc import Iterator
from functools import cache, cached_property

from planner.model import MINUTE, NEVER, Location
from sim.delays.disturbances import Disturbances
from sim.engine.agent_plan import AgentPlan, PlannedJourney
from sim.engine.departures import DepartureBoards
from sim.engine.timetable import SimTime
from sim.engine.wayfinding import Wayfinder

LEAST_STAY_SHARE = 0.5  # of a visit, which is cut no shorter
RARE_TRAIN_S = 20 * MINUTE  # a train is worth leaving early for if the next gets there this much later
IN_HAND_S = 3 * MINUTE  # what a rider who watches the clock allows
NOT_WORTH_IT_S = (
    120 * MINUTE
)  # a stop that is not required is dropped if notices put it this much further off
COMFORTABLE_S = 60 * MINUTE  # if the tour works this far behind plan, nobody less late needs to look ahead
MOST_WEIGHED = 8  # stops that are tried in turn as the one to drop


class Lookahead:
    """Journeys are numbered as in the plan. Each answer depends on its question alone, so runs share them."""

    def __init__(
        self,
        plan: AgentPlan,
        wayfinder: Wayfinder,
        boards: DepartureBoards,
        known: Disturbances,
        back_by: SimTime,
    ) -> None:
        self._journeys, self._wayfinder, self._back_by = plan.journeys, wayfinder, back_by
        self._notices = bool(known.late or known.any_barred)
        self._rare_trains = [_leave_for_rare_train(journey, boards) for journey in plan.journeys]
        self._works, self._drops = cache(self._completes), cache(self._is_to_drop)

    def leaves(self, number: int, here: Location, soonest: SimTime, wanted: SimTime) -> SimTime:
        """When to end the visit before that journey, from `soonest` to `wanted`."""
        if number == len(self._journeys):
            return min(wanted, max(self._back_by, soonest))
        if soonest <= self._rare_trains[number] < wanted:
            wanted = self._rare_trains[number]
        if self._is_comfortable(number, here, wanted):
            return wanted
        rest = tuple(range(number, len(self._journeys)))
        if not self._notices:
            soonest = max(soonest, min(self._journeys[number].leaves, wanted))

        def too_late(minute: int) -> bool:
            return not self._works(rest, here, minute * MINUTE + IN_HAND_S, 1)

        first, last = _minute(soonest), _minute(wanted)
        if not too_late(last):
            return wanted
        if not too_late(first):
            latest = first + bisect_left(range(first, last), True, key=too_late) - 1
            return min(latest * MINUTE, wanted)
        helps = self._is_comfortable(number, here, soonest) or self._works(
            rest, here, first * MINUTE, LEAST_STAY_SHARE
        )
        return soonest if helps else wanted

    def drops(self, number: int, here: Location, now: SimTime) -> bool:
        """Whether to leave out the stop that this journey leads to."""
        if not self._notices and self._is_comfortable(number, here, now):
            return False
        return self._drops(number, here, _minute(now) * MINUTE)

    def _is_to_drop(self, number: int, here: Location, now: SimTime) -> bool:
        journey = self._journeys[number]
        if journey.stay is None or journey.anywhere:
            return False
        if (route := self._wayfinder.from_location(here, now, journey.target)) is None:
            return True
        longer = (route.arrives - now) - (journey.route.arrives - journey.leaves) if journey.route else 0
        if self._notices and longer >= NOT_WORTH_IT_S and not journey.stay.required:
            return True
        return number in self._to_drop(tuple(range(number, len(self._journeys))), here, now)

    def _to_drop(self, rest: tuple[int, ...], here: Location, now: SimTime) -> list[int]:
        """The least wanted stops without which the tour can be finished; none if nothing saves it."""
        stays = {n: stay for n in rest if (stay := self._journeys[n].stay) is not None and not stay.required}
        spare = sorted(stays, key=lambda n: (stays[n].priority, -n))

        def works_without(dropped: list[int]) -> bool:
            return self._works(tuple(n for n in rest if n not in dropped), here, now, LEAST_STAY_SHARE)

        if works_without([]) or not works_without(spare):
            return []
        for one in spare[:MOST_WEIGHED]:
            if works_without([one]):
                return [one]
        dropped = spare[
            : bisect_left(range(len(spare)), True, key=lambda count: works_without(spare[:count]))
        ]
        for one in dropped[::-1][:MOST_WEIGHED]:
            if works_without(fewer := [n for n in dropped if n != one]):
                dropped = fewer
        return dropped

    def _is_comfortable(self, number: int, here: Location, now: SimTime) -> bool:
        return now <= self._comfortable[number] and here.key == self._journeys[number].origin.key

    @cached_property
    def _comfortable(self) -> list[SimTime]:
        """For each journey, a time up to which it can begin with no harm to the rest of the tour."""
        first, rest = self._journeys[0], tuple(range(len(self._journeys)))
        late = list(self._project(rest, first.origin, first.leaves + COMFORTABLE_S, 1))
        if len(late) <= len(rest):
            late = [-NEVER] * len(rest)
        planned = [-NEVER if self._notices else _minute(each.leaves) * MINUTE for each in self._journeys]
        return [max(pair) for pair in zip(late, planned, strict=False)]

    def _completes(self, numbers: tuple[int, ...], here: Location, now: SimTime, stay_share: float) -> bool:
        return len(list(self._project(numbers, here, now, stay_share))) > len(numbers)

    def _project(
        self, numbers: tuple[int, ...], here: Location, now: SimTime, stay_share: float
    ) -> Iterator[SimTime]:
        """When each of those journeys begins, then the finish. It stops short where a limit is broken."""
        for number in numbers:
            yield now
            journey = self._journeys[number]
            target = here if journey.anywhere else journey.target
            if (route := self._wayfinder.from_location(here, now, target)) is None:
                return
            here, now = target, route.arrives
            if journey.stay is not None:
                seconds = round(journey.stay.seconds * stay_share)
                begins, limit = journey.stay.period(now, seconds)
                if (now := begins + seconds) > limit:
                    return
        if now <= self._back_by:
            yield now


def _minute(moment: SimTime) -> int:
    return -(-moment // MINUTE)


def _leave_for_rare_train(journey: PlannedJourney, boards: DepartureBoards) -> SimTime:
    """When to set out to be sure of the journey's rare train; NEVER if it has none."""
    steps = journey.route.steps if journey.route else ()
    timetabled = [step for step in steps if not step.departure.headway and not step.aboard_before]
    if all(boards.gap_after(step.departure) < RARE_TRAIN_S for step in timetabled):
        return NEVER
    spare = timetabled[0].departure.due - timetabled[0].passes_up_from
    # Each wait for a headway's train on the way there may be a whole headway, not half of one.
    waits = sum(step.departure.headway // 2 for step in steps[: steps.index(timetabled[0])])
    return journey.leaves + max(spare - waits - IN_HAND_S, 0)
