package io.github.orienteering4j.maps.internal.html;

import static java.util.Objects.requireNonNull;

/** The top of a report, as plain text. */
public record Heading(String title, String subtitle) {
  public static final Heading DEFAULT = new Heading("Route choice report", "");

  public Heading {
    requireNonNull(title, "title");
    requireNonNull(subtitle, "subtitle");
  }
}
