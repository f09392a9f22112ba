"""Dates, clock times and lengths of time, for sentences, files and flags alike. It knows no network."""
