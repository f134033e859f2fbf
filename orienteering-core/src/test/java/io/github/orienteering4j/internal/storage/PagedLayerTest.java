package io.github.orienteering4j.internal.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagedLayerTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 1023, 1024, 1025, 2048, 3000, 7168, 9001})
  void givesBackEachValueWhetherOrNotPagesRepeat(int length) {
    SplittableRandom random = new SplittableRandom(length);
    double[] values = new double[length];
    // Two equal pages, one that differs in a zero's sign, two more equal ones, and then noise.
    Arrays.setAll(
        values,
        i -> i < 3072 ? (i == 3071 ? -0.0 : 0) : i < 5120 ? i % 4 : random.nextDouble(-1, 1));
    PagedLayer layer = layerOf(values);
    assertThat(IntStream.range(0, length).mapToDouble(layer::get).toArray()).isEqualTo(values);
    assertThat(layer.least() - Arrays.stream(values).min().orElseThrow()).isZero();
    for (int i = 0; i < 50; i++) {
      int start = random.nextInt(length);
      int count = random.nextInt(length - start + 1);
      double[] expected = new double[count + 6];
      double[] copied = new double[count + 6];
      System.arraycopy(values, start, expected, 3, count);
      layer.copy(start, copied, 3, count);
      assertThat(copied).isEqualTo(expected);
    }
  }

  @Test
  void missingValuesCountNeitherAsLeastNorAsAChange() {
    assertThat(layerOf(Double.NaN, 2, Double.NaN, 2).isConstant()).isTrue();
    assertThat(layerOf(2, Double.NaN, Math.nextUp(2.0)).isConstant()).isFalse();
    assertThat(layerOf(Double.NaN, 3, 2, Double.POSITIVE_INFINITY).least()).isEqualTo(2);
  }

  private static PagedLayer layerOf(double... values) {
    PagedLayer.Builder builder = new PagedLayer.Builder(values.length);
    Arrays.stream(values).forEach(builder::add);
    return builder.build();
  }
}
