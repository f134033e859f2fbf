package io.github.orienteering4j.maps.internal.text;

import java.io.File;
import java.nio.file.Path;

/** File names as they must be typed in a command. */
public final class ShellWords {
  private ShellWords() {}

  /** One argument that names the file in this system's shell, and cannot pass for an option. */
  public static String of(Path file) {
    String name = file.toString().startsWith("-") ? "." + File.separator + file : file.toString();
    return File.separatorChar == '\\' ? forWindows(name) : forPosix(name);
  }

  private static String forWindows(String name) {
    return name.matches("[\\w./\\\\:-]+") ? name : '"' + name + '"';
  }

  private static String forPosix(String name) {
    if (name.matches("[\\w./:-]+")) {
      return name;
    }
    // A message is printed with each run of spaces as one, so empty quotes keep them apart.
    return "'" + name.replace("'", "'\\''").replaceAll(" (?= )", " ''") + "'";
  }
}
