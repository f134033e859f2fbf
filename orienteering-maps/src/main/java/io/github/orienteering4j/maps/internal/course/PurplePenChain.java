package io.github.orienteering4j.maps.internal.course;

import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.XmlElement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows the linked visits of one Purple Pen course.
 *
 * <p>Where a course splits, the control has a visit for each branch, and each lists them all. The
 * branches of a fork meet again at its {@code variation-end}. Loops come back to the split, whose
 * first visit is the way on. Branches get the letters that Purple Pen prints: those of a split,
 * then those nested in it, then those after it.
 */
final class PurplePenChain {
  private static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  private static final String LINK = "course-control";

  private final ElementsById visits;
  private final Set<XmlElement> seen = new HashSet<>();
  private int lettersUsed;

  private PurplePenChain(ElementsById visits) {
    this.visits = visits;
  }

  static Variations variationsOf(XmlElement course, ElementsById visits) {
    PurplePenChain chain = new PurplePenChain(visits);
    return chain.follow(course, chain.linked(course, "first"), List.of());
  }

  /** From a visit up to any of the ends, or to the finish if there are none. */
  private Variations follow(XmlElement origin, @Nullable XmlElement first, List<XmlElement> ends) {
    Variations before = Variations.stretch("", List.of());
    List<XmlElement> stretch = new ArrayList<>();
    XmlElement visit = first;
    while (visit != null && !ends.contains(visit)) {
      String split = visit.attribute("variation");
      if (split.isEmpty()) {
        stretch.add(once(visit));
        visit = linked(visit, "next");
        continue;
      }
      before = before.then(Variations.stretch("", stretch));
      stretch.clear();
      List<XmlElement> starts = branchStarts(visit);
      if (split.equalsIgnoreCase("fork")) {
        visit = visits.namedBy(visit, "variation-end");
        before = before.then(Variations.fork(branches(starts, withItsTwins(visit))));
      } else if (split.equalsIgnoreCase("loop")) {
        before = before.then(Variations.loops(branches(starts.subList(1, starts.size()), starts)));
        stretch.add(once(starts.get(0)));
        visit = linked(starts.get(0), "next");
      } else {
        throw visit.bad("a variation must be a fork or a loop, but is " + BadInput.quote(split));
      }
    }
    if (visit == null && !ends.isEmpty()) {
      throw origin.bad("this branch never joins the course again");
    }
    return before.then(Variations.stretch("", stretch));
  }

  private List<Variations> branches(List<XmlElement> starts, List<XmlElement> ends) {
    int letter = lettersUsed;
    lettersUsed += starts.size();
    if (lettersUsed > LETTERS.length()) {
      throw starts.get(0).bad("the course has more than " + LETTERS.length() + " branches");
    }
    List<Variations> branches = new ArrayList<>();
    for (XmlElement start : starts) {
      branches.add(
          Variations.stretch(String.valueOf(LETTERS.charAt(letter++)), List.of(once(start)))
              .then(follow(start, linked(start, "next"), ends)));
    }
    return branches;
  }

  private List<XmlElement> branchStarts(XmlElement split) {
    List<XmlElement> starts =
        split.children("variation").stream().map(link -> visits.namedBy(link, LINK)).toList();
    if (starts.size() < 2) {
      throw split.bad("a fork or loop needs at least two <variation> elements");
    }
    return starts;
  }

  private List<XmlElement> withItsTwins(XmlElement visit) {
    return visit.attribute("variation").isEmpty() ? List.of(visit) : branchStarts(visit);
  }

  private XmlElement once(XmlElement visit) {
    if (!seen.add(visit)) {
      throw visit.bad(
          "the course runs in a circle: it comes back to <course-control> "
              + BadInput.quote(visit.attribute("id")));
    }
    return visit;
  }

  private @Nullable XmlElement linked(XmlElement from, String link) {
    return from.child(link).map(to -> visits.namedBy(to, LINK)).orElse(null);
  }
}
