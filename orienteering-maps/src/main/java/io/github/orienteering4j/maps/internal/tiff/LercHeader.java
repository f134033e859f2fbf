package io.github.orienteering4j.maps.internal.tiff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.orienteering4j.maps.internal.text.BadInput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.BitSet;

/**
 * The start of a LERC 2 blob.
 *
 * @param depth the number of samples in each cell
 * @param maxError half the step to which values are rounded
 */
record LercHeader(
    int version,
    int rows,
    int columns,
    int depth,
    int validCells,
    int tileSide,
    LercType type,
    double maxError,
    double least,
    double greatest) {
  private static final String SIGNATURE = "Lerc2 ";
  private static final int CHECKED_FROM = 14;
  private static final int FLETCHER_MODULUS = 65535;
  private static final int END_OF_RUNS = Short.MIN_VALUE;

  static LercHeader read(ByteBuffer in) throws IOException {
    byte[] signature = new byte[SIGNATURE.length()];
    in.get(signature);
    if (!new String(signature, ISO_8859_1).equals(SIGNATURE)) {
      throw new IOException("it is not LERC 2");
    }
    int version = in.getInt();
    // TIFF prescribes version 4, which adds the depth to version 3.
    if (version < 3 || version > 4) {
      throw new BadInput("version 2." + version + " of LERC compression is not supported");
    }
    int checksum = in.getInt();
    int rows = in.getInt();
    int columns = in.getInt();
    int depth = version >= 4 ? in.getInt() : 1;
    int validCells = in.getInt();
    int tileSide = in.getInt();
    in.limit(in.getInt());
    verify(in, checksum);
    LercType type = LercType.of(in.getInt());
    return new LercHeader(
        version,
        rows,
        columns,
        depth,
        validCells,
        tileSide,
        type,
        in.getDouble(),
        in.getDouble(),
        in.getDouble());
  }

  /** Fletcher's checksum of big-endian pairs of bytes. */
  private static void verify(ByteBuffer in, int checksum) throws IOException {
    int sum = 0;
    int sumOfSums = 0;
    for (int at = CHECKED_FROM; at < in.limit(); at += 2) {
      int pair = (in.get(at) & 0xFF) << 8 | (at + 1 < in.limit() ? in.get(at + 1) & 0xFF : 0);
      sum = (sum + pair) % FLETCHER_MODULUS;
      sumOfSums = (sumOfSums + sum) % FLETCHER_MODULUS;
    }
    if (sum != (checksum & 0xFFFF) % FLETCHER_MODULUS
        || sumOfSums != (checksum >>> 16) % FLETCHER_MODULUS) {
      throw new IOException("its LERC checksum is wrong");
    }
  }

  /** Reads the mask that follows: runs of bytes, in which a clear bit is a cell without a value. */
  BitSet readGaps(ByteBuffer in) throws IOException {
    int cells = rows * columns;
    int maskBytes = in.getInt();
    int end = in.position() + maskBytes;
    BitSet gaps = new BitSet();
    if (maskBytes == 0) {
      gaps.set(0, validCells == 0 ? cells : 0);
    } else {
      int cell = 0;
      for (int run = in.getShort(); run != END_OF_RUNS; run = in.getShort()) {
        int repeated = run > 0 ? 0 : in.get();
        for (int i = 0; i < Math.abs(run); i++) {
          int bits = run > 0 ? in.get() : repeated;
          for (int bit = 0x80; bit != 0 && cell < cells; bit >>= 1) {
            gaps.set(cell++, (bits & bit) == 0);
          }
        }
      }
    }
    in.position(end);
    if (gaps.cardinality() != cells - validCells) {
      throw new IOException("its LERC mask does not match its count of values");
    }
    return gaps;
  }
}
