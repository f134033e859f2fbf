package io.github.orienteering4j.maps.internal.raster;

import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.XmlElement;
import java.util.List;
import java.util.function.Predicate;

/** The XML in which GDAL keeps a band's scale, unit and other properties inside a TIFF. */
final class GdalItems {
  private static final int METADATA_TAG = 42112;

  private final List<XmlElement> items;

  GdalItems(TiffTags tags) {
    String xml = tags.text(METADATA_TAG).replaceAll("\\p{Cc}", " ");
    try {
      // Some writers leave an ampersand bare.
      items =
          xml.isEmpty()
              ? List.of()
              : XmlElement.parse(xml.replaceAll("&(?!(amp|lt|gt|quot|apos);)", "&amp;"))
                  .children("Item");
    } catch (BadInput e) {
      throw TiffFile.damaged("its GDAL metadata, which may hold a scale, is not well-formed XML");
    }
  }

  /** A property of a band, counted from 0, or an empty text. */
  String ofBand(int band, String role) {
    return first(
        item -> item.attribute("role").equalsIgnoreCase(role) && item.number("sample", 0) == band);
  }

  /** A property of the whole raster, or an empty text. */
  String named(String name) {
    return first(item -> item.attribute("name").equalsIgnoreCase(name));
  }

  private String first(Predicate<XmlElement> wanted) {
    return items.stream().filter(wanted).map(XmlElement::text).findFirst().orElse("");
  }
}
