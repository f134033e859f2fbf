package io.github.orienteering4j.internal.grid;

import io.github.orienteering4j.terrain.TerrainMap;

/**
 * The most that one table may hold. Tables only save time, so on a map too large for them the
 * searches go on without. Below this limit they still give way whenever the heap is needed; the
 * limit only keeps one huge search from filling the heap with pages that it will not use again.
 */
public record MemoryBudget(long bytes) {
  private static final int MAP_BYTES_PER_TILE = 16;
  private static final double SHARE_OF_FREE_HEAP = 0.25;

  public static MemoryBudget forMap(TerrainMap map) {
    long mapBytes = (long) map.rows() * map.columns() * MAP_BYTES_PER_TILE;
    long heap = Runtime.getRuntime().maxMemory();
    return new MemoryBudget((long) (Math.max(heap - mapBytes, heap / 8) * SHARE_OF_FREE_HEAP));
  }
}
