package io.github.orienteering4j.maps.internal.raster;

import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import java.util.stream.IntStream;

/** The tags of one TIFF image, as numbers and text whatever their stored type. */
record TiffTags(Directory directory) {
  /** Empty if the tag is missing. */
  double[] numbers(int tag) {
    Entry entry = directory.getEntryById(tag);
    Object value = entry == null ? null : entry.getValue();
    if (value instanceof Number number) {
      return new double[] {number.doubleValue()};
    }
    if (value == null || !value.getClass().isArray()) {
      return new double[0];
    }
    return IntStream.range(0, java.lang.reflect.Array.getLength(value))
        .mapToDouble(i -> ((Number) java.lang.reflect.Array.get(value, i)).doubleValue())
        .toArray();
  }

  long number(int tag, long ifMissing) {
    double[] numbers = numbers(tag);
    return numbers.length == 0 ? ifMissing : (long) numbers[0];
  }

  String text(int tag) {
    Entry entry = directory.getEntryById(tag);
    return entry == null ? "" : String.valueOf(entry.getValue()).replace("\0", "").strip();
  }
}
