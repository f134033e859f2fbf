package io.github.orienteering4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The whole command, in a process with little memory. */
class SmallHeapTest {
  @TempDir Path folder;

  private String failure(String input) throws Exception {
    Path file = Files.writeString(folder.resolve("problem.txt"), input);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java, "-Xmx32m", "-cp", "target/classes", Main.class.getName(), file.toString())
            .start();
    String error = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.getInputStream()).isEmpty();
    assertThat(process.waitFor()).isEqualTo(2);
    assertThat(error).hasLineCount(1);
    return error;
  }

  @Test
  void aHugeHeaderTakesNoMemory() throws Exception {
    assertThat(failure("15000 15000 1 0 0 0 0 1 1 1 1 1")).contains("the file ends");
  }

  @ParameterizedTest
  @ValueSource(ints = {1000, 1500})
  void aMapTooBigForTheHeapSaysHowMuchToGiveIt(int side) throws Exception {
    assertThat(
            failure(
                side
                    + " "
                    + side
                    + " 1 0 0 9 9"
                    + " 1 2 3".repeat(2 * side * side / 3)
                    + " 1".repeat(2 * side * side % 3)))
        .containsPattern("-Xmx\\d+m");
  }
}
