package io.github.orienteering4j.maps.internal.overlay;

import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.vector.VectorData;
import io.github.orienteering4j.maps.internal.vector.VectorFeature;

/** The features of a vector file, and what messages call it. */
public record NamedVectors(String name, VectorData data) {
  public NamedVectors withCrs(Crs crs) {
    return new NamedVectors(name, new VectorData(crs, data.features(), data.warnings()));
  }

  String nameOf(VectorFeature feature) {
    return "feature "
        + feature.number()
        + feature.field("name").map(text -> " (" + BadInput.quote(text) + ")").orElse("");
  }
}
