package io.github.orienteering4j.maps.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.github.orienteering4j.maps.internal.analysis.PairTable;
import io.github.orienteering4j.maps.internal.placing.CourseOnTiles;
import io.github.orienteering4j.maps.internal.terrain.CostUnit;
import io.github.orienteering4j.maps.internal.text.Numbers;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;

/** Writes a row for each ordered pair of points. */
public final class CsvPairs {
  private CsvPairs() {}

  /** If the points are one set, the pair of a point with itself is left out. */
  public static void write(PairTable table, boolean isOneSet, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    CsvWriter csv = CsvWriter.builder().bufferSize(0).build(text);
    List<String> origins = names(table.origins());
    List<String> destinations = names(table.destinations());
    CostUnit unit = table.origins().terrain().costUnit();
    try {
      csv.writeRecord("from", "to", "cost", "length", "climb");
      for (int from = 0; from < origins.size(); from++) {
        for (int to = 0; to < destinations.size(); to++) {
          if (!isOneSet || from != to) {
            double cost = table.cost(from, to);
            csv.writeRecord(
                origins.get(from),
                destinations.get(to),
                Double.isFinite(cost) ? unit.digits(cost) : "",
                meters(table.lengthMeters(from, to)),
                meters(table.climbMeters(from, to)));
          }
        }
      }
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
    text.flush();
  }

  private static List<String> names(CourseOnTiles points) {
    return points.course().points().stream().map(point -> CsvText.defused(point.code())).toList();
  }

  private static String meters(double value) {
    return Double.isFinite(value) ? Numbers.format(value, 2) : "";
  }
}
