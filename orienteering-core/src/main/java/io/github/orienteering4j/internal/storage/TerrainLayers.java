package io.github.orienteering4j.internal.storage;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The values of a map. The search reads them in bulk, which the map's public methods cannot do. */
public record TerrainLayers(PagedLayer runnability, PagedLayer elevation) {
  private static final AtomicReference<@Nullable Opener> OPENER = new AtomicReference<>();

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
}
