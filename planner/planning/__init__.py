"""From a request to an itinerary. plan.py takes the steps in this order, and days.py does so for each day:

breaks, resolve, departure, service_day, visit_hours, nodes, problem_builder, search, tiebreak, legs, reasons,
notes.
"""
