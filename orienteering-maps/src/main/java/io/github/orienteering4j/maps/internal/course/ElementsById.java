package io.github.orienteering4j.maps.internal.course;

import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.XmlElement;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The elements of one name in a Purple Pen file, which others refer to by their id. */
final class ElementsById {
  private final String name;
  private final Map<String, List<XmlElement>> elements;

  ElementsById(XmlElement root, String name) {
    this.name = name;
    elements =
        root.children(name).stream().collect(Collectors.groupingBy(each -> each.attribute("id")));
  }

  /** The element whose id an attribute holds. */
  XmlElement namedBy(XmlElement link, String attribute) {
    String id = link.attribute(attribute);
    if (id.isEmpty()) {
      throw link.bad("<" + link.name() + "> needs the attribute " + attribute);
    }
    List<XmlElement> found = elements.getOrDefault(id, List.of());
    if (found.isEmpty()) {
      throw link.bad("no <" + name + "> has the id " + BadInput.quote(id));
    }
    if (found.size() > 1) {
      throw found.get(1).bad("a second <" + name + "> has the id " + BadInput.quote(id));
    }
    return found.get(0);
  }
}
