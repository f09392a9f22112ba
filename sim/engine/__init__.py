"""The SimPy model: trains, platforms and a rider, run many times."""
