"""The built-in network: a timetable that is generated from the official feeds, under a curation."""
