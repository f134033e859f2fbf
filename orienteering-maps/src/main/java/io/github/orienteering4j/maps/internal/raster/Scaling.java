package io.github.orienteering4j.maps.internal.raster;

import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.Numbers;

/** Turns a stored number into the value that it stands for. */
public record Scaling(double scale, double offset) {
  public static final Scaling NONE = new Scaling(1, 0);

  /** An empty text stands for a part that is not stated. */
  public static Scaling parse(String scale, String offset) {
    Scaling scaling = new Scaling(part(scale, "scale", 1), part(offset, "offset", 0));
    if (scaling.scale == 0) {
      throw new BadInput("the scale of the values is 0, which would make them all the same");
    }
    return scaling;
  }

  private static double part(String text, String what, double ifEmpty) {
    double value = text.isBlank() ? ifEmpty : Numbers.parse(text);
    if (Double.isNaN(value)) {
      throw new BadInput(
          "the " + what + " of the values must be a number, but is " + BadInput.quote(text));
    }
    return value;
  }

  public boolean changesValues() {
    return scale != 1 || offset != 0;
  }

  public double apply(double stored) {
    return stored * scale + offset;
  }

  public String describe() {
    return "scale " + Numbers.format(scale) + " and offset " + Numbers.format(offset);
  }
}
