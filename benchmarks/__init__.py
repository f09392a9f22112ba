"""Speed, memory and quality, each measured beside a peer or a baseline."""
