package io.github.orienteering4j.internal.bound;

import io.github.orienteering4j.internal.grid.BlockQueue;
import io.github.orienteering4j.internal.grid.Frame;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.Links;
import io.github.orienteering4j.internal.grid.RowOrder;
import io.github.orienteering4j.internal.grid.Watch;
import io.github.orienteering4j.internal.pricing.StepPricer;
import org.jspecify.annotations.Nullable;

/**
 * Spreads a {@link BoundField} backward from a target, a block at a time. A block waits under the
 * cheapest path from the source that the values entering it allow. So along any path that costs
 * less than the least key, each node's value is at most the rest of that path. One thread at a
 * time.
 */
public final class BoundSweep {
  private static final int INTS_PER_CACHE_LINE = 16;

  public final BoundTable table;
  final Watch watch;

  private final Grid grid;
  private final UnitPricer pricer;
  private final Links links;
  private final boolean outward;
  private final SweepMemory memory;

  private Steering steering;

  /** If set, a block is visited only where value plus this bound is within the units below. */
  private @Nullable Steering fence;

  private int fenceUnits;
  private @Nullable Surcharge surcharge;
  private int targetBlock;
  private long visits;

  /** Written so that the compiler keeps the reads of {@link #fetch}. */
  @SuppressWarnings("UnusedVariable")
  private int fetched;

  /** The memory is this sweep's until its last use. */
  public BoundSweep(BoundTable table, StepPricer pricer, SweepMemory memory) {
    this(table, pricer, memory, false);
  }

  private BoundSweep(BoundTable table, StepPricer pricer, SweepMemory memory, boolean outward) {
    this.table = table;
    this.memory = memory;
    this.outward = outward;
    grid = table.terrain.grid;
    links = table.terrain.links(!outward);
    watch = pricer.watch;
    this.pricer = new UnitPricer(grid, pricer);
    steering = Steering.none(table);
  }

  public BoundField field() {
    return memory.field;
  }

  /** Whether this runs in the direction of travel. */
  public boolean isOutward() {
    return outward;
  }

  /** The units of the step to a node on the map, from the neighbor that a move points at. */
  public int unitsInto(int node, int move) {
    int units = pricer.lastingUnits(table, Grid.block(node))[Grid.step(node, move)];
    return surcharge == null ? units : surcharge.addTo(units, node);
  }

  /** The units of a link that lands on a node. */
  public int unitsOfLink(double cost, int landing) {
    return surcharge == null ? table.units(cost) : surcharge.addTo(table.units(cost), landing);
  }

  /** How many times a block has been relaxed. */
  public long visits() {
    return visits;
  }

  /** How many blocks the sweep has reached. */
  int blocksReached() {
    return memory.field.blocks().size();
  }

  /** Sweeps from a target until a source has its true value, and returns that. */
  public int reach(int source, int target) {
    begin(source, target);
    return sweepTo(source, BoundField.FAR);
  }

  /** Gets ready to sweep from some targets toward a source. */
  public void begin(int source, int... targets) {
    steering = table.preparation.steering(source, targets[0]);
    start(targets);
  }

  /** Sweeps on until the source has its true value. A value past the limit may be too high. */
  public int sweepTo(int source, double limitUnits) {
    while (memory.queue.leastKey() < memory.field.get(source)
        && memory.queue.leastKey() <= limitUnits) {
      visitFirst();
    }
    return memory.field.get(source);
  }

  /** Sweeps on until the field is a lower bound along every path of at most so many units. */
  public void cover(int limitUnits) {
    while (memory.queue.leastKey() <= limitUnits) {
      visitFirst();
    }
  }

  /**
   * Sweeps from the source toward this sweep's target, over the ground on paths of at most so many
   * units, which this one has covered. Steering by so good a bound would visit each block again and
   * again from the side, so it only fences the ground in.
   */
  public BoundSweep meet(int source, int limitUnits, SweepMemory otherMemory) {
    BoundSweep sweep = new BoundSweep(table, new StepPricer(table.terrain), otherMemory, true);
    sweep.fence = Steering.by(table, field());
    sweep.fenceUnits = limitUnits;
    sweep.start(source);
    sweep.cover(limitUnits);
    return sweep;
  }

  /** Sweeps back from a target to the source of this outward sweep, at dearer steps. */
  public BoundSweep backWith(Surcharge dearer, int source, int target, SweepMemory otherMemory) {
    BoundSweep sweep = new BoundSweep(table, new StepPricer(table.terrain), otherMemory);
    sweep.steering = Steering.by(table, field());
    sweep.surcharge = dearer;
    sweep.start(target);
    sweep.sweepTo(source, BoundField.FAR);
    return sweep;
  }

  void start(int... targets) {
    memory.field.clear();
    memory.queue.clear();
    targetBlock = Grid.block(targets[0]);
    for (int target : targets) {
      lower(target, 0);
    }
  }

