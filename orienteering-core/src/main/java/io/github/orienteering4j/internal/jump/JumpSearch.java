package io.github.orienteering4j.internal.jump;

import io.github.orienteering4j.internal.grid.BandQueue;
import io.github.orienteering4j.internal.grid.Interrupts;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.grid.TilePath;
import io.github.orienteering4j.internal.storage.PatchCache;
import io.github.orienteering4j.internal.storage.TerrainLayers;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import org.jspecify.annotations.Nullable;

/**
 * One leg of jump point search (Harabor and Grastien 2011): A* over only those tiles at which a
 * shortest way may have to turn. The turn off a diagonal is no point of its own. A jump that leads
 * away from the target is left in the queue unfinished, so the work follows the leg and not the
 * open ground round it. One thread at a time.
 */
public final class JumpSearch {
  /** A way must be shorter than this share of the last, or rounding would have ties done again. */
  private static final double SHORTER = 1 - 0x1p-46;

  /** A diagonal is left for later once it adds this share to the rest of the way. */
  private static final double DETOUR_SHARE = 0.25;

  private static final int POINTS_PER_INTERRUPT_CHECK = 256;

  private final TerrainLayers layers;
  private final PatchCache patches;
  private final double widthMeters;
  private final double heightMeters;
  private final double diagonalMeters;
  private final int targetRow;
  private final int targetColumn;
  private final JumpPoints points = JumpPoints.take();

  /** The point that is being jumped from. */
  private int origin;

  private double bestMeters = Double.MAX_VALUE;
  private long runs;

  public JumpSearch(TerrainMap map, Tile target) {
    layers = TerrainLayers.of(map);
    patches = layers.patches();
    widthMeters = map.tileWidthMeters();
    heightMeters = map.tileHeightMeters();
    diagonalMeters = Moves.lengthMeters(map, 1, 1);
    targetRow = target.row();
    targetColumn = target.column();
  }

  /** Every tile of a shortest way from a passable tile, or null if there is none. Call it once. */
  public @Nullable TilePath from(Tile start) {
    BandQueue queue = points.queue;
    queue.reset(metersLeft(start.row(), start.column()), Math.min(widthMeters, heightMeters));
    reach(start.row(), start.column(), Turns.NO_MOVE, 0);
    int taken = 0;
    for (int entry = queue.poll(bestMeters); entry >= 0; entry = queue.poll(bestMeters)) {
      if (taken++ % POINTS_PER_INTERRUPT_CHECK == 0) {
        Interrupts.check();
      }
      origin = queue.node(entry);
      if (queue.label(entry) == points.meters[origin]) {
        jumpFrom(points.rows[origin], points.columns[origin], points.meters[origin]);
      }
    }
    TilePath path = bestMeters == Double.MAX_VALUE ? null : trace(pointAt(targetRow, targetColumn));
    points.giveBack();
    return path;
  }

  /** How many straight runs the search has made. Tests guard its speed with this. */
  long runs() {
    return runs;
  }

  private void jumpFrom(int row, int column, double meters) {
    double total = meters + metersLeft(row, column);
    if (total >= bestMeters * SHORTER) {
      return;
    }
    Patch patch = patchAt(row, column);
    int moves = Turns.after(points.lastMoves[origin], patch.legalMoves(row, column));
    runAll(patch, moves, row, column, meters);
    double maxTotal = total + (total - meters) * DETOUR_SHARE;
    for (moves &= ~Turns.STRAIGHT; moves != 0; moves &= moves - 1) {
      slant(patch, Integer.numberOfTrailingZeros(moves), row, column, meters, maxTotal);
    }
  }

  /** Follows a diagonal, and runs along both of its sides from each tile. */
  private void slant(
      Patch startPatch,
      int move,
      int startRow,
      int startColumn,
      double startMeters,
      double maxTotal) {
    int south = Moves.rows(move);
    int east = Moves.columns(move);
    Patch patch = startPatch;
    int row = startRow;
    int column = startColumn;
    double meters = startMeters;
    int onward = Turns.after(move, Turns.ALL);
    // Until it is level with the target, the diagonal adds nothing to the way.
    int free = Math.min((targetRow - row) * south, (targetColumn - column) * east);
    for (int moves = onward; moves >> move != 0; ) {
      row += south;
      column += east;
      meters += diagonalMeters;
      if (--free <= 0) {
        double left = metersLeft(row, column);
        if (left == 0 || meters + left > Math.min(maxTotal, bestMeters * SHORTER)) {
          reach(row, column, move, meters);
          return;
        }
      }
      patch = patch.contains(row, column) ? patch : patchAt(row, column);
      moves = onward & patch.legalMoves(row, column);
      runAll(patch, moves, row, column, meters);
    }
  }

