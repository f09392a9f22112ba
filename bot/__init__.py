"""Talks with riders: their words in, our words and pictures out."""
