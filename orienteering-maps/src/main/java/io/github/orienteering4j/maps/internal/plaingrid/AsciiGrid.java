package io.github.orienteering4j.maps.internal.plaingrid;

import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.raster.CellSource;
import io.github.orienteering4j.maps.internal.raster.Cells;
import io.github.orienteering4j.maps.internal.raster.Metadata;
import io.github.orienteering4j.maps.internal.raster.Placement;
import io.github.orienteering4j.maps.internal.raster.RasterFile;
import io.github.orienteering4j.maps.internal.raster.SampleType;
import io.github.orienteering4j.maps.internal.raster.StoredRaster;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.Numbers;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/** Esri ASCII grids: a header of keywords, then the values from the northwest, row by row. */
public final class AsciiGrid {
  /** Two counts, two coordinates and a cell size. */
  public static final int REQUIRED_KEYS = 5;

  private static final Pattern KEY =
      Pattern.compile("ncols|nrows|[xy]ll(corner|center)|cellsize|d[xy]|nodata_value");
  private static final String SEPARATORS = " \t\f;\"\u00a0\ufeff\u001a";
  private static final int MAX_GZIP_RATIO = 1032;
  private static final double DEFAULT_NO_DATA = -9999;

  private final RasterFile file;
  private final BufferedReader text;
  private final Map<String, Double> header = new HashMap<>();
  private List<String> words = List.of();
  private long line;
  private boolean sawPoint;
  private boolean sawComma;

  private AsciiGrid(RasterFile file, BufferedReader text) {
    this.file = file;
    this.text = text;
  }

  public static boolean isHeaderLine(String line) {
    StringTokenizer words = new StringTokenizer(line, SEPARATORS);
    return words.hasMoreTokens() && KEY.matcher(asKey(words.nextToken())).matches();
  }

  private static String asKey(String word) {
    String key = word.toLowerCase(Locale.ROOT).replace("centre", "center");
    return key.equals("nodata") ? "nodata_value" : key;
  }

  public static StoredRaster read(RasterFile file, Metadata sidecar) throws IOException {
    try (BufferedReader text = file.openText()) {
      AsciiGrid grid = new AsciiGrid(file, text);
      grid.readHeader();
      Placement placement = grid.placement();
      double noData =
          grid.header.getOrDefault("nodata_value", sidecar.noData().orElse(DEFAULT_NO_DATA));
      Metadata metadata =
          Metadata.of(Optional.of(placement), OptionalDouble.of(noData))
              .completedBy(Metadata.ofPrj(file), file)
              .completedBy(sidecar, file);
      CellSource numbers = new SequentialCells(() -> readCells(file));
      return new StoredRaster(grid.rows(), grid.columns(), numbers, SampleType.TEXT, metadata);
    }
  }

  private static Cells readCells(RasterFile file) throws IOException {
    try (BufferedReader text = file.openText()) {
      AsciiGrid grid = new AsciiGrid(file, text);
      grid.readHeader();
      Cells cells = grid.readValues(grid.rows(), grid.columns());
      if (file.isGzip()) {
        // The checksum is verified at the end, which may lie beyond some notes.
        text.transferTo(Writer.nullWriter());
      }
      return cells;
    }
  }

  /** Moves to the next line that is not blank. At the end there are no words. */
  private boolean nextLine() throws IOException {
    words = new ArrayList<>();
    while (words.isEmpty()) {
      String next = text.readLine();
      if (next == null) {
        return false;
      }
      line++;
      for (StringTokenizer all = new StringTokenizer(next, SEPARATORS); all.hasMoreTokens(); ) {
        words.add(all.nextToken());
      }
    }
    return true;
  }

  private void readHeader() throws IOException {
    while (nextLine()) {
      String key = asKey(words.get(0));
      if (KEY.matcher(key).matches()) {
        if (words.size() != 2 || header.containsKey(key)) {
          throw new BadInput(line, key + " must be given once, with one value");
        }
        header.put(
            key,
            key.equals("nodata_value")
                ? value(words.get(1))
                : Numbers.require(words.get(1), key, line));
        if (header.containsKey("nrows") && header.containsKey("ncols")) {
          checkSize();
        }
      } else if (!header.isEmpty()) {
        break;
      }
    }
  }

