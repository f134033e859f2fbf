package io.github.orienteering4j.maps;

import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.raster.RasterData;
import io.github.orienteering4j.maps.internal.terrain.NamedRaster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;

/**
 * A grid of values from a file, such as elevation or land cover. Row 0 is the northernmost.
 * Immutable and thread-safe.
 */
public final class Raster {
  private final RasterData data;
  private final String name;

  private Raster(RasterData data, String name) {
    this.data = data;
    this.name = name;
  }

  /**
   * Reads a one-band GeoTIFF, an Esri ASCII, {@code .flt} or {@code .bil} grid, gridded XYZ text or
   * an SRTM {@code .hgt}, as GDAL does. The {@code .prj}, world file, {@code .aux.xml} and {@code
   * .msk} beside it are read too. The whole raster is held, in 4 or 8 bytes a cell.
   *
   * @param file the raster, of at most 500 million cells
   * @return its values and position
   * @throws MapFormatException if it is damaged or not supported; the message gives the GDAL
   *     command that converts it, if one does
   * @throws IOException if it cannot be read
   */
  public static Raster read(Path file) throws IOException {
    return new Raster(
        MapFormatException.naming(file, () -> RasterData.read(file)),
        String.valueOf(file.getFileName()));
  }

  /**
   * Names the coordinate system, in place of any that the file gave. Nothing is reprojected.
   *
   * @param crs such as {@code "EPSG:32611"}, a PROJ string or well-known text
   * @return the same values in that system
   * @throws IllegalArgumentException if the system is not known
   */
  public Raster withCrs(String crs) {
    return new Raster(data.withCrs(Crs.require(crs)), name);
  }

  /** {@return the number of rows} */
  public int rows() {
    return frame().rows();
  }

  /** {@return the number of columns} */
  public int columns() {
    return frame().columns();
  }

  /**
   * Returns a cell's value, in the file's unit and after any scale and offset that it states.
   *
   * @param row from 0 in the north
   * @param column from 0 in the west
   * @return the value, or NaN for no data
   * @throws IndexOutOfBoundsException if the cell is outside the raster
   */
  public double value(int row, int column) {
    return data.cells().get(Objects.checkIndex(row, rows()), Objects.checkIndex(column, columns()));
  }

  NamedRaster named() {
    return new NamedRaster(name, data);
  }

  GridFrame frame() {
    return data.frame();
  }

  @Override
  public String toString() {
    return "Raster[" + name + ", " + rows() + " x " + columns() + "]";
  }
}
