package io.github.orienteering4j.maps.internal.html;

import io.github.orienteering4j.maps.internal.course.CourseData;
import io.github.orienteering4j.maps.internal.event.PlannedCourse;
import io.github.orienteering4j.maps.internal.event.PlannedEvent;
import io.github.orienteering4j.maps.internal.event.PlannedLeg;
import io.github.orienteering4j.maps.internal.event.Visit;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.picture.Backdrop;
import io.github.orienteering4j.maps.internal.picture.Scene;
import io.github.orienteering4j.maps.internal.placing.CourseOnTiles;
import io.github.orienteering4j.maps.internal.symbols.Cover;
import io.github.orienteering4j.maps.internal.work.Workers;
import io.github.orienteering4j.route.Leg;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ground under every picture of a report. Each image is in the page once. */
final class Backdrops {
  private static final int COURSE_PIXELS = 1300;
  private static final int LEG_PIXELS = 720;

  /** The fine tiles of an orienteering map need more of them to show a short leg's surroundings. */
  private static final int MIN_MAP_TILES = 200;

  private static final int MIN_RASTER_TILES = 40;

  private final List<Backdrop.Window> windows = new ArrayList<>();
  private final List<Integer> courseImages = new ArrayList<>();
  private final int firstLegImage;
  private final List<Backdrop> images;

  Backdrops(PlannedEvent event) {
    for (PlannedCourse course : event.courses()) {
      Backdrop.Window own = window(course.placement(), course.routes(), COURSE_PIXELS);
      // The variations of a relay cover the same ground.
      int image = 0;
      while (image < windows.size() && !windows.get(image).serves(own)) {
        image++;
      }
      if (image == windows.size()) {
        windows.add(own);
      }
      courseImages.add(image);
    }
    firstLegImage = windows.size();
    event.visitsByLeg().forEach(visits -> windows.add(legWindow(visits.get(0))));

    images = Workers.map(windows.size(), i -> new Backdrop(windows.get(i)));
  }

  MapFigure ofCourse(int index) {
    int image = courseImages.get(index);
    return new MapFigure(image, images.get(image));
  }

  MapFigure ofLeg(PlannedLeg leg) {
    int image = firstLegImage + leg.id() - 1;
    return new MapFigure(image, images.get(image));
  }

  List<Cover> covers() {
    return images.stream().flatMap(image -> image.covers().stream()).distinct().sorted().toList();
  }

  /** The images, for the figures to refer to. */
  Stream<Markup> definitions() {
    return IntStream.range(0, images.size())
        .mapToObj(
            i ->
                Markup.of(
                    "<image id=\"ground-%d\" width=\"%d\" height=\"%d\" href=\"%s\"/>",
                    i, windows.get(i).width(), windows.get(i).height(), images.get(i).dataUri()));
  }

  private static Backdrop.Window legWindow(Visit visit) {
    CourseOnTiles whole = visit.course().placement();
    List<Xy> ends = whole.cells().subList(visit.index(), visit.index() + 2);
    CourseData leg = whole.course().withPoints(List.of(visit.from(), visit.to()));
    return window(
        new CourseOnTiles(whole.terrain(), leg, ends, List.of(), null),
        List.of(visit.leg().routes(), List.of(visit.leg().shortest())),
        LEG_PIXELS);
  }

  private static Backdrop.Window window(CourseOnTiles course, List<List<Leg>> routes, int pixels) {
    boolean onPaper = course.terrain().locator().paper() != null;
    return new Backdrop.Window(
        Scene.of(course, "", routes, null), pixels, onPaper ? MIN_MAP_TILES : MIN_RASTER_TILES);
  }
}