  private void lower(int node, int units) {
    int[] values = memory.field.write(Grid.block(node));
    values[Grid.cell(node)] = units;
    memory.improved[0] = Grid.cell(node);
    enqueue(Grid.block(node), values, 1, 1 << (Grid.cell(node) / Grid.SIDE), Steering.ANY_HEIGHT);
  }

  /** A sweep in the direction of travel from a landmark, which {@link #advance} carries out. */
  static BoundSweep outwardFrom(BoundTable table, int landmark) {
    BoundSweep sweep =
        new BoundSweep(
            table, new StepPricer(table.terrain), new SweepMemory(table.terrain.grid.blocks), true);
    sweep.start(landmark);
    return sweep;
  }

  /** Gives the sweep away, to be finished by another object. */
  BoundSweep handOver() {
    BoundSweep heir = new BoundSweep(table, new StepPricer(table.terrain), memory.detach());
    heir.targetBlock = targetBlock;
    return heir;
  }

  /** Call once the sweep has ended. */
  Landmark toLandmark() {
    return new Landmark(memory.field, outward);
  }

  /** Visits one block, unless the sweep has ended. A failure leaves the sweep able to go on. */
  boolean advance() {
    boolean any = memory.queue.leastKey() != BlockQueue.EMPTY;
    if (any) {
      visitFirst();
    }
    return any;
  }

  /** Relaxes the block with the least key, and queues each neighbor that it improves. */
  private void visitFirst() {
    watch.beforeBlock();
    int block = memory.queue.first();
    BoundTable.Page page = pricer.page(table, block);
    int[] units = outward ? pricer.outwardUnits(table, block) : page.units();
    if (surcharge != null) {
      units = surcharge.addTo(pricer.lastingUnits(table, block), block);
    }
    int[] values = memory.field.write(block);
    fetched = fetch(units);
    int firstTurn = block < targetBlock ? RowOrder.NORTH_FIRST : RowOrder.SOUTH_FIRST;
    int rows =
        KernelChoice.forMoves(grid.moves)
            .relax(values, memory.frame, units, grid.moves, memory.queue.removeFirst(), firstTurn);
    for (int side = 0; side < grid.frame.sides; side++) {
      int neighbor = grid.nextBlock(block, side);
      int count = findImprovedSpots(side, rows, memory.field.read(neighbor));
      if (count > 0) {
        takeSpots(count, neighbor, page.lowestMeters());
      }
    }
    takeLinks(block, values);
    visits++;
    watch.checkTime();
  }

  private void takeLinks(int block, int[] values) {
    int link = links.firstFrom(block * Grid.CELLS);
    for (; Grid.block(links.near(link)) == block; link++) {
      int near = links.near(link);
      int far = links.far(link);
      int units = values[Grid.cell(near)] + unitsOfLink(links.cost(link), outward ? far : near);
      if (units < memory.field.get(far)) {
        lower(far, units);
      }
    }
  }

  /** Java has no prefetch. In a loop this short, the cache misses of a whole page overlap. */
  private static int fetch(int[] page) {
    int sum = 0;
    for (int i = 0; i < page.length; i += INTS_PER_CACHE_LINE) {
      sum += page[i];
    }
    return sum;
  }

  /** Lists them in the memory and counts them, without a branch to mispredict. */
  private int findImprovedSpots(int side, int rows, int[] theirs) {
    int[] frame = memory.frame;
    int[] improved = memory.improved;
    int count = 0;
    int[] spots = grid.frame.spots(side);
    int end = grid.frame.endOfSpots(side, rows);
    for (int i = grid.frame.firstSpot(side, rows); i < end; i++) {
      int spot = spots[i];
      improved[count] = spot;
      count += (frame[Frame.indexOf(spot)] - theirs[Frame.cellOf(spot)]) >>> 31;
    }
    return count;
  }

  private void takeSpots(int count, int neighbor, double lowestMeters) {
    int[] theirs = memory.field.write(neighbor);
    int[] improved = memory.improved;
    int rows = 0;
    for (int i = 0; i < count; i++) {
      int cell = Frame.cellOf(improved[i]);
      theirs[cell] = memory.frame[Frame.indexOf(improved[i])];
      rows |= 1 << (cell >> 4);
      improved[i] = cell;
    }
    enqueue(neighbor, theirs, count, rows, lowestMeters);
  }

  /** Takes a block whose improved cells the memory lists. */
  private void enqueue(int block, int[] values, int count, int rows, double lowestMeters) {
    int[] cells = memory.improved;
    if (fence == null
        || fence.leastTotal(block, values, cells, count, lowestMeters) <= fenceUnits) {
      memory.queue.offer(
          block, rows, steering.leastTotal(block, values, cells, count, lowestMeters));
    }
  }
}
