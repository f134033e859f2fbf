package io.github.orienteering4j.internal.pricing;

import io.github.orienteering4j.internal.grid.Frame;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.model.ModelFacts;
import io.github.orienteering4j.internal.model.SlopeFloor;
import io.github.orienteering4j.internal.model.StepRun;
import io.github.orienteering4j.terrain.TerrainMap;

/**
 * Prices the steps into a block from below, in whole units, without a call of the model. It works
 * on the whole window at once, in floats, a move and its opposite together. The loops over floats
 * use one index throughout, so that the JIT turns them into vector instructions: what lies a move
 * away is first copied into line. One thread at a time.
 */
final class BulkFloor {
  private static final int FIRST = Frame.index(0, 0);
  private static final int END = Frame.index(Grid.SIDE - 1, Grid.SIDE);

  /** What rounding to floats can add to a slope, for each step's length of height in the window. */
  private static final float SLOPE_ROUNDING = 0x1p-21f;

  /** Below this, floats lose digits, and a factor that overflows them may still give few units. */
  private static final double LEAST_UNITS = 0x1p-20;

  private static final float[] ZEROS = new float[Frame.LENGTH];

  private final PricedTerrain terrain;
  private final TerrainWindow window;
  private final SlopeFloor response;
  private final double shortestMeters;
  private final double[] maxRisesMeters = new double[Moves.ALL];

  /** The window's heights above its middle, in lengths of the shortest step. */
  private final float[] heights = new float[Frame.LENGTH];

  /** Half of the units of such a step on each tile, at a factor of 1. */
  private final float[] rates = new float[Frame.LENGTH];

  // For each start of the move at hand, from the first one that lands in the block.
  private final float[] middles = new float[Frame.LENGTH];
  private final StepRun steps = new StepRun(Frame.LENGTH);
  private final float[] there = new float[Frame.LENGTH];
  private final float[] back = new float[Frame.LENGTH];
  private int firstStart;
  private int count;

  /** In lengths of the shortest step: the greatest height, and rise between tiles side by side. */
  private float relief;

  private float greatestRise;

  /** How far a rise may be from the one that the model sees, in the same lengths. */
  private float riseDoubt;

  private boolean hasWalls;

  /** No passable tile of the window that was last filled is lower. */
  double lowestMeters;

  BulkFloor(PricedTerrain terrain, TerrainWindow window, SlopeFloor response) {
    this.terrain = terrain;
    this.window = window;
    this.response = response;
    shortestMeters = shortestMeters(terrain);
    for (int move = 0; move < terrain.grid.moves; move++) {
      maxRisesMeters[move] = terrain.maxRiseMeters(move);
    }
  }

  /** Whether every block is priced here, and each step as its opposite is. */
  static boolean isSymmetric(PricedTerrain terrain, double unitsPerCost) {
    double leastUnits =
        terrain.layers.runnability().least() * unitsPerRunnability(terrain, unitsPerCost);
    return terrain.isPricedInBulk()
        && terrain.layers.elevation().isConstant()
        && leastUnits >= LEAST_UNITS;
  }

  private static double unitsPerRunnability(PricedTerrain terrain, double unitsPerCost) {
    return unitsPerCost * shortestMeters(terrain) / 20;
  }

  private static double shortestMeters(PricedTerrain terrain) {
    return Math.min(terrain.moveMeters(Moves.EAST), terrain.moveMeters(Moves.SOUTH));
  }

  /** Fills a page for the window's block, unless its numbers are too extreme for floats. */
  boolean fill(double unitsPerCost, int maxUnits, int[] units) {
    if (!load(unitsPerRunnability(terrain, unitsPerCost))) {
      return false;
    }
    for (int move = 0; move < terrain.grid.moves; move += 2) {
      priceBothWays(move);
      // A page lists a step under the move that points from its landing to its start.
      store(back, FIRST - firstStart, maxUnits, units, move);
      store(there, 0, maxUnits, units, Moves.opposite(move));
      if ((greatestRise + riseDoubt) * 2 * shortestMeters / terrain.stepMeters(move)
              > terrain.maxSlope * 0.999
          || (hasWalls && move >= Moves.FIRST_DIAGONAL && move < Moves.FIRST_KNIGHT)) {
        forbid(move, maxUnits, units);
        forbid(Moves.opposite(move), maxUnits, units);
      }
    }
    return true;
  }

  /** An impassable tile may have any height or none, and takes that of the tile before it. */
  private boolean load(double unitsPerRunnability) {
    double[] runnability = window.runnability;
    double[] elevation = window.elevation;
    double datum = window.someHeight();
    double perMeter = 1 / shortestMeters;
    float height = 0;
    float lowest = 0;
    float highest = 0;
    int passable = 0;
    for (int i = 0; i < Frame.LENGTH; i++) {
      double rate = runnability[i] * unitsPerRunnability;
      if (rate < LEAST_UNITS) {
        return false;
      }
      rates[i] = (float) rate;
      if (runnability[i] != TerrainMap.IMPASSABLE) {
        passable++;
        height = (float) ((elevation[i] - datum) * perMeter);
      }
      heights[i] = height;
      if (height < lowest) {
        lowest = height;
      } else if (height > highest) {
        highest = height;
      }
    }
    int side = Grid.SIDE + 2 * Moves.reach(terrain.grid.moves);
    hasWalls = passable < side * side;
    relief = Math.max(highest, -lowest);
    lowestMeters = datum + lowest * (1 + SLOPE_ROUNDING) * shortestMeters - Math.ulp(datum);
    boolean matters = terrain.maxSlope < 4 * relief || response.hasPieces();
    greatestRise = relief > 0 && matters ? findGreatestRise() : 2 * relief;
    // The model rounds the middle of a knight's move to the last place of the heights.
    riseDoubt = relief == 0 ? 0 : relief * SLOPE_ROUNDING + (float) (Math.ulp(datum) * perMeter);
    return riseDoubt < SLOPE_ROUNDING * SlopeFloor.MAX_SLOPE / 4;
  }

