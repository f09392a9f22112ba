"""Streets and places from an OpenStreetMap extract."""
