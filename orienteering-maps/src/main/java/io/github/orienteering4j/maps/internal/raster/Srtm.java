package io.github.orienteering4j.maps.internal.raster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.text.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** SRTM .hgt: big-endian shorts on the whole degree whose southwest corner is in the name. */
final class Srtm {
  private static final Pattern CORNER = Pattern.compile("(?i)([NS])(\\d\\d)_?([EW])(\\d{3})");
  private static final int[] SIDES = {1201, 3601};
  private static final int MAX_BYTES = 3601 * 3601 * Short.BYTES;
  private static final short VOID = -32768;

  private Srtm() {}

  static boolean isNamed(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".hgt");
  }

  static StoredRaster read(RasterFile file, Metadata sidecar) throws IOException {
    try (InputStream in = file.open()) {
      StoredRaster tile =
          file.isZip()
              ? readZipped(new ZipInputStream(in, ISO_8859_1), file.name())
              : decode(in.readNBytes(MAX_BYTES + 1), file.name());
      return new StoredRaster(
          tile.cells(), tile.type(), tile.metadata().completedBy(sidecar, file));
    }
  }

  private static StoredRaster readZipped(ZipInputStream zip, String archiveName)
      throws IOException {
    StoredRaster found = null;
    for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
      String name = entry.getName().replaceFirst(".*/", "");
      if (isNamed(name) && !name.startsWith("._")) {
        if (found != null) {
          throw new BadInput("the archive holds several .hgt files; unpack the one that you need");
        }
        found = decode(zip.readNBytes(MAX_BYTES + 1), name + " " + archiveName);
      }
    }
    if (found == null) {
      throw new BadInput("the archive holds no .hgt file; unpack it first");
    }
    return found;
  }

  private static StoredRaster decode(byte[] bytes, String name) {
    Matcher corner = CORNER.matcher(name);
    if (!corner.find()) {
      throw new BadInput("an .hgt file is placed by its name, which must be like N42E001.hgt");
    }
    int side = (int) Math.sqrt(bytes.length / 2.0);
    if (side * side * 2 != bytes.length || Arrays.binarySearch(SIDES, side) < 0) {
      throw new BadInput(
          "an .hgt file holds 1201 or 3601 rows and columns; this one's size fits neither");
    }
    Cells cells = new Cells(side, side, false);
    ShortBuffer heights = ByteBuffer.wrap(bytes).asShortBuffer();
    for (int i = 0; i < side * side; i++) {
      cells.set(i, heights.get(i));
    }
    int south =
        Integer.parseInt(corner.group(2)) * (corner.group(1).equalsIgnoreCase("S") ? -1 : 1);
    int west = Integer.parseInt(corner.group(4)) * (corner.group(3).equalsIgnoreCase("W") ? -1 : 1);
    // The outermost samples lie on the whole degrees.
    double step = 1.0 / (side - 1);
    Xy outer = new Xy(west - step / 2, south + 1 + step / 2);
    Metadata metadata =
        new Metadata(
            "",
            Optional.of(Placement.northUp(outer, step, step)),
            Optional.of(new Metadata.Reference(Crs.WGS84, 1)),
            OptionalDouble.of(VOID),
            Scaling.NONE,
            1);
    return new StoredRaster(cells, SampleType.SHORT, metadata);
  }
}
