package io.github.orienteering4j.maps.cli;

import static io.github.orienteering4j.maps.cli.Subcommand.require;

import io.github.orienteering4j.maps.GeoTerrain;
import io.github.orienteering4j.maps.internal.output.Format;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes the heights of a whole terrain. */
@Command(
    name = "heights",
    customSynopsis = "heights --map wood.ocd --contours 5 --out heights.tif --out relief.png",
    description = "Writes the heights that routes would be planned on.%n")
final class HeightsCommand implements Subcommand {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write .tif, .asc or .png. May be repeated.")
  List<Path> files = new ArrayList<>();

  @Mixin final TerrainOptions terrain = new TerrainOptions();

  @Override
  public void run(Terminal terminal) throws IOException {
    require(
        (terrain.contours != null || !terrain.elevation.isEmpty()) && !files.isEmpty(),
        "heights needs --out, and --map with --contours or else --elevation (see --help)");
    require(
        terrain.marginMeters == null, "heights covers the whole terrain, so it takes no --margin");
    terrain.check();
    Targets targets = new Targets(files);
    targets.check(List.of(Format.GEOTIFF, Format.ASCII_GRID, Format.PNG), terrain.inputsWith());
    terminal.progress().show("reading the terrain");
    GeoTerrain ground = new TerrainReading(terrain).whole().build();
    terminal.progress().show("writing");
    ground.writeHeights(targets.all());
    terminal.finish("", Stream.of(ground.warnings()));
  }
}
