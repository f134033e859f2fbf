package io.github.orienteering4j.maps.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.orienteering4j.maps.GeoTerrain;
import io.github.orienteering4j.maps.Raster;
import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.text.WholeFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoDamageTest {
  private static final String UTM = "EPSG:32633";
  private static final String JOB = "--elevation @dem.asc --crs " + UTM + " --course @leg.csv";

  @TempDir Path folder;
  private CommandRun run;

  @BeforeEach
  void writeInputs() throws IOException {
    run =
        new CommandRun(folder)
            .write(
                "dem.asc", "ncols 3\nnrows 1\nxllcorner 500000\nyllcorner 0\ncellsize 10\n0 0 0\n")
            .write("leg.csv", "x,y\n500005,5\n500025,5\n");
  }

  @ParameterizedTest
  @CsvSource({
    "huts.shp, huts.prj",
    "HUTS.SHP, HUTS.PRJ",
    "huts.flt, huts.prj",
    "huts.csvt, huts.prj",
    "huts.asc.gz, huts.prj",
    "huts.tif, huts.prj"
  })
  void aGridNeverChangesThePrjOfAnotherFile(String owner, String prj) throws IOException {
    run.write(owner, "data").write(prj, "EPSG:4326");
    run.refuses(JOB + " --out @a.csv --out @huts.asc", prj, owner);
    assertThat(run.read(prj)).isEqualTo("EPSG:4326");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("dem.asc", "leg.csv", owner, prj);
    run.write(prj, UTM).succeeds(JOB + " --out @huts.asc");
    assertThat(run.read(prj)).isEqualTo(UTM);
  }

  @Test
  void thePrjOfAnEarlierRunIsReplaced() throws IOException {
    String outputs = " --out @r.asc --out @r.tif --out @r.csv";
    run.succeeds(JOB + outputs).succeeds(JOB.replace(UTM, "EPSG:32634") + outputs);
    assertThat(Crs.parse(run.read("r.prj")).to(Crs.WGS84).apply(new Xy(500_000, 0)).x())
        .isCloseTo(21, within(1e-9));
  }

  @Test
  void aStaleSidecarThatIsAnInputIsKept() throws IOException {
    run.write("r.tif.msk", run.read("dem.asc"))
        .refuses(JOB.replace("dem.asc", "r.tif.msk") + " --out @r.tif", "an input");
  }

  @Test
  void anErrorKeepsTheWarningThatExplainsIt() throws IOException {
    run.write(
        "leg.geojson",
"""
{"type":"MultiPoint","coordinates":[[1,2],[3,4]],"crs":{"type":"name","properties":{"name":"EPSG:1"}}}""");
    run.refuses(
        JOB.replace("leg.csv", "leg.geojson"), "off the terrain", "[warning: leg.geojson: ");
  }

  @Test
  void aTableThatCannotBePrintedIsAnError() {
    PrintWriter closed = new PrintWriter(new StringWriter());
    closed.close();
    StringWriter err = new StringWriter();
    assertThat(
            Main.run(
                JOB.replace("@", folder + "/").split(" "), closed, new PrintWriter(err), false))
        .isEqualTo(2);
    assertThat(err.toString()).contains("cannot write to standard output");
  }

  @Test
  void aCommitThatFailsHalfwayIsUndone() throws IOException {
    run.write("old", "earlier").write("stale", "earlier");
    try (WholeFiles files = new WholeFiles()) {
      for (String name : List.of("old", "new", "blocked")) {
        files.add(run.file(name), out -> out.write(1));
      }
      files.remove(run.file("stale"));
      Files.createDirectory(run.file("blocked"));
      assertThatThrownBy(files::commit).hasMessageContaining("blocked");
    }
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("dem.asc", "leg.csv", "old", "stale", "blocked");
    assertThat(run.read("old") + run.read("stale")).isEqualTo("earlierearlier");
  }

  @Test
  void anInterruptedWriteSaysSo() throws IOException {
    GeoTerrain terrain = GeoTerrain.builder().elevation(Raster.read(run.file("dem.asc"))).build();
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> terrain.writeHeights(run.file("h.tif")))
        .hasMessageEndingWith("interrupted");
    assertThat(Thread.interrupted()).isTrue();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("dem.asc", "leg.csv");
  }

  @Test
  void choicesInFreeOrderHaveTheirMarginChecked() throws IOException {
    run.write(
            "wide.asc",
            "ncols 9\nnrows 21\nxllcorner 0\nyllcorner 0\ncellsize 10\n"
                + "6 6 6 6 6 6 6 6 6\n".repeat(21))
        .write("leg.csv", "x,y\n5,105\n85,105\n");
    String job = "--runnability @wide.asc --course @leg.csv --free-order --margin 60";
    assertThat(run.succeeds(job).err()).doesNotContain("margin");
    assertThat(run.succeeds(job + " --choices 2 --max-loss 100").err())
        .contains("another choice for leg 1");
  }
}
