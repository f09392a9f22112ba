"""Travel times between stations: on the timetable, or typical ones."""
