package io.github.orienteering4j.maps.internal.mosaic;

import io.github.orienteering4j.maps.internal.raster.BadFile;
import io.github.orienteering4j.maps.internal.raster.CellSource;
import io.github.orienteering4j.maps.internal.raster.Cells;
import io.github.orienteering4j.maps.internal.raster.Window;
import io.github.orienteering4j.maps.internal.text.BadInput;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.zip.ZipException;

/** Reads from a file only while it is the one whose header was read, and names it in failures. */
final class UnchangedFile implements CellSource {
  private record Stamp(long bytes, FileTime modified) {
    static Stamp of(Path file) throws IOException {
      return new Stamp(Files.size(file), Files.getLastModifiedTime(file));
    }
  }

  private final Path file;
  private final CellSource source;
  private final Stamp stamp;

  UnchangedFile(Path file, CellSource source) throws IOException {
    this.file = file;
    this.source = source;
    stamp = Stamp.of(file);
  }

  @Override
  public Cells read(Window window) throws IOException {
    if (!Files.exists(file) || !Stamp.of(file).equals(stamp)) {
      throw new BadFile(file, "the file was changed or removed after it was opened");
    }
    try {
      return source.read(window);
    } catch (BadInput e) {
      throw new BadFile(file, e);
    } catch (ZipException | EOFException e) {
      throw new BadFile(file, RasterFormats.damagedArchive(e));
    } catch (IOException | UncheckedIOException e) {
      throw new IOException(file + ": it cannot be read (" + e + ")", e);
    }
  }
}
