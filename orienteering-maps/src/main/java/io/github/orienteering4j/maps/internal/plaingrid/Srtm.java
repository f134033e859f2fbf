package io.github.orienteering4j.maps.internal.plaingrid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.raster.CellSource;
import io.github.orienteering4j.maps.internal.raster.Cells;
import io.github.orienteering4j.maps.internal.raster.Metadata;
import io.github.orienteering4j.maps.internal.raster.Placement;
import io.github.orienteering4j.maps.internal.raster.RasterFile;
import io.github.orienteering4j.maps.internal.raster.SampleType;
import io.github.orienteering4j.maps.internal.raster.Scaling;
import io.github.orienteering4j.maps.internal.raster.StoredRaster;
import io.github.orienteering4j.maps.internal.text.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;

/** SRTM .hgt: big-endian shorts on the whole degree whose southwest corner is in the name. */
public final class Srtm {
  private static final Pattern CORNER = Pattern.compile("(?i)([NS])(\\d\\d)_?([EW])(\\d{3})");
  private static final int[] SIDES = {1201, 3601};
  private static final int MAX_BYTES = 3601 * 3601 * Short.BYTES;
  private static final short VOID = -32768;

  private Srtm() {}

  public static boolean isNamed(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".hgt");
  }

  public static StoredRaster read(RasterFile file, Metadata sidecar) throws IOException {
    String name = file.name();
    long bytes = Files.size(file.path());
    if (file.isZip()) {
      ZipEntry entry = onlyTile(file.path());
      name = baseName(entry) + " " + name;
      bytes = entry.getSize();
    } else if (file.isGzip()) {
      bytes = sizeInGzipTrailer(file.path());
      // The trailer says nothing if the file is cut short or has several parts.
      bytes = sideOf(bytes) > 0 ? bytes : unpack(file).length;
    }
    Matcher corner = CORNER.matcher(name);
    if (!corner.find()) {
      throw new BadInput("an .hgt file is placed by its name, which must be like N42E001.hgt");
    }
    int side = sideOf(bytes);
    if (side == 0) {
      throw new BadInput(
          "an .hgt file holds 1201 or 3601 rows and columns; this one's size fits neither");
    }
    CellSource heights =
        file.isZip() || file.isGzip()
            ? new SequentialCells(() -> decode(unpack(file), side))
            : new BareRows(file.path(), SampleType.SHORT, ByteOrder.BIG_ENDIAN, 0, 2L * side);
    return new StoredRaster(
        side, side, heights, SampleType.SHORT, metadata(corner, side).completedBy(sidecar, file));
  }

  /** 0 if no tile has so many bytes. */
  private static int sideOf(long bytes) {
    return Arrays.stream(SIDES).filter(side -> 2L * side * side == bytes).findAny().orElse(0);
  }

  private static long sizeInGzipTrailer(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, Files.size(file) - Integer.BYTES));
      byte[] trailer = Arrays.copyOf(in.readNBytes(Integer.BYTES), Integer.BYTES);
      return ByteBuffer.wrap(trailer).order(ByteOrder.LITTLE_ENDIAN).getInt();
    }
  }

  private static String baseName(ZipEntry entry) {
    return entry.getName().replaceFirst(".*/", "");
  }

  private static boolean isTile(ZipEntry entry) {
    return isNamed(baseName(entry)) && !baseName(entry).startsWith("._");
  }

  private static ZipEntry onlyTile(Path archive) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile(), ISO_8859_1)) {
      List<? extends ZipEntry> tiles = zip.stream().filter(Srtm::isTile).toList();
      if (tiles.size() > 1) {
        throw new BadInput("the archive holds several .hgt files; unpack the one that you need");
      }
      if (tiles.isEmpty()) {
        throw new BadInput("the archive holds no .hgt file; unpack it first");
      }
      return tiles.get(0);
    }
  }

  private static byte[] unpack(RasterFile file) throws IOException {
    try (InputStream in = file.open()) {
      if (!file.isZip()) {
        return in.readNBytes(MAX_BYTES + 1);
      }
      // Unlike a ZipFile, the stream verifies the checksum.
      try (ZipInputStream zip = new ZipInputStream(in, ISO_8859_1)) {
        ZipEntry entry = zip.getNextEntry();
        while (entry != null && !isTile(entry)) {
          entry = zip.getNextEntry();
        }
        return zip.readNBytes(MAX_BYTES + 1);
      }
    }
  }

  private static Cells decode(byte[] bytes, int side) {
    if (sideOf(bytes.length) != side) {
      throw new BadInput(
          "the archive is damaged: the .hgt in it is not of the size that it states");
    }
    Cells cells = new Cells(side, side, false);
    ShortBuffer heights = ByteBuffer.wrap(bytes).asShortBuffer();
    for (int i = 0; i < side * side; i++) {
      cells.set(i, heights.get(i));
    }
    return cells;
  }

  private static Metadata metadata(Matcher corner, int side) {
    int south =
        Integer.parseInt(corner.group(2)) * (corner.group(1).equalsIgnoreCase("S") ? -1 : 1);
    int west = Integer.parseInt(corner.group(4)) * (corner.group(3).equalsIgnoreCase("W") ? -1 : 1);
    // The outermost samples lie on the whole degrees.
    double step = 1.0 / (side - 1);
    Xy outer = new Xy(west - step / 2, south + 1 + step / 2);
    return new Metadata(
        "",
        Optional.of(Placement.northUp(outer, step, step)),
        Optional.of(new Metadata.Reference(Crs.WGS84, 1)),
        OptionalDouble.of(VOID),
        Scaling.NONE,
        1);
  }
}
