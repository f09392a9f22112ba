"""Reads a GTFS feed, as the specification has it and as real feeds bend it."""
