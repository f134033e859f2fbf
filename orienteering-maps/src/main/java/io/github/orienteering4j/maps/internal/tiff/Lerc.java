package io.github.orienteering4j.maps.internal.tiff;

import io.github.orienteering4j.maps.internal.raster.SampleType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Decodes Esri's Limited Error Raster Compression, version 2. After a header and a mask, the values
 * are constant, raw, Huffman-coded, or in small tiles of rounded differences from a least value.
 */
final class Lerc {
  private static final int MAX_TILE_SIDE = 64;
  private static final int OPAQUE = 255;

  // How bytes are stored without loss.
  private static final int IN_TILES = 0;
  private static final int HUFFMAN_DIFFERENCES = 1;

  // How a tile is stored.
  private static final int RAW = 0;
  private static final int PACKED = 1;
  private static final int ZERO = 2;

  private final ByteBuffer in;
  private final LercHeader header;
  private final LercType type;
  private final BitSet gaps;
  private final int samplesPerCell;
  private final ByteBuffer out;
  private final double[] least;
  private final double[] greatest;
  private final LercIntegers integers;

  private Lerc(ByteBuffer in, LercHeader header, int samplesPerCell) throws IOException {
    this.in = in;
    this.header = header;
    this.samplesPerCell = samplesPerCell;
    type = header.type();
    gaps = header.readGaps(in);
    out =
        ByteBuffer.allocate(cells() * samplesPerCell * type.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    least = new double[header.depth()];
    greatest = new double[header.depth()];
    integers = new LercIntegers(in);
  }

  /** Gives back the bytes that the TIFF's writer handed to the encoder. */
  static TiffCodec.Block decode(
      byte[] blob, int maxRows, int columns, int samplesPerCell, SampleType sampleType)
      throws IOException {
    ByteBuffer in = ByteBuffer.wrap(blob).order(ByteOrder.LITTLE_ENDIAN);
    LercHeader header = LercHeader.read(in);
    // An alpha band that is all or nothing is stored as the mask, and not as a sample.
    boolean fits =
        header.rows() >= 1
            && header.rows() <= maxRows
            && header.columns() == columns
            && header.depth() >= 1
            && header.depth() <= samplesPerCell
            && header.type().bytes() * Byte.SIZE == sampleType.bits();
    if (!fits || header.tileSide() < 1 || header.tileSide() > MAX_TILE_SIDE) {
      throw new IOException("its LERC header does not match the image");
    }
    Lerc lerc = new Lerc(in, header, samplesPerCell);
    if (header.validCells() > 0) {
      lerc.readValues();
    }
    for (int sample = header.depth(); sample < samplesPerCell; sample++) {
      lerc.fill(sample, OPAQUE);
    }
    return new TiffCodec.Block(new ByteArrayInputStream(lerc.out.array()), lerc.gaps);
  }

  private int cells() {
    return header.rows() * header.columns();
  }

  private void readValues() throws IOException {
    Arrays.fill(least, header.least());
    Arrays.fill(greatest, header.greatest());
    if (header.version() >= 4 && header.least() != header.greatest()) {
      Arrays.setAll(least, sample -> type.next(in));
      Arrays.setAll(greatest, sample -> type.next(in));
    }
    if (Arrays.equals(least, greatest) || header.least() == header.greatest()) {
      for (int sample = 0; sample < header.depth(); sample++) {
        fill(sample, least[sample]);
      }
    } else if (in.get() != 0) {
      readRaw();
    } else {
      int method = type.bytes() == 1 && header.maxError() == 0.5 ? in.get() : IN_TILES;
      if (method == IN_TILES) {
        readTiles();
      } else if (method == HUFFMAN_DIFFERENCES) {
        readHuffmanDifferences(new LercHuffman(in));
      } else {
        readHuffmanValues(new LercHuffman(in));
      }
    }
  }

  private void put(int cell, int sample, double value) {
    type.put(out, cell * samplesPerCell + sample, value);
  }

  private void fill(int sample, double value) {
    for (int cell = 0; cell < cells(); cell++) {
      put(cell, sample, value);
    }
  }

  private void readRaw() {
    for (int cell = gaps.nextClearBit(0); cell < cells(); cell = gaps.nextClearBit(cell + 1)) {
      for (int sample = 0; sample < header.depth(); sample++) {
        put(cell, sample, type.next(in));
      }
    }
  }

  private int nextByte(LercHuffman code) throws IOException {
    return code.nextSymbol() + (type == LercType.CHAR ? Byte.MIN_VALUE : 0);
  }

  private void readHuffmanValues(LercHuffman code) throws IOException {
    for (int cell = gaps.nextClearBit(0); cell < cells(); cell = gaps.nextClearBit(cell + 1)) {
      for (int sample = 0; sample < header.depth(); sample++) {
        put(cell, sample, nextByte(code));
      }
    }
  }

  /** Each is from the cell on the left, else the one above, else the last one that has a value. */
  private void readHuffmanDifferences(LercHuffman code) throws IOException {
    int columns = header.columns();
    for (int sample = 0; sample < header.depth(); sample++) {
      int value = 0;
      for (int cell = gaps.nextClearBit(0); cell < cells(); cell = gaps.nextClearBit(cell + 1)) {
        boolean hasLeft = cell % columns > 0 && !gaps.get(cell - 1);
        if (!hasLeft && cell >= columns && !gaps.get(cell - columns)) {
          value = out.get((cell - columns) * samplesPerCell + sample);
        }
        value = (value + nextByte(code)) & 0xFF;
        put(cell, sample, value);
      }
    }
  }

  private void readTiles() throws IOException {
    int side = header.tileSide();
    int[] cells = new int[side * side];
    int[] steps = new int[side * side];
    for (int top = 0; top < header.rows(); top += side) {
      for (int left = 0; left < header.columns(); left += side) {
        int count = listValidCells(top, left, cells);
        for (int sample = 0; sample < header.depth(); sample++) {
          readTile(cells, count, sample, steps);
        }
      }
    }
  }

  private int listValidCells(int top, int left, int[] cells) {
    int bottom = Math.min(top + header.tileSide(), header.rows());
    int right = Math.min(left + header.tileSide(), header.columns());
    int count = 0;
    for (int row = top; row < bottom; row++) {
      for (int column = left; column < right; column++) {
        int cell = row * header.columns() + column;
        if (!gaps.get(cell)) {
          cells[count++] = cell;
        }
      }
    }
    return count;
  }

  private void readTile(int[] cells, int count, int sample, int[] steps) throws IOException {
    int flags = in.get() & 0xFF;
    int method = flags & 3;
    double base = method == RAW || method == ZERO ? 0 : type.reduced(flags >> 6).next(in);
    if (method == PACKED && integers.read(steps) != count) {
      throw new IOException("a LERC tile does not match the mask");
    }
    double step = 2 * header.maxError();
    for (int i = 0; i < count; i++) {
      double value =
          switch (method) {
            case RAW -> type.next(in);
            case PACKED -> Math.min(base + steps[i] * step, greatest[sample]);
            default -> base;
          };
      put(cells[i], sample, value);
    }
  }
}