  /** Floats that are not negative order as their bits do, and those compare without a branch. */
  private float findGreatestRise() {
    int greatest = 0;
    int reach = Moves.reach(terrain.grid.moves);
    for (int a = -reach; a < Grid.SIDE + reach; a++) {
      for (int b = -reach; b < Grid.SIDE + reach - 1; b++) {
        float rise = heights[Frame.index(a, b + 1)] - heights[Frame.index(a, b)];
        greatest = Math.max(greatest, Float.floatToRawIntBits(Math.abs(rise)));
        rise = heights[Frame.index(b + 1, a)] - heights[Frame.index(b, a)];
        greatest = Math.max(greatest, Float.floatToRawIntBits(Math.abs(rise)));
      }
    }
    return Float.intBitsToFloat(greatest);
  }

  /** Takes a move that goes east or south. */
  private void priceBothWays(int move) {
    int landing = Frame.offset(move);
    firstStart = FIRST - landing;
    count = END - firstStart;
    float length = (float) (terrain.stepMeters(move) / shortestMeters);
    System.arraycopy(ZEROS, 0, there, 0, count);
    System.arraycopy(ZEROS, 0, back, 0, count);
    if (move < Moves.FIRST_KNIGHT) {
      align(heights, landing, middles);
      addSteps(0, landing, length, there, back);
    } else {
      int near = TerrainWindow.passingOffset(move);
      align(heights, near, middles);
      align(heights, landing - near, steps.spare);
      mix(middles, 0.5f, steps.spare, 0.5f, count);
      addSteps(0, near, length, there, back);
      addSteps(landing, landing - near, length, back, there);
    }
  }

  /** Adds the steps between a tile and the {@link #middles}, at its mean rate with another tile. */
  private void addSteps(int tile, int other, float length, float[] leaving, float[] arriving) {
    float doubt = riseDoubt / length + SLOPE_ROUNDING;
    float weight = length * (float) (1 - SlopeFloor.MAX_ROUNDING - SlopeFloor.MAX_GROWTH * doubt);
    align(rates, tile, steps.weights);
    align(rates, other, steps.spare);
    align(heights, tile, steps.slopes);
    weigh(weight, 1 / length);
    if (relief == 0) {
      mix(leaving, 1, steps.weights, (float) ModelFacts.LEVEL_FACTOR, count);
      mix(arriving, 1, steps.weights, (float) ModelFacts.LEVEL_FACTOR, count);
    } else {
      steps.describe(count, 2 * greatestRise / length, doubt);
      response.addCosts(steps, 1, leaving);
      response.addCosts(steps, -1, arriving);
    }
  }

  /** Turns two rates into a step's weight, and two heights into its slope. */
  private void weigh(float weight, float perLength) {
    float[] weights = steps.weights;
    float[] slopes = steps.slopes;
    float[] otherRates = steps.spare;
    float[] ends = middles;
    for (int i = 0, end = count; i < end; i++) {
      weights[i] = (weights[i] + otherRates[i]) * weight;
      slopes[i] = (ends[i] - slopes[i]) * perLength;
    }
  }

  private void align(float[] values, int offset, float[] aligned) {
    System.arraycopy(values, firstStart + offset, aligned, 0, count);
  }

  private static void mix(float[] sums, float own, float[] others, float theirs, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] = sums[i] * own + others[i] * theirs;
    }
  }

  /** An impassable tile makes the units infinite. */
  private static void store(float[] scaled, int first, int maxUnits, int[] units, int move) {
    float limit = Math.nextDown((float) maxUnits);
    for (int row = 0; row < Grid.SIDE; row++) {
      int from = first + row * Frame.STRIDE;
      int to = Grid.step(row * Grid.SIDE, move);
      for (int i = 0; i < Grid.SIDE; i++) {
        units[to + i] = scaled[from + i] < limit ? (int) scaled[from + i] : maxUnits;
      }
    }
  }

  /**
   * Bars the steps that cut a corner or are too steep, from the very doubles that the model sees.
   */
  private void forbid(int move, int maxUnits, int[] units) {
    double[] r = window.runnability;
    double[] h = window.elevation;
    double maxRise = maxRisesMeters[move];
    int offset = Frame.offset(move);
    int passing = TerrainWindow.passingOffset(move);
    for (int cell = 0; cell < Grid.CELLS; cell++) {
      int to = Frame.indexOfCell(cell);
      int near = to + passing;
      int far = to + offset - passing;
      double middle = move < Moves.FIRST_KNIGHT ? h[to] : StepPricer.middleHeight(h[near], h[far]);
      if (Math.abs(middle - h[to + offset]) > maxRise
          || Math.abs(h[to] - middle) > maxRise
          || StepPricer.eitherImpassable(r[near], r[far])) {
        units[Grid.step(cell, move)] = maxUnits;
      }
    }
  }
}
