package io.github.orienteering4j.maps.internal.picture;

import io.github.orienteering4j.maps.internal.symbols.Cover;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;

/** The map under the course: tints, shading and contours. */
final class Ground {
  static final Color CONTOUR = new Color(0xB5651D);

  private static final int SAMPLES = 3;
  private static final double CONTOUR_OPACITY = 0.75;

  private final Scene scene;
  private final View view;
  private final Relief relief;
  private final Set<Cover> shown = EnumSet.noneOf(Cover.class);
  private final BufferedImage image;

  Ground(Scene scene, View view) {
    this.scene = scene;
    this.view = view;
    relief = new Relief(scene.map(), view);
    image = new BufferedImage(view.width(), view.height(), BufferedImage.TYPE_INT_RGB);
    int[] sums = new int[3];
    for (int y = 0; y < view.height(); y++) {
      for (int x = 0; x < view.width(); x++) {
        addTints(x, y, sums);
        image.setRGB(x, y, lit(x, y, sums));
      }
    }
    if (scene.reach() != null) {
      scene.reach().stripe(image, view);
    }
  }

  BufferedImage image() {
    return image;
  }

  Set<Cover> coversShown() {
    return shown;
  }

  double contourIntervalMeters() {
    return relief.intervalMeters();
  }

  /** Several samples, so that a fence thinner than a pixel still shows. */
  private void addTints(int x, int y, int[] sums) {
    Arrays.fill(sums, 0);
    for (int down = 0; down < SAMPLES; down++) {
      int row = (int) view.row(y + (down + 0.5) / SAMPLES);
      for (int across = 0; across < SAMPLES; across++) {
        Cover cover = scene.covers().at(row, (int) view.column(x + (across + 0.5) / SAMPLES));
        shown.add(cover);
        for (int channel = 0; channel < sums.length; channel++) {
          sums[channel] += (cover.rgb() >> (8 * channel)) & 0xFF;
        }
      }
    }
  }

  private int lit(int x, int y, int[] sums) {
    double light = relief.light(x, y);
    double ink = CONTOUR_OPACITY * relief.contour(x, y);
    int rgb = 0;
    for (int channel = 0; channel < sums.length; channel++) {
      double tint = light * sums[channel] / (SAMPLES * SAMPLES);
      double brown = (CONTOUR.getRGB() >> (8 * channel)) & 0xFF;
      rgb |= (int) Math.round(tint + ink * (Math.min(brown, tint) - tint)) << (8 * channel);
    }
    return rgb;
  }
}
