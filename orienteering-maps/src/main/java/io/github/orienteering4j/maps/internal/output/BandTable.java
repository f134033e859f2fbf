package io.github.orienteering4j.maps.internal.output;

import io.github.orienteering4j.maps.internal.analysis.Surface;
import io.github.orienteering4j.maps.internal.analysis.SurfaceBands;
import io.github.orienteering4j.maps.internal.terrain.CostUnit;
import io.github.orienteering4j.terrain.TerrainMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The area within each band of a surface, for a terminal. */
public final class BandTable {
  private BandTable() {}

  public static String format(Surface surface, List<Double> limits) {
    TerrainMap map = surface.terrain().map();
    CostUnit unit = surface.terrain().costUnit();
    long[] tiles = SurfaceBands.tilesWithin(surface, limits);
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            surface.kind() == Surface.Kind.CORRIDOR ? "loss up to" : "within",
            "tiles",
            "area ha",
            ""));
    for (int band = 0; band < tiles.length; band++) {
      if (band < limits.size() || tiles[band] > tiles[band - 1]) {
        double hectares = tiles[band] * map.tileWidthMeters() * map.tileHeightMeters() / 10_000;
        rows.add(
            List.of(
                band < limits.size() ? unit.formatLimit(limits.get(band)) : "all",
                String.valueOf(tiles[band]),
                String.format(Locale.ROOT, "%.2f", hectares),
                ""));
      }
    }
    return TextTable.aligned(rows, column -> true);
  }
}
