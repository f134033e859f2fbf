package io.github.orienteering4j.cost;

import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;

/**
 * A straight piece of a route, between passable tiles. It is a read-only view that the search
 * reuses: valid only during the call to {@link CostModel#cost}, and on that thread.
 *
 * <p>A knight's move is two steps. Each has its own runnability, length and rise, and both have the
 * whole move's {@link #from} and {@link #to}.
 *
 * <p>A longer line of an any-angle route is many steps, some of them very short. Each has as its
 * {@code to} the tile that it ends in, and as its {@code from} a neighbor of that tile which the
 * line passed before. A toll should therefore grow with the length, and not be fixed for each step.
 */
public interface Step {
  /** {@return the mean runnability along the step, positive and finite} */
  double runnability();

  /** {@return the horizontal length, positive} */
  double lengthMeters();

  /** {@return the elevation gained, negative downhill} */
  double riseMeters();

  /** {@return rise over length: 0.1 is a 10% climb} */
  default double slope() {
    return riseMeters() / lengthMeters();
  }

  /**
   * Returns how far the step itself leads east. With {@link #northMeters} that is its true heading,
   * which {@link #from} and {@link #to} do not give for a piece of a line. The default is for steps
   * that you make yourself: it takes the heading from those two tiles, and takes tiles as square.
   *
   * @return meters toward higher columns, negative westward
   */
  default double eastMeters() {
    return (to().column() - from().column()) * metersPerTile();
  }

  /**
   * Returns how far the step itself leads north, as {@link #eastMeters} does for east.
   *
   * @return meters toward row 0, negative southward
   */
  default double northMeters() {
    return (from().row() - to().row()) * metersPerTile();
  }

  private double metersPerTile() {
    return lengthMeters() / Math.hypot(to().row() - from().row(), to().column() - from().column());
  }

  /** {@return the tile that the move leaves} */
  Tile from();

  /** {@return the tile that the move enters} */
  Tile to();

  /**
   * Averages a layer of your own along this step, by the rule that gives {@link #runnability}.
   * Multiply it by {@link #lengthMeters} for a toll that is fair to every kind of move. Reading the
   * layer at {@link #to} instead would charge a knight's move twice, and miss the tiles that a move
   * passes on its way.
   *
   * @param layer a value for each tile; pure and thread-safe. It is read only on the map
   * @return the mean, or positive infinity if the layer is that on any tile that the move needs to
   *     be passable, so that a wall in the layer holds as one on the map does
   */
  default double meanOf(TerrainMap.Layer layer) {
    return layer.at(from().row(), from().column()) * 0.5
        + layer.at(to().row(), to().column()) * 0.5;
  }
}
