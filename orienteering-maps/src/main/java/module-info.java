/**
 * Real map files in, routes and pictures out.
 *
 * <p>Start with {@link io.github.orienteering4j.maps.GeoAnalysis}.
 */
@SuppressWarnings("requires-automatic") // aircompressor and proj4j have no descriptors.
module io.github.orienteering4j.maps {
  requires transitive io.github.orienteering4j;
  requires aircompressor;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires java.desktop;
  requires java.logging;
  requires java.sql;
  requires java.xml;
  requires org.apache.sis.referencing;
  requires jdk.unsupported; // for aircompressor
  requires proj4j;
  requires static info.picocli;
  requires static org.jspecify;
  requires static org.xerial.sqlitejdbc; // found as a driver of java.sql, unless it is excluded

  exports io.github.orienteering4j.maps;

  uses org.apache.sis.setup.InstallationResources;
}
