package io.github.orienteering4j.maps.internal.geo;

import io.github.orienteering4j.maps.internal.text.Numbers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One bracket of well-known text: its keyword, its plain values and the brackets inside it. */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
  private static final Pattern TOKEN =
      Pattern.compile("(\\w+)\\s*\\[|]|\"([^\"]*)\"|[^\\s,\\[\\]\"]+");

  /** Empty if the brackets do not close. */
  static Optional<WktNode> parse(String text) {
    Deque<WktNode> open = new ArrayDeque<>();
    WktNode top = new WktNode("", new ArrayList<>(), new ArrayList<>());
    open.push(top);
    Matcher token = TOKEN.matcher(text);
    while (token.find() && !open.isEmpty()) {
      if (token.group(1) != null) {
        WktNode node =
            new WktNode(
                token.group(1).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>());
        open.element().children.add(node);
        open.push(node);
      } else if (token.group().equals("]")) {
        open.pop();
      } else {
        open.element().values.add(token.group(2) == null ? token.group() : token.group(2));
      }
    }
    return open.size() == 1 ? Optional.of(top) : Optional.empty();
  }

  Optional<WktNode> child(String keywords) {
    return children.stream().filter(child -> child.keyword.matches(keywords)).findFirst();
  }

  /** The outermost bracket at any depth with one of these keywords. */
  Optional<WktNode> find(String keywords) {
    Deque<WktNode> queue = new ArrayDeque<>(children);
    while (!queue.isEmpty() && !queue.element().keyword.matches(keywords)) {
      queue.addAll(queue.remove().children);
    }
    return Optional.ofNullable(queue.peek());
  }

  String name() {
    return values.isEmpty() ? "" : values.get(0);
  }

  double number(int index) {
    return index < values.size() ? Numbers.parse(values.get(index)) : Double.NaN;
  }
}
