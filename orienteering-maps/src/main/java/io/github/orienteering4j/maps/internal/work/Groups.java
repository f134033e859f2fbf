package io.github.orienteering4j.maps.internal.work;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Does work on the items of a list in groups, and puts the results back in the items' order. */
public final class Groups {
  private Groups() {}

  /** The job takes the items that have one key, and gives a result for each of them. */
  public static <T, R> List<R> map(
      List<T> items, Function<T, Object> key, Function<List<T>, List<R>> job) {
    Map<Object, Iterator<R>> results = new HashMap<>();
    items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .forEach((shared, group) -> results.put(shared, job.apply(group).iterator()));
    return items.stream().map(item -> requireNonNull(results.get(key.apply(item))).next()).toList();
  }
}
