package io.github.orienteering4j.problem;

import io.github.orienteering4j.internal.exact.ExactMap;
import io.github.orienteering4j.terrain.Course;
import io.github.orienteering4j.terrain.TerrainMap;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/**
 * A map and a course from a problem file, under Tobler's hiking function with four neighbors and 10
 * m tiles. The {@linkplain io.github.orienteering4j.problem package page} gives the format and its
 * limits. Immutable.
 */
public final class Problem {
  private final ExactMap terrain;
  private final Course course;

  Problem(ExactMap terrain, Course course) {
    this.terrain = terrain;
    this.course = course;
  }

  /**
   * Reads a problem file. Takes 32 bytes a tile while reading, and keeps half of that.
   *
   * @param file the file, gzipped or not
   * @return the problem
   * @throws ProblemFormatException if the content is not a problem, or does not fit the heap
   * @throws IOException if the file cannot be read
   */
  public static Problem read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in);
    }
  }

  /**
   * Reads a problem from a stream, to its end.
   *
   * @param in the bytes of a problem file; needs no buffering, and is not closed
   * @return the problem
   * @throws ProblemFormatException if the content is not a problem, or does not fit the heap
   * @throws IOException if the stream cannot be read
   */
  public static Problem read(InputStream in) throws IOException {
    return ProblemReader.read(Objects.requireNonNull(in, "in"));
  }

  /** {@return the terrain, each value being the double nearest to the one written} */
  public TerrainMap map() {
    return terrain.map();
  }

  /** {@return the start and the controls} */
  public Course course() {
    return course;
  }

  @Override
  public String toString() {
    return "Problem[" + map() + ", " + course.controls().size() + " controls]";
  }
}
