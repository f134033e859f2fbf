package io.github.orienteering4j.maps.internal.plaingrid;

import io.github.orienteering4j.maps.internal.raster.CellSource;
import io.github.orienteering4j.maps.internal.raster.Cells;
import io.github.orienteering4j.maps.internal.raster.Window;
import java.io.IOException;
import java.lang.ref.SoftReference;

/** The cells of a format that can only be read whole. They are kept while memory allows. */
final class SequentialCells implements CellSource {
  /** Reads all the cells of a file. */
  interface Decoder {
    Cells decode() throws IOException;
  }

  private final Decoder decoder;
  private SoftReference<Cells> kept = new SoftReference<>(null);

  SequentialCells(Decoder decoder) {
    this.decoder = decoder;
  }

  @Override
  public synchronized Cells read(Window window) throws IOException {
    Cells all = kept.get();
    if (all == null) {
      all = decoder.decode();
      if (window.rows() == all.rows() && window.columns() == all.columns()) {
        // A copy would double the memory that reading a whole file takes.
        return all;
      }
      kept = new SoftReference<>(all);
    }
    return all.copyOf(window);
  }
}
