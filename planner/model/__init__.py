"""Frozen types that every layer shares: a request, a place, an itinerary, options and errors."""

# ruff: noqa: F401
from planner.model.errors import InputError, Question, Unclear
from planner.model.itinerary import Basis, Itinerary, Leg, MultiDayPlan, Place, Ride, Skipped, Visit, Walk
from planner.model.options import HeadwayRule, Options, SolverName
from planner.model.request import (
    ANY_TIME,
    ANYWHERE,
    LATEST,
    ONE_DAY,
    OPENING,
    USUAL,
    YEARS,
    Moment,
    Request,
    Stop,
    WhatIf,
)
from planner.model.resolved import Closures, Link, Location, Offset, Period, ResolvedRequest, RiderProfile
from planner.model.seconds import DAY_S, HOUR, MINUTE, NEVER
