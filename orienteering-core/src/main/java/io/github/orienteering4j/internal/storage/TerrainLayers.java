package io.github.orienteering4j.internal.storage;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The values of a map. The search reads them in bulk, which the map's public methods cannot do. */
public final class TerrainLayers {
  private static final AtomicReference<@Nullable Opener> OPENER = new AtomicReference<>();

  public final int rows;
  public final int columns;
  private final PagedLayer runnability;
  private final PagedLayer elevation;

  /** Made on first use. Of two that threads make at once, one is lost, and only time with it. */
  private @Nullable PatchCache patches;

  public TerrainLayers(int rows, int columns, PagedLayer runnability, PagedLayer elevation) {
    this.rows = rows;
    this.columns = columns;
    this.runnability = runnability;
    this.elevation = elevation;
  }

  /** Reaches the layers inside a map, whose class this package does not know. */
  public interface Opener {
    TerrainLayers open(Object map);

    Object withRunnability(Object map, Map<?, Double> changes);
  }

  /** Called once, as the class of maps is initialized, and so before any map exists. */
  public static void register(Opener opener) {
    OPENER.compareAndSet(null, opener);
  }

  /** A map with other runnabilities on some tiles, which are the keys. It checks them. */
  public static Object withRunnability(Object map, Map<?, Double> changes) {
    return Objects.requireNonNull(OPENER.get()).withRunnability(map, changes);
  }

  public static TerrainLayers of(Object map) {
    return Objects.requireNonNull(OPENER.get()).open(map);
  }

  public PagedLayer runnability() {
    return runnability;
  }

  public PagedLayer elevation() {
    return elevation;
  }

  /** What jump point search has learned of the walls. */
  public PatchCache patches() {
    PatchCache cache = patches;
    if (cache == null) {
      cache = new PatchCache(rows, columns);
      patches = cache;
    }
    return cache;
  }

  /** The layers with other runnabilities at some indexes. They share all that is still true. */
  public TerrainLayers with(int[] indexes, double[] runnabilities) {
    TerrainLayers next =
        new TerrainLayers(rows, columns, runnability.with(indexes, runnabilities), elevation);
    PatchCache cache = patches;
    next.patches = cache == null ? null : cache.without(indexes, columns);
    return next;
  }
}
