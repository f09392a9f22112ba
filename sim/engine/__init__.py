"""The SimPy model. `timetable`, `departures`, `transfers` and `agent_plan` make up a `scenario`.

In each of its `runs` the `rider` uses the `railway`, by `boarding` and `rerouting`. They leave `outcomes`.
"""
