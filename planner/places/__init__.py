"""Where a name leads: the gazetteer of a network."""
