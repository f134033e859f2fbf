package io.github.orienteering4j.maps.internal.mosaic;

import io.github.orienteering4j.maps.internal.raster.AuxXml;
import io.github.orienteering4j.maps.internal.raster.Metadata;
import io.github.orienteering4j.maps.internal.raster.NoData;
import io.github.orienteering4j.maps.internal.raster.RasterFile;
import io.github.orienteering4j.maps.internal.raster.SampleType;
import io.github.orienteering4j.maps.internal.raster.Scaling;
import io.github.orienteering4j.maps.internal.raster.StoredRaster;
import io.github.orienteering4j.maps.internal.raster.Window;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.TextFiles;
import io.github.orienteering4j.maps.internal.text.XmlElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * GDAL's virtual raster: XML that lays parts of other rasters on a grid. An element that is not
 * known to leave the values alone is refused. Unlike in GDAL, ground without a source is never 0.
 */
final class Vrt {
  private static final int MAX_MEGABYTES = 32;
  private static final String DATASET_PARTS =
      "SRS|GeoTransform|VRTRasterBand|MaskBand|Metadata|Description|OverviewList|GCPList";
  private static final String BAND_PARTS =
      VrtSource.KINDS
          + "|NoDataValue|HideNoDataValue|Offset|Scale|UnitType|MaskBand|Metadata|Description"
          + "|ColorInterp|ColorTable|CategoryNames|GDALRasterAttributeTable|Histograms|Overview";

  private final RasterFile file;
  private final XmlElement root;
  private final int rows;
  private final int columns;

  private Vrt(RasterFile file, XmlElement root) {
    this.file = file;
    this.root = root;
    double height = root.number("rasterYSize");
    double width = root.number("rasterXSize");
    if (height != Math.rint(height) || width != Math.rint(width)) {
      throw root.bad("rasterXSize and rasterYSize must be whole numbers");
    }
    Window.checkRasterSize((long) height, (long) width);
    rows = (int) height;
    columns = (int) width;
  }

  static boolean isOne(RasterFile file) {
    return file.hasExtension("vrt") || file.headContains("<VRTDataset");
  }

  static StoredRaster read(RasterFile file, RasterOpener opener) throws IOException {
    if (Files.size(file.path()) > MAX_MEGABYTES << 20) {
      throw new BadInput("the .vrt is past the limit of " + MAX_MEGABYTES + " MB");
    }
    XmlElement root = XmlElement.parse(TextFiles.read(file.path()));
    if (!root.is("VRTDataset")) {
      throw root.bad("a raster's .vrt starts with <VRTDataset>, not <" + root.name() + ">");
    }
    checkParts(root, DATASET_PARTS, file);
    return new Vrt(file, root).read(opener);
  }

  /** Refuses a subclass, such as a warped dataset, and any child but those named. */
  static void checkParts(XmlElement element, String known, RasterFile file) {
    String subClass = element.attribute("subClass");
    if (!subClass.matches("(?i)|VRTSourcedRasterBand")) {
      throw notApplied("the subClass " + BadInput.quote(subClass), element, file);
    }
    for (XmlElement child : element.children()) {
      if (!child.name().matches("(?i)" + known)) {
        throw notApplied("<" + child.name() + ">", child, file);
      }
    }
  }

  static BadInput notApplied(String what, XmlElement at, RasterFile file) {
    return at.bad(what + " is not supported; convert it with: " + file.command("gdal_translate"));
  }

  private StoredRaster read(RasterOpener opener) throws IOException {
    XmlElement band = onlyBand();
    checkParts(band, BAND_PARTS, file);
    if (root.child("GCPList").isPresent() && root.child("GeoTransform").isEmpty()) {
      throw file.warpable("the raster is placed by ground control points", "-r near");
    }
    SampleType type = type(band);
    boolean masked = checkMask(band);
    List<VrtSource> sources = new ArrayList<>();
    for (XmlElement element : sourcesOf(band)) {
      sources.add(new VrtSource(element, file, opener));
    }
    if (sources.isEmpty()) {
      throw band.bad("the band has no source");
    }
    Metadata metadata = metadata(band, sources);
    List<Mosaic.Piece> pieces =
        sources.stream().map(source -> source.piece(rows, columns, type, masked)).toList();
    Map<Path, List<String>> warnings = new LinkedHashMap<>();
    sources.forEach(source -> warnings.put(source.path(), source.warnings(metadata)));
    MosaicHeaders.mergedWarnings(warnings).forEach(file::warn);
    long covered = pieces.stream().mapToLong(piece -> piece.covered().cellCount()).sum();
    if (covered < (long) rows * columns && metadata.noData().isEmpty() && !masked) {
      file.warn("its sources leave gaps, which are taken as no data; GDAL would fill them with 0");
    }
    return new StoredRaster(
        rows, columns, new Mosaic(pieces, type.needsDoubles()), type, metadata, masked);
  }

