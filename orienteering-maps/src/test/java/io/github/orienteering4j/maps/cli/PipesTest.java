package io.github.orienteering4j.maps.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Opening a named pipe for a second time waits for ever, hence the timeout. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PipesTest {
  private static final String GROUND = "--friction @cost.asc --crs EPSG:3857 --connectivity 4";
  private static final String POINTS = "code,x,y\nS,5,5\nB,65,5\nA,25,5\nF,95,5\n";

  private CommandRun run;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException, InterruptedException {
    run = new CommandRun(folder);
    run.write(
        "cost.asc", "ncols 10\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 10\n" + "1 ".repeat(10));
    assertThat(new ProcessBuilder("mkfifo", run.file("pipe").toString()).start().waitFor())
        .isZero();
  }

  private void feed(String text) {
    Thread writer =
        new Thread(
            () -> {
              try {
                run.write("pipe", text);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    writer.setDaemon(true);
    writer.start();
  }

  @Test
  void aCourseMayComeThroughAPipe() {
    feed(POINTS);
    assertThat(run.succeeds(GROUND + " --course @pipe").out()).containsPattern("total +170.0");
  }

  @Test
  void soMayOneInFreeOrder() {
    feed(POINTS);
    assertThat(run.succeeds(GROUND + " --course @pipe --free-order").out())
        .containsPattern("total +90.0");
  }

  @Test
  void soMayAllCoursesInFreeOrder() {
    feed(POINTS);
    assertThat(
            run.succeeds(
                    GROUND.replace("--friction", "--runnability")
                        + " --course @pipe --free-order --all-courses")
                .out())
        .contains("no order is better");
  }

  @Test
  void barriersMayComeThroughAPipe() throws IOException {
    feed("{\"type\":\"LineString\",\"coordinates\":[[0.0004,-0.001],[0.0004,0.001]]}");
    run.write("p.csv", POINTS)
        .succeeds("matrix " + GROUND + " --from @p.csv --barriers @pipe --out @m.csv");
    assertThat(run.read("m.csv")).contains("S,B,,,", "S,A,20");
  }

  @Test
  void whatMustBeReadTwiceIsRefused() throws IOException {
    run.write("p.csv", POINTS).refuses("--elevation @pipe --course @p.csv", "is a pipe");
  }
}
