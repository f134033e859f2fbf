package io.github.orienteering4j.maps.internal.picture;

import io.github.orienteering4j.maps.internal.noroute.Enclosure;
import java.awt.image.BufferedImage;

/**
 * The ground that can be reached from a control that is shut in. It is striped, since every plain
 * color already means something on a map.
 *
 * @param label its entry in the legend
 */
public record Reach(Enclosure enclosure, String label) {
  private static final int STRIPE_RGB = 0xF4500A;
  private static final int STRIPE_PIXELS = 3;
  private static final int PERIOD_PIXELS = 9;

  void stripe(BufferedImage ground, View view) {
    for (int y = 0; y < view.height(); y++) {
      for (int x = 0; x < view.width(); x++) {
        if (isOnStripe(x, y)
            && enclosure.contains((int) view.row(y + 0.5), (int) view.column(x + 0.5))) {
          ground.setRGB(x, y, STRIPE_RGB);
        }
      }
    }
  }

  static BufferedImage swatch(int width, int height) {
    BufferedImage swatch = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        swatch.setRGB(x, y, isOnStripe(x, y) ? STRIPE_RGB : 0xFFFFFF);
      }
    }
    return swatch;
  }

  private static boolean isOnStripe(int x, int y) {
    return (x + y) % PERIOD_PIXELS < STRIPE_PIXELS;
  }
}
