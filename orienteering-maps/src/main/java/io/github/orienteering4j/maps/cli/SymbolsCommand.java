package io.github.orienteering4j.maps.cli;

import static io.github.orienteering4j.maps.cli.Subcommand.require;
import static java.util.Objects.requireNonNull;

import io.github.orienteering4j.maps.OrienteeringMap;
import io.github.orienteering4j.maps.internal.output.Format;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists how each symbol of a map is read. */
@Command(
    name = "symbols",
    customSynopsis = "symbols --map wood.ocd [--out symbols.csv]",
    description = "Lists each symbol of a map, how it was read, and why.%n")
final class SymbolsCommand implements Subcommand {
  @Option(names = "--out", paramLabel = "FILE", description = "Write a .csv that --symbols reads.")
  List<Path> files = new ArrayList<>();

  @Mixin final TerrainOptions terrain = new TerrainOptions();

  @Override
  public void run(Terminal terminal) throws IOException {
    require(terrain.map != null, "symbols needs --map (see --help)");
    new Targets(files).check(List.of(Format.CSV), terrain.inputsWith());
    OrienteeringMap map = new TerrainReading(terrain).map(requireNonNull(terrain.map));
    map.writeSymbols(files.toArray(Path[]::new));
    terminal.finish("symbol set: " + map.symbolSet() + "\n" + map.symbolTable(), Stream.of());
  }
}
