package io.github.orienteering4j.maps.internal.drawing;

import io.github.orienteering4j.maps.internal.geo.Crs;
import java.util.Map;

/** The coordinate system that an OCAD map names by an EPSG code, or by a grid and zone. */
final class OcadGrids {
  static final Crs NONE = Crs.unknown(1, Paper.NOT_GEOREFERENCED);

  /** The number is this many times the grid, plus the zone. */
  private static final int ZONES_PER_GRID = 1000;

  private static final int LOCAL_GRID = 1;
  private static final int UTM_GRID = 2;
  private static final int UTM_ZONES = 60;
  private static final int EPSG_UTM_NORTH = 32600;
  private static final int EPSG_UTM_SOUTH = 32700;
  private static final Map<Integer, Integer> EPSG_BY_GRID_AND_ZONE = Map.of(13002, 3006);

  private OcadGrids() {}

  /** In meters, as OCAD's offsets are. The EPSG code is 0 where the file has none. */
  static Crs crs(int gridAndZone, int epsgCode) {
    int code = epsgCode > 0 ? epsgCode : epsgCode(gridAndZone);
    if (code > 0) {
      Crs crs = Crs.ofEpsg(code);
      if (crs.isGeographic()) {
        return Crs.unknown(1, "the map names EPSG:" + code + ", which is not a grid");
      }
      return crs.isKnown() ? crs.inUnit(1) : Crs.unknown(1, crs.text());
    }
    if (gridAndZone == 0 || gridAndZone / ZONES_PER_GRID == LOCAL_GRID) {
      return NONE;
    }
    return Crs.unknown(
        1, "the map is on OCAD's grid and zone " + gridAndZone + ", which is not known");
  }

  private static int epsgCode(int gridAndZone) {
    int zone = Math.abs(gridAndZone % ZONES_PER_GRID);
    if (Math.abs(gridAndZone / ZONES_PER_GRID) == UTM_GRID && zone >= 1 && zone <= UTM_ZONES) {
      return (gridAndZone > 0 ? EPSG_UTM_NORTH : EPSG_UTM_SOUTH) + zone;
    }
    return EPSG_BY_GRID_AND_ZONE.getOrDefault(gridAndZone, 0);
  }
}
