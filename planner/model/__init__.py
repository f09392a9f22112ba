"""Frozen types that every layer shares: a request, a place, an itinerary, options and errors."""
