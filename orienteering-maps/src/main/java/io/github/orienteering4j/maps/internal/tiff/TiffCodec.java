package io.github.orienteering4j.maps.internal.tiff;

import io.github.orienteering4j.maps.internal.raster.RasterFile;
import io.github.orienteering4j.maps.internal.raster.SampleType;
import io.github.orienteering4j.maps.internal.text.BadInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.BitSet;
import java.util.Map;
import java.util.zip.InflaterInputStream;

/** Undoes the compression of the blocks of one image. Thread-safe. */
final class TiffCodec {
  static final int COMPRESSION_TAG = 259;
  private static final int LERC_PARAMETERS_TAG = 50674;
  private static final int LERC_IN_DEFLATE = 1;
  private static final int LERC_IN_ZSTD = 2;
  private static final int LERC_OVERHEAD_BYTES = 4096;

  private static final Map<Integer, String> UNREADABLE =
      Map.of(6, "JPEG", 7, "JPEG", 34925, "LZMA", 50001, "WebP", 50002, "JPEG XL");

  private enum Method {
    NONE,
    FAX,
    LZW,
    DEFLATE,
    PACK_BITS,
    LERC,
    ZSTD
  }

  /**
   * The rows of a block, one after the other.
   *
   * @param gaps the cells, counted row by row, that the compression marks as having no value
   */
  record Block(InputStream rows, BitSet gaps) {}

  private final TiffTags tags;
  private final SampleType type;
  private final int samplesPerCell;
  private final Method method;
  private final double[] lercParameters;

  TiffCodec(TiffTags tags, SampleType type, int samplesPerCell, RasterFile file) {
    this.tags = tags;
    this.type = type;
    this.samplesPerCell = samplesPerCell;
    lercParameters = tags.numbers(LERC_PARAMETERS_TAG);
    int code = (int) tags.number(COMPRESSION_TAG, 1);
    method =
        switch (code) {
          case 1 -> Method.NONE;
          case 2, 3, 4 -> Method.FAX;
          case 5 -> Method.LZW;
          case 8, 32946 -> Method.DEFLATE;
          case 32773 -> Method.PACK_BITS;
          case 34887 -> Method.LERC;
          case 50000 -> Method.ZSTD;
          default -> throw unreadable(code, file);
        };
    if (method == Method.FAX && type.bits() * samplesPerCell != 1) {
      throw TiffFile.damaged("CCITT compression needs one bit for each cell");
    }
    if (method == Method.LERC
        && type.bits() > Byte.SIZE
        && tags.file().order().equals(ByteOrder.BIG_ENDIAN)) {
      file.warn(
          "it is big-endian and compressed with LERC, a combination in which GDAL can write wrong values");
    }
  }

  private static BadInput unreadable(int code, RasterFile file) {
    String name = UNREADABLE.get(code);
    return name == null
        ? new BadInput("compression of type " + code + " is not supported")
        : file.convertible(
            name + " compression is not supported", "gdal_translate -co COMPRESS=DEFLATE");
  }

  /** Other methods ignore the tag that names a predictor. */
  boolean usesPredictor() {
    return method == Method.LZW || method == Method.DEFLATE || method == Method.ZSTD;
  }

  /** Whether a block is held in memory as a whole, and not a row at a time. */
  boolean holdsWholeBlocks() {
    return method == Method.FAX || method == Method.LERC || method == Method.ZSTD;
  }

  /** Whether a row can be found without decoding those before it. */
  boolean isUncompressed() {
    return method == Method.NONE;
  }

  /** Whether there is a checksum after the last row. */
  boolean hasTrailer() {
    return method == Method.DEFLATE;
  }

  /** The last strip of an image may hold the rows that are needed, or as many as the others. */
  Block open(InputStream stored, int neededRows, int fullRows, int columns) throws IOException {
    int maxBytes =
        holdsWholeBlocks()
            ? Math.toIntExact(fullRows * type.bytesFor((long) columns * samplesPerCell))
            : 0;
    return switch (method) {
      case NONE -> whole(stored);
      case FAX ->
          whole(
              new ByteArrayInputStream(
                  FaxBlocks.decode(stored.readAllBytes(), neededRows, columns, tags)));
      case LZW -> whole(new LzwStream(stored));
      case DEFLATE -> whole(new InflaterInputStream(stored));
      case PACK_BITS -> whole(new PackBitsStream(stored));
      case ZSTD -> whole(unzstd(stored, maxBytes));
      case LERC -> {
        byte[] blob = lercBlob(stored, Math.addExact(maxBytes, maxBytes / 2 + LERC_OVERHEAD_BYTES));
        yield Lerc.decode(blob, fullRows, columns, samplesPerCell, type);
      }
    };
  }

  private static Block whole(InputStream rows) {
    return new Block(rows, new BitSet(0));
  }

  private byte[] lercBlob(InputStream stored, int maxBytes) throws IOException {
    try (InputStream blob =
        switch (lercParameters.length < 2 ? 0 : (int) lercParameters[1]) {
          case LERC_IN_DEFLATE -> new InflaterInputStream(stored);
          case LERC_IN_ZSTD -> unzstd(stored, maxBytes);
          default -> stored;
        }) {
      return blob.readNBytes(maxBytes);
    }
  }

  private static InputStream unzstd(InputStream stored, int maxBytes) throws IOException {
    return new Zstd().decompress(stored.readAllBytes(), maxBytes);
  }
}
