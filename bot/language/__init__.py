"""Text to request: normalise (tokens), recognise spans (recognition), assign roles (roles), fill in (trip)."""
