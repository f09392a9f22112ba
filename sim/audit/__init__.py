"""Where a plan contradicts the timetable or its own request."""
