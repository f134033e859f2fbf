package io.github.orienteering4j.maps.internal.mosaic;

import io.github.orienteering4j.maps.internal.raster.CellSource;
import io.github.orienteering4j.maps.internal.raster.Cells;
import io.github.orienteering4j.maps.internal.raster.Window;
import java.io.IOException;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Rasters painted over each other in order. Where none of them paints, there is no data. */
record Mosaic(List<Piece> pieces, boolean needsDoubles) implements CellSource {
  /** A piece is read in bands of so many cells, which take at most a sixteenth of the heap. */
  private static final long BAND_CELLS =
      Math.min(Cells.MAX_CELLS, Runtime.getRuntime().maxMemory() / 16 / Double.BYTES);

  /**
   * One raster of a mosaic.
   *
   * @param isClear whether a value lets what is under it show
   * @param conversion what is painted for any other value
   */
  record Piece(
      CellSource source,
      AxisMapping rows,
      AxisMapping columns,
      DoublePredicate isClear,
      DoubleUnaryOperator conversion) {

    Window covered() {
      return new Window(rows.first(), columns.first(), rows.count(), columns.count());
    }
  }

  @Override
  public Cells read(Window window) throws IOException {
    Cells canvas = new Cells(window.rows(), window.columns(), needsDoubles);
    canvas.fill(Double.NaN);
    for (Piece piece : pieces) {
      double readPerPainted = Math.max(1, piece.rows.step()) * Math.max(1, piece.columns.step());
      for (Window part :
          piece.covered().within(window).bands((long) (BAND_CELLS / readPerPainted))) {
        paint(piece, part, canvas, window);
      }
    }
    return canvas;
  }

  private static void paint(Piece piece, Window part, Cells canvas, Window window)
      throws IOException {
    int[] rows = IntStream.range(part.top(), part.bottom()).map(piece.rows::sourceOf).toArray();
    int[] columns =
        IntStream.range(part.left(), part.right()).map(piece.columns::sourceOf).toArray();
    int height = rows[rows.length - 1] + 1 - rows[0];
    int width = columns[columns.length - 1] + 1 - columns[0];
    Cells cells = piece.source.read(new Window(rows[0], columns[0], height, width));
    for (int row = 0; row < rows.length; row++) {
      int start =
          (part.top() + row - window.top()) * window.columns() + part.left() - window.left();
      for (int column = 0; column < columns.length; column++) {
        double value = cells.get(rows[row] - rows[0], columns[column] - columns[0]);
        if (!piece.isClear.test(value)) {
          canvas.set(start + column, piece.conversion.applyAsDouble(value));
        }
      }
    }
  }
}
