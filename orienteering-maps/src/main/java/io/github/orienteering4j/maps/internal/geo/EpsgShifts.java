package io.github.orienteering4j.maps.internal.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The registry's shifts between datums that need no grid file. They are read on first use. */
final class EpsgShifts {
  private static final int WGS84 = 6326;
  private static final int MAX_STEPS = 3;
  private static final int TURN_ABOUT_Z = 8610;
  private static final double LEAST_TURN_DEGREES = 0.1 / 3600;
  private static final double UNSTATED_ACCURACY_METERS = 999;

  /** Translations, position vector, and a turn of longitudes. */
  private static final String PLAIN_METHODS = "9603, 1031, 1035, 9606, 1033, 1037, 9601";

  /** Coordinate frame, and Molodensky-Badekas, which adds a pivot to it. */
  private static final String REVERSED_METHODS = "9607, 1032, 1038, 1133, 9636";

  private static final List<Integer> PARAMETERS =
      List.of(8605, 8606, 8607, 8608, 8609, 8610, 8611, 8617, 8618, 8667);

  /** A superseded shift comes last, so that it loses a tie. */
  private static final String OPERATIONS =
      """
      select coord_op_code, source.datum_code, target.datum_code, coord_op_accuracy, coord_op_method_code in (%2$s),
        exists (select 1 from `Supersession` where object_code = coord_op_code and object_table_name = 'Coordinate_Operation') as superseded
      from `Coordinate_Operation` operation
      join `Coordinate Reference System` source on source.coord_ref_sys_code = source_crs_code
      join `Coordinate Reference System` target on target.coord_ref_sys_code = target_crs_code
      where coord_op_method_code in (%1$s, %2$s) and not operation.deprecated
      order by superseded, coord_op_code desc
      """
          .formatted(PLAIN_METHODS, REVERSED_METHODS);

  private record Area(Box degrees, boolean offshore) {}

  private record Link(int toDatum, DatumShift shift) {}

  private final Map<Integer, List<Link>> linksByDatum = new HashMap<>();

  /** Not in a holder class, which a failure to load would spoil for good. */
  private static @Nullable EpsgShifts loaded;

  private EpsgShifts() {
    Map<Integer, double[]> values = readParameters();
    addLongitudeTurns(values);
    Map<Integer, Area> areas = readAreas();
    Epsg.query(
        OPERATIONS,
        row -> {
          double[] all = values.getOrDefault(row.getInt(1), new double[PARAMETERS.size()]);
          Helmert helmert =
              row.getBoolean(5) ? Helmert.of(all).withTurnsReversed() : Helmert.of(all);
          Area area = areas.getOrDefault(row.getInt(1), new Area(Box.EMPTY, false));
          DatumShift shift =
              new DatumShift(
                  helmert.about(Arrays.copyOfRange(all, Helmert.COUNT, all.length)),
                  area.degrees,
                  row.getObject(4) == null ? UNSTATED_ACCURACY_METERS : row.getDouble(4),
                  1,
                  area.offshore);
          link(row.getInt(2), row.getInt(3), shift);
        });
  }

  /** Every way from a datum to WGS 84, best first. */
  static synchronized List<DatumShift> toWgs84(int datum) {
    loaded = loaded == null ? new EpsgShifts() : loaded;
    return loaded.ways(datum, MAX_STEPS).sorted(DatumShift.BEST_FIRST).toList();
  }

  private Stream<DatumShift> ways(int datum, int steps) {
    List<Link> links = steps == 0 ? List.of() : linksByDatum.getOrDefault(datum, List.of());
    return links.stream()
        .flatMap(
            link ->
                link.toDatum == WGS84
                    ? Stream.of(link.shift)
                    : ways(link.toDatum, steps - 1).map(link.shift::then))
        .filter(way -> way.area().hasArea());
  }

  private void link(int from, int to, DatumShift shift) {
    linksByDatum.computeIfAbsent(from, unused -> new ArrayList<>()).add(new Link(to, shift));
    linksByDatum
        .computeIfAbsent(to, unused -> new ArrayList<>())
        .add(new Link(from, shift.inverse()));
  }

  private static Map<Integer, double[]> readParameters() {
    Map<Integer, double[]> values = new HashMap<>();
    Epsg.query(
        """
        select coord_op_code, parameter_code, parameter_value * factor_b / factor_c
        from `Coordinate_Operation Parameter Value` stated join `Unit of Measure` unit on unit.uom_code = stated.uom_code
        where parameter_code between 8605 and 8667
        """,
        row -> {
          int index = PARAMETERS.indexOf(row.getInt(2));
          if (index >= 0) {
            values.computeIfAbsent(row.getInt(1), unused -> new double[PARAMETERS.size()])[index] =
                row.getDouble(3);
          }
        });
    return values;
  }

  /**
   * Longitudes count from Greenwich here, so only what a turn adds to a change of prime meridian
   * moves them.
   */
  private static void addLongitudeTurns(Map<Integer, double[]> values) {
    Epsg.query(
        """
  select stated.coord_op_code, parameter_value, stated.uom_code,
    first_meridian.greenwich_longitude, first_meridian.uom_code,
    second_meridian.greenwich_longitude, second_meridian.uom_code
  from `Coordinate_Operation Parameter Value` stated
  join `Coordinate_Operation` operation on operation.coord_op_code = stated.coord_op_code
  join `Coordinate Reference System` source on source.coord_ref_sys_code = source_crs_code
  join `Coordinate Reference System` target on target.coord_ref_sys_code = target_crs_code
  join `Datum` first_datum on first_datum.datum_code = source.datum_code
  join `Datum` second_datum on second_datum.datum_code = target.datum_code
  join `Prime Meridian` first_meridian
    on first_meridian.prime_meridian_code = first_datum.prime_meridian_code
  join `Prime Meridian` second_meridian
    on second_meridian.prime_meridian_code = second_datum.prime_meridian_code
  where parameter_code = 8602 and stated.coord_op_method_code = 9601
  """,
        row -> {
          double degrees =
              GeographicBase.degrees(row.getDouble(2), row.getInt(3))
                  - GeographicBase.degrees(row.getDouble(4), row.getInt(5))
                  + GeographicBase.degrees(row.getDouble(6), row.getInt(7));
          double[] turn = new double[PARAMETERS.size()];
          // Less than this is only another rounding of the meridian, as for Paris.
          turn[PARAMETERS.indexOf(TURN_ABOUT_Z)] =
              Math.abs(degrees) < LEAST_TURN_DEGREES ? 0 : Math.toRadians(degrees);
          values.put(row.getInt(1), turn);
        });
  }

  private static Map<Integer, Area> readAreas() {
    Map<Integer, Area> areas = new HashMap<>();
    Epsg.query(
        """
        select object_code, bbox_west_bound_lon, bbox_south_bound_lat, bbox_east_bound_lon, bbox_north_bound_lat,
          extent_name
        from `Usage` used join `Extent` area on area.extent_code = used.extent_code
        where object_table_name = 'Coordinate_Operation'
        """,
        row -> {
          double west = row.getDouble(2);
          double east = row.getDouble(4);
          Box box =
              new Box(west, row.getDouble(3), east < west ? east + 360 : east, row.getDouble(5));
          areas.putIfAbsent(row.getInt(1), new Area(box, row.getString(6).contains("- offshore")));
        });
    return areas;
  }
}
