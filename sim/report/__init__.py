"""Planned against simulated: the figures, and their JSON, words and chart."""