  /** This comes before any values are read, since all of them may be on one line. */
  private void checkSize() throws IOException {
    double rows = positive("nrows");
    double columns = positive("ncols");
    if (rows != Math.rint(rows) || columns != Math.rint(columns)) {
      throw new BadInput("nrows and ncols must be whole numbers");
    }
    Cells.checkSize("raster", (long) rows, (long) columns, 0);
    if (rows * columns > (double) Files.size(file.path()) * (file.isGzip() ? MAX_GZIP_RATIO : 1)) {
      throw new BadInput(
          "the file is too short for " + (int) rows + " rows of " + (int) columns + " values");
    }
    Cells.checkSize("raster", (long) rows, (long) columns, Double.BYTES);
  }

  private int rows() {
    return (int) positive("nrows");
  }

  private int columns() {
    return (int) positive("ncols");
  }

  private Placement placement() {
    int rows = rows();
    double width = positive(header.containsKey("dx") ? "dx" : "cellsize");
    double height =
        positive(header.containsKey("dx") || header.containsKey("dy") ? "dy" : "cellsize");
    Xy corner = new Xy(lowerEdge("x", width), lowerEdge("y", height) + rows * height);
    return Placement.northUp(corner, width, height);
  }

  private double positive(String key) {
    if (!(required(key) > 0)) {
      throw new BadInput(key + " must be positive, but is " + Numbers.format(required(key)));
    }
    return required(key);
  }

  private double lowerEdge(String axis, double cellSize) {
    Double center = header.get(axis + "llcenter");
    if (center != null && header.containsKey(axis + "llcorner")) {
      throw new BadInput("the header has both " + axis + "llcenter and " + axis + "llcorner");
    }
    return center == null ? required(axis + "llcorner") : center - cellSize / 2;
  }

  private double required(String key) {
    Double value = header.get(key);
    if (value == null) {
      throw new BadInput(line, "the header ends without " + key);
    }
    return value;
  }

  private Cells readValues(int rows, int columns) throws IOException {
    Cells cells = new Cells(rows, columns, true);
    int total = rows * columns;
    String promise = "the header promises " + rows + " rows of " + columns;
    int count = 0;
    int lines = 0;
    BadInput ragged = null;
    for (; !words.isEmpty() && !(count == total && isTrailer()); nextLine()) {
      for (String word : words) {
        double value = value(word);
        if (count == total) {
          throw new BadInput(line, promise + ", but there are more values");
        }
        cells.set(count++, value);
      }
      lines++;
      if (ragged == null && words.size() != columns) {
        ragged = new BadInput(line, promise + ", but this row has " + words.size());
      }
    }
    // Rows may be wrapped in any way, but a line for each row must hold just that row.
    if (ragged != null && lines == rows) {
      throw ragged;
    }
    if (count < total) {
      throw new BadInput(line, promise + ", but the file ends after " + count + " values");
    }
    return cells;
  }

  /** Some programs append notes to a complete grid. */
  private boolean isTrailer() {
    String word = words.get(0).toLowerCase(Locale.ROOT);
    return word.matches("(?!nan|null)[a-z#].*") && !KEY.matcher(word).matches();
  }

  private double value(String word) {
    double value = Numbers.parse(word);
    if (Double.isNaN(value)) {
      if (word.matches("(?i)[+-]?nan|null")) {
        return value;
      }
      String hint = word.indexOf(',') >= 0 ? "; separate values by spaces, not commas" : "";
      throw new BadInput(line, BadInput.quote(word) + " is not a number" + hint);
    }
    sawPoint |= word.indexOf('.') >= 0;
    sawComma |= word.indexOf(',') >= 0 && !word.endsWith(",");
    if (sawPoint && sawComma) {
      throw new BadInput(
          line, "the values mix decimal points and commas, as in " + BadInput.quote(word));
    }
    return value;
  }
}
