package io.github.orienteering4j.maps;

import static java.util.Objects.requireNonNull;

import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.text.Numbers;
import io.github.orienteering4j.maps.internal.text.TextFiles;
import org.jspecify.annotations.Nullable;

/** A point of a course: its start, a control, a crossing point or its finish. Immutable. */
public final class Control {
  private final String code;
  private final @Nullable LatLon position;
  private final @Nullable Xy grid;
  private final @Nullable OnPaper paper;
  private final boolean crossing;

  /** Millimeters with y up, on a map of a scale that is NaN if the file does not give it. */
  record OnPaper(Xy mm, double scale) {}

  /** A file may give a control's place in several ways. */
  Control(
      String code,
      @Nullable LatLon position,
      @Nullable Xy grid,
      @Nullable OnPaper paper,
      boolean crossing) {
    this.code = TextFiles.oneLine(code.strip());
    this.position = position;
    this.grid = grid;
    this.paper = paper;
    this.crossing = crossing;
  }

  /**
   * Makes a control at a latitude and longitude.
   *
   * @param code its name in messages and output
   * @param position where it is
   * @return the control
   */
  public static Control at(String code, LatLon position) {
    return new Control(code, requireNonNull(position), null, null, false);
  }

  /**
   * Makes a control in the coordinate system of the terrain's map, or else of its elevation.
   *
   * @param code its name in messages and output
   * @param x east, in that system's unit
   * @param y north
   * @return the control
   */
  public static Control atXy(String code, double x, double y) {
    return new Control(code, null, new Xy(x, y), null, false);
  }

  /**
   * Makes a control on the sheet of an {@link OrienteeringMap}.
   *
   * @param code its name in messages and output
   * @param xMm millimeters right of the map's origin
   * @param yMm millimeters above it
   * @return the control
   */
  public static Control onPaper(String code, double xMm, double yMm) {
    return new Control(code, null, null, new OnPaper(new Xy(xMm, yMm), Double.NaN), false);
  }

  /** {@return its name, such as "31"} */
  public String code() {
    return code;
  }

  /** {@return whether it is a point that must be passed, but is not punched or numbered} */
  public boolean isCrossingPoint() {
    return crossing;
  }

  @Nullable LatLon position() {
    return position;
  }

  @Nullable Xy grid() {
    return grid;
  }

  @Nullable OnPaper paper() {
    return paper;
  }

  /** The code and the position as the user gave it. */
  @Override
  public String toString() {
    if (position != null) {
      return describe("lat", "lon", new Xy(position.latitude(), position.longitude()));
    }
    return grid != null
        ? describe("x", "y", grid)
        : describe("x_mm", "y_mm", requireNonNull(paper).mm());
  }

  private String describe(String first, String second, Xy values) {
    return (code + " (" + first + " " + Numbers.format(values.x()))
        + (", " + second + " " + Numbers.format(values.y()) + ")");
  }

  /** S, 1, 2 and so on to F, for a file that gives no codes. */
  static String defaultCode(int index, int count) {
    return index == 0 ? "S" : index == count - 1 ? "F" : Integer.toString(index);
  }
}
