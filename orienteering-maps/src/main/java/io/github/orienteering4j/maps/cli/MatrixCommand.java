package io.github.orienteering4j.maps.cli;

import static io.github.orienteering4j.maps.cli.Subcommand.require;
import static java.util.Objects.requireNonNull;

import io.github.orienteering4j.maps.GeoAnalysis;
import io.github.orienteering4j.maps.GeoPoints;
import io.github.orienteering4j.maps.MatrixReport;
import io.github.orienteering4j.maps.internal.output.Format;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes the cost, length and climb between points. */
@Command(
    name = "matrix",
    customSynopsis =
        "matrix --elevation dem.tif --from homes.gpkg --to schools.kml --out times.csv",
    description =
        "Finds the time, length and climb of the fastest route for each ordered pair of points.%n")
final class MatrixCommand implements Subcommand {
  @Option(
      names = "--from",
      paramLabel = "FILE",
      description = "Where routes start: a vector file or CSV.")
  @Nullable Path from;

  @Option(
      names = "--to",
      paramLabel = "FILE",
      description = "Where they end; by default, at the same points.")
  @Nullable Path to;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write a .csv with from,to,cost,length,climb.")
  List<Path> files = new ArrayList<>();

  @Mixin final AnalysisOptions shared = new AnalysisOptions();

  @Override
  public void run(Terminal terminal) throws IOException {
    require(from != null && !files.isEmpty(), "matrix needs --from and --out (see matrix --help)");
    Targets targets = new Targets(files);
    shared.check(targets, List.of(Format.CSV), from, to);
    GeoPoints origins = shared.points(requireNonNull(from));
    GeoPoints destinations = to == null ? origins : shared.points(to);
    int starts = origins.points().size();
    int ends = to == null ? starts - 1 : destinations.points().size();
    require(ends > 0, from + " has one point, so a matrix needs --to");
    GeoAnalysis analysis = shared.read(terminal.progress());
    MatrixReport report =
        to == null ? analysis.matrix(origins) : analysis.matrix(origins, destinations);
    terminal.progress().show("writing");
    report.write(targets.all());
    terminal.finish("pairs written: " + (long) starts * ends, Stream.of(report.warnings()));
  }
}
