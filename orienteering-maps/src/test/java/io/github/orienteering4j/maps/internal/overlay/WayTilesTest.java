package io.github.orienteering4j.maps.internal.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WayTilesTest {
  @Test
  void aTileThatOneWaySealsStaysClosedToLaterWays() {
    WayTiles ways = new WayTiles(OverlaySketch.level(3).frame());
    ways.add(0, 2);
    ways.seal(1);
    ways.endWay();
    ways.add(1, 2);
    ways.add(2, 2);
    ways.endWay();
    assertThat(ways.tiles().stream()).containsExactly(0, 2);
  }
}
