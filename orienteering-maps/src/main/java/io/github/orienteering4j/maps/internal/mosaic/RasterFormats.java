package io.github.orienteering4j.maps.internal.mosaic;

import io.github.orienteering4j.maps.internal.plaingrid.AsciiGrid;
import io.github.orienteering4j.maps.internal.plaingrid.EsriBinaryGrid;
import io.github.orienteering4j.maps.internal.plaingrid.Srtm;
import io.github.orienteering4j.maps.internal.plaingrid.XyzGrid;
import io.github.orienteering4j.maps.internal.plaingrid.XyzLines;
import io.github.orienteering4j.maps.internal.raster.AuxXml;
import io.github.orienteering4j.maps.internal.raster.Metadata;
import io.github.orienteering4j.maps.internal.raster.RasterFile;
import io.github.orienteering4j.maps.internal.raster.StoredRaster;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.tiff.GeoTiff;
import java.io.EOFException;
import java.io.IOException;
import java.util.List;
import java.util.zip.ZipException;

/** Chooses the reader of a file by its first bytes or, where a format has no mark, by its name. */
final class RasterFormats {
  static final int MAX_HEADER_LINES = 40;

  private RasterFormats() {}

  static StoredRaster read(RasterFile file) throws IOException {
    Metadata sidecar = AuxXml.read(file);
    try {
      if (file.isTiff()) {
        return GeoTiff.read(file, sidecar);
      }
      if (EsriBinaryGrid.isNamed(file)) {
        return EsriBinaryGrid.read(file, sidecar);
      }
      if (file.isZip() || Srtm.isNamed(file.unpackedName())) {
        return Srtm.read(file, sidecar);
      }
      return readText(file, sidecar);
    } catch (ZipException | EOFException e) {
      throw damagedArchive(e);
    }
  }

  static BadInput damagedArchive(IOException failure) {
    String cause = failure.getMessage() == null ? "" : ": " + failure.getMessage();
    return new BadInput("the archive is damaged or cut short" + cause);
  }

  private static StoredRaster readText(RasterFile file, Metadata sidecar) throws IOException {
    List<String> lines = file.firstLines(MAX_HEADER_LINES);
    if (lines.stream().anyMatch(AsciiGrid::isHeaderLine)) {
      if (file.hasExtension("hdr")) {
        throw new BadInput("this is only a header; name the .flt or .bil file beside it");
      }
      return AsciiGrid.read(file, sidecar);
    }
    if (XyzLines.beginPoints(lines)) {
      return XyzGrid.read(file, sidecar);
    }
    if (file.isGzip()) {
      throw new BadInput(
          "the file is compressed with gzip, and holds no ASCII grid or XYZ text; unpack it first");
    }
    throw new BadInput(
        "this is not a GeoTIFF, an SRTM .hgt, a .flt or .bil, gridded XYZ or an ASCII grid with a"
            + " header like \"ncols 100\"; if GDAL knows its format, convert it with: "
            + file.command("gdal_translate"));
  }
}