  /** Runs by each of the straight moves among some. A dead end counts only if it has the target. */
  private void runAll(Patch patch, int moves, int row, int column, double meters) {
    boolean isInLine = row == targetRow || column == targetColumn;
    int useless = isInLine ? 0 : patch.deadEnds(row, column);
    for (int left = moves & ~useless & Turns.STRAIGHT; left != 0; left &= left - 1) {
      runs++;
      int move = Integer.numberOfTrailingZeros(left);
      int steps = patch.stepsToNextStop(move, row, column);
      if (isInLine || steps == Patch.SIDE) {
        steps = findEnd(patch, move, row, column, steps);
      }
      if (steps > 0) {
        double stepMeters = move < Moves.SOUTH ? widthMeters : heightMeters;
        int endRow = row + steps * Moves.rows(move);
        reach(endRow, column + steps * Moves.columns(move), move, meters + steps * stepMeters);
      }
    }
  }

  /** The steps to the target, to a turn, or to a place well past the target; 0 at a dead end. */
  private int findEnd(Patch startPatch, int move, int row, int column, int stepsInPatch) {
    int south = Moves.rows(move);
    int east = Moves.columns(move);
    int ahead = (targetRow - row) * south + (targetColumn - column) * east;
    boolean aims = (targetRow - row) * east == (targetColumn - column) * south && ahead > 0;
    Patch patch = startPatch;
    int more = stepsInPatch;
    int steps = more == Patch.SIDE ? -Patch.place(move, row, column) : 0;
    while (more == Patch.SIDE && steps <= ahead + Patch.SIDE) {
      steps += Patch.SIDE;
      int atRow = row + steps * south;
      int atColumn = column + steps * east;
      patch = patchAt(atRow, atColumn);
      more = patch.stepsToStop(move, atRow, atColumn);
    }
    steps += more;
    if (aims && steps >= ahead) {
      return ahead;
    }
    int endRow = row + steps * south;
    int endColumn = column + steps * east;
    return more == Patch.SIDE || Turns.after(move, patch.legalMoves(endRow, endColumn)) != 0
        ? steps
        : 0;
  }

  private void reach(int row, int column, int move, double meters) {
    int point = pointAt(row, column);
    if (meters < points.meters[point] * SHORTER) {
      points.meters[point] = meters;
      points.parents[point] = origin;
      points.lastMoves[point] = (byte) move;
      double left = metersLeft(row, column);
      if (left == 0) {
        bestMeters = meters;
      } else {
        points.queue.add(point, meters, meters + left);
      }
    }
  }

  private int pointAt(int row, int column) {
    return points.at(row * layers.columns + column + 1, row, column);
  }

  /** The length of the way to the target over open ground. */
  private double metersLeft(int row, int column) {
    int rows = Math.abs(row - targetRow);
    int columns = Math.abs(column - targetColumn);
    int diagonals = Math.min(rows, columns);
    return diagonals * diagonalMeters
        + ((rows - diagonals) * heightMeters + (columns - diagonals) * widthMeters);
  }

  private Patch patchAt(int row, int column) {
    Patch patch = (Patch) patches.find(row, column);
    if (patch == null) {
      patch = new Patch(layers, row, column);
      patches.put(row, column, patch);
    }
    return patch;
  }

  /** From each point to the next, the way goes diagonally and then straight. */
  private TilePath trace(int last) {
    int steps = 0;
    for (int point = last; point != 0; point = points.parents[point]) {
      steps += stepsTo(point);
    }
    int[] numbers = new int[2 * (steps + 1)];
    for (int point = last; point != 0; point = points.parents[point]) {
      int count = stepsTo(point);
      steps -= count;
      int row = points.rows[points.parents[point]];
      int column = points.columns[points.parents[point]];
      int south = points.rows[point] - row;
      int east = points.columns[point] - column;
      for (int i = 1; i <= count; i++) {
        numbers[2 * (steps + i)] = row + Math.max(-i, Math.min(south, i));
        numbers[2 * (steps + i) + 1] = column + Math.max(-i, Math.min(east, i));
      }
    }
    numbers[0] = points.rows[0];
    numbers[1] = points.columns[0];
    return new TilePath(numbers);
  }

  private int stepsTo(int point) {
    int parent = points.parents[point];
    return Math.max(
        Math.abs(points.rows[point] - points.rows[parent]),
        Math.abs(points.columns[point] - points.columns[parent]));
  }
}
