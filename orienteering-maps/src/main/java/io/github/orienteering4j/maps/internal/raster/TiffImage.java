package io.github.orienteering4j.maps.internal.raster;

import io.github.orienteering4j.maps.internal.text.BadInput;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;

/** One image of a TIFF, whose blocks (strips or tiles) are decoded one by one. For one thread. */
final class TiffImage {
  static final int WIDTH_TAG = 256;
  static final int HEIGHT_TAG = 257;
  static final int BITS_TAG = 258;
  static final int PHOTOMETRIC_TAG = 262;
  static final int STRIP_OFFSETS_TAG = 273;
  static final int BANDS_TAG = 277;
  static final int ROWS_PER_STRIP_TAG = 278;
  static final int STRIP_BYTES_TAG = 279;
  private static final int FILL_ORDER_TAG = 266;
  private static final int PLANAR_TAG = 284;
  private static final int TILE_WIDTH_TAG = 322;
  private static final int TILE_HEIGHT_TAG = 323;
  private static final int TILE_OFFSETS_TAG = 324;
  private static final int TILE_BYTES_TAG = 325;
  private static final int SAMPLE_FORMAT_TAG = 339;

  /** Takes the part of one row that lies in one block. The array is used again. */
  interface RunSink {
    void accept(int row, int firstColumn, double[] values, int count);
  }

  private final TiffFile tiff;
  private final int rows;
  private final int columns;
  private final SampleType type;
  private final int samplesPerCell;
  private final int blockRows;
  private final int blockColumns;
  private final boolean reverseBits;
  private final double[] offsets;
  private final double[] lengths;
  private final TiffCodec codec;
  private final TiffPredictor predictor;

  TiffImage(TiffTags tags, RasterFile file) {
    tiff = tags.file();
    Cells.checkSize("raster", tags.number(HEIGHT_TAG, 0), tags.number(WIDTH_TAG, 0), 0);
    rows = (int) tags.number(HEIGHT_TAG, 0);
    columns = (int) tags.number(WIDTH_TAG, 0);
    type = sampleType(tags, file);
    long bands = tags.number(BANDS_TAG, 1);
    if (bands < 1 || bands > 2) {
      throw TiffFile.damaged("an image has " + bands + " bands");
    }
    samplesPerCell = tags.number(PLANAR_TAG, 1) == 2 ? 1 : (int) bands;
    codec = new TiffCodec(tags, type, samplesPerCell, file);
    predictor = new TiffPredictor(tags, codec, type, samplesPerCell);
    reverseBits = tags.number(FILL_ORDER_TAG, 1) == 2;

    long stripRows = tags.number(ROWS_PER_STRIP_TAG, rows);
    long height = tags.number(TILE_HEIGHT_TAG, stripRows < 1 ? rows : Math.min(stripRows, rows));
    long width = tags.number(TILE_WIDTH_TAG, columns);

    Cells.checkSize(
        "block", height, width, codec.holdsWholeBlocks() ? (int) type.bytesFor(samplesPerCell) : 0);
    Cells.checkSize("block", 1, width, (int) type.bytesFor(samplesPerCell));
    blockRows = (int) height;
    blockColumns = (int) width;
    offsets = tags.numbers(tags.has(TILE_OFFSETS_TAG) ? TILE_OFFSETS_TAG : STRIP_OFFSETS_TAG);
    lengths = tags.numbers(tags.has(TILE_BYTES_TAG) ? TILE_BYTES_TAG : STRIP_BYTES_TAG);
    checkBlocks(blocksPerBand() * bands / samplesPerCell);
  }

