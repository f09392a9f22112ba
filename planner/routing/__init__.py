"""Travel times between locations: on the timetable, or typical ones."""
