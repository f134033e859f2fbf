package io.github.orienteering4j.maps.internal.raster;

import io.github.orienteering4j.maps.internal.text.BadInput;
import java.nio.file.Path;

/** What is wrong inside one of a raster's files, which may be one of many. */
public final class BadFile extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Path file;
  private final BadInput fault;

  public BadFile(Path file, BadInput fault) {
    super(file + ": " + fault.getMessage(), fault);
    this.file = file;
    this.fault = fault;
  }

  public BadFile(Path file, String fault) {
    this(file, new BadInput(fault));
  }

  public Path file() {
    return file;
  }

  public BadInput fault() {
    return fault;
  }
}
