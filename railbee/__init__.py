"""Railbee's public API."""
