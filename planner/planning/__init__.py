"""From a request to an itinerary. plan.py takes the steps in their order."""
