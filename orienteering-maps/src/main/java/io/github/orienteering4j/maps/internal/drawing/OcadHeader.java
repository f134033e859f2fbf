package io.github.orienteering4j.maps.internal.drawing;

import io.github.orienteering4j.maps.internal.text.BadInput;
import java.io.IOException;
import java.util.Set;

/**
 * The start of an OCAD map: its version, and where its tables are.
 *
 * @param setupAt only OCAD 8 has a setup record
 */
record OcadHeader(
    int version, int symbolIndexAt, int objectIndexAt, int setupAt, int stringIndexAt) {
  static final int BYTES = 48;

  private static final int MARK = 0x0CAD;
  private static final int FILE_TYPE_AT = 2;
  private static final int VERSION_AT = 4;
  private static final int SYMBOL_INDEX_AT = 8;
  private static final int OBJECT_INDEX_AT = 12;
  private static final int SETUP_AT = 16;
  private static final int STRING_INDEX_AT = 32;
  private static final Set<Integer> VERSIONS = Set.of(8, 9, 10, 11, 12, 2018);
  private static final Set<Integer> COURSE_SETTING_TYPES = Set.of(1, 3);

  static OcadHeader read(OcadSource source) throws IOException {
    if (source.read(0, Short.BYTES, "the header").uint16(0) != MARK) {
      throw new BadInput(
          "this does not start as a map of OCAD 8 to 2018 does; it may be damaged, encrypted or of OCAD 5 or older");
    }
    OcadRecord header = source.read(0, BYTES, "the header");
    int version = header.uint16(VERSION_AT);
    if (!VERSIONS.contains(version)) {
      throw new BadInput(
          "OCAD "
              + version
              + " files are not read, only OCAD 8 to 12 and 2018; save it as one of those, or as .omap in OpenOrienteering Mapper (free)");
    }
    if (COURSE_SETTING_TYPES.contains(header.uint8(FILE_TYPE_AT))) {
      throw new BadInput(
          "this is an OCAD course setting project, not a map; export its courses as IOF XML 3.0, and give its background map as the map");
    }
    return new OcadHeader(
        version,
        header.int32(SYMBOL_INDEX_AT),
        header.int32(OBJECT_INDEX_AT),
        header.int32(SETUP_AT),
        header.int32(STRING_INDEX_AT));
  }

  boolean hasUnicode() {
    return version >= 11;
  }
}
