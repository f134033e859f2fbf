package io.github.orienteering4j.maps;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.orienteering4j.terrain.TerrainMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetTest {
  private static final String COURSE = "code,x,y\nS,500015,15\n31,500045,105\nF,500105,30\n";

  private Fixtures files;
  private GeoTerrain terrain;

  @BeforeEach
  void useFolder(@TempDir Path folder) throws IOException {
    files = new Fixtures(folder);
    terrain = GeoTerrain.builder().elevation(files.utm("a", (r, c) -> 0)).build();
  }

  private PlacedCourse place(String csv) throws IOException {
    return terrain.place(GeoCourse.read(files.file("course.csv", csv)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "x;=1+1;#x;'=1+1;",
        "x; @A1#x; '@A1",
        "x|+A1#x|'+A1",
        "x\t=A1#x '=A1",
        "`\u0001=A1`#` '=A1`",
        "x;\"-A1#\"x;\"\"'-A1\"",
        "x,=A1#\"x,'=A1\"",
        "Start - north-east#Start - north-east"
      })
  void noCellStartsAFormula(String code, String written) throws IOException {
    PlacedCourse course =
        terrain.place(Fixtures.leg(Control.atXy(code, 500005, 5), Control.atXy("F", 500015, 5)));
    Path out = files.folder().resolve("route.csv");
    RouteReport.of(course, Fixtures.plan(terrain, course)).write(out);
    assertThat(Files.readAllLines(out).get(1)).startsWith("1,1," + written + ",F,");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total,1500165,150",
        "Summe:,1500165,150",
        "Yhteensä,1500165,150",
        "ИТОГО,1500165,150",
        "Grand Total,,",
        "Average,500055,50",
        ",1500165,150",
        "Sum,1500165,150\nMoyenne,500055,50"
      })
  void aTotalIsLeftOutWithAWarning(String row) throws IOException {
    PlacedCourse course = place(COURSE + row);
    assertThat(course.controls()).extracting(Control::code).containsExactly("S", "31", "F");
    assertThat(course.warnings().get(0)).startsWith("line 5").endsWith("is left out");
  }

  @Test
  void aRowWithOneSignOfATotalIsKeptWithAWarning() throws IOException {
    PlacedCourse named = place(COURSE + "Total,500100,100");
    assertThat(named.controls()).hasSize(4);
    assertThat(named.warnings()).singleElement().asString().contains("taken as a control");
    GeoTerrain local = GeoTerrain.of(TerrainMap.of(9, 9, (r, c) -> 6, (r, c) -> 0));
    PlacedCourse summed =
        local.place(GeoCourse.read(files.file("b.csv", "x,y\n5,15\n25,20\n30,35")));
    assertThat(summed.controls()).hasSize(3);
    assertThat(summed.warnings())
        .singleElement()
        .asString()
        .contains("line 4", "taken as a control");
  }

  @Test
  void aSummitIsNoSum() throws IOException {
    assertThat(place(COURSE + "Summit,500055,50").warnings()).isEmpty();
  }
}
