package io.github.orienteering4j.maps.internal.geo;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Systems by their EPSG codes. */
final class EpsgSystems {
  private static final int WEB_MERCATOR = 3857;
  private static final Set<Integer> WEB_MERCATOR_CODES = Set.of(WEB_MERCATOR, 3785, 900913);
  private static final Set<Integer> KROVAK_SOUTH_WEST = Set.of(2065, 5513, 8352);
  private static final Set<Integer> KROVAK_EAST_NORTH = Set.of(5221, 5514, 8353);

  /** National grids on old datums, for all of which proj4j's table agrees with the registry. */
  private static final String PLAIN_OLD_GRID =
      "\\+proj=(utm|tmerc|somerc|sterea) (?!.*\\+(axis|pm|vunits|vto_meter)=).*\\+(ellps=(bessel|intl|airy|krass)|datum=(potsdam|OSGB36|hermannskogel)) .*";

  private EpsgSystems() {}

  static Crs read(int code) {
    if (WEB_MERCATOR_CODES.contains(code)) {
      return webMercator();
    }
    Optional<String> listed = ProjStrings.listed(code);
    return listed
        .flatMap(ProjStrings::readIfCommon)
        .orElseGet(() -> fromRegistry(code, listed))
        .named("EPSG:" + code);
  }

  static OptionalInt codeOf(Crs crs) {
    if (!crs.text().matches("EPSG:\\d+")) {
      return crs.text().equals(webMercator().text())
          ? OptionalInt.of(WEB_MERCATOR)
          : OptionalInt.empty();
    }
    int code = Integer.parseInt(crs.text().substring("EPSG:".length()));
    // Only a system with heights can be compound, which spares the others a start of the registry.
    int horizontal = Double.isNaN(crs.heightUnit()) ? 0 : Epsg.horizontalPartOf(code);
    return OptionalInt.of(horizontal == 0 ? code : horizontal);
  }

  private static Crs webMercator() {
    return ProjStrings.read(
        "+proj=merc +a=6378137 +b=6378137 +lat_ts=0 +lon_0=0 +x_0=0 +y_0=0 +k=1 +units=m +nadgrids=@null +wktext +no_defs");
  }

  /** proj4j's definition, if it has one, serves where Apache SIS lacks the projection. */
  private static Crs fromRegistry(int code, Optional<String> listed) {
    if (listed.filter(text -> text.matches(PLAIN_OLD_GRID)).isPresent()) {
      return ListedProjection.system(code, listed.orElseThrow());
    }
    int horizontal = Epsg.horizontalPartOf(code);
    if (horizontal != 0) {
      return read(horizontal).withHeightUnit(Epsg.heightUnitOf(code));
    }
    int datum = Epsg.datumOf(code);
    if (KROVAK_SOUTH_WEST.contains(code) || KROVAK_EAST_NORTH.contains(code)) {
      return Krovak.on(
          Datum.ofEpsg(datum, "S-JTSK", Krovak.BESSEL), KROVAK_SOUTH_WEST.contains(code));
    }
    if (datum == 0) {
      return Crs.unknown(
          Double.NaN, "EPSG:" + code + " is not a coordinate system that is known here");
    }
    return Epsg.uninterrupted(() -> SisProjection.ofEpsg(code))
        .map(found -> Crs.of(found, Datum.ofEpsg(datum, found.baseName(), found.shape()), ""))
        .or(
            () ->
                listed.map(text -> ProjStrings.read(text).onEpsgDatum(datum)).filter(Crs::isKnown))
        .orElseGet(
            () ->
                Crs.unknown(
                    Double.NaN,
                    "the projection of the coordinate system EPSG:" + code + " is not supported"));
  }
}
