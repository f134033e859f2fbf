package io.github.orienteering4j.maps.internal.tiff;

import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.XmlElement;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The XML in which GDAL keeps a band's scale, unit and other properties inside a TIFF. */
final class GdalItems {
  private static final int METADATA_TAG = 42112;

  private static final Pattern WANTED = Pattern.compile("(?i)role\\s*=|NODATA_VALUES|MASK_FLAGS");

  private final List<XmlElement> items;

  GdalItems(TiffTags tags) {
    String xml = tags.text(METADATA_TAG);
    items = WANTED.matcher(xml).find() ? parse(xml) : List.of();
  }

  private static List<XmlElement> parse(String xml) {
    // Some writers leave control characters and ampersands bare.
    String mended =
        xml.replaceAll("\\p{Cc}", " ").replaceAll("&(?!(amp|lt|gt|quot|apos);)", "&amp;");
    try {
      return XmlElement.parse(mended).children("Item");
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
