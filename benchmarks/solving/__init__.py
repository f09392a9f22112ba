"""The colony beside the peers. The protocol is in docs/benchmarks.md."""
