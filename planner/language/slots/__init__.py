"""Slot filling: from labelled spans to a request, its changes, what-ifs and questions."""
