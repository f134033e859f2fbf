package io.github.orienteering4j.maps.internal.drawing;

/** A printing color. Each ink's share is from 0 to 1. */
public record Tint(double cyan, double magenta, double yellow, double black) {}
