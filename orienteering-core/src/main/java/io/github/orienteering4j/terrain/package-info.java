/**
 * The ground and the course: immutable values, safe to share between threads.
 *
 * <p>A {@link io.github.orienteering4j.terrain.TerrainMap} is a grid of equal rectangular tiles.
 * Row 0 is the northern edge and column 0 the western one, and nothing wraps around. Each tile has
 * a <em>runnability</em>, proportional to the time it takes to cross (so lower is faster), and an
 * <em>elevation</em> in meters. Both describe the tile's center.
 *
 * <p>Invalid values are refused at construction with an {@link IllegalArgumentException} that says
 * which and where. No argument may be null.
 */
@NullMarked
package io.github.orienteering4j.terrain;

import org.jspecify.annotations.NullMarked;
