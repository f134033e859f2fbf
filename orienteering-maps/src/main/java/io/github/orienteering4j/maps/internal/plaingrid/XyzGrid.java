package io.github.orienteering4j.maps.internal.plaingrid;

import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.raster.Cells;
import io.github.orienteering4j.maps.internal.raster.Metadata;
import io.github.orienteering4j.maps.internal.raster.NoData;
import io.github.orienteering4j.maps.internal.raster.Placement;
import io.github.orienteering4j.maps.internal.raster.RasterFile;
import io.github.orienteering4j.maps.internal.raster.SampleType;
import io.github.orienteering4j.maps.internal.raster.StoredRaster;
import io.github.orienteering4j.maps.internal.text.BadInput;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Text with the center and value of one cell on each line, in any order. It is read twice: first to
 * find the grid, so that its size is known before memory is taken, and then to fill it.
 */
public final class XyzGrid {
  /** Any scattered points lie on a grid that is fine enough, but they leave it almost empty. */
  private static final int MAX_CELLS_PER_POINT = 50;

  /** The format cannot state a no-data value, so writers pass on that of their source. */
  private static final double[] USUAL_NO_DATA = {-9999, -32767, -32768, -99999, -Float.MAX_VALUE};

  private static final double UNSET = Double.POSITIVE_INFINITY;

  private XyzGrid() {}

  public static StoredRaster read(RasterFile file, Metadata sidecar) throws IOException {
    XyzAxis xs = new XyzAxis("x");
    XyzAxis ys = new XyzAxis("y");
    long count = 0;
    boolean[] marksFound = new boolean[USUAL_NO_DATA.length];
    try (XyzPoints points = new XyzPoints(file)) {
      for (; points.next(); count++) {
        xs.add(points.x());
        ys.add(points.y());
        for (int i = 0; i < marksFound.length; i++) {
          marksFound[i] |= NoData.matches(points.z(), USUAL_NO_DATA[i], SampleType.TEXT);
        }
      }
    }
    XyzAxis.Lines columns = xs.lines();
    XyzAxis.Lines rows = ys.lines();
    checkFilled(count, rows.count(), columns.count(), file);
    Cells.checkSize("raster", rows.count(), columns.count(), Double.BYTES);
    double[] marks =
        IntStream.range(0, marksFound.length)
            .filter(i -> marksFound[i] && sidecar.noData().isEmpty())
            .mapToDouble(i -> USUAL_NO_DATA[i])
            .toArray();
    for (double mark : marks) {
      file.warn("its values of " + (float) mark + " are taken as no data");
    }
    Xy firstCenter =
        new Xy(columns.first(), rows.first() + (double) (rows.count() - 1) * rows.step());
    Placement placement =
        Placement.northUp(firstCenter, columns.step(), rows.step()).centeredOnCorner();
    Metadata own = Metadata.of(Optional.of(placement), OptionalDouble.empty());
    return new StoredRaster(
        (int) rows.count(),
        (int) columns.count(),
        new SequentialCells(() -> fill(rows, columns, marks, file)),
        SampleType.TEXT,
        own.completedBy(sidecar, file).completedBy(Metadata.ofPrj(file), file));
  }

  private static void checkFilled(long points, long rows, long columns, RasterFile file) {
    double cellsPerPoint = (double) rows * (double) columns / (double) points;
    String filling =
        points + " points fill little of a grid of " + rows + " rows and " + columns + " columns";
    if (cellsPerPoint > MAX_CELLS_PER_POINT) {
      throw new BadInput("the points are not on a regular grid: " + filling);
    }
    if (cellsPerPoint > 2) {
      file.warn("its " + filling + "; the other cells have no data");
    }
  }

  private static Cells fill(
      XyzAxis.Lines rows, XyzAxis.Lines columns, double[] noDataMarks, RasterFile file)
      throws IOException {
    Cells cells = new Cells(rows.count(), columns.count(), true);
    cells.fill(UNSET);
    try (XyzPoints points = new XyzPoints(file)) {
      while (points.next()) {
        int row = cells.rows() - 1 - rows.indexOf(points.y());
        int index = row * cells.columns() + columns.indexOf(points.x());
        if (cells.stored(index) != UNSET && Double.compare(cells.stored(index), points.z()) != 0) {
          throw new BadInput(points.line(), "an earlier line gives this point another value");
        }
        cells.set(index, points.z());
      }
    }
    cells.clearIf(value -> value == UNSET);
    for (double mark : noDataMarks) {
      cells.clearIf(value -> NoData.matches(value, mark, SampleType.TEXT));
    }
    return cells;
  }
}
