package io.github.orienteering4j.maps.internal.tiff;

import io.github.orienteering4j.maps.internal.raster.SampleType;
import io.github.orienteering4j.maps.internal.text.BadInput;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Restores a row whose samples were stored as differences from those on their left. */
final class TiffPredictor {
  private static final int PREDICTOR_TAG = 317;
  private static final int NONE = 1;
  private static final int HORIZONTAL = 2;
  private static final int FLOATING_POINT = 3;

  private final long method;
  private final int sampleBytes;
  private final int samplesPerCell;

  TiffPredictor(TiffTags tags, TiffCodec codec, SampleType type, int samplesPerCell) {
    method = codec.usesPredictor() ? Math.max(NONE, tags.number(PREDICTOR_TAG, NONE)) : NONE;
    sampleBytes = type.bits() / Byte.SIZE;
    this.samplesPerCell = samplesPerCell;
    if (method > FLOATING_POINT || (method != NONE && !type.fillsWholeWords())) {
      throw new BadInput(
          "predictor " + method + " is not supported for samples of " + type.bits() + " bits");
    }
  }

  /** The spare array is as long as the row. */
  void restore(ByteBuffer row, byte[] spare) {
    if (method == HORIZONTAL) {
      accumulate(row, sampleBytes);
    } else if (method == FLOATING_POINT) {
      accumulate(row, 1);
      interleave(row, spare);
    }
  }

  private void accumulate(ByteBuffer row, int wordBytes) {
    int back = wordBytes * samplesPerCell;
    for (int at = back; at < row.limit(); at += wordBytes) {
      switch (wordBytes) {
        case 1 -> row.put(at, (byte) (row.get(at) + row.get(at - back)));
        case 2 -> row.putShort(at, (short) (row.getShort(at) + row.getShort(at - back)));
        case 4 -> row.putInt(at, row.getInt(at) + row.getInt(at - back));
        default -> row.putLong(at, row.getLong(at) + row.getLong(at - back));
      }
    }
  }

  /** The row holds the highest byte of every sample, then the second highest, and so on. */
  private void interleave(ByteBuffer row, byte[] planes) {
    row.get(0, planes);
    int samples = planes.length / sampleBytes;
    for (int plane = 0; plane < sampleBytes; plane++) {
      int place = row.order().equals(ByteOrder.BIG_ENDIAN) ? plane : sampleBytes - 1 - plane;
      for (int i = 0; i < samples; i++) {
        row.put(i * sampleBytes + place, planes[plane * samples + i]);
      }
    }
  }
}
