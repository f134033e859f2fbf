package io.github.orienteering4j.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Seeded game maps in the manner of the Moving AI benchmark sets. */
final class GameMaps {
  private static final int ROOM_PITCH_TILES = 16;
  private static final double EXTRA_DOOR_SHARE = 0.6;
  private static final int CORRIDOR_PITCH_TILES = 5;
  private static final double OBSTACLE_SHARE = 0.2;
  private static final int LARGE_OBSTACLES = 12;
  private static final Noise OBSTACLES = new Noise(11);
  private static final Noise HALLS = new Noise(12);
  private static final Noise PASSAGES = new Noise(13);
  private static final Noise CROSS_PASSAGES = new Noise(14);

  private record Box(int top, int left, int rows, int columns) {
    boolean contains(int row, int column) {
      return row >= top && row < top + rows && column >= left && column < left + columns;
    }
  }

  private GameMaps() {}

  static GameMap generate(String kind, int side) {
    return switch (kind) {
      case "rooms" -> WalledCells.generate(side, ROOM_PITCH_TILES, 1, EXTRA_DOOR_SHARE);
      case "maze" -> WalledCells.generate(side, CORRIDOR_PITCH_TILES, CORRIDOR_PITCH_TILES - 1, 0);
      case "scattered" ->
          new GameMap(side, side, (row, column) -> OBSTACLES.white(row, column) >= OBSTACLE_SHARE);
      case "caves" -> new GameMap(side, side, GameMaps::isCave);
      case "open" -> open(side);
      default ->
          throw new IllegalArgumentException(
              "'" + kind + "' is neither a file nor one of rooms, scattered, caves, maze and open");
    };
  }

  /** Halls on the heights of one field, and passages along a contour of each of two others. */
  private static boolean isCave(int row, int column) {
    return HALLS.hills(row, column, 48) > 0.6
        || Math.abs(PASSAGES.hills(row, column, 96) - 0.5) < 0.014
        || Math.abs(CROSS_PASSAGES.hills(row, column, 96) - 0.5) < 0.014;
  }

  private static GameMap open(int side) {
    SplittableRandom random = new SplittableRandom(15);
    List<Box> boxes = new ArrayList<>();
    for (int i = 0; i < LARGE_OBSTACLES; i++) {
      int rows = random.nextInt(side / 20, side / 5);
      int columns = random.nextInt(side / 20, side / 5);
      boxes.add(
          new Box(random.nextInt(side - rows), random.nextInt(side - columns), rows, columns));
    }
    return new GameMap(
        side, side, (row, column) -> boxes.stream().noneMatch(box -> box.contains(row, column)));
  }
}
