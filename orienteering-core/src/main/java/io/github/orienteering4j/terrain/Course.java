package io.github.orienteering4j.terrain;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A start and the controls to visit in order, the last being the finish. A tile may occur many
 * times, also twice in a row. Immutable.
 */
public final class Course {
  private final List<Tile> tiles;

  private Course(List<Tile> tiles) {
    this.tiles = tiles;
  }

  /**
   * Returns the course through the given tiles.
   *
   * @param tiles the start, then each control
   * @return the course
   * @throws IllegalArgumentException if there are fewer than two tiles
   */
  public static Course of(Tile... tiles) {
    return of(List.of(tiles));
  }

  /**
   * Returns the course through the given tiles.
   *
   * @param tiles the start, then each control; copied
   * @return the course
   * @throws IllegalArgumentException if there are fewer than two tiles
   */
  public static Course of(List<Tile> tiles) {
    List<Tile> copy = List.copyOf(tiles);
    if (copy.size() < 2) {
      throw new IllegalArgumentException(
          "a course needs a start and at least one control, but got " + copy);
    }
    return new Course(copy);
  }

  /** {@return the start, then each control, as an unmodifiable list} */
  public List<Tile> tiles() {
    return tiles;
  }

  /** {@return the tile where the course begins} */
  public Tile start() {
    return tiles.get(0);
  }

  /** {@return the tiles after the start, one for each leg, as an unmodifiable list} */
  public List<Tile> controls() {
    return tiles.subList(1, tiles.size());
  }

  @Override
  @SuppressWarnings("exports") // Users need no JSpecify to compile against this.
  public boolean equals(@Nullable Object other) {
    return other instanceof Course course && tiles.equals(course.tiles);
  }

  @Override
  public int hashCode() {
    return tiles.hashCode();
  }

  @Override
  public String toString() {
    return "Course" + tiles;
  }
}
