package io.github.orienteering4j.bench;

import io.github.orienteering4j.terrain.Tile;

/** A leg on a game map, and the length of its shortest path. */
record GameLeg(Tile from, Tile to, double lengthMeters) {}
