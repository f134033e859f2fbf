/**
 * Real map files in, routes and pictures out.
 *
 * <p>Start with {@link io.github.orienteering4j.maps.GeoTerrain}.
 */
@SuppressWarnings("requires-automatic") // TwelveMonkeys and proj4j have no descriptors.
module io.github.orienteering4j.maps {
  requires transitive io.github.orienteering4j;
  requires com.fasterxml.jackson.core;
  requires com.twelvemonkeys.imageio.core;
  requires com.twelvemonkeys.imageio.metadata;
  requires com.twelvemonkeys.imageio.tiff;
  requires de.siegmar.fastcsv;
  requires java.desktop;
  requires java.logging;
  requires java.sql;
  requires java.xml;
  requires org.apache.sis.referencing;
  requires proj4j;
  requires static info.picocli;
  requires static org.jspecify;

  exports io.github.orienteering4j.maps;

  uses org.apache.sis.setup.InstallationResources;
}
