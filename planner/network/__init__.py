"""Stations, lines, services and links, and the files that they come from."""
