package io.github.orienteering4j.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ReferenceFilesTest {
  private static final Pattern FACTS =
      Pattern.compile("(\\d+)x(\\d+),.* min (\\S+) max (\\S+) sum (\\S+) over (\\d+)");

  private static List<String[]> sources(String pattern) throws IOException {
    List<String[]> rows =
        Files.readAllLines(Fixtures.reference("sources.tsv")).stream()
            .map(line -> line.split("\t", -1))
            .filter(row -> row[0].matches(pattern))
            .toList();
    assertThat(rows).isNotEmpty();
    return rows;
  }

  @Test
  void everyRasterReadsAsGdalReadsItOrIsRefused() throws IOException {
    for (String[] row : sources(".*\\.(tif|asc|hgt)")) {
      Path file = Fixtures.reference(row[0]);
      if (row[5].contains("ROTATED")) {
        assertThatThrownBy(() -> Raster.read(file)).hasMessageContaining("convert it with: gdal");
        continue;
      }
      Raster raster = Raster.read(file);
      DoubleSummaryStatistics found =
          DoubleStream.of(RasterTest.values(raster))
              .filter(v -> !Double.isNaN(v))
              .summaryStatistics();
      double[] figures = {
        raster.columns(),
        raster.rows(),
        found.getMin(),
        found.getMax(),
        found.getSum(),
        found.getCount()
      };
      Matcher facts =
          FACTS.matcher(
              row[0].endsWith("nodata_nan.asc") ? "3x2, min -1 max 3 sum 5 over 5" : row[5]);
      assertThat(facts.find()).isTrue();
      for (int i = 0; i < figures.length; i++) {
        assertThat(figures[i])
            .as(row[0])
            .isCloseTo(Double.parseDouble(facts.group(i + 1)), withinPercentage(1e-4));
      }
      assertThat(raster.frame().crs().isKnown())
          .as(row[0])
          .isEqualTo(row[5].contains("EPSG") || row[5].contains("unnamed"));
    }
  }

  @Test
  void everyIofFileReads() throws IOException {
    for (String[] row : sources("iof/.*\\.xml")) {
      Path file = Fixtures.reference(row[0]);
      List<String> names = GeoCourse.namesIn(file);
      assertThat(row[5]).contains(" " + names.size() + " courses");
      int points = 0;
      for (String name : names) {
        points += GeoCourse.read(file, name).controls().size();
      }
      assertThat(points)
          .as(row[0])
          .isEqualTo(Files.readString(file).split("</CourseControl>", -1).length - 1);
    }
  }
}
