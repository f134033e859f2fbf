package io.github.orienteering4j.maps.internal.text;

/** What is wrong inside a file, and where. The public reader adds the file's name. */
public final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MAX_QUOTED = 40;

  public BadInput(String message) {
    super(message);
  }

  public BadInput(long line, String message) {
    super("line " + line + ": " + message);
  }

  /** A piece of the input, short and printable enough for a one-line message. */
  public static String quote(String text) {
    String cut = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return '"' + cut.replaceAll("\\p{Cc}", "?") + '"';
  }
}
