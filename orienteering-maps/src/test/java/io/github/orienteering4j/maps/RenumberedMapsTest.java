package io.github.orienteering4j.maps;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.symbols.Cover;
import io.github.orienteering4j.maps.internal.symbols.Covers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real maps must read nearly the same with every number and name drawn at random. */
class RenumberedMapsTest {
  private static final Pattern CODE_AND_NAME =
      Pattern.compile("(<symbol [^>]*?\\bid=\"\\d+\"[^>]*?)code=\"[^\"]*\" name=\"([^\"]*)\"");

  @TempDir Path folder;

  private static GeoTerrain terrain(Path file) throws IOException {
    return GeoTerrain.builder().map(OrienteeringMap.read(file)).tileSizeMeters(2).build();
  }

  private static String scrambled(String text, Random random) {
    List<String> names =
        new ArrayList<>(
            CODE_AND_NAME.matcher(text).results().map(found -> found.group(2)).toList());
    assertThat(names).hasSizeGreaterThan(50);
    Collections.shuffle(names, random);
    return CODE_AND_NAME
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group(1)
                        + "code=\""
                        + (101 + random.nextInt(699))
                        + "."
                        + random.nextInt(3)
                        + "\" name=\""
                        + names.remove(0)
                        + "\""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "omap/garching_sprint",
        "omap/bluff_lake",
        "omap/forest_sample",
        "ocad/boda",
        "ocad/mt_taylor",
        "ocad/sprint_village"
      })
  void theTerrainHardlyChanges(String name) throws IOException {
    Path file = Fixtures.reference(name + ".omap");
    GeoTerrain before = terrain(file);
    for (int seed = 1; seed <= 3; seed++) {
      GeoTerrain after =
          terrain(
              Files.writeString(
                  folder.resolve("m.omap"), scrambled(Files.readString(file), new Random(seed))));
      double share = shareKept(before, after);
      System.out.printf(
          Locale.ROOT, "%s, seed %d: %.2f%% of tiles keep their class%n", name, seed, 100 * share);
      assertThat(share).isGreaterThan(0.97);
    }
  }

  /**
   * Of the tiles on the map. The grids may differ in extent, so tiles are matched by their place.
   */
  private static double shareKept(GeoTerrain before, GeoTerrain after) {
    UnaryOperator<Xy> toAfter = before.frame().cellsTo(after.frame());
    Covers was = before.data().covers();
    Covers is = after.data().covers();
    long mapped = 0;
    long kept = 0;
    for (int row = 0; row < before.map().rows(); row++) {
      for (int column = 0; column < before.map().columns(); column++) {
        Xy cell = toAfter.apply(new Xy(column + 0.5, row + 0.5));
        Cover now =
            after.frame().contains(cell)
                ? is.at(after.frame().tile(cell).row(), after.frame().tile(cell).column())
                : Cover.OUTSIDE;
        if (was.at(row, column) != Cover.OUTSIDE) {
          mapped++;
          kept += now == was.at(row, column) ? 1 : 0;
        }
      }
    }
    return (double) kept / mapped;
  }
}
