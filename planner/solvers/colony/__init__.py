"""The bee colony. search.py runs it."""
