package io.github.orienteering4j.maps.internal.output;

import io.github.orienteering4j.maps.internal.text.WholeFiles;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** The formats that are written, with the extensions that ask for each. */
public enum Format {
  HTML("html"),
  PNG("png"),
  GPX("gpx"),
  GEOJSON("geojson", "json"),
  CSV("csv"),
  GEOTIFF("tif", "tiff"),
  ASCII_GRID("asc");

  /** A GIS keeps a raster's place, overviews and mask in these, and trusts them over the raster. */
  private static final List<String> GRID_SUFFIXES = List.of(".aux.xml", ".ovr", ".msk");

  private final String extension;
  private final String otherExtension;

  Format(String extension) {
    this(extension, extension);
  }

  Format(String extension, String otherExtension) {
    this.extension = extension;
    this.otherExtension = otherExtension;
  }

  /** The one among some formats that a file's name asks for. */
  public static Format of(Path file, Collection<Format> formats) {
    return formats.stream()
        .filter(format -> format.isNamedBy(file))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(file + " must end in " + listed(formats)));
  }

  /** Such as ".png, .gpx or .csv". */
  static String listed(Collection<Format> formats) {
    return formats.stream()
        .map(format -> "." + format.extension)
        .collect(Collectors.joining(", "))
        .replaceFirst(", (\\S+)$", " or $1");
  }

  public boolean isNamedBy(Path file) {
    String given = WholeFiles.extension(file);
    return given.equals(extension) || given.equals(otherExtension);
  }

  boolean needsLatLon() {
    return this == GPX || this == GEOJSON;
  }

  /** The files that describe an earlier file of this name, and go when it is replaced. */
  public List<Path> staleSidecars(Path file) {
    return this == GEOTIFF || this == ASCII_GRID
        ? GRID_SUFFIXES.stream()
            .map(suffix -> file.resolveSibling(file.getFileName() + suffix))
            .toList()
        : List.of();
  }
}
