package io.github.orienteering4j.maps.internal.tiff;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.orienteering4j.maps.internal.text.Numbers;
import java.nio.ByteBuffer;
import java.util.Map;

/** The tags of one TIFF image, as numbers and text whatever their stored type. */
record TiffTags(TiffFile file, Map<Integer, Field> fields) {
  /** The size of a value of each type, by the type's code. */
  private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

  /** Where in the file a tag's values are. */
  record Field(int type, long count, long offset) {
    int valueBytes() {
      return type < TYPE_BYTES.length ? TYPE_BYTES[type] : 0;
    }

    long bytes() {
      return (long) ((double) count * valueBytes());
    }
  }

  boolean has(int tag) {
    return fields.containsKey(tag);
  }

  /** Empty if the tag is missing. */
  double[] numbers(int tag) {
    Field field = fields.get(tag);
    if (field == null) {
      return new double[0];
    }
    ByteBuffer values = values(tag, field);
    double[] numbers = new double[(int) field.count()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = next(values, field);
    }
    return numbers;
  }

  private ByteBuffer values(int tag, Field field) {
    if (field.valueBytes() == 0) {
      throw TiffFile.damaged("tag " + tag + " is of the unknown type " + field.type());
    }
    return file.bytes(field.offset(), field.bytes(), "tag " + tag);
  }

  private static double next(ByteBuffer values, Field field) {
    return switch (field.type()) {
      case 5 -> {
        double numerator = (double) TiffFile.unsigned(values, 4);
        yield numerator / (double) TiffFile.unsigned(values, 4);
      }
      case 6 -> values.get();
      case 8 -> values.getShort();
      case 9 -> values.getInt();
      case 10 -> (double) values.getInt() / values.getInt();
      case 11 -> values.getFloat();
      case 12 -> values.getDouble();
      default -> (double) TiffFile.unsigned(values, field.valueBytes());
    };
  }

  long number(int tag, long ifMissing) {
    double[] numbers = numbers(tag);
    return numbers.length == 0 ? ifMissing : (long) numbers[0];
  }

  String text(int tag) {
    Field field = fields.get(tag);
    if (field == null) {
      return "";
    }
    if (field.valueBytes() > 1 && field.count() == 1) {
      return Numbers.format(numbers(tag)[0]);
    }
    return UTF_8.decode(values(tag, field)).toString().replace("\0", "").strip();
  }
}
