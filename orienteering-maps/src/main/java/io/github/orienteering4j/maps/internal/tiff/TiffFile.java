package io.github.orienteering4j.maps.internal.tiff;

import io.github.orienteering4j.maps.internal.text.BadInput;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The images of a TIFF or BigTIFF, whose bytes are read only when they are asked for. */
final class TiffFile implements Closeable {
  private static final int BIG_TIFF_VERSION = 43;
  private static final int MAX_IMAGES = 1000;
  private static final int MAX_TAGS = 65535;

  private final FileChannel channel;
  private final long size;
  private ByteOrder order = ByteOrder.LITTLE_ENDIAN;

  TiffFile(Path path) throws IOException {
    size = Files.size(path);
    channel = FileChannel.open(path);
  }

  static BadInput damaged(String cause) {
    return new BadInput("the TIFF is damaged: " + cause);
  }

  /** At least one, in the order of the file. */
  List<TiffTags> images() {
    order = bytes(0, 1, "its header").get() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    int wordBytes = bytes(2, 2, "its header").getShort() == BIG_TIFF_VERSION ? 8 : 4;
    int countBytes = wordBytes == 8 ? 8 : 2;
    int entryBytes = 4 + 2 * wordBytes;
    List<TiffTags> images = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    long listedBytes = 0;
    long at = unsigned(bytes(wordBytes, wordBytes, "its header"), wordBytes);
    while (at != 0 && seen.add(at) && images.size() < MAX_IMAGES) {
      long count = unsigned(bytes(at, countBytes, "a list of tags"), countBytes);
      if (count < 0 || count > MAX_TAGS) {
        throw damaged("an image claims " + count + " tags");
      }
      ByteBuffer entries = bytes(at + countBytes, count * entryBytes + wordBytes, "a list of tags");
      // Lists that share their bytes could fill the heap from a small file.
      listedBytes += entries.limit();
      if (listedBytes > size) {
        throw damaged("its lists of tags overlap");
      }
      Map<Integer, TiffTags.Field> fields = new HashMap<>();
      for (int i = 0; i < count; i++) {
        int tag = (int) unsigned(entries, 2);
        fields.putIfAbsent(tag, field(entries, at + countBytes, wordBytes));
      }
      images.add(new TiffTags(this, fields));
      at = unsigned(entries, wordBytes);
    }
    if (images.isEmpty()) {
      throw damaged("it holds no image");
    }
    return images;
  }

  /** Values that fit in a word stand in the entry itself. */
  private static TiffTags.Field field(ByteBuffer entries, long entriesOffset, int wordBytes) {
    int type = (int) unsigned(entries, 2);
    long count = unsigned(entries, wordBytes);
    TiffTags.Field inline = new TiffTags.Field(type, count, entriesOffset + entries.position());
    long pointer = unsigned(entries, wordBytes);
    return inline.bytes() <= wordBytes ? inline : new TiffTags.Field(type, count, pointer);
  }

  static long unsigned(ByteBuffer from, int bytes) {
    return switch (bytes) {
      case 1 -> Byte.toUnsignedLong(from.get());
      case 2 -> Short.toUnsignedLong(from.getShort());
      case 4 -> Integer.toUnsignedLong(from.getInt());
      default -> from.getLong();
    };
  }

  ByteOrder order() {
    return order;
  }

  void checkHolds(long offset, long length, String what) {
    if (offset < 0 || length < 0 || length > size - offset) {
      throw new BadInput("the TIFF is cut short: it ends before " + what + " does");
    }
  }

  ByteBuffer bytes(long offset, long length, String what) {
    checkHolds(offset, length, what);
    if (length > Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory()) / 8) {
      throw new BadInput(what + " of the TIFF is too large, at " + (length >> 20) + " MB");
    }
    try {
      return ByteBuffer.wrap(stream(offset, length, false).readNBytes((int) length)).order(order);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A part of the file, perhaps with the bits of each byte in the opposite order. */
  InputStream stream(long offset, long length, boolean reverseBits) {
    return new ChunkedStream((int) Math.min(length, ChunkedStream.USUAL_BYTES)) {
      private long done;

      @Override
      int fill(byte[] chunk) throws IOException {
        int wanted = (int) Math.min(chunk.length, length - done);
        int count = Math.max(0, channel.read(ByteBuffer.wrap(chunk, 0, wanted), offset + done));
        for (int i = 0; reverseBits && i < count; i++) {
          chunk[i] = (byte) (Integer.reverse(chunk[i]) >>> 24);
        }
        done += count;
        return count;
      }
    };
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
