package io.github.orienteering4j.maps.internal.mosaic;

import io.github.orienteering4j.maps.internal.plaingrid.AsciiGrid;
import io.github.orienteering4j.maps.internal.plaingrid.XyzLines;
import io.github.orienteering4j.maps.internal.raster.BadFile;
import io.github.orienteering4j.maps.internal.raster.RasterFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rasters in a folder, by name. A file that may be a raster is never passed over in silence.
 *
 * @param warnings what was passed over
 */
record RasterFolder(List<Path> rasters, List<String> warnings) {
  /** These must be rasters, so one that is damaged or in a format that we lack is an error. */
  private static final String RASTER_NAMES =
      "(?i).*\\.(g?tiff?|btf|asc|flt|bil|bip|bsq|hgt|xyz|dem|img|jp2|dt[012]|adf|grd|sdat|nc|rst|ter)"
          + "(\\.gz)?|.*\\.hgt\\.zip";

  /** Files beside rasters, documents, vector data, and what systems leave in folders. */
  private static final String OTHER_NAMES =
      "(?i)\\..*|thumbs\\.db|desktop\\.ini|.*\\.(prj|hdr|wld|(tf|tif|tiff|bl|bil|ft|flt|pg|jg)w|aux"
          + "|xml|msk|ovr|rrd|stx|clr|rpb|num|qml|qg[sz]|qpj|lyrx?|sld|dbf|cpg|sh[px]|sb[nx]|qix"
          + "|(geo)?json|gpx|km[lz]|omap|xmap|ocd|ppen|md|pdf|html?|docx?|xlsx?|log|md5|sha\\d*|meta)";

  private static final String TEXT_NAMES = "(?i).*\\.(txt|csv|tsv)|[^.]*";
  private static final int MAX_NAMED = 3;

  private enum Kind {
    RASTER,
    VRT,
    FOLDER,
    UNREADABLE,
    OTHER
  }

  static RasterFolder list(Path folder, RasterOpener opener) throws IOException {
    List<Path> entries;
    try (Stream<Path> all = Files.list(folder)) {
      entries = all.sorted().toList();
    }
    Map<Kind, List<Path>> byKind = new HashMap<>();
    for (Path entry : entries) {
      byKind.computeIfAbsent(kindOf(entry, opener), kind -> new ArrayList<>()).add(entry);
    }
    List<Path> rasters = byKind.getOrDefault(Kind.RASTER, List.of());
    List<Path> vrts = byKind.getOrDefault(Kind.VRT, List.of());
    List<String> warnings = new ArrayList<>();
    passOver(byKind.get(Kind.FOLDER), "folders inside a folder are not read", warnings);
    passOver(byKind.get(Kind.UNREADABLE), "not every file can be read as a raster", warnings);
    if (!rasters.isEmpty()) {
      // It most likely joins the same tiles, or shows them in another way.
      passOver(byKind.get(Kind.VRT), "a .vrt among tiles is read only if it is named", warnings);
    } else if (vrts.isEmpty()) {
      warnings.add(0, "the folder holds no raster");
      throw new BadFile(folder, String.join("; ", warnings));
    }
    return new RasterFolder(rasters.isEmpty() ? vrts : rasters, warnings);
  }

  private static void passOver(@Nullable List<Path> files, String reason, List<String> warnings) {
    if (files != null) {
      String names =
          files.stream()
              .limit(MAX_NAMED)
              .map(file -> String.valueOf(file.getFileName()))
              .collect(Collectors.joining(", "));
      String more = files.size() > MAX_NAMED ? " and " + (files.size() - MAX_NAMED) + " more" : "";
      warnings.add(reason + "; passed over: " + names + more);
    }
  }

  private static Kind kindOf(Path entry, RasterOpener opener) throws IOException {
    String name = String.valueOf(entry.getFileName());
    if (name.matches(OTHER_NAMES) || name.equals("__MACOSX")) {
      return Kind.OTHER;
    }
    if (Files.isDirectory(entry)) {
      return Kind.FOLDER;
    }
    if (name.matches(RASTER_NAMES)) {
      return Kind.RASTER;
    }
    if (!Files.isRegularFile(entry) || Files.size(entry) == 0) {
      return Kind.OTHER;
    }
    return kindByContent(opener.file(entry), opener);
  }

  private static Kind kindByContent(RasterFile file, RasterOpener opener) throws IOException {
    if (Vrt.isOne(file)) {
      return Kind.VRT;
    }
    if (file.isTiff()) {
      return Kind.RASTER;
    }
    if (!file.isZip() && !file.isGzip()) {
      List<String> lines = file.firstLines(RasterFormats.MAX_HEADER_LINES);
      if (lines.stream().filter(AsciiGrid::isHeaderLine).count() >= AsciiGrid.REQUIRED_KEYS) {
        return Kind.RASTER;
      }
      if (!XyzLines.beginPoints(lines)) {
        return file.name().matches(TEXT_NAMES) ? Kind.OTHER : Kind.UNREADABLE;
      }
    }
    // Points may be a course as well as a grid, and an archive may hold anything.
    try {
      opener.stored(file.path());
      return Kind.RASTER;
    } catch (BadFile e) {
      return Kind.UNREADABLE;
    }
  }
}
