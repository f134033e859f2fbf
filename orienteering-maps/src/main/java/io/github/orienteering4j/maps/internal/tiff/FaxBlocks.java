package io.github.orienteering4j.maps.internal.tiff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** CCITT compression of 1-bit images. The JDK decodes it, but only inside a TIFF of its own. */
final class FaxBlocks {
  private static final int GROUP_3_OPTIONS_TAG = 292;
  private static final int GROUP_4_OPTIONS_TAG = 293;
  private static final int HEADER_BYTES = 8 + 2 + 10 * 12 + 4;
  private static final int SHORT = 3;
  private static final int LONG = 4;

  private FaxBlocks() {}

  /** The block's rows, each padded to whole bytes. */
  static byte[] decode(byte[] stored, int rows, int columns, TiffTags tags) throws IOException {
    int[][] fields = {
      {TiffImage.WIDTH_TAG, LONG, columns},
      {TiffImage.HEIGHT_TAG, LONG, rows},
      {TiffImage.BITS_TAG, SHORT, 1},
      {TiffCodec.COMPRESSION_TAG, SHORT, (int) tags.number(TiffCodec.COMPRESSION_TAG, 0)},
      {TiffImage.PHOTOMETRIC_TAG, SHORT, 1},
      {TiffImage.STRIP_OFFSETS_TAG, LONG, HEADER_BYTES},
      {TiffImage.ROWS_PER_STRIP_TAG, LONG, rows},
      {TiffImage.STRIP_BYTES_TAG, LONG, stored.length},
      {GROUP_3_OPTIONS_TAG, LONG, (int) tags.number(GROUP_3_OPTIONS_TAG, 0)},
      {GROUP_4_OPTIONS_TAG, LONG, (int) tags.number(GROUP_4_OPTIONS_TAG, 0)}
    };
    ByteBuffer tiff = ByteBuffer.allocate(HEADER_BYTES + stored.length);
    tiff.put("MM\0*".getBytes(ISO_8859_1)).putInt(8).putShort((short) fields.length);
    for (int[] field : fields) {
      tiff.putShort((short) field[0]).putShort((short) field[1]).putInt(1);
      tiff.putInt(field[1] == SHORT ? field[2] << Short.SIZE : field[2]);
    }
    tiff.putInt(0).put(stored);
    ImageReader reader = ImageIO.getImageReadersByFormatName("tiff").next();
    try (ImageInputStream in =
        new MemoryCacheImageInputStream(new ByteArrayInputStream(tiff.array()))) {
      reader.setInput(in);
      return ((DataBufferByte) reader.read(0).getRaster().getDataBuffer()).getData();
    } finally {
      reader.dispose();
    }
  }
}
