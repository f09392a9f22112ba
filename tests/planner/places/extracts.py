"""Small .osm.pbf files. Positions are metres east and north, as in tests/cities.py."""

import osmium
from osmium.osm.mutable import Node, Relation, Way

from tests.cities import point


def write_extract(path, nodes, ways=(), relations=(), form="pbf"):
    """A node is id: (east, north[, tags]), a way (nodes, tags), and a relation (ways, tags)."""
    with osmium.SimpleWriter(osmium.io.File(str(path), form), overwrite=True) as writer:
        for number, (east, north, *tags) in sorted(nodes.items()):
            writer.add_node(Node(id=number, location=point(east, north)[::-1], tags=tags[0] if tags else {}))
        for number, (ids, tags) in enumerate(ways, 1):
            writer.add_way(Way(id=number, nodes=ids, tags=tags))
        for number, (members, tags) in enumerate(relations, 1):
            writer.add_relation(Relation(id=number, members=[("w", m, "outer") for m in members], tags=tags))
    return path
