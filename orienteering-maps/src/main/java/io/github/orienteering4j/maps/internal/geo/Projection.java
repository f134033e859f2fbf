package io.github.orienteering4j.maps.internal.geo;

import io.github.orienteering4j.maps.internal.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The projections that a file may spell out, in the words of PROJ, GeoTIFF and well-known text. */
public enum Projection {
  TRANSVERSE_MERCATOR("tmerc", 1, "Transverse_Mercator", "Gauss_Kruger"),
  MERCATOR("merc", 7, "Mercator_1SP", "Mercator_2SP", "Mercator"),
  LAMBERT("lcc", 8, "Lambert_Conformal_Conic", "Lambert_Conformal_Conic_2SP"),
  LAMBERT_TANGENT("lcc", 9, "Lambert_Conformal_Conic_1SP"),
  AZIMUTHAL_EQUAL_AREA("laea", 10, "Lambert_Azimuthal_Equal_Area"),
  ALBERS("aea", 11, "Albers_Conic_Equal_Area", "Albers"),
  AZIMUTHAL_EQUIDISTANT("aeqd", 12, "Azimuthal_Equidistant"),
  OBLIQUE_STEREOGRAPHIC("sterea", 16, "Oblique_Stereographic", "Double_Stereographic"),
  SINUSOIDAL("sinu", 24, "Sinusoidal"),
  SWISS("somerc", -1, "Hotine_Oblique_Mercator_Azimuth_Center", "Swiss_Oblique_Cylindrical");

  private final String projName;
  private final int geoTiffCode;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> wktNames;

  Projection(String projName, int geoTiffCode, String... wktNames) {
    this.projName = projName;
    this.geoTiffCode = geoTiffCode;
    this.wktNames = List.of(wktNames);
  }

  public static Optional<Projection> ofGeoTiff(int code) {
    return Stream.of(values()).filter(p -> p.geoTiffCode == code && code > 0).findFirst();
  }

  static Optional<Projection> ofWkt(String name) {
    return Stream.of(values())
        .filter(p -> p.wktNames.stream().anyMatch(name::equalsIgnoreCase))
        .findFirst();
  }

  static Optional<String> wktName(String projName) {
    return Stream.of(TRANSVERSE_MERCATOR, AZIMUTHAL_EQUAL_AREA, ALBERS, OBLIQUE_STEREOGRAPHIC)
        .filter(p -> p.projName.equals(projName))
        .map(p -> p.wktNames.get(0))
        .findFirst();
  }

  /** Parameters go by their PROJ names, with x_0 and y_0 in the system's own unit. */
  public Crs with(Map<String, Double> parameters, String datum, double metersPerUnit) {
    Map<String, Double> all = new TreeMap<>(parameters);
    all.computeIfPresent("x_0", (name, value) -> value * metersPerUnit);
    all.computeIfPresent("y_0", (name, value) -> value * metersPerUnit);
    if (projName.equals("lcc")) {
      all.putIfAbsent("lat_1", all.getOrDefault("lat_0", 0.0));
      all.putIfAbsent("lat_2", all.get("lat_1"));
    }
    if (this == MERCATOR && all.containsKey("lat_1")) {
      all.put("lat_ts", all.remove("lat_1"));
    }
    StringBuilder spec = new StringBuilder("+proj=" + projName);
    all.forEach((name, value) -> spec.append(" +" + name + "=" + Numbers.format(value)));
    return Crs.ofProj(spec + " " + datum + " +to_meter=" + metersPerUnit);
  }

  public static Crs utm(int zone, boolean south, String datum, double metersPerUnit) {
    return Crs.ofProj(
        "+proj=utm +zone="
            + zone
            + (south ? " +south " : " ")
            + datum
            + " +to_meter="
            + metersPerUnit);
  }

  public static Crs geographic(String datum) {
    return Crs.ofProj("+proj=longlat " + datum);
  }
}
