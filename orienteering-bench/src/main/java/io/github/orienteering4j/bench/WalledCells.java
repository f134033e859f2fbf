package io.github.orienteering4j.bench;

import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Square cells with thin walls and doors between them: rooms, or a maze. All are connected. */
final class WalledCells {
  private final SplittableRandom random = new SplittableRandom(16);
  private final int cellsAcross;
  private final int pitchTiles;
  private final int doorTiles;
  private final boolean[][] doorway;

  private WalledCells(int side, int pitchTiles, int doorTiles) {
    this.pitchTiles = pitchTiles;
    this.doorTiles = doorTiles;
    cellsAcross = side / pitchTiles;
    doorway = new boolean[side][side];
  }

  /**
   * The pitch is a cell and one wall. Without extra doors there is one way between any two cells.
   */
  static GameMap generate(int side, int pitchTiles, int doorTiles, double extraDoorShare) {
    WalledCells cells = new WalledCells(side, pitchTiles, doorTiles);
    cells.connectAll();
    cells.addDoors(extraDoorShare);
    return new GameMap(side, side, cells::isFloor);
  }

  private boolean isFloor(int row, int column) {
    return doorway[row][column]
        || (row % pitchTiles != 0
            && column % pitchTiles != 0
            && Math.max(row, column) < cellsAcross * pitchTiles);
  }

  /** A depth-first walk, for long winding ways. */
  private void connectAll() {
    boolean[][] seen = new boolean[cellsAcross][cellsAcross];
    Deque<Tile> trail = new ArrayDeque<>(List.of(new Tile(0, 0)));
    seen[0][0] = true;
    while (!trail.isEmpty()) {
      Tile at = trail.element();
      List<Tile> fresh =
          Stream.of(
                  new Tile(at.row() - 1, at.column()),
                  new Tile(at.row() + 1, at.column()),
                  new Tile(at.row(), at.column() - 1),
                  new Tile(at.row(), at.column() + 1))
              .filter(cell -> Math.min(cell.row(), cell.column()) >= 0)
              .filter(cell -> Math.max(cell.row(), cell.column()) < cellsAcross)
              .filter(cell -> !seen[cell.row()][cell.column()])
              .toList();
      if (fresh.isEmpty()) {
        trail.pop();
      } else {
        Tile next = fresh.get(random.nextInt(fresh.size()));
        seen[next.row()][next.column()] = true;
        openDoor(
            Math.max(at.row(), next.row()),
            Math.max(at.column(), next.column()),
            at.row() != next.row());
        trail.push(next);
      }
    }
  }

  private void addDoors(double share) {
    for (int row = 0; row < cellsAcross; row++) {
      for (int column = 0; column < cellsAcross; column++) {
        if (row > 0 && random.nextDouble() < share) {
          openDoor(row, column, true);
        }
        if (column > 0 && random.nextDouble() < share) {
          openDoor(row, column, false);
        }
      }
    }
  }

  /** Opens a cell's north or west wall. A wall has one place for its door, so never gets two. */
  private void openDoor(int cellRow, int cellColumn, boolean north) {
    double place = new Noise(north ? 17 : 18).white(cellRow, cellColumn);
    int first = 1 + (int) (place * (pitchTiles - doorTiles));
    int top = cellRow * pitchTiles;
    int left = cellColumn * pitchTiles;
    for (int along = first; along < first + doorTiles; along++) {
      doorway[north ? top : top + along][north ? left + along : left] = true;
    }
  }
}
