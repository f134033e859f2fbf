package io.github.orienteering4j.maps.cli;

import io.github.orienteering4j.maps.OrienteeringMap;
import io.github.orienteering4j.maps.internal.text.WholeFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;

/** Lists how each symbol of a map is read. */
record SymbolsCommand(Options options) {
  static final String NAME = "symbols";

  void run(PrintWriter out) throws IOException {
    Path file = options.map;
    if (file == null) {
      throw new IllegalArgumentException("symbols needs --map (see --help)");
    }
    for (Path output : options.outputs) {
      if (!WholeFiles.extension(output).equals("csv")) {
        throw new IllegalArgumentException("--out " + output + " must end in .csv for symbols");
      }
      options.checkOutput(output);
    }
    OrienteeringMap map = Inputs.map(options, file);
    for (Path output : options.outputs) {
      map.writeSymbols(output);
    }
    out.println("symbol set: " + map.symbolSet());
    map.symbolTable().lines().forEach(out::println);
  }
}
