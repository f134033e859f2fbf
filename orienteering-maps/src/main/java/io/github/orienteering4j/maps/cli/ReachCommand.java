package io.github.orienteering4j.maps.cli;

import static io.github.orienteering4j.maps.cli.Subcommand.require;
import static java.util.Objects.requireNonNull;

import io.github.orienteering4j.maps.GeoAnalysis;
import io.github.orienteering4j.maps.GeoPoints;
import io.github.orienteering4j.maps.SurfaceReport;
import io.github.orienteering4j.maps.internal.output.Format;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes the cost from or to the nearest of some points. */
@Command(
    name = "reach",
    customSynopsis =
        "reach --elevation dem.tif --from huts.shp --bands 900,1800,3600 --out bands.geojson",
    description =
        "Finds the time from or to the nearest point for every tile, and prints the area of each band.%n")
final class ReachCommand implements Subcommand {
  @Option(
      names = "--from",
      paramLabel = "FILE",
      description = "The points to start from: a vector file or CSV.")
  @Nullable Path from;

  @Option(
      names = "--to",
      paramLabel = "FILE",
      description = "The points to go to, in place of --from.")
  @Nullable Path to;

  @Option(
      names = "--limit",
      paramLabel = "SECONDS",
      description = "Leave out ground that takes longer.")
  @Nullable String limit;

  @Option(
      names = "--bands",
      paramLabel = "SECONDS",
      split = ",",
      description = "The times that part the bands.")
  List<String> bands = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Write .tif, .asc, .png, or .geojson with a polygon for each band. May be repeated.")
  List<Path> files = new ArrayList<>();

  @Mixin final AnalysisOptions shared = new AnalysisOptions();

  @Override
  public void run(Terminal terminal) throws IOException {
    require((from == null) != (to == null), "reach needs either --from or --to (see reach --help)");
    require(!files.isEmpty(), "reach needs --out (see reach --help)");
    Targets targets = new Targets(files);
    shared.check(targets, AnalysisOptions.SURFACE_FORMATS, from, to);
    double[] bandCosts = Costs.parseBands(bands);
    double maxCost = maxCost(bandCosts, targets);
    GeoPoints points = shared.points(from != null ? from : requireNonNull(to));
    GeoAnalysis analysis = shared.read(terminal.progress());
    SurfaceReport report =
        from != null ? analysis.reachFrom(points, maxCost) : analysis.reachTo(points, maxCost);
    if (bandCosts.length > 0) {
      report = report.withBands(bandCosts);
    } else if (limit != null && targets.has(Format.GEOJSON)) {
      report = report.withBands(maxCost);
    }
    AnalysisOptions.finish(report, targets, terminal);
  }

  private double maxCost(double[] bandCosts, Targets targets) {
    OptionalDouble lastBand = Arrays.stream(bandCosts).max();
    if (limit != null) {
      double given = Costs.parse("--limit", limit);
      require(lastBand.orElse(0) <= given, "--bands must not go past --limit");
      return given;
    }
    require(
        lastBand.isPresent() || !targets.has(Format.GEOJSON), "polygons need --bands or --limit");
    // Only a grid shows ground beyond the last band.
    return targets.has(Format.GEOTIFF, Format.ASCII_GRID)
        ? Double.POSITIVE_INFINITY
        : lastBand.orElse(Double.POSITIVE_INFINITY);
  }
}
