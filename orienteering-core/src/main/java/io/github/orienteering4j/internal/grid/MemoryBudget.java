package io.github.orienteering4j.internal.grid;

import io.github.orienteering4j.terrain.TerrainMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The heap that one graph may fill with tables. Tables only save time, so on a map too large for
 * them the searches go on without, where they would otherwise run out of memory. Thread-safe.
 */
public final class MemoryBudget {
  private static final int MAP_BYTES_PER_TILE = 16;

  /** The rest is for labels, the caller's own data and the collector's elbow room. */
  private static final double SHARE_OF_FREE_HEAP = 0.45;

  private final AtomicLong bytesLeft;

  public MemoryBudget(long bytes) {
    bytesLeft = new AtomicLong(bytes);
  }

  public static MemoryBudget forMap(TerrainMap map) {
    long mapBytes = (long) map.rows() * map.columns() * MAP_BYTES_PER_TILE;
    long free = Runtime.getRuntime().maxMemory() - mapBytes;
    return new MemoryBudget((long) (free * SHARE_OF_FREE_HEAP));
  }

  /** Takes the bytes if they are there. Racing threads may overdraw by one request each. */
  public boolean tryTake(long bytes) {
    if (bytesLeft.get() < bytes) {
      return false;
    }
    bytesLeft.addAndGet(-bytes);
    return true;
  }

  public void giveBack(long bytes) {
    bytesLeft.addAndGet(bytes);
  }
}