  private XmlElement onlyBand() {
    List<XmlElement> bands = root.children("VRTRasterBand");
    if (bands.isEmpty()) {
      throw root.bad("there is no <VRTRasterBand>");
    }
    if (bands.size() > 1) {
      boolean endsWithAlpha =
          bands.get(bands.size() - 1).childText("ColorInterp").equalsIgnoreCase("Alpha");
      throw file.tooManyBands("the raster", bands.size(), endsWithAlpha);
    }
    return bands.get(0);
  }

  private static List<XmlElement> sourcesOf(XmlElement band) {
    return band.children().stream()
        .filter(e -> e.name().matches("(?i)" + VrtSource.KINDS))
        .toList();
  }

  private SampleType type(XmlElement band) {
    String name = band.attribute("dataType").toLowerCase(Locale.ROOT);
    if (name.matches("|byte")) {
      boolean signed = AuxXml.item(band, "IMAGE_STRUCTURE", "PIXELTYPE").equals("SIGNEDBYTE");
      return new SampleType(signed ? SampleType.Kind.SIGNED : SampleType.Kind.UNSIGNED, Byte.SIZE);
    }
    if (!name.matches("u?int(8|16|32|64)|float(32|64)")) {
      throw notApplied("the dataType " + BadInput.quote(band.attribute("dataType")), band, file);
    }
    SampleType.Kind kind =
        switch (name.charAt(0)) {
          case 'u' -> SampleType.Kind.UNSIGNED;
          case 'i' -> SampleType.Kind.SIGNED;
          default -> SampleType.Kind.FLOAT;
        };
    return new SampleType(kind, Integer.parseInt(name.replaceAll("\\D", "")));
  }

  /** Returns whether there is a mask. It may only pass on the masks of the band's own sources. */
  private boolean checkMask(XmlElement band) {
    XmlElement mask = band.child("MaskBand").or(() -> root.child("MaskBand")).orElse(null);
    if (mask == null) {
      return false;
    }
    XmlElement maskBand = mask.child("VRTRasterBand").orElse(mask);
    checkParts(maskBand, BAND_PARTS, file);
    List<XmlElement> masks = sourcesOf(maskBand);
    List<XmlElement> values = sourcesOf(band);
    if (masks.size() != values.size()
        || !IntStream.range(0, masks.size())
            .allMatch(i -> VrtSource.isMaskOf(masks.get(i), values.get(i)))) {
      throw notApplied("a <MaskBand> other than the masks of the sources", mask, file);
    }
    return true;
  }

  private Metadata metadata(XmlElement band, List<VrtSource> sources) {
    Optional<Metadata.Reference> reference = AuxXml.reference(root);
    double unit = Metadata.unitNamed(band.childText("UnitType"), file);
    // gdalbuildvrt does not copy the unit of its sources, nor check that they agree.
    Map<Path, Double> units = new LinkedHashMap<>();
    sources.stream()
        .filter(source -> !source.rescales())
        .forEach(source -> units.put(source.path(), source.heightUnit()));
    double ofSources = MosaicHeaders.commonHeightUnit(units);
    boolean statesUnit =
        !Double.isNaN(unit) || reference.filter(r -> !Double.isNaN(r.heightUnit())).isPresent();
    return new Metadata(
        "",
        root.child("GeoTransform").map(AuxXml::placement),
        reference,
        NoData.choose(band.childText("NoDataValue"), AuxXml.item(root, "", "NODATA_VALUES"), file),
        Scaling.parse(band.childText("Scale"), band.childText("Offset")),
        statesUnit ? unit : ofSources);
  }
}
