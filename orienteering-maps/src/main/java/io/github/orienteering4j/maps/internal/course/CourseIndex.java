package io.github.orienteering4j.maps.internal.course;

import static java.util.Objects.requireNonNull;

import io.github.orienteering4j.maps.internal.course.ParsedCourses.Source;
import io.github.orienteering4j.maps.internal.course.Variations.Variation;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.TextFiles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Gives each course and relay variation of a file a name of its own, and finds it by that. */
final class CourseIndex {
  private static final int LISTED_VARIATIONS = 4;
  private static final int LISTED_VARIATIONS_OF_ONE_COURSE = 24;

  private final Map<String, Source> sources = new LinkedHashMap<>();
  private final List<Entry> courses = new ArrayList<>();
  private final String defaultName;

  /** A course, and the names by which it is chosen: its own, or those of its variations. */
  private record Entry(String title, List<String> names) {
    String listing(int most) {
      String shown = '"' + String.join("\", \"", names.stream().limit(most).toList()) + '"';
      return names.size() <= most
          ? shown
          : shown + " and " + (names.size() - most) + " more variations";
    }
  }

  CourseIndex(String defaultName) {
    this.defaultName = defaultName;
  }

  void add(String name, Source source) {
    courses.add(new Entry(title(name), List.of(register(title(name), source))));
  }

  /** A course whose variations cannot be told keeps its name, and is refused when asked for. */
  void addVariations(
      String name, Supplier<Variations> variations, Function<Variation, Source> reader) {
    List<Variation> all;
    try {
      all = variations.get().all();
    } catch (BadInput refusal) {
      add(
          name,
          warnings -> {
            throw refusal;
          });
      return;
    }
    List<String> names = new ArrayList<>();
    for (Variation variation : all) {
      String suffix = all.size() == 1 ? "" : " " + variation.code();
      names.add(register(title(title(name) + suffix), reader.apply(variation)));
    }
    courses.add(new Entry(title(name), names));
  }

  private String title(String name) {
    return name.isBlank() ? defaultName : TextFiles.oneLine(name.strip());
  }

  private String register(String name, Source source) {
    String unique = name;
    for (int n = 2; sources.containsKey(unique); n++) {
      unique = name + " (" + n + ")";
    }
    sources.put(unique, source);
    return unique;
  }

  List<String> names() {
    return List.copyOf(sources.keySet());
  }

  Source source(String exactName) {
    return requireNonNull(sources.get(exactName));
  }

  /** The name that the user means, who may have typed it in another letter case. */
  String exactName(String wanted) {
    List<String> matches =
        sources.containsKey(wanted)
            ? List.of(wanted)
            : names().stream().filter(wanted.strip()::equalsIgnoreCase).toList();
    if (matches.size() == 1) {
      return matches.get(0);
    }
    for (Entry course : courses) {
      if (course.names().size() > 1 && course.title().equalsIgnoreCase(wanted.strip())) {
        throw new BadInput(
            (BadInput.quote(course.title()) + " has " + course.names().size() + " variations;")
                + (" choose one by name: " + course.listing(LISTED_VARIATIONS_OF_ONE_COURSE)));
      }
    }
    throw new BadInput(
        "no course is named " + BadInput.quote(wanted) + "; the file has " + listing());
  }

  String listing() {
    return courses.stream()
        .map(course -> course.listing(LISTED_VARIATIONS))
        .collect(Collectors.joining(", "));
  }
}
