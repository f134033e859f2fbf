package io.github.orienteering4j.internal.bound;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.GridDistance;
import io.github.orienteering4j.internal.grid.IntList;
import io.github.orienteering4j.internal.grid.Links;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.pricing.PricedTerrain;
import org.jspecify.annotations.Nullable;

/**
 * A lower bound, in units, on the way from a leg's source to each node. It draws the sweep toward
 * the source. It is the best of four: the distance at the cheapest rate, the distance at the level
 * rate together with the rise, and two landmarks.
 *
 * <p>Landmarks know of links, and distances do not. So a distance counts for no more than {@link
 * Shortcuts} allow, or else less what all shortcuts together save.
 */
final class Steering {
  static final double ANY_HEIGHT = Double.NEGATIVE_INFINITY;

  /** Units that are priced in bulk keep more than this share of a cheap step. */
  private static final double KEPT_SHARE = 1 - 0x1p-8;

  /** A node that is never on the map. */
  private static final int NO_SOURCE = 0;

  private static final int[] NO_LANDMARK = new int[Grid.CELLS];

  private final Grid grid;
  private final GridDistance leastCost;
  private final double unitsPerCost;

  /** The level rate over the cheapest one, or 0 if heights say nothing. */
  private final double levelRatio;

  private final double unitsPerRiseMeter;
  private final double sourceMeters;

  /** Keeps the distance across the whole map within an int. */
  private final double maxPerTile;

  private final int sourceRow;
  private final int sourceColumn;
  private final @Nullable Landmark first;
  private final @Nullable Landmark second;
  private final int firstAtSource;
  private final int secondAtSource;
  private @Nullable Shortcuts shortcuts;
  private double unitsSaved;

  Steering(
      BoundTable table,
      GridDistance leastCost,
      int source,
      @Nullable Landmark first,
      @Nullable Landmark second) {
    PricedTerrain terrain = table.terrain;
    grid = terrain.grid;
    this.leastCost = leastCost;
    unitsPerCost = table.unitsPerCost * KEPT_SHARE;
    boolean usesHeights = leastCost.ofMove(Moves.EAST) > 0 && terrain.levelCostPerMeter() > 0;
    levelRatio = usesHeights ? terrain.levelCostPerMeter() / terrain.leastCostPerMeter() : 0;
    unitsPerRiseMeter = terrain.costPerRiseMeter() * unitsPerCost;
    sourceMeters = usesHeights ? terrain.heightMeters(source) : 0;
    maxPerTile = BoundField.FAR / 2.0 / (grid.rows + grid.columns);
    sourceRow = grid.row(source);
    sourceColumn = grid.column(source);
    this.first = first;
    this.second = second;
    firstAtSource = first == null || source == NO_SOURCE ? 0 : first.field().get(source);
    secondAtSource = second == null ? 0 : second.field().get(source);
    if (leastCost.ofMove(Moves.EAST) > 0 && !terrain.links(false).isEmpty()) {
      findShortcuts(table, source);
    }
  }

  private void findShortcuts(BoundTable table, int source) {
    Links links = table.terrain.links(false);
    IntList found = new IntList();
    for (int link = 0; link < links.size(); link++) {
      int near = links.near(link);
      int far = links.far(link);
      double bound = unitsPerCost * leastCost.between(grid, near, far);
      if (levelRatio > 0) {
        double rise = table.terrain.heightMeters(far) - table.terrain.heightMeters(near);
        bound = Math.max(bound, bound * levelRatio + rise * unitsPerRiseMeter);
      }
      int units = table.units(links.cost(link));
      if (units < bound) {
        unitsSaved += Math.ceil(bound) - units;
        found.add(link);
      }
    }
    if (found.size() > 0) {
      shortcuts =
          new Shortcuts(table, leastCost.times(unitsPerCost), maxPerTile, source, found.toArray());
    }
  }

  private int unitsByShortcut(int block, int[] cells, int count) {
    if (shortcuts == null) {
      return BoundField.FAR;
    }
    int rows = 0;
    int columns = 0;
    for (int i = 0; i < count; i++) {
      rows |= 1 << (cells[i] >> 4);
      columns |= 1 << (cells[i] & (Grid.SIDE - 1));
    }
    int top = grid.row(block * Grid.CELLS);
    int left = grid.column(block * Grid.CELLS);
    return shortcuts.leastUnitsTo(
        top + Integer.numberOfTrailingZeros(rows),
        top + Integer.SIZE - 1 - Integer.numberOfLeadingZeros(rows),
        left + Integer.numberOfTrailingZeros(columns),
        left + Integer.SIZE - 1 - Integer.numberOfLeadingZeros(columns));
  }

  static Steering none(BoundTable table) {
    return new Steering(table, GridDistance.NONE, NO_SOURCE, null, null);
  }

  /** The bound that is a field's own values. */
  static Steering by(BoundTable table, BoundField field) {
    return new Steering(table, GridDistance.NONE, NO_SOURCE, new Landmark(field, true), null);
  }

  /** The least of value plus bound over some cells of a block, none of which is below a height. */
  int leastTotal(int block, int[] values, int[] cells, int count, double lowestMeters) {
    int[] a = first == null ? NO_LANDMARK : first.field().read(block);
    int[] b = second == null ? NO_LANDMARK : second.field().read(block);
    int signA = first == null ? 0 : first.sign();
    int signB = second == null ? 0 : second.sign();
    int south = grid.row(block * Grid.CELLS) - sourceRow;
    int east = grid.column(block * Grid.CELLS) - sourceColumn;
    int piece = GridDistance.pieceAt(south + Grid.SIDE / 2, east + Grid.SIDE / 2);
    double rowUnits = leastCost.perRow(piece) * unitsPerCost;
    double columnUnits = leastCost.perColumn(piece) * unitsPerCost;
    double plain = rowUnits * Math.abs(south) + columnUnits * Math.abs(east);
    double rise = (lowestMeters - sourceMeters) * unitsPerRiseMeter;
    double withRise = plain * levelRatio + rise;
    boolean climbs =
        levelRatio > 0
            && withRise > plain
            && plain * levelRatio + Math.abs(rise) < BoundField.FAR / 4.0;
    // With a rise, each step may lose a whole unit beyond what rounding the rate takes off.
    int perRow = (int) Math.min(climbs ? rowUnits * levelRatio - 1 : rowUnits, maxPerTile);
    int perColumn = (int) Math.min(climbs ? columnUnits * levelRatio - 1 : columnUnits, maxPerTile);
    int unitsByShortcut = unitsByShortcut(block, cells, count);
    boolean savesLittle = (climbs ? withRise : plain) - unitsSaved > unitsByShortcut;
    int offset =
        (int)
            Math.floor(
                (climbs ? rise : 0) - (savesLittle ? Math.min(unitsSaved, BoundField.FAR) : 0));
    int ceiling = savesLittle ? BoundField.FAR : unitsByShortcut;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      int cell = cells[i];
      int byDistance =
          offset
              + perRow * Math.abs(south + (cell >> 4))
              + perColumn * Math.abs(east + (cell & (Grid.SIDE - 1)));
      int byLandmarks =
          Math.max(signA * (a[cell] - firstAtSource), signB * (b[cell] - secondAtSource));
      least = Math.min(least, values[cell] + Math.max(Math.min(byDistance, ceiling), byLandmarks));
    }
    return least;
  }
}
