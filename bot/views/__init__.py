"""Itineraries and reports as words, pictures and calendars."""
