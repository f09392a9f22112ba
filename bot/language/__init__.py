"""From a trip as people type it to a request."""
