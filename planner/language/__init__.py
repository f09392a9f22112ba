"""Text to request, in four steps: tokens.py, recognition.py, roles.py and trip.py. Begin at reading.py."""
