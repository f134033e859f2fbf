package io.github.orienteering4j.maps.internal.raster;

import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.Numbers;
import io.github.orienteering4j.maps.internal.text.TextFiles;
import io.github.orienteering4j.maps.internal.text.XmlElement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The .aux.xml file in which GDAL and ArcGIS keep what a raster's own format cannot hold. */
public final class AuxXml {
  private static final Pattern AXIS =
      Pattern.compile("(?i)AXIS\\s*\\[\\s*\"[^\"]*\"\\s*,\\s*(north|south|east|west)");

  private AuxXml() {}

  public static Metadata read(RasterFile file) throws IOException {
    Path path = file.withSuffix(".aux.xml").orElse(null);
    if (path == null) {
      return Metadata.NONE;
    }
    try {
      XmlElement root = XmlElement.parse(TextFiles.read(path));
      checkNoControlPoints(root, file);
      XmlElement band = band(root, 1).orElse(null);
      return new Metadata(
          String.valueOf(path.getFileName()),
          root.child("GeoTransform").map(AuxXml::placement),
          reference(root),
          NoData.choose(
              band == null ? "" : band.childText("NoDataValue"),
              item(root, "", "NODATA_VALUES"),
              file),
          band == null
              ? Scaling.NONE
              : Scaling.parse(band.childText("Scale"), band.childText("Offset")),
          Metadata.unitNamed(band == null ? "" : band.childText("UnitType"), file));
    } catch (BadInput e) {
      throw RasterFile.inSidecar(path, e);
    }
  }

  /** Whether the sidecar, which is known to be readable, makes a band the alpha band. */
  public static boolean namesAlpha(RasterFile file, int bandNumber) throws IOException {
    Optional<Path> path = file.withSuffix(".aux.xml");
    return path.isPresent()
        && band(XmlElement.parse(TextFiles.read(path.get())), bandNumber)
            .filter(band -> band.childText("ColorInterp").equalsIgnoreCase("Alpha"))
            .isPresent();
  }

  private static Optional<XmlElement> band(XmlElement root, int number) {
    return root.children("PAMRasterBand").stream()
        .filter(band -> band.number("band", 1) == number)
        .findFirst();
  }

  /** The text of an item of GDAL's metadata, or empty. */
  public static String item(XmlElement owner, String domain, String key) {
    return owner.children("Metadata").stream()
        .filter(metadata -> metadata.attribute("domain").equals(domain))
        .flatMap(metadata -> metadata.children("MDI").stream())
        .filter(item -> item.attribute("key").equalsIgnoreCase(key))
        .map(XmlElement::text)
        .findFirst()
        .orElse("");
  }

  public static Placement placement(XmlElement transform) {
    double[] terms =
        Pattern.compile(",").splitAsStream(transform.text()).mapToDouble(Numbers::parse).toArray();
    if (terms.length != 6 || Arrays.stream(terms).anyMatch(Double::isNaN)) {
      throw transform.bad("<GeoTransform> must hold six numbers");
    }
    return new Placement(
        new Xy(terms[0], terms[3]), new Xy(terms[1], terms[4]), new Xy(terms[2], terms[5]));
  }

  public static Optional<Metadata.Reference> reference(XmlElement root) {
    root.child("SRS").ifPresent(AuxXml::checkAxisOrder);
    return Optional.of(root.childText("SRS"))
        .filter(text -> !text.isEmpty())
        .or(
            () ->
                esriTransform(root)
                    .flatMap(t -> t.child("SpatialReference"))
                    .map(s -> s.childText("WKT")))
        .filter(text -> !text.isEmpty())
        .map(Metadata.Reference::parse);
  }

  /** Our x is always the easting or longitude, as GDAL's is unless this mapping says otherwise. */
  private static void checkAxisOrder(XmlElement srs) {
    String mapping = srs.attribute("dataAxisToSRSAxisMapping").replace(" ", "");
    String axes =
        AXIS.matcher(srs.text())
            .results()
            .map(axis -> axis.group(1).toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(","));
    boolean swapped =
        (axes.endsWith("north,east") && mapping.startsWith("1,2"))
            || (axes.endsWith("east,north") && mapping.startsWith("2,1"));
    if (swapped || mapping.contains("-")) {
      throw srs.bad(
          "dataAxisToSRSAxisMapping "
              + BadInput.quote(mapping)
              + " swaps or reverses x and y, which is not supported");
    }
  }

  private static Optional<XmlElement> esriTransform(XmlElement root) {
    return root.is("GeodataXform")
        ? Optional.of(root)
        : Stream.concat(Stream.of(root), root.children("Metadata").stream())
            .flatMap(parent -> parent.child("GeodataXform").stream())
            .findFirst();
  }

  private static void checkNoControlPoints(XmlElement root, RasterFile file) {
    Optional<XmlElement> esri = esriTransform(root);
    boolean hasPoints =
        root.child("GCPList").flatMap(list -> list.child("GCP")).isPresent()
            || esri.flatMap(transform -> transform.child("SourceGCPs"))
                .flatMap(list -> list.child("Double"))
                .isPresent();
    if (hasPoints && root.child("GeoTransform").isEmpty()) {
      throw file.warpable(
          "the raster is placed by ground control points", "-to METHOD=GCP_POLYNOMIAL -r near");
    }
    String kind = esri.map(transform -> transform.attribute("type")).orElse("");
    if (!kind.isEmpty() && !kind.endsWith("IdentityXform")) {
      file.warn("the transformation " + BadInput.quote(kind) + " in its .aux.xml is not applied");
    }
  }
}
