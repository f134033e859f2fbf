package io.github.orienteering4j;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.orienteering4j.problem.Problem;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;

/** Outside data with known answers, in the folder that the property reference.data names. */
public final class ReferenceData {
  private ReferenceData() {}

  /** Skips the calling test if the property is not set. */
  public static Path path(String name) {
    String folder = System.getProperty("reference.data", "");
    assumeTrue(!folder.isEmpty(), "reference.data is not set");
    return Path.of(folder, name);
  }

  public static Problem problem(String name) throws IOException {
    Path plain = path("problems/" + name + ".txt");
    return Problem.read(Files.exists(plain) ? plain : path("problems/" + name + ".txt.gz"));
  }

  public static BigInteger answer(String name) throws IOException {
    return new BigInteger(Files.readString(path("problems/" + name + ".answer")).strip());
  }
}