  private static SampleType sampleType(TiffTags tags, RasterFile file) {
    long format = tags.number(SAMPLE_FORMAT_TAG, 1);
    int bits = (int) tags.number(BITS_TAG, 1);
    SampleType.Kind kind =
        switch ((int) format) {
          case 2 -> SampleType.Kind.SIGNED;
          case 3 -> SampleType.Kind.FLOAT;
          default -> SampleType.Kind.UNSIGNED;
        };
    SampleType type = new SampleType(kind, bits);
    boolean complex = format == 5 || format == 6;
    if (complex || (type.isFloat() && bits == 24)) {
      throw file.convertible(
          (complex ? "complex numbers" : "floats of 24 bits") + " are not supported",
          "gdal_translate -ot Float64");
    }
    if (format > 6 || !type.isReadable()) {
      throw new BadInput("samples of " + bits + " bits in format " + format + " are not supported");
    }
    return type;
  }

  private void checkBlocks(long count) {
    if (offsets.length < count || lengths.length < count) {
      throw TiffFile.damaged("it lists too few blocks for its size");
    }
    for (int i = 0; i < count; i++) {
      if (!isLeftOut(i)) {
        if (offsets[i] == 0) {
          throw TiffFile.damaged("block " + (i + 1) + " has a length but no place");
        }
        tiff.checkHolds((long) offsets[i], (long) lengths[i], "block " + (i + 1));
      }
    }
  }

  int rows() {
    return rows;
  }

  int columns() {
    return columns;
  }

  SampleType type() {
    return type;
  }

  private int blocksAcross() {
    return (columns - 1) / blockColumns + 1;
  }

  private int blocksPerBand() {
    return blocksAcross() * ((rows - 1) / blockRows + 1);
  }

  private boolean isLeftOut(int block) {
    return lengths[block] == 0;
  }

  /**
   * Decodes a band, counted from 0.
   *
   * @param leftOut the value of the cells in blocks that a sparse file leaves out
   */
  void read(int band, double leftOut, RunSink sink) {
    for (int top = 0; top < rows; top += blockRows) {
      for (int left = 0; left < columns; left += blockColumns) {
        readBlock(band, top, left, leftOut, sink);
      }
    }
  }

  private void readBlock(int band, int top, int left, double leftOut, RunSink sink) {
    int plane = samplesPerCell == 1 ? band : 0;
    int index = plane * blocksPerBand() + top / blockRows * blocksAcross() + left / blockColumns;
    int height = Math.min(blockRows, rows - top);
    double[] run = new double[Math.min(blockColumns, columns - left)];
    if (isLeftOut(index)) {
      Arrays.fill(run, leftOut);
      for (int row = 0; row < height; row++) {
        sink.accept(top + row, left, run, run.length);
      }
      return;
    }
    try {
      InputStream stored = tiff.stream((long) offsets[index], (long) lengths[index], reverseBits);
      TiffCodec.Block block = codec.open(stored, height, blockRows, blockColumns);
      int rowBytes = Math.toIntExact(type.bytesFor((long) blockColumns * samplesPerCell));
      byte[] rowStore = new byte[rowBytes];
      ByteBuffer bytes = ByteBuffer.wrap(rowStore).order(tiff.order());
      try (InputStream in = block.rows()) {
        for (int row = 0; row < height; row++) {
          readFully(in, rowStore);
          predictor.restore(bytes);
          unpack(bytes, band - plane, block.gaps(), row * blockColumns, run);
          sink.accept(top + row, left, run, run.length);
        }
        if (codec.hasTrailer()) {
          in.transferTo(OutputStream.nullOutputStream());
        }
      }
    } catch (BadInput e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // Decoders meet damage with whatever exception they run into.
      boolean explains = e instanceof IOException && e.getMessage() != null;
      throw TiffFile.damaged(
          "block "
              + (index + 1)
              + " cannot be decoded"
              + (explains ? " (" + e.getMessage() + ")" : ""));
    }
  }

  private static void readFully(InputStream in, byte[] into) throws IOException {
    if (in.readNBytes(into, 0, into.length) < into.length) {
      throw new EOFException("it holds too few values");
    }
  }

  private void unpack(ByteBuffer bytes, int sample, BitSet gaps, int firstCell, double[] run) {
    for (int i = 0; i < run.length; i++) {
      run[i] = gaps.get(firstCell + i) ? Double.NaN : type.read(bytes, i * samplesPerCell + sample);
    }
  }
}
