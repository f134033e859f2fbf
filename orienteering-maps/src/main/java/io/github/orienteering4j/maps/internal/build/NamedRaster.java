package io.github.orienteering4j.maps.internal.build;

import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.raster.RasterData;
import io.github.orienteering4j.maps.internal.sampling.TileCenters;

/** A raster, and what messages call it. */
public record NamedRaster(String name, RasterData data) {
  public GridFrame frame() {
    return data.frame();
  }

  /** The same raster for one thread. If it is read on demand, the part under the tiles is kept. */
  NamedRaster under(TileCenters centers) {
    return new NamedRaster(name, data.expecting(centers.cellWindows()));
  }

  public NamedRaster withCrs(Crs crs) {
    return new NamedRaster(name, data.withCrs(crs));
  }
}
