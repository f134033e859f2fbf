package io.github.orienteering4j.maps.internal.mosaic;

import io.github.orienteering4j.maps.internal.geo.Box;
import io.github.orienteering4j.maps.internal.raster.Metadata;
import io.github.orienteering4j.maps.internal.raster.NoData;
import io.github.orienteering4j.maps.internal.raster.RasterFile;
import io.github.orienteering4j.maps.internal.raster.SampleType;
import io.github.orienteering4j.maps.internal.raster.Scaling;
import io.github.orienteering4j.maps.internal.raster.StoredRaster;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.XmlElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;

/** One source of a .vrt. As in GDAL, it gives its stored numbers, and its own place is ignored. */
final class VrtSource {
  static final String KINDS = "SimpleSource|ComplexSource";

  private static final String SIMPLE_PARTS =
      "SourceFilename|SourceBand|SourceProperties|SrcRect|DstRect";
  private static final String COMPLEX_PARTS =
      SIMPLE_PARTS + "|NODATA|UseMaskBand|ScaleOffset|ScaleRatio";

  /** A URL or a driver's prefix, GDAL's virtual file systems, a network share, or inline XML. */
  private static final String NOT_LOCAL =
      "(?is)[\\w+.-]{2,}:.*|.*://.*|[\\\\/]vsi.*|[\\\\/][\\\\/?].*|<.*";

  private final XmlElement element;
  private final RasterFile vrt;
  private final RasterOpener.Opened source;
  private final Scaling scaling;

  VrtSource(XmlElement element, RasterFile vrt, RasterOpener opener) throws IOException {
    this.element = element;
    this.vrt = vrt;
    Vrt.checkParts(element, element.is("SimpleSource") ? SIMPLE_PARTS : COMPLEX_PARTS, vrt);
    String band = element.childText("SourceBand");
    if (!band.matches("1?")) {
      throw Vrt.notApplied("<SourceBand> " + BadInput.quote(band), element, vrt);
    }
    scaling =
        new Scaling(
            element.child("ScaleRatio").map(XmlElement::number).orElse(1.0),
            element.child("ScaleOffset").map(XmlElement::number).orElse(0.0));
    source = opener.stored(locate());
  }

  /** Whether one source is the mask of another's file, and lies in the same place. */
  static boolean isMaskOf(XmlElement mask, XmlElement values) {
    return mask.childText("SourceBand").equalsIgnoreCase("mask,1")
        && mask.children().stream().allMatch(e -> e.name().matches(SIMPLE_PARTS + "|UseMaskBand"))
        && mask.childText("SourceFilename").equals(values.childText("SourceFilename"))
        && Stream.of("SrcRect", "DstRect")
            .allMatch(name -> rectangle(mask, name).equals(rectangle(values, name)));
  }

