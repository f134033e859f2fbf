package io.github.orienteering4j.maps.internal.mosaic;

import io.github.orienteering4j.maps.internal.raster.BadFile;
import io.github.orienteering4j.maps.internal.raster.CellSource;
import io.github.orienteering4j.maps.internal.raster.FolderNames;
import io.github.orienteering4j.maps.internal.raster.RasterData;
import io.github.orienteering4j.maps.internal.raster.RasterFile;
import io.github.orienteering4j.maps.internal.raster.RasterSource;
import io.github.orienteering4j.maps.internal.raster.StoredRaster;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.tiff.TiffMasks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Opens files, folders and .vrt files as one raster, by their headers alone. For one use. */
public final class RasterOpener {
  private static final int MAX_DEPTH = 8;

  /** A .vrt that is used twice counts twice, since reading takes twice as long. */
  private static final int MAX_SOURCES = 100_000;

  /**
   * A file whose header has been read.
   *
   * @param sourceCount the files that make it up, itself among them
   */
  record Opened(RasterFile file, StoredRaster raster, int sourceCount) {}

  private final FolderNames folderNames = new FolderNames();
  private final Map<Path, Opened> opened = new LinkedHashMap<>();
  private final Deque<Path> beingOpened = new ArrayDeque<>();
  private int sourceCount;

  private RasterOpener() {}

  /**
   * Later files lie on top of earlier ones, and a folder stands for its rasters by name.
   *
   * @throws BadFile now or when cells are read
   */
  public static RasterSource open(List<Path> paths) throws IOException {
    RasterOpener opener = new RasterOpener();
    Map<Path, RasterSource> tiles = new LinkedHashMap<>();
    List<String> warnings = new ArrayList<>();
    for (Path path : paths) {
      RasterFolder group = opener.expand(path);
      warnings.addAll(group.warnings());
      for (Path file : group.rasters()) {
        // A file that is named again moves to the top.
        tiles.remove(file);
        tiles.put(file, opener.interpret(file));
      }
    }
    return TileSet.join(tiles).withWarnings(warnings);
  }

  /** Reads a whole file together with the files beside it that describe it. */
  public static RasterData read(Path file) throws IOException {
    return open(List.of(file)).readWhole();
  }

  /** The paths themselves, and the rasters that the folders and .vrt files among them stand for. */
  public static List<Path> files(List<Path> paths) {
    Set<Path> files = new LinkedHashSet<>(paths);
    RasterOpener opener = new RasterOpener();
    try {
      for (Path path : paths) {
        for (Path file : opener.expand(path).rasters()) {
          files.add(file);
          if (Vrt.isOne(opener.file(file))) {
            opener.stored(file);
          }
        }
      }
    } catch (IOException | BadInput | BadFile e) {
      // Opening them fails in the same way, with its own message, before anything is written.
      return List.copyOf(files);
    }
    opener.opened.values().forEach(member -> files.add(member.file.path()));
    return List.copyOf(files);
  }

  private RasterFolder expand(Path path) throws IOException {
    return Files.isDirectory(path)
        ? RasterFolder.list(path, this)
        : new RasterFolder(List.of(path), List.of());
  }

  private RasterSource interpret(Path path) throws IOException {
    Opened one = stored(path);
    try {
      return one.raster.interpret(one.file);
    } catch (BadInput e) {
      throw new BadFile(path, e);
    }
  }

  RasterFile file(Path path) throws IOException {
    return new RasterFile(path, folderNames);
  }

  /** Reads a file's header, unless that has been done. */
  Opened stored(Path path) throws IOException {
    Opened known = opened.get(path);
    if (known == null) {
      known = readHeader(path);
      opened.put(path, known);
    } else {
      sourceCount += known.sourceCount;
    }
    if (sourceCount > MAX_SOURCES) {
      throw new BadFile(path, "with it, the raster is past the limit of 100,000 source files");
    }
    return known;
  }

  private Opened readHeader(Path path) throws IOException {
    Path real = path.toRealPath();
    if (beingOpened.contains(real)) {
      throw new BadFile(path, "the .vrt is among its own sources");
    }
    if (beingOpened.size() > MAX_DEPTH) {
      throw new BadFile(path, "it lies within more than " + MAX_DEPTH + " nested .vrt files");
    }
    int before = sourceCount++;
    beingOpened.push(real);
    try {
      RasterFile file = file(path);
      StoredRaster raster = Vrt.isOne(file) ? Vrt.read(file, this) : RasterFormats.read(file);
      return new Opened(file, tiedTo(file, raster), sourceCount - before);
    } catch (BadInput e) {
      throw new BadFile(path, e);
    } finally {
      beingOpened.pop();
    }
  }

  /** With the mask beside the file applied, and with the file named in late failures. */
  private static StoredRaster tiedTo(RasterFile file, StoredRaster raster) throws IOException {
    CellSource masked = raster.numbers();
    Optional<Path> mask = file.withSuffix(".msk");
    if (mask.isPresent() && raster.hasOwnMask()) {
      file.warn(mask.get().getFileName() + " is not applied, because there is a mask inside");
    } else if (mask.isPresent()) {
      masked = TiffMasks.withSidecar(mask.get(), raster, file);
    }
    return raster.withNumbers(new UnchangedFile(file.path(), masked));
  }
}
