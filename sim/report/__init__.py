"""From outcomes to a `summary` (the `model`), its `verdict`, and that as `words`, `chart` or `document`."""
