"""Railbee's tests."""
