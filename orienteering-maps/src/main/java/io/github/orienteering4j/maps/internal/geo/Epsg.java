package io.github.orienteering4j.maps.internal.geo;

import io.github.orienteering4j.maps.internal.text.BadInput;
import java.io.File;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ServiceLoader;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.apache.sis.setup.InstallationResources;

/**
 * Queries of the EPSG registry, which ships with Apache SIS as a database. Opening it takes half a
 * second and a temporary file, so common systems do without it. Plain SQL answers in a third of the
 * time that SIS needs to build its own objects.
 */
final class Epsg {
  private static final String EMBEDDED = "Embedded";
  private static final String FILE_URL = "jdbc:hsqldb:file:";

  /** Takes one row of a result. */
  interface RowReader {
    void read(ResultSet row) throws SQLException;
  }

  private Epsg() {}

  /** Runs a query whose parameters are codes. Tables are named in backticks. */
  static void query(String sql, RowReader reader, int... codes) {
    uninterrupted(
        () -> {
          run(sql, reader, codes);
          return true;
        });
  }

  /**
   * Works on a thread of its own, since an interrupt would close the registry's files for good. The
   * caller keeps its flag.
   */
  static <T> T uninterrupted(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(work, task -> new Thread(task, "EPSG registry").start())
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }

  private static void run(String sql, RowReader reader, int... codes) {
    String quoted = sql.replaceAll("`([^`]+)`", "epsg.\"$1\"");
    try (Connection connection = connect();
        PreparedStatement statement = connection.prepareStatement(quoted)) {
      for (int i = 0; i < codes.length; i++) {
        statement.setInt(i + 1, codes[i]);
      }
      try (ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          reader.read(rows);
        }
      }
    } catch (SQLException | IOException e) {
      throw new IllegalStateException("the EPSG registry cannot be read: " + e.getMessage(), e);
    }
  }

  /** The datum of a geographic or projected system, or 0 if there is no such system. */
  static int datumOf(int system) {
    int[] found = new int[2];
    query(
        "select datum_code, base_crs_code from `Coordinate Reference System` where coord_ref_sys_code = ?",
        row -> {
          found[0] = row.getInt(1);
          found[1] = row.getInt(2);
        },
        system);
    return found[0] == 0 && found[1] != 0 ? datumOf(found[1]) : found[0];
  }

  /** The name of the geographic system under a projected one. */
  static String baseNameOf(int system) {
    String[] found = {""};
    query(
        """
        select base.coord_ref_sys_name from `Coordinate Reference System` projected
        join `Coordinate Reference System` base on base.coord_ref_sys_code = projected.base_crs_code
        where projected.coord_ref_sys_code = ?
        """,
        row -> found[0] = row.getString(1),
        system);
    return found[0];
  }

  /**
   * The meters of height in a unit of a vertical or compound system: negative for depths, and NaN
   * for any other system.
   */
  static double heightUnitOf(int system) {
    return number(
        """
        select factor_b / factor_c * case when lower(coord_axis_orientation) = 'down' then -1 else 1 end
        from `Coordinate Reference System` whole
        join `Coordinate Reference System` part on part.coord_ref_sys_code = coalesce(whole.cmpd_vertcrs_code, whole.coord_ref_sys_code)
        join `Coordinate Axis` axis on axis.coord_sys_code = part.coord_sys_code
        join `Unit of Measure` unit on unit.uom_code = axis.uom_code
        where whole.coord_ref_sys_code = ? and lower(coord_axis_orientation) in ('up', 'down')
        """,
        system);
  }

  /** The horizontal part of a compound system, or 0 for any other system. */
  static int horizontalPartOf(int system) {
    double part =
        number(
            "select cmpd_horizcrs_code from `Coordinate Reference System` where coord_ref_sys_code = ?",
            system);
    return Double.isNaN(part) ? 0 : (int) part;
  }

  /** In meters, radians or as a ratio; NaN if there is no such unit. */
  static double sizeOfUnit(int unit) {
    return number(
        "select factor_b / factor_c from `Unit of Measure` where uom_code = ? and factor_c > 0",
        unit);
  }

  private static double number(String sql, int code) {
    double[] found = {Double.NaN};
    query(sql, row -> found[0] = row.getDouble(1), code);
    return found[0];
  }

  private static Connection connect() throws IOException, SQLException {
    Connection connection = database().getConnection();
    // SIS deletes its copy of the database on exit, but not the two files that opening it adds.
    String url = connection.getMetaData().getURL();
    if (url.startsWith(FILE_URL)) {
      Stream.of(".log", ".tmp")
          .forEach(ending -> new File(url.substring(FILE_URL.length()) + ending).deleteOnExit());
    }
    return connection;
  }

  private static DataSource database() throws IOException {
    for (InstallationResources resources :
        ServiceLoader.load(InstallationResources.class, Epsg.class.getClassLoader())) {
      if (resources.getAuthorities().contains(EMBEDDED)) {
        return (DataSource) resources.getResource(EMBEDDED, 0);
      }
    }
    throw new BadInput(
        "its coordinate system needs the EPSG registry; add the dependency org.apache.sis.non-free:sis-embedded-data");
  }
}
