package io.github.orienteering4j.maps.internal.raster;

import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.WktReader;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.Numbers;
import io.github.orienteering4j.maps.internal.text.TextFiles;
import io.github.orienteering4j.maps.internal.text.WholeFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/** Esri ASCII grids: a header of keywords, then the values from the northwest, row by row. */
final class AsciiGrid {
  private static final Pattern KEY =
      Pattern.compile("ncols|nrows|[xy]ll(corner|center)|cellsize|d[xy]|nodata_value");
  private static final String SEPARATORS = " \t\f;\"\u00a0\ufeff\u001a";
  private static final int MAX_TITLE_LINES = 10;
  private static final double DEFAULT_NO_DATA = -9999;

  private final Path file;
  private final BufferedReader text;
  private final Map<String, Double> header = new HashMap<>();
  private List<String> words = List.of();
  private long line;
  private boolean sawPoint;
  private boolean sawComma;

  private AsciiGrid(Path file, BufferedReader text) {
    this.file = file;
    this.text = text;
  }

  static RasterData read(Path file) throws IOException {
    try (BufferedReader text = TextFiles.open(file)) {
      AsciiGrid grid = new AsciiGrid(file, text);
      grid.readHeader();
      String prj = projectionBeside(file);
      GridFrame frame = grid.frame(prj.isBlank() ? Crs.NONE : Crs.parse(prj));
      return new RasterData(frame, grid.readValues(frame), WktReader.heightUnit(prj));
    }
  }

  private static String projectionBeside(Path file) throws IOException {
    for (String extension : List.of(".prj", ".PRJ", ".Prj")) {
      Path prj = WholeFiles.beside(file, extension);
      if (Files.isRegularFile(prj) && Files.size(prj) > 0) {
        return TextFiles.read(prj);
      }
    }
    return "";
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
    int titles = 0;
    while (nextLine() && titles <= MAX_TITLE_LINES) {
      String key = words.get(0).toLowerCase(Locale.ROOT).replace("centre", "center");
      key = key.equals("nodata") ? "nodata_value" : key;
      if (KEY.matcher(key).matches()) {
        if (words.size() != 2 || header.containsKey(key)) {
          throw new BadInput(line, key + " must be given once, with one value");
        }
        header.put(
            key,
            key.equals("nodata_value")
                ? value(words.get(1))
                : Numbers.require(words.get(1), key, line));
      } else if (header.isEmpty()) {
        titles++;
      } else {
        break;
      }
    }
    if (header.isEmpty()) {
      throw RasterData.convertible(
          "this is not a GeoTIFF, an SRTM .hgt or an ASCII grid with a header like \"ncols 100\"",
          "gdal_translate",
          file);
    }
  }

  private GridFrame frame(Crs crs) throws IOException {
    double rows = positive("nrows");
    double columns = positive("ncols");
    if (rows != Math.rint(rows) || columns != Math.rint(columns)) {
      throw new BadInput("nrows and ncols must be whole numbers");
    }
    Cells.checkSize("raster", (long) rows, (long) columns, 0);
    if (rows * columns > (double) Files.size(file)) {
      throw new BadInput(
          "the file is too short for " + (int) rows + " rows of " + (int) columns + " values");
    }
    double width = positive(header.containsKey("dx") ? "dx" : "cellsize");
    double height =
        positive(header.containsKey("dx") || header.containsKey("dy") ? "dy" : "cellsize");
    Xy corner = new Xy(lowerEdge("x", width), lowerEdge("y", height) + rows * height);
    return GridFrame.of(crs, (int) rows, (int) columns, corner, width, height);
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

  private Cells readValues(GridFrame frame) throws IOException {
    double noData = header.getOrDefault("nodata_value", DEFAULT_NO_DATA);
    Cells cells = new Cells(frame.rows(), frame.columns(), true);
    int total = frame.rows() * frame.columns();
    String promise = "the header promises " + frame.rows() + " rows of " + frame.columns();
    int count = 0;
    int lines = 0;
    BadInput ragged = null;
    for (; !words.isEmpty() && !(count == total && isTrailer()); nextLine()) {
      for (String word : words) {
        double value = value(word);
        if (count == total) {
          throw new BadInput(line, promise + ", but there are more values");
        }
        cells.set(count++, isNoData(value, noData) ? Double.NaN : value);
      }
      lines++;
      if (ragged == null && words.size() != frame.columns()) {
        ragged = new BadInput(line, promise + ", but this row has " + words.size());
      }
    }
    // Rows may be wrapped in any way, but a line for each row must hold just that row.
    if (ragged != null && lines == frame.rows()) {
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

  /** Writers print the least float with more digits in the header than in the grid. */
  private static boolean isNoData(double value, double noData) {
    return value == noData || (Math.abs(noData) > 1e30 && Math.abs(value / noData - 1) < 1e-5);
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
