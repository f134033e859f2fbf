package io.github.orienteering4j.maps.internal.text;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A warning that may explain a failure, which carries it as a suppressed exception. */
public final class Warned extends Exception {
  private static final long serialVersionUID = 1L;

  private Warned(String warning) {
    super(warning, null, false, false);
  }

  /** Does some work, and adds warnings to a refusal of its input. */
  public static <T> T of(List<String> warnings, Supplier<T> work) {
    try {
      return work.get();
    } catch (IllegalArgumentException e) {
      throw added(e, warnings);
    }
  }

  public static <E extends Exception> E added(E failure, List<String> warnings) {
    warnings.stream().distinct().map(Warned::new).forEach(failure::addSuppressed);
    return failure;
  }

  /** Those of a failure and of its causes. */
  public static List<String> in(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .flatMap(each -> Stream.of(each.getSuppressed()))
        .filter(Warned.class::isInstance)
        .map(Throwable::getMessage)
        .distinct()
        .toList();
  }
}
