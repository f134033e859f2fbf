package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.bound.BoundField;
import io.github.orienteering4j.internal.bound.BoundSweep;
import io.github.orienteering4j.internal.bound.BoundTable;
import io.github.orienteering4j.internal.bound.Surcharge;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.IntList;
import io.github.orienteering4j.internal.grid.Links;
import io.github.orienteering4j.internal.pricing.Costs;
import io.github.orienteering4j.internal.pricing.StepPricer;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.List;

/**
 * A leg's best path, and for all the ground on routes within some reach of it, the cost from the
 * start and to the end. Those two are swept in whole units, and so are a little low. They depend on
 * nothing but the graph and the leg, and they make exact searches between the two ends and any of
 * that ground quick. One thread at a time.
 */
public final class LegFields {
  /** With fewer units for each tile of a leg, their rounding would hide what is there. */
  private static final int MIN_UNITS_PER_TILE = 256;

  /** Leaves room for a surcharge on the dearest route. */
  private static final int MAX_UNITS = BoundField.FAR / 4;

  /** A reach of more times the best than this would leave too few units for the best. */
  private static final double MAX_REACH = 64;

  public final Grid grid;

  private final SearchIndex index;
  private final int source;
  private final int target;
  private final SearchMemory memory;
  private final SearchMemory secondMemory;
  private final StepPricer pricer;
  private final Work work = new Work();

  private final FoundPath best;
  private BoundSweep toEnd;
  private BoundSweep fromStart;
  private int reachUnits;
  private double costPerUnit;

  /**
   * Finds the best path between two different, passable tiles.
   *
   * @param reach the most that a route may cost, in times the best
   */
  public LegFields(SearchIndex index, Tile from, Tile to, double reach) {
    this.index = index;
    grid = index.grid;
    source = grid.node(from);
    target = grid.node(to);
    memory = SearchMemory.take(grid);
    secondMemory = SearchMemory.take(grid);
    Searcher searcher = new Searcher(index, index.outward, memory, work);
    pricer = searcher.pricer;
    toEnd = new BoundSweep(index.scale.fixedTable(pricer), pricer, memory.bound);
    fromStart = toEnd;
    int bound = searcher.reachUnlessShutIn(toEnd, source, target);
    double times = Math.min(reach, MAX_REACH);
    boolean fits =
        bound * times < MAX_UNITS
            && bound >= (long) MIN_UNITS_PER_TILE * grid.manhattanSteps(source, target);
    FoundPath found = fits ? new SearchUnderSweep(searcher, toEnd, source, target).find() : null;
    best = found != null ? found : index.findPath(from, to, true);
    if (hasGround()) {
      if (!fits) {
        BoundTable table = index.scale.tableFor(best.cost() * times, MAX_UNITS);
        toEnd = new BoundSweep(table, pricer, memory.bound);
        toEnd.reach(source, target);
      }
      costPerUnit = 1 / toEnd.table.unitsPerCost;
      reachUnits = (int) Math.min(best.cost() * times / costPerUnit, MAX_UNITS);
      toEnd.cover(reachUnits);
      fromStart = toEnd.meet(source, reachUnits, secondMemory.bound);
      memory.notes.clear();
      secondMemory.notes.clear();
    }
  }

  /** It may be none, or overflow. */
  public FoundPath best() {
    return best;
  }

  /** False if there is no best path, or if it is free or near overflow. Then nothing is swept. */
  public boolean hasGround() {
    return best.cost() > 0 && best.cost() < Costs.NEAR_OVERFLOW;
  }

  /** Lets other searches have the memory. Nothing but the best path may be asked for afterward. */
  public void release() {
    secondMemory.giveBack();
    memory.giveBack();
  }

  public double costPerUnit() {
    return costPerUnit;
  }

  public int unitsFromStart(int node) {
    return fromStart.field().get(node);
  }

