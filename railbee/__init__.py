"""Railbee orders a day's stops on the real rail timetable, and simulates whether the plan will hold."""

from planner.errors import InputError, Question, Unclear
from planner.itinerary import Itinerary, Leg, Place, Ride, Skipped, Visit, Walk
from planner.network.model import Network
from planner.options import Options
from planner.request import Request, Stop, WhatIf
from railbee.api import describe, load_network, plan, read_plan, read_request, simulate, to_json
from sim.report import Connection, Report, Spread, StopReport

__version__ = "1.0.0"

__all__ = [
    "Connection",
    "InputError",
    "Itinerary",
    "Leg",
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
    "read_plan",
    "read_request",
    "simulate",
    "to_json",
]
