"""From a request to an itinerary. plan.py takes the steps in this order:

resolve, departure, service_day, nodes, problem_builder, search, tiebreak, legs, reasons, notes.
"""