  private Path locate() throws IOException {
    XmlElement name =
        element
            .child("SourceFilename")
            .orElseThrow(() -> element.bad("the source has no <SourceFilename>"));
    if (name.text().matches(NOT_LOCAL)) {
      throw name.bad(
          ("the source " + BadInput.quote(name.text()) + " is not a local file, and is not opened")
              + "; copy it here, and build the .vrt again with gdalbuildvrt");
    }
    Path path;
    try {
      path = Path.of(name.text().replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw name.bad("the source " + BadInput.quote(name.text()) + " is not a valid file name");
    }
    if (name.flag("relativeToVRT")) {
      path =
          (Files.isSymbolicLink(vrt.path()) ? vrt.path().toRealPath() : vrt.path())
              .resolveSibling(path);
    }
    if (!Files.isRegularFile(path)) {
      throw name.bad("the source " + path + (Files.exists(path) ? " is no file" : " is missing"));
    }
    return path;
  }

  Path path() {
    return source.file().path();
  }

  boolean rescales() {
    return scaling.changesValues();
  }

  double heightUnit() {
    return source.raster().metadata().heightUnit();
  }

  /** The source's own warnings, and what it says that the band does not. */
  List<String> warnings(Metadata band) {
    List<String> warnings = new ArrayList<>(source.file().warnings());
    Scaling own = source.raster().metadata().scaling();
    if (own.changesValues() && !rescales() && !own.equals(band.scaling())) {
      warnings.add("as in GDAL, its " + own.describe() + " give way to those of the .vrt");
    }
    // GDAL keeps such a file's order of rows, whereas we always put north first.
    if (source.raster().type().equals(SampleType.TEXT)
        && band.placement().filter(placement -> placement.down().y() > 0).isPresent()) {
      throw Vrt.notApplied("a source in text whose rows run northward", element, vrt);
    }
    return warnings;
  }

  /** Where and how it paints a band, which may pass on the masks of its sources. */
  Mosaic.Piece piece(int rows, int columns, SampleType bandType, boolean bandIsMasked) {
    StoredRaster raster = source.raster();
    checkProperties(raster);
    Optional<Box> from = rectangle(element, "SrcRect");
    Optional<Box> to = rectangle(element, "DstRect");
    if (from.isPresent() != to.isPresent()) {
      throw element.bad("a source needs both <SrcRect> and <DstRect>, or neither");
    }
    Box whole = new Box(0, 0, raster.columns(), raster.rows());
    AxisMapping down =
        AxisMapping.between(
            rowsOf(from.orElse(whole)), raster.rows(), rowsOf(to.orElse(whole)), rows);
    AxisMapping across =
        AxisMapping.between(
            columnsOf(from.orElse(whole)), raster.columns(), columnsOf(to.orElse(whole)), columns);
    String resampling = element.attribute("resampling");
    if (!resampling.matches("(?i)|near.*") && !(down.isOneForOne() && across.isOneForOne())) {
      throw Vrt.notApplied("the resampling " + BadInput.quote(resampling), element, vrt);
    }
    // GDAL reads text in the band's type, and prints the no-data value as that type holds it.
    SampleType type = raster.type().equals(SampleType.TEXT) ? bandType : raster.type();
    DoublePredicate isMasked = marked(raster.metadata().noData(), type);
    return new Mosaic.Piece(
        raster.numbers(),
        down,
        across,
        element.childText("UseMaskBand").matches("(?i)true|1|yes|on")
            ? isMasked.or(Double::isNaN)
            : marked(NoData.parse(element.childText("NODATA")), type),
        value ->
            bandIsMasked && isMasked.test(value)
                ? Double.NaN
                : bandType.nearest(scaling.apply(value)));
  }

  /** The blocks that a sparse file leaves out hold the mark too, though we read them as NaN. */
  private static DoublePredicate marked(OptionalDouble mark, SampleType type) {
    return value ->
        mark.isPresent()
            && (Double.isNaN(value) || NoData.matches(value, mark.getAsDouble(), type));
  }

  private void checkProperties(StoredRaster raster) {
    XmlElement stated = element.child("SourceProperties").orElse(null);
    if (stated != null
        && (stated.number("RasterYSize", raster.rows()) != raster.rows()
            || stated.number("RasterXSize", raster.columns()) != raster.columns())) {
      throw stated.bad(
          path() + " no longer has the size stated here; build the .vrt again with gdalbuildvrt");
    }
  }

  private static Optional<Box> rectangle(XmlElement source, String name) {
    return source.child(name).map(VrtSource::box);
  }

  private static Box box(XmlElement rectangle) {
    double left = rectangle.number("xOff");
    double top = rectangle.number("yOff");
    Box box = new Box(left, top, left + rectangle.number("xSize"), top + rectangle.number("ySize"));
    if (!box.hasArea() || Math.max(box.width(), box.height()) > Integer.MAX_VALUE) {
      throw rectangle.bad(
          "the sizes in <" + rectangle.name() + "> must be positive and below 2^31");
    }
    return box;
  }

  private static AxisMapping.Span rowsOf(Box box) {
    return new AxisMapping.Span(box.top(), box.height());
  }

  private static AxisMapping.Span columnsOf(Box box) {
    return new AxisMapping.Span(box.left(), box.width());
  }
}
