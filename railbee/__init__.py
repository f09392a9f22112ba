"""Railbee orders a day's stops on the real rail timetable, and simulates whether the plan will hold."""

# ruff: noqa: E402
from railbee.shadowing import refuse_if_shadowed

refuse_if_shadowed("planner", "sim")

from planner.model import (
    InputError,
    Itinerary,
    Leg,
    MultiDayPlan,
    Options,
    Place,
    Question,
    Request,
    Ride,
    Skipped,
    Stop,
    Unclear,
    Visit,
    Walk,
    WhatIf,
)
from planner.model.fare import Fare
from planner.network.model import Network
from railbee.api import (
    describe,
    load_network,
    plan,
    plan_days,
    read_days,
    read_plan,
    read_request,
    simulate,
    to_json,
    with_live,
)
from sim.report.model import Connection, Report, Spread, StopReport

__version__ = "1.0.0"

__all__ = [
    "Connection",
    "Fare",
    "InputError",
    "Itinerary",
    "Leg",
    "MultiDayPlan",
    "Network",
    "Options",
    "Place",
    "Question",
    "Report",
    "Request",
    "Ride",
    "Skipped",
    "Spread",
    "Stop",
    "StopReport",
    "Unclear",
    "Visit",
    "Walk",
    "WhatIf",
    "describe",
    "load_network",
    "plan",
    "plan_days",
    "read_days",
    "read_plan",
    "read_request",
    "simulate",
    "to_json",
    "with_live",
]
