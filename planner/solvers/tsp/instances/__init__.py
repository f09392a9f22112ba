"""The files that `railbee solve` reads."""
