"""An itinerary as words, a map or a calendar."""
