package io.github.orienteering4j.maps.internal.mosaic;

import io.github.orienteering4j.maps.internal.raster.BadFile;
import io.github.orienteering4j.maps.internal.raster.RasterFile;
import io.github.orienteering4j.maps.internal.text.Numbers;
import io.github.orienteering4j.maps.internal.text.ShellWords;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the files of a mosaic say, put together. */
final class MosaicHeaders {
  /** The two kinds of feet differ by less. */
  private static final double SAME_UNIT = 1e-4;

  private MosaicHeaders() {}

  /** Each warning once, with the first file that gives it and the number of others. */
  static List<String> mergedWarnings(Map<Path, List<String>> warningsByFile) {
    Map<String, List<String>> alike = new LinkedHashMap<>();
    warningsByFile.forEach(
        (file, warnings) -> {
          String name = String.valueOf(file.getFileName());
          // A warning may name a file beside this one.
          String stem = name.replaceFirst("\\.[^.]*$", "") + ".";
          for (String warning : warnings) {
            alike
                .computeIfAbsent(warning.replace(stem, "."), key -> new ArrayList<>())
                .add(name + ": " + warning);
          }
        });
    return alike.values().stream()
        .map(all -> all.get(0) + (all.size() > 1 ? " (also in " + (all.size() - 1) + " more)" : ""))
        .toList();
  }

  /** The meters per unit that all have, or NaN if none says. Saying nothing agrees with meters. */
  static double commonHeightUnit(Map<Path, Double> unitByFile) {
    Map.Entry<Path, Double> stated =
        unitByFile.entrySet().stream().filter(e -> !e.getValue().isNaN()).findFirst().orElse(null);
    if (stated == null) {
      return Double.NaN;
    }
    for (Map.Entry<Path, Double> other : unitByFile.entrySet()) {
      double unit = other.getValue().isNaN() ? 1 : other.getValue();
      if (Math.abs(unit / stated.getValue() - 1) > SAME_UNIT) {
        throw unit == 1 ? notInMeters(stated, other.getKey()) : notInMeters(other, stated.getKey());
      }
    }
    return stated.getValue();
  }

  private static BadFile notInMeters(Map.Entry<Path, Double> odd, Path other) {
    String unit = Numbers.format(odd.getValue(), 9);
    return new BadFile(
        odd.getKey(),
        ("its heights are in units of " + unit + " m, but those of " + other + " are not said to")
            + (" be; convert it to meters with: gdal_calc.py -A " + ShellWords.of(odd.getKey()))
            + (" --calc=A*" + unit + " --type=Float32 --outfile=" + RasterFile.unusedName())
            + ", and give the result a coordinate system without heights by gdal_edit.py -a_srs");
  }
}
