"""Plans a tour: from a request to an itinerary."""
