package io.github.orienteering4j.maps.internal.output;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.text.Numbers;
import io.github.orienteering4j.maps.internal.text.WholeFiles;
import io.github.orienteering4j.route.CostSurface;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.StringJoiner;

/** Writes a cost surface as an Esri ASCII grid. */
public final class SurfaceGrid {
  private static final String NO_DATA = "-9999";

  private SurfaceGrid() {}

  public static void write(CostSurface surface, GridFrame frame, Path file) throws IOException {
    try (WholeFiles files = new WholeFiles()) {
      files.add(file, out -> write(surface, frame, out));
      if (frame.crs().isKnown()) {
        files.add(
            WholeFiles.beside(file, ".prj"), out -> out.write(frame.crs().wkt().getBytes(UTF_8)));
      }
      files.commit();
    }
  }

  private static void write(CostSurface surface, GridFrame frame, OutputStream out)
      throws IOException {
    GridFrame grid = northUp(frame);
    Writer text = new OutputStreamWriter(out, US_ASCII);
    text.write(header(grid));
    for (int row = 0; row < grid.rows(); row++) {
      StringJoiner line = new StringJoiner(" ", "", "\n");
      for (int column = 0; column < grid.columns(); column++) {
        Xy cell = frame.cell(grid.world(column + 0.5, row + 0.5));
        double cost = frame.contains(cell) ? surface.costAt(frame.tile(cell)) : Double.NaN;
        line.add(Double.isFinite(cost) ? Numbers.format(cost, 3) : NO_DATA);
      }
      text.write(line.toString());
    }
    text.flush();
  }

  /** The format has no rotation, so a turned grid is resampled. */
  private static GridFrame northUp(GridFrame frame) {
    if (frame.across().y() == 0 && frame.across().x() > 0) {
      return frame;
    }
    double side = Math.hypot(frame.across().x(), frame.across().y());
    return frame.inSquares(frame.crs(), frame.corner(), side);
  }

  private static String header(GridFrame grid) {
    Xy southwest = grid.world(0, grid.rows());
    String width = Numbers.format(grid.across().x(), 15);
    String height = Numbers.format(-grid.down().y(), 15);
    return ("ncols " + grid.columns() + "\nnrows " + grid.rows())
        + ("\nxllcorner "
            + Numbers.format(southwest.x())
            + "\nyllcorner "
            + Numbers.format(southwest.y()))
        + (width.equals(height) ? "\ncellsize " + width : "\ndx " + width + "\ndy " + height)
        + ("\nNODATA_value " + NO_DATA + "\n");
  }
}
