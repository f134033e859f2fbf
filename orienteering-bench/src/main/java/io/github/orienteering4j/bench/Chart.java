package io.github.orienteering4j.bench;

import java.util.Locale;

/** Draws each contender's speed relative to the baseline as bars. */
final class Chart {
  private static final int WIDTH = 760;
  private static final int LEFT = 100;
  private static final int TOP = 60;
  private static final int BAR = 11;
  private static final int GROUP = BAR * (Contender.values().length + 1);

  private final StringBuilder svg = new StringBuilder();

  private Chart() {}

  static String svg(Timings timings) {
    Chart chart = new Chart();
    int height = TOP + GROUP * timings.problems().size();
    chart.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif'>",
        WIDTH, height);
    chart.box(0, 0, WIDTH, height, "white");
    chart.text(LEFT, 22, 15, "Times as fast as a textbook Dijkstra (longer is better)");
    int x = LEFT;
    for (Contender contender : Contender.values()) {
      chart.box(x, 35, BAR, BAR, contender.color);
      chart.text(x + 16, 45, 12, contender.label);
      x += 125;
    }
    chart.bars(timings);
    return chart.svg + "</svg>\n";
  }

  private void bars(Timings timings) {
    double best = 1;
    for (String problem : timings.problems()) {
      for (Contender contender : Contender.values()) {
        best = Math.max(best, timings.speedup(problem, contender));
      }
    }
    int y = TOP;
    for (String problem : timings.problems()) {
      text(10, y + GROUP / 2, 13, problem);
      for (Contender contender : Contender.values()) {
        double speedup = timings.speedup(problem, contender);
        int length = (int) Math.ceil((WIDTH - LEFT - 50) * speedup / best);

        box(LEFT, y, length, BAR - 1, contender.color);
        text(LEFT + length + 4, y + BAR - 2, 10, String.format(Locale.ROOT, "%.1f", speedup));
        y += BAR;
      }
      y += BAR;
    }
  }

  private void box(int x, int y, int width, int height, String color) {
    add("<rect x='%d' y='%d' width='%d' height='%d' fill='%s'/>", x, y, width, height, color);
  }

  private void text(int x, int y, int size, String text) {
    String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    add("<text x='%d' y='%d' font-size='%d'>%s</text>", x, y, size, escaped);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would add a dependency.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
