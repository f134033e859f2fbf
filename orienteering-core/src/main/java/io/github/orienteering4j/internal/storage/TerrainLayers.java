package io.github.orienteering4j.internal.storage;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The values of a map. The search reads them in bulk, which the map's public methods cannot do. */
public record TerrainLayers(PagedLayer runnability, PagedLayer elevation) {
  private static final AtomicReference<@Nullable Opener> OPENER = new AtomicReference<>();

  /** Reaches the layers inside a map, whose class this package does not know. */
  public interface Opener {
    TerrainLayers open(Object map);
  }

  /** Called once, as the class of maps is initialized, and so before any map exists. */
  public static void register(Opener opener) {
    OPENER.compareAndSet(null, opener);
  }

  public static TerrainLayers of(Object map) {
    return Objects.requireNonNull(OPENER.get()).open(map);
  }
}
