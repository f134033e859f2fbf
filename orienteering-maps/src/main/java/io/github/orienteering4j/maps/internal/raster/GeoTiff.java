package io.github.orienteering4j.maps.internal.raster;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.Units;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.Numbers;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** The first image of a GeoTIFF, decoded by TwelveMonkeys once it is known to be safe to. */
final class GeoTiff {
  private static final int GDAL_METADATA_TAG = 42112;
  private static final int GDAL_NO_DATA_TAG = 42113;
  private static final int MASK_SUBFILE = 4;
  private static final int BAND_CELLS = 1 << 22;
  private static final String RESAVE = "gdal_translate -co COMPRESS=DEFLATE";

  /** None, LZW, the two codes of Deflate, and PackBits. */
  private static final Set<Long> READABLE = Set.of(1L, 5L, 8L, 32946L, 32773L);

  private static final Map<Long, String> UNREADABLE =
      Map.of(
          6L, "JPEG", 7L, "JPEG", 34887L, "LERC", 34925L, "LZMA", 50000L, "ZSTD", 50001L, "WebP");

  private final Path file;
  private final TiffTags tags;
  private final long rows;
  private final long columns;
  private final long bits;
  private final long format;

  private GeoTiff(Path file, TiffTags tags) {
    this.file = file;
    this.tags = tags;
    rows = tags.number(TIFF.TAG_IMAGE_HEIGHT, 0);
    columns = tags.number(TIFF.TAG_IMAGE_WIDTH, 0);
    bits = tags.number(TIFF.TAG_BITS_PER_SAMPLE, 1);
    format = tags.number(TIFF.TAG_SAMPLE_FORMAT, TIFF.TYPE_BYTE);
  }

  static RasterData read(Path file) throws IOException {
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      CompoundDirectory images = (CompoundDirectory) new TIFFReader().read(in);
      for (int i = 1; i < images.directoryCount(); i++) {
        if ((new TiffTags(images.getDirectory(i)).number(TIFF.TAG_SUBFILE_TYPE, 0) & MASK_SUBFILE)
            != 0) {
          throw RasterData.convertible(
              "no data is marked by a mask", "gdalwarp -ot Float32 -dstnodata nan", file);
        }
      }
      in.seek(0);
      return new GeoTiff(file, new TiffTags(images.getDirectory(0))).decode(in);
    } catch (BadInput e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The decoder reports damage with whatever exception it runs into.
      String cause = e.getMessage() == null ? "" : " (" + e.getMessage() + ")";
      throw RasterData.convertible(
          "the TIFF is damaged or of an unusual kind" + cause, RESAVE, file);
    }
  }

  private RasterData decode(ImageInputStream in) throws IOException {
    Cells.checkSize("raster", rows, columns, 0);
    checkEncoding();
    checkBlocks(in.length());
    GeoKeys keys = new GeoKeys(tags);
    GridFrame frame = TiffPlacement.frame(tags, keys, (int) rows, (int) columns, file);
    ImageReader reader = new TIFFImageReaderSpi().createReaderInstance(null);
    try {
      reader.setInput(in);
      double unit = Units.ofName(gdalItem("unittype", ""));
      return new RasterData(
          frame, readCells(reader), Double.isNaN(unit) ? keys.heightUnit() : unit);
    } finally {
      reader.dispose();
    }
  }

  private void checkEncoding() {
    long bands = tags.number(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
    if (bands != 1) {
      String cause = bands >= 3 ? "this is an RGB picture, or has " : "the raster has ";
      throw RasterData.convertible(
          cause + bands + " bands where one band of values is needed", "gdal_translate -b 1", file);
    }
    long compression = tags.number(TIFF.TAG_COMPRESSION, 1);
    if (!READABLE.contains(compression)) {
      String name = UNREADABLE.getOrDefault(compression, "type " + compression);
      throw RasterData.convertible(name + " compression is not supported", RESAVE, file);
    }
    boolean supported =
        format == 3
            ? bits == 32 || bits == 64
            : format < 3 && (bits == 8 || bits == 16 || bits == 32);
    if (!supported) {
      throw RasterData.convertible(
          "samples of " + bits + " bits in format " + format + " are not supported",
          "gdal_translate -ot Float64 -co NBITS=64",
          file);
    }
  }

  /** The decoder would fill a missing block with other bytes of the file. */
  private void checkBlocks(long fileBytes) {
    boolean tiled = tags.numbers(TIFF.TAG_TILE_OFFSETS).length > 0;
    double[] offsets = tags.numbers(tiled ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
    double[] counts = tags.numbers(tiled ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS);
    double width = tags.number(TIFF.TAG_TILE_WIDTH, columns);
    double blocks = Math.ceil(columns / width) * Math.ceil((double) rows / blockRows());
    if (offsets.length < blocks || counts.length < blocks) {
      throw new BadInput("the TIFF is damaged: it lists too few blocks for its size");
    }
    for (int i = 0; i < blocks; i++) {
      if (counts[i] == 0 || offsets[i] == 0) {
        throw RasterData.convertible("the TIFF is sparse: some blocks are left out", RESAVE, file);
      }
      if (offsets[i] + counts[i] > fileBytes) {
        throw new BadInput("the TIFF is cut short: it ends before block " + (i + 1) + " does");
      }
    }
  }

  private long blockRows() {
    long height = tags.number(TIFF.TAG_TILE_HEIGTH, tags.number(TIFF.TAG_ROWS_PER_STRIP, rows));
    return height < 1 ? rows : Math.min(height, rows);
  }

  private Cells readCells(ImageReader reader) throws IOException {
    double scale = Numbers.parse(gdalItem("scale", "1"));
    double offset = Numbers.parse(gdalItem("offset", "0"));
    boolean single = format == 3 && bits == 32;
    double noData = Numbers.parse(tags.text(GDAL_NO_DATA_TAG));
    if (single) {
      noData = (float) Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, noData));
    }
    Cells cells = new Cells(rows, columns, (bits > 16 && !single) || scale != 1 || offset != 0);
    // Only whole rows of whole blocks are cropped correctly, and only readRaster keeps the values.
    int bandRows = (int) (blockRows() * Math.max(1, BAND_CELLS / columns / blockRows()));
    ImageReadParam band = reader.getDefaultReadParam();
    double[] samples = new double[(int) columns];
    for (int top = 0; top < rows; top += bandRows) {
      int height = (int) Math.min(bandRows, rows - top);
      band.setSourceRegion(new Rectangle(0, top, samples.length, height));
      java.awt.image.Raster decoded = reader.readRaster(0, band);
      for (int row = 0; row < height; row++) {
        decoded.getSamples(
            decoded.getMinX(), decoded.getMinY() + row, samples.length, 1, 0, samples);
        for (int column = 0; column < samples.length; column++) {
          double value = signed(samples[column]);
          cells.set(
              (top + row) * samples.length + column,
              value == noData ? Double.NaN : value * scale + offset);
        }
      }
    }
    return cells;
  }

  /** Java's rasters have only unsigned bytes and only signed ints. */
  private double signed(double sample) {
    if (format == 2 && bits == 8) {
      return (byte) (int) sample;
    }
    return format == 1 && bits == 32 ? (double) Integer.toUnsignedLong((int) sample) : sample;
  }

  private String gdalItem(String role, String ifMissing) {
    Matcher item =
        Pattern.compile("role=\"" + role + "\"[^>]*>([^<]*)<")
            .matcher(tags.text(GDAL_METADATA_TAG));
    return item.find() ? item.group(1) : ifMissing;
  }
}
