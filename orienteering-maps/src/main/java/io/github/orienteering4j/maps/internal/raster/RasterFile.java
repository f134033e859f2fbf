package io.github.orienteering4j.maps.internal.raster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.orienteering4j.internal.text.UnicodeForms;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.ShellWords;
import io.github.orienteering4j.maps.internal.text.TextFiles;
import io.github.orienteering4j.maps.internal.text.WholeFiles;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** A raster that is being read: its file, the files beside it, and the warnings so far. */
public final class RasterFile {
  private static final int PREVIEW_CHARS = 1 << 16;

  private final Path path;
  private final String head;
  private final List<String> namesakes;
  private final CopyOnWriteArrayList<String> warnings = new CopyOnWriteArrayList<>();

  public RasterFile(Path path, FolderNames folderNames) throws IOException {
    this.path = path;
    head = new String(TextFiles.head(path), ISO_8859_1);
    namesakes = folderNames.startingWith(stem(), path);
  }

  public Path path() {
    return path;
  }

  public String name() {
    return String.valueOf(path.getFileName());
  }

  public String unpackedName() {
    return name().replaceFirst("(?i)\\.gz$", "");
  }

  private String stem() {
    return unpackedName().replaceFirst("\\.[^.]*$", "");
  }

  public boolean hasExtension(String pattern) {
    return WholeFiles.extension(path).matches(pattern);
  }

  public boolean isTiff() {
    return head.matches("(?s)(II[*+]\0|MM\0[*+]).*");
  }

  public boolean headContains(String text) {
    return head.contains(text);
  }

  public boolean isZip() {
    return head.startsWith("PK\3\4");
  }

  public boolean isGzip() {
    return head.startsWith("\u001f\u008b\b");
  }

  /** The file whose name is this one's with a suffix added, such as dem.tif.msk. */
  public Optional<Path> withSuffix(String suffix) {
    return sibling(name() + suffix).or(() -> sibling(unpackedName() + suffix));
  }

  /** The file with another extension in place of this one's or, failing that, after it. */
  public Optional<Path> withExtension(String extension) {
    return sibling(stem() + extension).or(() -> withSuffix(extension));
  }

  private Optional<Path> sibling(String wanted) {
    return Stream.concat(Stream.of(wanted), namesakes.stream().filter(wanted::equalsIgnoreCase))
        .map(path::resolveSibling)
        .filter(RasterFile::hasContent)
        .findFirst();
  }

  private static boolean hasContent(Path file) {
    try {
      return Files.isRegularFile(file) && Files.size(file) > 0;
    } catch (IOException e) {
      // Reading it will fail too, and say why.
      return true;
    }
  }

  /** The bytes, unpacked if they are compressed with gzip. */
  public InputStream open() throws IOException {
    InputStream in = Files.newInputStream(path);
    try {
      return new BufferedInputStream(isGzip() ? new GZIPInputStream(in) : in);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** For text that is numbers and English keywords, so that no code page matters. */
  public BufferedReader openText() throws IOException {
    Charset form;
    try (InputStream in = open()) {
      form = UnicodeForms.of(in.readNBytes(UnicodeForms.SIGNATURE_BYTES));
    }
    return new BufferedReader(new InputStreamReader(open(), form));
  }

  /** The first lines that are not blank, without reading far into a file that has no lines. */
  public List<String> firstLines(int count) throws IOException {
    StringBuilder preview = new StringBuilder();
    try (BufferedReader text = openText()) {
      for (int c = text.read(); c >= 0 && preview.length() < PREVIEW_CHARS; c = text.read()) {
        preview.append((char) c);
      }
    }
    return preview.toString().lines().filter(line -> !line.isBlank()).limit(count).toList();
  }

  public void warn(String warning) {
    warnings.addIfAbsent(warning);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Refuses the file for a cause that a GDAL program removes. */
  public BadInput convertible(String cause, String program) {
    return new BadInput(cause + "; convert it with: " + command(program));
  }

  /** Refuses a file of several bands, whose last may be an alpha band. */
  public BadInput tooManyBands(String lead, long bands, boolean endsWithAlpha) {
    return convertible(
        lead + " has " + bands + " bands where one band of values is needed",
        "gdal_translate -b 1" + (endsWithAlpha ? " -mask " + bands : ""));
  }

  /** Refuses a file that needs resampling. Ground outside it must become no data, and not 0. */
  public BadInput warpable(String cause, String options) {
    return convertible(cause, "gdalwarp " + options + " -ot Float32 -dstalpha");
  }

  public String command(String program) {
    return program + " " + ShellWords.of(path) + " " + unusedName();
  }

  /** A command's target is a new file, because GDAL would overwrite an old one or draw into it. */
  public static String unusedName() {
    String target = "converted.tif";
    for (int i = 2; Files.exists(Path.of(target)); i++) {
      target = "converted-" + i + ".tif";
    }
    return target;
  }

  /** Names the file beside the raster in which a fault lies. */
  public static BadInput inSidecar(Path sidecar, BadInput fault) {
    return new BadInput(sidecar.getFileName() + " beside it: " + fault.getMessage());
  }
}