  public int unitsToEnd(int node) {
    return toEnd.field().get(node);
  }

  /** The units of the cheapest route through a node, or {@link BoundField#FAR} beyond the reach. */
  public int unitsThrough(int node) {
    int units = fromStart.field().get(node) + toEnd.field().get(node);
    return units <= reachUnits ? units : BoundField.FAR;
  }

  /** The most units through any node of a block. */
  public int mostUnitsThrough(int block) {
    int[] before = fromStart.field().read(block);
    int[] after = toEnd.field().read(block);
    int most = 0;
    for (int cell = 0; cell < Grid.CELLS; cell++) {
      most = Math.max(most, before[cell] + after[cell]);
    }
    return most <= reachUnits ? most : BoundField.FAR;
  }

  /** The units of the step to a node from the neighbor that a move points at. */
  public int unitsInto(int node, int move) {
    return toEnd.unitsInto(node, move);
  }

  /** The links as a search toward the end meets them, or one back to the start. */
  public Links links(boolean onward) {
    return pricer.links(!onward);
  }

  public int unitsOfLink(double cost, int landing) {
    return toEnd.unitsOfLink(cost, landing);
  }

  /** The blocks that have any of the ground, and perhaps others. */
  public IntList blocks() {
    return fromStart.field().blocks();
  }

  /**
   * Appends to some nodes a path of the fewest units from the last of them to the end, or back to
   * the start. Paths join those that were traced before, so each node is worked out once.
   */
  public void extend(IntList nodes, boolean onward) {
    tracer(onward ? toEnd : fromStart)
        .traceJoining(onward ? target : source, nodes.last(), nextNodes(onward), nodes);
  }

  /** Such a path on its own, in the order of travel, as near to the straight line as ties allow. */
  public List<Tile> trace(Tile tile, boolean onward) {
    return tracer(onward ? toEnd : fromStart)
        .trace(new int[] {onward ? target : source}, grid.node(tile));
  }

  /** Whether a path that was extended has a node. */
  public boolean isTraced(int node) {
    return Math.min(nextNodes(true).get(node), nextNodes(false).get(node)) != Labels.UNREACHED;
  }

  private Labels nextNodes(boolean onward) {
    return onward ? memory.notes : secondMemory.notes;
  }

  private PathTracer tracer(BoundSweep sweep) {
    return new PathTracer(grid, new Labeling.Swept(sweep, grid), pricer, memory.trail);
  }

  /** The cheapest path from a tile well within reach to the end, or to it from the start. */
  public FoundPath findExactly(Tile tile, boolean onward) {
    int node = grid.node(tile);
    Searcher searcher = new Searcher(index, onward ? index.outward : index.inward, memory, work);
    FoundPath path =
        new SearchUnderSweep(searcher, onward ? toEnd : fromStart, node, onward ? target : source)
            .find();
    if (path != null) {
      return path;
    }
    return onward
        ? index.findPath(tile, grid.tile(target), true)
        : index.findPath(grid.tile(source), tile, true);
  }

  /**
   * The path of the fewest units if each tile adds a share to the steps into it, or an empty list
   * if there is none.
   */
  public List<Tile> cheapestWith(TerrainMap.Layer surcharges) {
    SearchMemory own = SearchMemory.take(grid);
    BoundSweep sweep =
        fromStart.backWith(new Surcharge(grid, surcharges), source, target, own.bound);
    List<Tile> path =
        sweep.field().get(source) < BoundField.FAR
            ? tracer(sweep).trace(new int[] {target}, source)
            : List.of();
    work.boundVisits += sweep.visits();
    own.giveBack();
    return path;
  }

  /** What has been done so far. */
  Work work() {
    Work all = new Work();
    all.boundVisits = work.boundVisits + toEnd.visits() + fromStart.visits();
    all.exactVisits = work.exactVisits;
    all.nodeVisits = work.nodeVisits;
    return all;
  }
}
