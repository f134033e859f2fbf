package io.github.orienteering4j.maps.internal.output;

import io.github.orienteering4j.maps.internal.placing.CourseOnTiles;
import io.github.orienteering4j.maps.internal.placing.Scoring;
import io.github.orienteering4j.maps.internal.text.Numbers;
import io.github.orienteering4j.route.Leg;
import io.github.orienteering4j.route.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The table of legs, for a terminal. */
public final class LegTable {
  private static final double MAX_CLOCK_SECONDS = 1e9;
  private static final int TEXT_COLUMNS = 3;

  private LegTable() {}

  /** Costs that are not seconds get one column, and no clock time. */
  public static String format(List<Run> runs, Route best, CourseOnTiles course) {
    boolean inSeconds = course.terrain().looks().costsAreSeconds();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        row(
            List.of("leg", "from", "to"),
            inSeconds
                ? List.of("time", "seconds", "length m", "climb m")
                : List.of("cost", "length m", "climb m"),
            ""));
    double fastest = 0;
    for (Run run : runs) {
      Leg leg = run.leg();
      List<String> figures = figures(leg.cost(), leg.lengthMeters(), leg.climbMeters(), inSeconds);
      if (run.choice() == 1) {
        fastest = leg.cost();
        rows.add(row(List.of(String.valueOf(run.number()), run.from(), run.to()), figures, ""));
      } else {
        // Both may be free, where there is no friction.
        double percent = leg.cost() == fastest ? 0 : 100 * (leg.cost() / fastest - 1);
        String loss = String.format(Locale.ROOT, "choice %d, +%.1f%%", run.choice(), percent);
        rows.add(row(List.of("", "", ""), figures, loss));
      }
    }
    rows.add(
        row(
            List.of("total", "", ""),
            figures(best.cost(), best.lengthMeters(), best.climbMeters(), inSeconds),
            ""));
    if (course.scoring() != null) {
      addRunningColumns(rows, runs, course.scoring(), inSeconds);
    }
    return TextTable.aligned(rows, column -> column >= TEXT_COLUMNS)
        + ScoreText.lines(course, best).stream()
            .map(line -> line + "\n")
            .collect(Collectors.joining());
  }

  /** Takes a row for the headings, one for each run and one for the total. */
  private static void addRunningColumns(
      List<List<String>> rows, List<Run> runs, Scoring scoring, boolean inSeconds) {
    double cost = 0;
    for (int i = 0; i < rows.size(); i++) {
      List<String> cells =
          i == 0
              ? List.of(inSeconds ? "time so far" : "cost so far", "score so far")
              : List.of("", "");
      if (i > 0 && i <= runs.size() && runs.get(i - 1).choice() == 1) {
        cost += runs.get(i - 1).leg().cost();
        cells =
            List.of(
                inSeconds ? time(cost) : frictionCell(cost),
                ScoreText.score(scoring.upTo(runs.get(i - 1).number())));
      }
      List<String> row = new ArrayList<>(rows.get(i));
      row.addAll(row.size() - 1, cells);
      rows.set(i, row);
    }
  }

  /** A cost with its unit, for a sentence or a legend. */
  public static String cost(double cost, boolean inSeconds) {
    return inSeconds
        ? time(cost)
        : cost < MAX_CLOCK_SECONDS
            ? CostDigits.format(cost, false)
            : String.format(Locale.ROOT, "%.2e", cost);
  }

  /** The limit of a band, which is shorter to read as whole hours, minutes or seconds. */
  public static String limit(double cost, boolean inSeconds) {
    if (!inSeconds || cost >= MAX_CLOCK_SECONDS) {
      return cost(cost, inSeconds);
    }
    if (cost == 0 || cost % 60 != 0) {
      return Numbers.format(cost, 3) + " s";
    }
    return cost >= 3600 && cost % 1800 == 0
        ? Numbers.format(cost / 3600) + " h"
        : Numbers.format(cost / 60) + " min";
  }

  /** As m:ss or h:mm:ss, or in seconds if no clock could show it. */
  public static String time(double seconds) {
    if (seconds >= MAX_CLOCK_SECONDS) {
      return String.format(Locale.ROOT, "%.2e s", seconds);
    }
    long whole = Math.round(seconds);
    return whole < 3600
        ? String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60)
        : String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
  }

  private static List<String> figures(double cost, double length, double climb, boolean inSeconds) {
    return inSeconds
        ? figures(cost, length, climb)
        : List.of(frictionCell(cost), Numbers.format(length, 0), Numbers.format(climb, 0));
  }

  static List<String> figures(double cost, double length, double climb) {
    return List.of(
        time(cost),
        String.format(Locale.ROOT, cost < MAX_CLOCK_SECONDS ? "%.1f" : "%.9e", cost),
        Numbers.format(length, 0),
        Numbers.format(climb, 0));
  }

  /** With at least one decimal, as seconds have. */
  private static String frictionCell(double cost) {
    String digits = cost(cost, false);
    return digits.contains(".") ? digits : digits + ".0";
  }

  private static List<String> row(List<String> names, List<String> figures, String remark) {
    return Stream.of(names, figures, List.of(remark)).flatMap(List::stream).toList();
  }
}
