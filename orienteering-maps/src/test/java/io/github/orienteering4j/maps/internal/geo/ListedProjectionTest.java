package io.github.orienteering4j.maps.internal.geo;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListedProjectionTest {
  @ParameterizedTest
  @CsvSource({
    "27700, -1, 53",
    "31467, 9, 50",
    "2169, 6, 49.6",
    "21781, 8, 47",
    "28992, 5, 52",
    "23033, 15, 60",
    "28405, 27, 54"
  })
  void aNationalGridAgreesWithTheRegistryToAMillimeter(
      int code, double longitude, double latitude) {
    Projection quick = Crs.ofEpsg(code).projection();
    SisProjection registry = SisProjection.ofEpsg(code).orElseThrow();
    Xy place = new Xy(longitude, latitude);
    assertThat(quick).isInstanceOf(ListedProjection.class);
    assertThat(quick.fromLonLat(place).distance(registry.fromLonLat(place))).isLessThan(1e-3);
    assertThat(Crs.ofEpsg(code).wkt()).contains(registry.baseName());
  }

  @Test
  void anInterruptNeitherSpoilsTheRegistryNorIsLost() {
    Thread.currentThread().interrupt();
    assertThat(Crs.ofEpsg(3035).isKnown() && Crs.ofEpsg(27572).isKnown()).isTrue();
    assertThat(Thread.interrupted()).isTrue();
  }
}
