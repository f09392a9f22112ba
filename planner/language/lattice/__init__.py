"""Tokens to spans: every reading of every stretch is offered at a cost, and the cheapest path wins."""
