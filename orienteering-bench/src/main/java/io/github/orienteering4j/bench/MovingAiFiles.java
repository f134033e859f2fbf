package io.github.orienteering4j.bench;

import io.github.orienteering4j.terrain.Tile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads the maps and scenarios of the Moving AI benchmark sets. */
final class MovingAiFiles {
  private static final int HEADER_LINES = 4;
  private static final int SCENARIO_FIELDS = 9;
  private static final String FLOOR_SYMBOLS = ".GS";

  private MovingAiFiles() {}

  static GameMap readMap(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    if (lines.size() < HEADER_LINES || !lines.get(0).strip().equals("type octile")) {
      throw new IOException(file + " is not a Moving AI map");
    }
    int rows = Integer.parseInt(fields(lines.get(1))[1]);
    int columns = Integer.parseInt(fields(lines.get(2))[1]);
    List<String> grid = lines.stream().skip(HEADER_LINES).limit(rows).toList();
    if (grid.size() < rows || grid.stream().anyMatch(line -> line.length() < columns)) {
      throw new IOException(file + " has fewer than " + rows + " x " + columns + " tiles");
    }
    return new GameMap(
        rows, columns, (row, column) -> FLOOR_SYMBOLS.indexOf(grid.get(row).charAt(column)) >= 0);
  }

  /** The lengths are as the file rounds them. */
  static List<GameLeg> readScenario(Path file) throws IOException {
    List<GameLeg> legs = new ArrayList<>();
    for (String line : Files.readAllLines(file)) {
      if (line.isBlank() || line.startsWith("version")) {
        continue;
      }
      String[] fields = fields(line);
      if (fields.length != SCENARIO_FIELDS) {
        throw new IOException(file + " has a line that is not a leg: " + line);
      }
      legs.add(
          new GameLeg(
              tile(fields[4], fields[5]),
              tile(fields[6], fields[7]),
              Double.parseDouble(fields[8])));
    }
    return legs;
  }

  private static Tile tile(String x, String y) {
    return new Tile(Integer.parseInt(y), Integer.parseInt(x));
  }

  private static String[] fields(String line) {
    return line.strip().split("\\s+", -1);
  }
}
