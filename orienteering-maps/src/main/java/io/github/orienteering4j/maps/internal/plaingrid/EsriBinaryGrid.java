package io.github.orienteering4j.maps.internal.plaingrid;

import io.github.orienteering4j.maps.internal.raster.Metadata;
import io.github.orienteering4j.maps.internal.raster.NoData;
import io.github.orienteering4j.maps.internal.raster.RasterFile;
import io.github.orienteering4j.maps.internal.raster.SampleType;
import io.github.orienteering4j.maps.internal.raster.Scaling;
import io.github.orienteering4j.maps.internal.raster.StoredRaster;
import io.github.orienteering4j.maps.internal.raster.Window;
import io.github.orienteering4j.maps.internal.raster.WorldFile;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.TextFiles;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Esri's .flt and .bil: bare rows of numbers, which a .hdr beside them describes. */
public final class EsriBinaryGrid {
  private final RasterFile file;
  private final EsriHeader header;
  private final long rows;
  private final long columns;
  private final long skippedBytes;
  private final Metadata metadata;
  private final SampleType type;
  private final long rowBytes;
  private final ByteOrder order;

  private EsriBinaryGrid(RasterFile file, EsriHeader header) throws IOException {
    this.file = file;
    this.header = header;
    rows = header.count("nrows");
    columns = header.count("ncols");
    Window.checkRasterSize(rows, columns);
    if (header.count("nbands", 1) != 1) {
      throw file.tooManyBands("the raster", header.count("nbands"), false);
    }
    skippedBytes = header.count("skipbytes", 0);
    metadata =
        new Metadata(
            "",
            header.placement(),
            Optional.empty(),
            NoData.parse(header.word("nodata")),
            Scaling.NONE,
            zUnit());
    type = sampleType();
    long bandBytes = header.count("bandrowbytes", 0);
    rowBytes = Math.max(type.bytesFor(columns), header.count("totalrowbytes", bandBytes));
    order = byteOrder();
  }

  /** GTOPO30 names such a file .dem, as do other formats that have no .hdr. */
  public static boolean isNamed(RasterFile file) {
    return file.hasExtension("flt|bil|bip|bsq")
        || (file.hasExtension("dem") && file.withExtension(".hdr").isPresent());
  }

  public static StoredRaster read(RasterFile file, Metadata sidecar) throws IOException {
    Path path =
        file.withExtension(".hdr")
            .orElseThrow(() -> new BadInput("the .hdr file that describes it is not beside it"));
    EsriBinaryGrid grid;
    try {
      String text = TextFiles.read(path);
      if (text.startsWith("ENVI")) {
        throw file.convertible("ENVI's headers are not supported", "gdal_translate");
      }
      grid = new EsriBinaryGrid(file, new EsriHeader(text));
    } catch (BadInput e) {
      throw RasterFile.inSidecar(path, e);
    }
    Metadata placed = WorldFile.complete(grid.metadata, file);
    Metadata all = placed.completedBy(Metadata.ofPrj(file), file).completedBy(sidecar, file);
    return new StoredRaster(
        (int) grid.rows, (int) grid.columns, grid.checkedRows(), grid.type, all);
  }

  private double zUnit() {
    return header.word("zunits").equals("no")
        ? Double.NaN
        : Metadata.unitNamed(header.word("zunits"), file);
  }

  /** What the header leaves out is inferred as GDAL infers it. */
  private SampleType sampleType() throws IOException {
    long bytesPerCell = (Files.size(file.path()) - skippedBytes) / (rows * columns);
    long bits =
        header.count("nbits", file.hasExtension("flt") ? 32 : 8 * Math.max(1, bytesPerCell));
    String stated = header.word("pixeltype");
    if (!stated.matches("|(un)?signed.*|float.*")) {
      throw new BadInput("the pixeltype " + BadInput.quote(stated) + " is not known");
    }
    SampleType.Kind kind = SampleType.Kind.UNSIGNED;
    if (stated.startsWith("f")
        || (stated.isEmpty() && bits == 32 && (file.hasExtension("flt") || !header.has("nbits")))) {
      kind = SampleType.Kind.FLOAT;
    } else if (stated.startsWith("s")
        || (stated.isEmpty() && bits >= 8 && metadata.noData().orElse(0) < 0)) {
      kind = SampleType.Kind.SIGNED;
    }
    SampleType found = new SampleType(kind, (int) Math.min(bits, Integer.MAX_VALUE));
    if (!found.isReadable() || (bits > 8 && !found.fillsWholeWords())) {
      throw new BadInput("samples of " + bits + " bits are not supported");
    }
    return found;
  }

  private ByteOrder byteOrder() {
    String stated = header.word("byteorder");
    if (stated.isEmpty() && type.bits() > Byte.SIZE) {
      file.warn(
          "its header states no byteorder; as in GDAL, the highest byte is taken to be first");
    }
    if (!stated.matches("|[ilm].*")) {
      throw new BadInput("the byteorder " + BadInput.quote(stated) + " is not known");
    }
    return stated.matches("[il].*") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
  }

  private BareRows checkedRows() throws IOException {
    long size = Files.size(file.path());
    long usedBytes = type.bytesFor(columns);
    double promised = (double) rows * (double) rowBytes + (double) skippedBytes;
    String promise = "the " + rows + " rows of " + columns + " values that its header promises";
    if (promised - (double) (rowBytes - usedBytes) > (double) size) {
      throw new BadInput("the file is too short for " + promise);
    }
    if (promised < (double) size) {
      file.warn("it is longer than " + promise + "; the rest is not read");
    }
    return new BareRows(file.path(), type, order, skippedBytes, rowBytes);
  }
}
