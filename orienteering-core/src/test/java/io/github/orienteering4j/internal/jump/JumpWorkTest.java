package io.github.orienteering4j.internal.jump;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.orienteering4j.internal.Terrains;
import io.github.orienteering4j.internal.storage.PatchCache;
import io.github.orienteering4j.internal.storage.TerrainLayers;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Guards the savings of jump point search by the work it does. */
class JumpWorkTest {
  private static final int SIDE = 1024;

  @Test
  void aShortLegOnOpenGroundReadsOnlyThePatchesNearIt() {
    TerrainMap map = Terrains.level(1, SIDE, SIDE, 0);
    JumpSearch search = new JumpSearch(map, new Tile(520, 550));

    assertThat(search.from(new Tile(530, 530))).hasSize(21);
    assertThat(search.runs()).isBetween(2L, 60L);
    assertThat(patches(map)).isBetween(1L, 12L);
  }

  @Test
  void aDoorCostsOnlyThePatchesThatItTouches() {
    TerrainMap map = Terrains.level(1, SIDE, SIDE, 0.01);
    SplittableRandom random = new SplittableRandom(1);
    for (int leg = 0; leg < 10; leg++) {
      new JumpSearch(map, Terrains.passableTile(map, random))
          .from(Terrains.passableTile(map, random));
    }
    long known = patches(map);

    assertThat(known).isGreaterThan(100);
    assertThat(patches(shut(map, new Tile(500, 500)))).isEqualTo(known - 1);
    assertThat(patches(shut(map, new Tile(512, 511)))).isEqualTo(known - 4);
    assertThat(patches(map)).isEqualTo(known);
  }

  @Test
  void runsIntoTheWallsOfACorridorAreNotMade() {
    TerrainMap map =
        TerrainMap.of(
            64,
            64,
            (r, c) -> r == 0 || r == 63 || c == 0 || c == 63 ? TerrainMap.IMPASSABLE : 1,
            (r, c) -> 0);
    JumpSearch search = new JumpSearch(map, new Tile(50, 60));

    assertThat(search.from(new Tile(1, 1))).hasSize(60);
    assertThat(search.runs()).isBetween(1L, 4L);
  }

  private static TerrainMap shut(TerrainMap map, Tile door) {
    return (TerrainMap) TerrainLayers.withRunnability(map, Map.of(door, TerrainMap.IMPASSABLE));
  }

  private static long patches(TerrainMap map) {
    PatchCache cache = TerrainLayers.of(map).patches();
    int across = SIDE / Patch.SIDE;
    return IntStream.range(0, across * across)
        .filter(i -> cache.find(i / across * Patch.SIDE, i % across * Patch.SIDE) != null)
        .count();
  }
}
