package io.github.orienteering4j.maps.internal.tiff;

import io.github.orienteering4j.maps.internal.raster.Cells;
import io.github.orienteering4j.maps.internal.raster.RasterFile;
import io.github.orienteering4j.maps.internal.raster.SampleType;
import io.github.orienteering4j.maps.internal.raster.Window;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.work.Workers;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;

/** One image of a TIFF, whose blocks (strips or tiles) are decoded on all cores. */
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

  /** A block is decoded on to its checksum, unless that lies further than this past the window. */
  private static final long MAX_BYTES_TO_CHECKSUM = 64 << 20;

  /**
   * Takes the part of one row that lies in one block. The array is used again. Rows and columns
   * count from the corner of the window, and calls come from several threads.
   */
  interface RunSink {
    void accept(int row, int firstColumn, double[] values);
  }

  private record Request(int band, Window window, double leftOut, RunSink sink) {
    void deliver(int row, int firstColumn, double[] run) {
      sink.accept(row - window.top(), firstColumn - window.left(), run);
    }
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
    Window.checkRasterSize(tags.number(HEIGHT_TAG, 0), tags.number(WIDTH_TAG, 0));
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

    if (codec.holdsWholeBlocks() || tags.has(TILE_WIDTH_TAG) || tags.has(TILE_HEIGHT_TAG)) {
      int heldBytes = codec.holdsWholeBlocks() ? (int) type.bytesFor(samplesPerCell) : 0;
      Cells.checkSize("block", height, width, heldBytes);
    }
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

  private long blocksPerBand() {
    return (long) blocksAcross() * ((rows - 1) / blockRows + 1);
  }

  private boolean isLeftOut(int block) {
    return lengths[block] == 0;
  }

  /**
   * Decodes a window of a band, counted from 0. Of several damaged blocks, the first is reported.
   *
   * @param leftOut the value of the cells in blocks that a sparse file leaves out
   */
  void read(int band, Window window, double leftOut, RunSink sink) {
    int firstRow = window.top() / blockRows;
    int firstColumn = window.left() / blockColumns;
    int across = (window.right() - 1) / blockColumns + 1 - firstColumn;
    int down = (window.bottom() - 1) / blockRows + 1 - firstRow;
    Request request = new Request(band, window, leftOut, sink);
    Workers.forEach(
        down * across, i -> readBlock(firstRow + i / across, firstColumn + i % across, request));
  }

  private void readBlock(int blockRow, int blockColumn, Request request) {
    int plane = samplesPerCell == 1 ? request.band : 0;
    int index = (int) (plane * blocksPerBand()) + blockRow * blocksAcross() + blockColumn;
    int top = blockRow * blockRows;
    Window block =
        new Window(top, blockColumn * blockColumns, Math.min(blockRows, rows - top), blockColumns);
    try {
      if (isLeftOut(index)) {
        fillIn(block.within(request.window), request);
      } else {
        decode(index, block, request.band - plane, request);
      }
    } catch (BadInput e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      Workers.checkInterrupt();
      // Decoders meet damage with whatever exception they run into.
      boolean explains = e instanceof IOException && e.getMessage() != null;
      String cause = explains ? " (" + e.getMessage() + ")" : "";
      throw TiffFile.damaged("block " + (index + 1) + " cannot be decoded" + cause);
    }
  }

  private static void fillIn(Window part, Request request) {
    double[] run = new double[part.columns()];
    Arrays.fill(run, request.leftOut);
    for (int row = part.top(); row < part.bottom(); row++) {
      request.deliver(row, part.left(), run);
    }
  }

  private void decode(int index, Window block, int sample, Request request) throws IOException {
    Window part = block.within(request.window);
    int rowBytes = Math.toIntExact(type.bytesFor((long) blockColumns * samplesPerCell));
    int firstRow = codec.isUncompressed() ? part.top() : block.top();
    long skipped = Math.min((long) (firstRow - block.top()) * rowBytes, (long) lengths[index]);
    InputStream stored =
        tiff.stream((long) offsets[index] + skipped, (long) lengths[index] - skipped, reverseBits);
    TiffCodec.Block decoded = codec.open(stored, block.rows(), blockRows, blockColumns);
    ByteBuffer bytes = ByteBuffer.allocate(rowBytes).order(tiff.order());
    byte[] spare = new byte[rowBytes];
    double[] run = new double[part.columns()];
    int lead = part.left() - block.left();
    try (InputStream in = decoded.rows()) {
      for (int row = firstRow; row < part.bottom(); row++) {
        readFully(in, bytes.array());
        if (row >= part.top()) {
          predictor.restore(bytes, spare);
          for (int i = 0; i < run.length; i++) {
            run[i] = type.read(bytes, (lead + i) * samplesPerCell + sample);
          }
          clearGaps(decoded.gaps(), (row - block.top()) * blockColumns + lead, run);
          request.deliver(row, part.left(), run);
        }
      }
      long bytesLeft = (long) (block.bottom() - part.bottom()) * rowBytes;
      if (codec.hasTrailer() && bytesLeft <= MAX_BYTES_TO_CHECKSUM) {
        in.transferTo(OutputStream.nullOutputStream());
      }
    }
  }

  private static void readFully(InputStream in, byte[] into) throws IOException {
    if (in.readNBytes(into, 0, into.length) < into.length) {
      throw new EOFException("it holds too few values");
    }
  }

  private static void clearGaps(BitSet gaps, int firstCell, double[] run) {
    for (int i = 0; i < run.length && !gaps.isEmpty(); i++) {
      if (gaps.get(firstCell + i)) {
        run[i] = Double.NaN;
      }
    }
  }
}
