package io.github.orienteering4j.maps.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.raster.RasterData;
import java.util.List;
import org.junit.jupiter.api.Test;

class SamplerTest {
  @Test
  void theCellsAroundAGapShareItsWeight() {
    double[][] values = {{0, 10}, {20, Double.NaN}};
    GridFrame cells = GridFrame.of(Crs.NONE, 2, 2, new Xy(0, 0), 1, 1);
    RasterData raster = new RasterData(cells, (row, column) -> values[row][column], 1, List.of());
    Sampler sampler =
        new Sampler(raster, value -> value, new TileCenters(cells.scaled(0.5, 0.5), cells));
    // The weights are 9, 3 and 3 sixteenths, and the gap's would be 1.
    assertThat(sampler.bilinear(1, 1)).isCloseTo((3 * 10 + 3 * 20) / 15.0, within(1e-12));
    assertThat(sampler.bilinear(2, 2)).isNaN();
  }
}
