package io.github.orienteering4j.maps.cli;

import io.github.orienteering4j.maps.CourseFile;
import io.github.orienteering4j.maps.GeoAnalysis;
import io.github.orienteering4j.maps.GeoPoints;
import io.github.orienteering4j.maps.SurfaceReport;
import io.github.orienteering4j.maps.internal.output.Format;
import io.github.orienteering4j.route.Connectivity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** The options that reach, matrix and corridor share. */
final class AnalysisOptions {
  static final List<Format> SURFACE_FORMATS =
      List.of(Format.GEOTIFF, Format.ASCII_GRID, Format.PNG, Format.GEOJSON);

  @Mixin final TerrainOptions terrain = new TerrainOptions();
  @Mixin final MovementOptions movement = new MovementOptions();

  /** Finds the map that the points name, and refuses what can be before any terrain is read. */
  void check(Targets targets, List<Format> formats, @Nullable Path... pointFiles)
      throws IOException {
    List<Path> inputs = new ArrayList<>();
    for (Path file : Stream.of(pointFiles).flatMap(Stream::ofNullable).toList()) {
      CourseFile named = terrain.takeMapFrom(file);
      inputs.addAll(named == null ? List.of(file) : named.paths());
    }
    terrain.checkComplete();
    movement.check(terrain);
    targets.check(formats, terrain.inputsWith(inputs.toArray(Path[]::new)));
  }

  GeoPoints points(Path file) throws IOException {
    return new TerrainReading(terrain).inItsCrs(GeoPoints.read(file), GeoPoints::withCrs);
  }

  GeoAnalysis read(Progress progress) throws IOException {
    progress.show("reading the terrain");
    return new TerrainReading(terrain)
        .analysis(
            movement.costModel(terrain), movement.connectivity(Connectivity.SIXTEEN), progress);
  }

  static void finish(SurfaceReport report, Targets targets, Terminal terminal) throws IOException {

    terminal.progress().show("writing");
    report.write(targets.all());
    terminal.finish(report.table(), Stream.of(report.warnings()));
  }
}
