"""Spans to labels: weighted sentence patterns score what each span is there for."""
