package io.github.orienteering4j.maps;

import io.github.orienteering4j.maps.internal.build.NamedRaster;
import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.mosaic.RasterOpener;
import io.github.orienteering4j.maps.internal.raster.BadFile;
import io.github.orienteering4j.maps.internal.raster.RasterData;
import io.github.orienteering4j.maps.internal.raster.RasterSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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
   * .msk} beside it are read too. A folder or a {@code .vrt} is taken as by {@link #open}. The
   * whole raster is read at once and held, in 4 or 8 bytes a cell.
   *
   * @param file the raster, of at most 500 million cells
   * @return its values and position
   * @throws MapFormatException if it is damaged or not supported; the message gives the GDAL
   *     command that converts it, if one does
   * @throws IOException if it cannot be read
   */
  public static Raster read(Path file) throws IOException {
    return new Raster(
        explained(() -> MapFormatException.naming(file, () -> RasterOpener.read(file))),
        nameOf(file));
  }

  /**
   * Opens one or more rasters as one, and reads only their headers. Cells are read when a terrain
   * is built, and only those under it, so the whole may be far larger than the heap. The values are
   * those that {@link #read} gives. No file is kept open, but the files must stay as they are.
   *
   * <p>The files must share a coordinate system, a unit of height and a grid. A later one lies on
   * top of an earlier one, which shows where it has no data. Ground that none covers has no data. A
   * folder stands for the rasters directly in it, in the order of their names. A GDAL {@code .vrt}
   * may name local files only, and is refused if it needs more than placing, scaling and the
   * nearest cell.
   *
   * <p>Damage among the cells is found late: {@link GeoTerrainBuilder#build} or {@link #value} then
   * throws an {@link java.io.UncheckedIOException} whose message names the file and the cause.
   *
   * @param files rasters in any format of {@link #read}, folders and {@code .vrt} files; at most
   *     100,000 rasters that span 5 million rows and columns
   * @return a raster that is safe to share between threads
   * @throws MapFormatException if a header is damaged or not supported, or the files do not fit
   *     together; the message gives the GDAL command that mends it, if one does
   * @throws IOException if a file cannot be read
   * @throws IllegalArgumentException if no file is given
   */
  public static Raster open(Path... files) throws IOException {
    if (files.length == 0) {
      throw new IllegalArgumentException("a raster needs at least one file");
    }
    RasterSource source = explained(() -> RasterOpener.open(List.of(files)));
    RasterData data = source.readLate(cells -> window -> explained(() -> cells.read(window)));
    String first = nameOf(files[0]);
    int others = files.length - 1;
    return new Raster(
        data, others == 0 ? first : "the mosaic of " + first + " and " + others + " more");
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.toAbsolutePath().normalize().getFileName());
  }

  /** Reports a fault under the name of the file that has it. */
  private static <T> T explained(MapFormatException.Reading<T> reading) throws IOException {
    try {
      return reading.read();
    } catch (BadFile e) {
      return MapFormatException.naming(
          e.file(),
          () -> {
            throw e.fault();
          });
    }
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
   * @throws java.io.UncheckedIOException if the raster came from {@link #open}, and the part of its
   *     file around the cell cannot be read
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
