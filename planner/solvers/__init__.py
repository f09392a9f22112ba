"""Put stops in order. Solvers see travel times, never a timetable."""
