"""Places: a name leads through gazetteer.py to a place, and access.py finds its ways to the trains."""
