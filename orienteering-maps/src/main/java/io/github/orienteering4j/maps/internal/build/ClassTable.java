package io.github.orienteering4j.maps.internal.build;

import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.CsvTable;
import io.github.orienteering4j.maps.internal.text.Numbers;
import io.github.orienteering4j.terrain.TerrainMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The runnability of each land-cover class. Immutable. */
public final class ClassTable {
  private static final String[] CLASS_COLUMNS = {"class", "code", "value", "id"};
  private static final Pattern BARE_PAIRS =
      Pattern.compile(
          "(?is)\\s*\"?-?\\d+\"?([,;\t ]) *\"?([\\d.,]+|impassable|inf(inity)?)\"? *(\n.*)?");

  // Sorted arrays, since a map would box the class of every cell.
  private final int[] classes;
  private final double[] runnabilities;

  public ClassTable(Map<Integer, Double> runnabilityByClass) {
    Map<Integer, Double> sorted = new TreeMap<>(runnabilityByClass);
    classes = sorted.keySet().stream().mapToInt(Integer::intValue).toArray();
    runnabilities = sorted.values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  public static ClassTable parse(String text) {
    Matcher bare = BARE_PAIRS.matcher(text);
    CsvTable table =
        bare.matches()
            ? CsvTable.headless(text, bare.group(1).charAt(0), "class", "runnability")
            : CsvTable.parse(
                text,
                t -> t.column(CLASS_COLUMNS) >= 0 && t.column("runnability") >= 0,
                "class,runnability");
    Map<Integer, Double> values = new HashMap<>();
    for (CsvTable.Row row : table.rows()) {
      double code = row.number(table.column(CLASS_COLUMNS), "the class");
      String word = row.text(table.column("runnability"));
      double value =
          word.matches("(?i)impassable|inf(inity)?") ? TerrainMap.IMPASSABLE : Numbers.parse(word);
      if (code != (int) code) {
        throw new BadInput(row.line(), "the class must be a whole number, but is " + code);
      }
      if (!(value > 0)) {
        throw new BadInput(
            row.line(),
            "runnability must be a positive number or \"impassable\", but is "
                + BadInput.quote(word));
      }
      if (values.computeIfAbsent((int) code, unused -> value) != value) {
        throw new BadInput(row.line(), "class " + (int) code + " already has another runnability");
      }
    }
    if (values.isEmpty()) {
      throw new BadInput("the legend has no classes");
    }
    return new ClassTable(values);
  }

  /** NaN if the value is not a class of this legend. */
  public double runnability(double code) {
    int index = code == (int) code ? Arrays.binarySearch(classes, (int) code) : -1;
    return index >= 0 ? runnabilities[index] : Double.NaN;
  }
}
