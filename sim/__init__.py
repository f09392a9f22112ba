"""Rides an itinerary many times, to see whether its timing holds."""
