package io.github.orienteering4j.maps;

import io.github.orienteering4j.maps.internal.noroute.Impasse;
import io.github.orienteering4j.maps.internal.text.Warned;
import io.github.orienteering4j.route.NoRouteException;
import io.github.orienteering4j.terrain.Tile;
import java.util.List;
import java.util.function.Supplier;

/**
 * A leg has no route. The message says what is in the way, and the cause is a {@link
 * NoRouteException}.
 */
public final class UnreachableControlException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final transient NoRouteReport report;

  private UnreachableControlException(
      String message, NoRouteReport report, NoRouteException cause) {
    super(message, cause);
    this.report = report;
  }

  /** Does some planning, and explains a leg without a route. */
  static <T> T explaining(boolean namesCourse, Supplier<T> planning) {
    try {
      return planning.get();
    } catch (Impasse e) {
      NoRouteReport report = new NoRouteReport(e);
      List<Tile> ends = e.course.tiles().stream().skip(Math.max(0, e.legIndex)).toList();
      String message = (namesCourse ? e.course.course().label() + ": " : "") + report.message();
      throw Warned.added(
          new UnreachableControlException(
              message, report, new NoRouteException(ends.get(0), ends.get(1))),
          e.course.terrain().explaining(e.course.warnings()));
    }
  }

  /**
   * {@return which control is shut in and by what, and a picture of it; not kept by serialization}
   */
  public NoRouteReport report() {
    return report;
  }
}
