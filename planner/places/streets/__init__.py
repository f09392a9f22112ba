"""The streets of a network: built from ways, stored in tiles, and searched for the shortest walk."""
