"""The search on a fixed matrix. Planning on a timetable never imports, and so never compiles, any of it."""
