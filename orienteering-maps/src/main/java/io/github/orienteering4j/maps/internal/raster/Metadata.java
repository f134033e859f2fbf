package io.github.orienteering4j.maps.internal.raster;

import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.Units;
import io.github.orienteering4j.maps.internal.geo.WktReader;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What one source, such as a header or a file beside the raster, says about the stored numbers.
 *
 * @param source its name in a warning
 * @param valueUnit meters per unit where the values' unit is named, or NaN
 */
public record Metadata(
    String source,
    Optional<Placement> placement,
    Optional<Reference> reference,
    OptionalDouble noData,
    Scaling scaling,
    double valueUnit) {
  static final Metadata NONE =
      new Metadata(
          "", Optional.empty(), Optional.empty(), OptionalDouble.empty(), Scaling.NONE, Double.NaN);

  /**
   * A coordinate system.
   *
   * @param heightUnit meters per unit of its vertical part, or NaN
   */
  public record Reference(Crs crs, double heightUnit) {
    /** Parsing takes far longer than reading a header, and tiles repeat the same text. */
    private static volatile Map<String, Reference> lastParsed = Map.of();

    static Reference parse(String text) {
      Reference reference = lastParsed.get(text);
      if (reference == null) {
        reference = new Reference(Crs.parse(text), WktReader.heightUnit(text));
        lastParsed = Map.of(text, reference);
      }
      return reference;
    }
  }

  public static Metadata of(Optional<Placement> placement, OptionalDouble noData) {
    return new Metadata("", placement, Optional.empty(), noData, Scaling.NONE, Double.NaN);
  }

  /** The coordinate system of the .prj beside a raster, if there is one. */
  public static Metadata ofPrj(RasterFile file) throws IOException {
    Path prj = file.withExtension(".prj").orElse(null);
    if (prj == null) {
      return NONE;
    }
    try {
      Optional<Reference> reference =
          Optional.of(TextFiles.read(prj)).filter(text -> !text.isBlank()).map(Reference::parse);
      String name = String.valueOf(prj.getFileName());
      return new Metadata(name, NONE.placement, reference, NONE.noData, Scaling.NONE, Double.NaN);
    } catch (BadInput e) {
      throw RasterFile.inSidecar(prj, e);
    }
  }

  /** Meters per unit, or NaN with a warning if the name is not that of a known length. */
  public static double unitNamed(String name, RasterFile file) {
    double unit = Units.ofName(name);
    if (Double.isNaN(unit) && !name.matches("(?i)\\s*(|unknown|unspecified|none)\\s*")) {
      file.warn(
          "the unit of its values, " + BadInput.quote(name) + ", is not known and is not applied");
    }
    return unit;
  }

  Crs crs() {
    return reference.map(Reference::crs).orElse(Crs.NONE);
  }

  public double heightUnit() {
    return Double.isNaN(valueUnit)
        ? reference.map(Reference::heightUnit).orElse(Double.NaN)
        : valueUnit;
  }

  /** With the other's place and no-data value, which GDAL prefers to those inside a GeoTIFF. */
  public Metadata correctedBy(Metadata other) {
    // A system that is not understood does not replace one that is, and one that has no vertical
    // part leaves the unit of heights as it was.
    Optional<Reference> corrected =
        other
            .reference
            .filter(r -> r.crs.isKnown() || !crs().isKnown())
            .map(r -> Double.isNaN(r.heightUnit) ? new Reference(r.crs, heightUnit()) : r);
    return new Metadata(
        source,
        other.placement.or(() -> placement),
        corrected.or(() -> reference),
        other.noData.isPresent() ? other.noData : noData,
        scaling,
        valueUnit);
  }

  /** With what only the other states. Where they disagree, this one wins and the user is told. */
  public Metadata completedBy(Metadata other, RasterFile file) {
    for (String what : disagreements(other)) {
      file.warn(other.source + " states another " + what + ", which is not applied");
    }
    Optional<Reference> completed =
        reference.map(
            r ->
                Double.isNaN(r.heightUnit) && other.reference.isPresent()
                    ? new Reference(r.crs, other.reference.get().heightUnit)
                    : r);
    return new Metadata(
        source,
        placement.or(other::placement),
        completed.or(other::reference),
        noData.isPresent() ? noData : other.noData,
        scaling.changesValues() ? scaling : other.scaling,
        Double.isNaN(valueUnit) ? other.valueUnit : valueUnit);
  }

  private List<String> disagreements(Metadata other) {
    List<String> found = new ArrayList<>();
    if (placement.isPresent()
        && other.placement.isPresent()
        && !placement.get().agreesWith(other.placement.get())) {
      found.add("origin or cell size");
    }
    if (reference.isPresent() && other.reference.isPresent() && liesElsewhereIn(other.crs())) {
      found.add(
          other.crs().isKnown() ? "coordinate system" : "coordinate system, or one not known");
    }
    if (noData.isPresent()
        && other.noData.isPresent()
        && !noData.equals(other.noData)
        && !NoData.matches(noData.getAsDouble(), other.noData.getAsDouble(), SampleType.FLOAT)) {
      found.add("no-data value (" + other.noData.getAsDouble() + ")");
    }
    if (scaling.changesValues()
        && other.scaling.changesValues()
        && !scaling.equals(other.scaling)) {
      found.add(other.scaling.describe());
    }
    if (Math.abs(valueUnit / other.heightUnit() - 1) > 1e-4) {
      found.add("unit of the values");
    }
    return found;
  }

  /** One system can be spelled in many ways, so they are compared by what they do to a point. */
  private boolean liesElsewhereIn(Crs other) {
    if (!crs().isKnown() || !other.isKnown() || placement.isEmpty()) {
      return crs().isKnown() != other.isKnown();
    }
    GridFrame cell = placement.get().northUpFrame(crs(), 1, 1);
    Xy center = new Xy(0.5, 0.5);
    return !(cell.cellsTo(cell.withCrs(other)).apply(center).distance(center) < 1);
  }
}
