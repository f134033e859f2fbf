package io.github.orienteering4j.maps.internal.geo;

/**
 * A projection of the registry that proj4j computes, which spares a second of starting Apache SIS.
 * Only its well-known text comes from SIS.
 */
record ListedProjection(int code, Projection formulas) implements Projection {
  static Crs system(int code, String definition) {
    Crs listed = ProjStrings.read(definition);
    Datum datum = Datum.ofEpsg(Epsg.datumOf(code), Epsg.baseNameOf(code), listed.shape());
    return Crs.of(new ListedProjection(code, listed.projection()), datum, "");
  }

  @Override
  public Xy toLonLat(Xy point) {
    return formulas.toLonLat(point);
  }

  @Override
  public Xy fromLonLat(Xy lonLat) {
    return formulas.fromLonLat(lonLat);
  }

  @Override
  public double metersPerUnit() {
    return formulas.metersPerUnit();
  }

  @Override
  public String wkt(Datum datum) {
    return Epsg.uninterrupted(() -> SisProjection.ofEpsg(code)).orElseThrow().wkt(datum);
  }
}
