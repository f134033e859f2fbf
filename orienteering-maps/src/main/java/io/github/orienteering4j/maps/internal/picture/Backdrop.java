package io.github.orienteering4j.maps.internal.picture;

import io.github.orienteering4j.maps.internal.geo.Box;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.symbols.Cover;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** The ground under one or more figures as an encoded image, for a page that draws over it. */
public final class Backdrop {
  private static final float JPEG_QUALITY = 0.8f;

  /** PNG keeps edges clean, which is worth this many times the bytes of a JPEG. */
  private static final double PNG_ALLOWANCE = 1.25;

  /** The format is chosen by a strip across the middle. */
  private static final int SAMPLE_ROWS = 96;

  private final Window window;
  private final String dataUri;
  private final Set<Cover> covers;
  private final String contourKey;

  /** A part of a scene's ground, at some scale. */
  public static final class Window {
    /** A figure may enlarge a shared image by this much. */
    private static final double MAX_ENLARGEMENT = 1.5;

    private static final int MAX_SIDE_PIXELS = 2600;

    private final Scene scene;
    private final View view;
    private final double maxMetersPerPixel;

    /** Shows the course and routes, and at least so many tiles across. */
    public Window(Scene scene, int longSidePixels, int minTiles) {
      this.scene = scene;
      view = View.of(scene, longSidePixels, minTiles);
      maxMetersPerPixel = MAX_ENLARGEMENT * view.metersPerPixel();
    }

    private Window(Scene scene, Box cells, double metersPerPixel) {
      this.scene = scene;
      view = View.of(scene.map(), cells, metersPerPixel);
      maxMetersPerPixel = metersPerPixel;
    }

    /** One window that shows both, unless that would take more pixels than the two do. */
    public Optional<Window> joined(Window other) {
      Window both =
          new Window(
              scene,
              view.cells().with(other.view.cells()),
              Math.min(maxMetersPerPixel, other.maxMetersPerPixel));
      return Optional.of(both)
          .filter(
              unused ->
                  scene.map().equals(other.scene.map())
                      && Math.max(both.width(), both.height()) <= MAX_SIDE_PIXELS
                      && both.pixels() <= pixels() + other.pixels());
    }

    public long pixels() {
      return (long) width() * height();
    }

    public int width() {
      return view.width();
    }

    public int height() {
      return view.height();
    }

    public double metersPerPixel() {
      return view.metersPerPixel();
    }

    public Xy pixel(Xy cell) {
      return view.pixel(cell);
    }

    /** Where another window lies in this one's pixels. */
    public Box boxOf(Window part) {
      return part.view.cells().converted(view::pixel);
    }
  }

  public Backdrop(Window window) {
    this.window = window;
    Ground ground = new Ground(window.scene, window.view);
    BufferedImage image = ground.image();
    BufferedImage sample =
        image.getSubimage(
            0,
            image.getHeight() / 2,
            image.getWidth(),
            Math.min(SAMPLE_ROWS, image.getHeight() / 2));
    String format =
        encoded(sample, "png").length <= PNG_ALLOWANCE * encoded(sample, "jpeg").length
            ? "png"
            : "jpeg";
    dataUri =
        "data:image/"
            + format
            + ";base64,"
            + Base64.getEncoder().encodeToString(encoded(image, format));
    covers = Set.copyOf(ground.coversShown());
    contourKey =
        ground.contourKey().orElse("")
            + (ground.showsDoubt() ? ", in red where they may be upside down" : "");
  }

  public Window window() {
    return window;
  }

  public String dataUri() {
    return dataUri;
  }

  public Set<Cover> covers() {
    return covers;
  }

  /** What the brown lines are. Empty if there are none. */
  public String contourKey() {
    return contourKey;
  }

  private static byte[] encoded(BufferedImage image, String format) {
    ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    if (format.equals("jpeg")) {
      settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setCompressionQuality(JPEG_QUALITY);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), settings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }
}
