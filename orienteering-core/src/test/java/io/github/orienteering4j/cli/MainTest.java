package io.github.orienteering4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  private record Outcome(int status, String out, String err) {}

  private static Outcome run(String input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            args,
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            new PrintStream(out),
            new PrintStream(err));
    return new Outcome(status, out.toString().strip(), err.toString().strip());
  }

  @Test
  void printsOnlyTheAnswer() throws IOException {
    assertThat(run("", "../docs/examples/sample-1.txt")).isEqualTo(new Outcome(0, "38", ""));
    assertThat(run(Files.readString(Path.of("../docs/examples/sample-2.txt"))))
        .isEqualTo(new Outcome(0, "204", ""));
  }

  @Test
  void hasHelpAndAVersion() {
    assertThat(run("", "--help").out()).startsWith("Usage:");
    assertThat(run("", "--version").out()).startsWith("orienteering ");
  }

  @ParameterizedTest
  @CsvSource({
    "-, 'standard input: line 1, column 3: expected the number of columns'",
    "missing.txt, cannot read missing.txt",
    "src, cannot read src",
    "--fast, unknown option --fast",
    "a b, expected one file"
  })
  void badInputGetsOneLineAndStatusTwo(String args, String message) {
    Outcome outcome = run("1 x", args.split(" "));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).hasLineCount(1).startsWith("orienteering: " + message);
  }
}
