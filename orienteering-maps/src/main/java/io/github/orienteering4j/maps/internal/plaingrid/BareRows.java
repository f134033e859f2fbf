package io.github.orienteering4j.maps.internal.plaingrid;

import io.github.orienteering4j.maps.internal.raster.CellSource;
import io.github.orienteering4j.maps.internal.raster.Cells;
import io.github.orienteering4j.maps.internal.raster.SampleType;
import io.github.orienteering4j.maps.internal.raster.Window;
import io.github.orienteering4j.maps.internal.text.BadInput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Rows of numbers at even steps in a file that is not compressed. */
record BareRows(Path file, SampleType type, ByteOrder order, long skippedBytes, long rowBytes)
    implements CellSource {

  @Override
  public Cells read(Window window) throws IOException {
    Cells cells = new Cells(window.rows(), window.columns(), type.needsDoubles());
    // Every eighth sample starts on a byte, however few bits it has.
    int lead = window.left() % Byte.SIZE;
    long start = skippedBytes + type.bytesFor(window.left() - lead);
    ByteBuffer bytes =
        ByteBuffer.allocate(Math.toIntExact(type.bytesFor(lead + window.columns()))).order(order);
    try (SeekableByteChannel in = Files.newByteChannel(file)) {
      for (int row = 0; row < window.rows(); row++) {
        in.position(start + (window.top() + row) * rowBytes);
        bytes.clear();
        while (bytes.hasRemaining()) {
          if (in.read(bytes) < 0) {
            throw new BadInput("the file ends in row " + (window.top() + row + 1));
          }
        }
        for (int column = 0; column < window.columns(); column++) {
          cells.set(row * window.columns() + column, type.read(bytes, lead + column));
        }
      }
    }
    return cells;
  }
}
