package io.github.orienteering4j.maps.internal.terrain;

import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.raster.RasterData;

/** A raster, and what messages call it. */
public record NamedRaster(String name, RasterData data) {
  public GridFrame frame() {
    return data.frame();
  }

  public NamedRaster withCrs(Crs crs) {
    return new NamedRaster(name, data.withCrs(crs));
  }
}
