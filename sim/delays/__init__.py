"""Delays: `observations`, by `fitting` in a `calibration`, give a `profile`, which gives a run's `draws`."""
