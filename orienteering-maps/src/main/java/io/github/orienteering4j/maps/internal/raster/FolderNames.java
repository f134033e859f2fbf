package io.github.orienteering4j.maps.internal.raster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The names in folders, each listed once however many rasters look for files beside them. */
public final class FolderNames {
  private final Map<Path, List<String>> namesByFolder = new HashMap<>();

  /** The names beside a file that start with a stem in any case, those in the same case first. */
  public List<String> startingWith(String stem, Path beside) {
    return namesByFolder
        .computeIfAbsent(beside.toAbsolutePath().resolveSibling("."), FolderNames::list)
        .stream()
        .filter(name -> name.regionMatches(true, 0, stem, 0, stem.length()))
        .sorted(Comparator.comparing((String name) -> !name.startsWith(stem)).thenComparing(n -> n))
        .toList();
  }

  private static List<String> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> String.valueOf(file.getFileName())).toList();
    } catch (IOException | UncheckedIOException e) {
      // A folder may let its files be read and not be listed; exact names are found even then.
      return List.of();
    }
  }
}
