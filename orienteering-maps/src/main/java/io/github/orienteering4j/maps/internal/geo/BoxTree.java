package io.github.orienteering4j.maps.internal.geo;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Items in nested boxes, for finding the few that matter among many. Neighbors in the list should
 * lie close together, as the edges of a line do. Immutable.
 */
public final class BoxTree<T> {
  private static final int LEAF_ITEMS = 8;

  private final List<T> items;
  private final List<BoxTree<T>> halves;
  private final Box bounds;

  public BoxTree(List<T> items, Function<T, Box> boxOf) {
    this.items = items;
    int middle = items.size() / 2;
    halves =
        items.size() <= LEAF_ITEMS
            ? List.of()
            : List.of(
                new BoxTree<>(items.subList(0, middle), boxOf),
                new BoxTree<>(items.subList(middle, items.size()), boxOf));
    bounds =
        (halves.isEmpty() ? items.stream().map(boxOf) : halves.stream().map(half -> half.bounds))
            .reduce(Box::with)
            .orElse(Box.EMPTY);
  }

  /**
   * Visits, in order, at least the items whose boxes pass a test that any box around them passes
   * too.
   */
  public void visit(Predicate<Box> matters, Consumer<T> visitor) {
    if (matters.test(bounds)) {
      if (halves.isEmpty()) {
        items.forEach(visitor);
      }
      halves.forEach(half -> half.visit(matters, visitor));
    }
  }
}
