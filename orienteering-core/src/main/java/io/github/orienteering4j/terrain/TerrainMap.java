package io.github.orienteering4j.terrain;

import io.github.orienteering4j.internal.storage.PagedLayer;
import io.github.orienteering4j.internal.storage.TerrainLayers;
import java.util.Map;

/**
 * A grid of tiles with a runnability and an elevation each. Immutable; takes up to 16 bytes a tile.
 *
 * <p>Runnability is positive and finite, or {@link #IMPASSABLE}. Under the built-in cost models it
 * reads as seconds per 10 m on the most favorable slope, and 6 is Tobler's own walker. Elevation is
 * finite and may be negative; only an impassable tile may have NaN.
 *
 * <p>Tiles are 10 m by 10 m unless {@link #withTileSize} says otherwise. A map has at most
 * 500,000,000 tiles, and at most 10,000,000 on a side.
 */
public final class TerrainMap {
  /** The runnability of a tile that no route may enter. */
  public static final double IMPASSABLE = Double.POSITIVE_INFINITY;

  // Together these keep the search's padded tile numbers within an int.
  private static final int MAX_TILES = 500_000_000;
  private static final int MAX_SIDE = 10_000_000;
  private static final double DEFAULT_TILE_METERS = 10;

  static {
    TerrainLayers.register(
        new TerrainLayers.Opener() {
          @Override
          public TerrainLayers open(Object map) {
            return ((TerrainMap) map).layers;
          }

          @Override
          public Object withRunnability(Object map, Map<?, Double> changes) {
            return ((TerrainMap) map).withRunnability(changes);
          }
        });
  }

  private final int rows;
  private final int columns;
  private final TerrainLayers layers;
  private final double tileWidthMeters;
  private final double tileHeightMeters;

  /** A value for each tile of a grid. */
  @FunctionalInterface
  public interface Layer {
    /**
     * Returns the value of one tile.
     *
     * @param row the row, from 0
     * @param column the column, from 0
     * @return the value there
     */
    double at(int row, int column);
  }

  private TerrainMap(TerrainLayers layers, double width, double height) {
    this.layers = layers;
    rows = layers.rows;
    columns = layers.columns;
    this.tileWidthMeters = width;
    this.tileHeightMeters = height;
  }

  /**
   * Returns a map with a copy of two matrices, indexed by row and then column.
   *
   * @param runnability each tile's runnability
   * @param elevation each tile's elevation in meters
   * @return the map, with 10 m tiles
   * @throws IllegalArgumentException if the matrices are empty, ragged, too large or differ in
   *     shape, or a value is invalid; the message names the row or tile
   */
  public static TerrainMap of(double[][] runnability, double[][] elevation) {
    int rows = runnability.length;
    int columns = rows == 0 ? 0 : runnability[0].length;
    checkShape("runnability", runnability, rows, columns);
    checkShape("elevation", elevation, rows, columns);
    return of(
        rows,
        columns,
        (row, column) -> runnability[row][column],
        (row, column) -> elevation[row][column]);
  }

  /**
   * Returns a map with the values of two functions. Each is called once for each tile, row by row,
   * on the calling thread, and is not kept.
   *
   * @param rows the number of rows
   * @param columns the number of columns
   * @param runnability each tile's runnability
   * @param elevation each tile's elevation in meters
   * @return the map, with 10 m tiles
   * @throws IllegalArgumentException if the size is out of range, which is checked before memory is
   *     taken, or a value is invalid; the message names the tile
   */
  public static TerrainMap of(int rows, int columns, Layer runnability, Layer elevation) {
    checkSize(rows, columns);
    PagedLayer.Builder runnabilities = new PagedLayer.Builder(rows * columns);
    PagedLayer.Builder elevations = new PagedLayer.Builder(rows * columns);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        double r = runnability.at(row, column);
        double h = elevation.at(row, column);
        checkValues(row, column, r, h);
        runnabilities.add(r);
        elevations.add(h);
      }
    }
    return new TerrainMap(
        new TerrainLayers(rows, columns, runnabilities.build(), elevations.build()),
        DEFAULT_TILE_METERS,
        DEFAULT_TILE_METERS);
  }

  /**
   * Returns the same terrain on tiles of another size. The two maps share their memory.
   *
   * @param widthMeters a tile's extent from west to east
   * @param heightMeters a tile's extent from north to south
   * @return the resized map
   * @throws IllegalArgumentException unless both are between 1e-9 and 1e9
   */
  public TerrainMap withTileSize(double widthMeters, double heightMeters) {
    if (!(Math.min(widthMeters, heightMeters) >= 1e-9
        && Math.max(widthMeters, heightMeters) <= 1e9)) {
      throw new IllegalArgumentException(
          "tile size must be from 1e-9 to 1e9 m, but is " + widthMeters + " x " + heightMeters);
    }
    return new TerrainMap(layers, widthMeters, heightMeters);
  }

  /**
   * Returns the terrain as a unit wider than a tile sees it. A tile becomes impassable if its
   * center is less than the clearance from any point of an impassable tile. The map's edge is no
   * obstacle. This takes time in proportion to the map, whatever the clearance, and the two maps
   * share their elevations.
   *
   * <p>A route with four or eight neighbors keeps the clearance all the way. Other moves cut across
   * tiles, so add a third of a tile's longer side for sixteen neighbors, and half of it for lines
   * at any angle.
   *
   * @param meters how far to keep from impassable tiles: half the unit's width
   * @return the map with its obstacles grown
   * @throws IllegalArgumentException if the clearance is negative or not finite
   */
  public TerrainMap withClearance(double meters) {
    if (!(meters >= 0 && Double.isFinite(meters))) {
      throw new IllegalArgumentException(
          "the clearance must be finite and 0 or more, but is " + meters);
    }
    return narrowedTo(new Clearance(this, meters).runnability());
  }

  /**
   * Returns the terrain as a square unit sees it, whose place is the tile under its northwestern
   * corner. A tile stays passable if all the tiles under the unit are on the map and passable, and
   * keeps its own runnability. So a unit of 2 tiles fits a gap of 2. This takes time in proportion
   * to the map, whatever the size, and the two maps share their elevations.
   *
   * @param sideTiles how many tiles the unit is wide and high
   * @return the map of the places where the unit fits
   * @throws IllegalArgumentException if the side is less than 1
   */
  public TerrainMap withFootprint(int sideTiles) {
    if (sideTiles < 1) {
      throw new IllegalArgumentException(
          "the footprint must be 1 tile or more, but is " + sideTiles);
    }
    return narrowedTo(Footprint.runnability(this, sideTiles));
  }

  private TerrainMap narrowedTo(PagedLayer narrowed) {
    return new TerrainMap(
        new TerrainLayers(rows, columns, narrowed, layers.elevation()),
        tileWidthMeters,
        tileHeightMeters);
  }

  private TerrainMap withRunnability(Map<?, Double> changes) {
    int[] indexes = new int[changes.size()];
    double[] values = new double[indexes.length];
    int count = 0;
    for (Map.Entry<?, Double> change : changes.entrySet()) {
      Tile tile = (Tile) change.getKey();
      if (!contains(tile)) {
        throw new IllegalArgumentException(offMap(tile.row(), tile.column()).getMessage());
      }
      checkValues(
          tile.row(), tile.column(), change.getValue(), elevation(tile.row(), tile.column()));
      indexes[count] = index(tile.row(), tile.column());
      values[count++] = change.getValue();
    }
    return new TerrainMap(layers.with(indexes, values), tileWidthMeters, tileHeightMeters);
  }

  /** {@return the number of rows} */
  public int rows() {
    return rows;
  }

  /** {@return the number of columns} */
  public int columns() {
    return columns;
  }

  /** {@return a tile's extent from west to east} */
  public double tileWidthMeters() {
    return tileWidthMeters;
  }

  /** {@return a tile's extent from north to south} */
  public double tileHeightMeters() {
    return tileHeightMeters;
  }

  /**
   * Returns a tile's runnability.
   *
   * @param row the row, from 0
   * @param column the column, from 0
   * @return a positive number, or {@link #IMPASSABLE}
   * @throws IndexOutOfBoundsException if the tile is off the map
   */
  public double runnability(int row, int column) {
    return layers.runnability().get(index(row, column));
  }

  /**
   * Returns a tile's elevation.
   *
   * @param row the row, from 0
   * @param column the column, from 0
   * @return meters; may be NaN on an impassable tile
   * @throws IndexOutOfBoundsException if the tile is off the map
   */
  public double elevation(int row, int column) {
    return layers.elevation().get(index(row, column));
  }

  /**
   * Tells whether a tile is on this map.
   *
   * @param tile any tile
   * @return whether its row and column are in range
   */
  public boolean contains(Tile tile) {
    return contains(tile.row(), tile.column());
  }

  private boolean contains(int row, int column) {
    return row >= 0 && row < rows && column >= 0 && column < columns;
  }

  /**
   * Tells whether a route may enter a tile.
   *
   * @param tile any tile
   * @return whether it is on this map and not impassable
   */
  public boolean isPassable(Tile tile) {
    return contains(tile) && runnability(tile.row(), tile.column()) != IMPASSABLE;
  }

  @Override
  public String toString() {
    return "TerrainMap["
        + (rows + " x " + columns + " tiles of ")
        + (tileWidthMeters + " m x " + tileHeightMeters + " m]");
  }

  private int index(int row, int column) {
    // One test, and short enough for the first-tier compiler to inline.
    if ((row | column | (rows - 1 - row) | (columns - 1 - column)) < 0) {
      throw offMap(row, column);
    }
    return row * columns + column;
  }

  private IndexOutOfBoundsException offMap(int row, int column) {
    return new IndexOutOfBoundsException(
        new Tile(row, column) + " is off the " + rows + " x " + columns + " map");
  }

  private static void checkValues(int row, int column, double runnability, double elevation) {
    if (!(runnability > 0)) {
      throw invalid("runnability", row, column, "positive", runnability);
    }
    if (!Double.isFinite(elevation) && !(runnability == IMPASSABLE && Double.isNaN(elevation))) {
      throw invalid("elevation", row, column, "finite", elevation);
    }
  }

  private static IllegalArgumentException invalid(
      String layer, int row, int column, String rule, double value) {
    return new IllegalArgumentException(
        layer + " at " + new Tile(row, column) + " must be " + rule + ", but is " + value);
  }

  private static void checkSize(int rows, int columns) {
    if (rows < 1 || columns < 1) {
      throw new IllegalArgumentException(
          "a map needs at least one row and one column, but is " + rows + " x " + columns);
    }
    if (Math.max(rows, columns) > MAX_SIDE || (long) rows * columns > MAX_TILES) {
      throw new IllegalArgumentException(
          ("a map of " + rows + " x " + columns + " is past the limit of ")
              + (MAX_TILES + " tiles and " + MAX_SIDE + " on a side"));
    }
  }

  private static void checkShape(String layer, double[][] values, int rows, int columns) {
    if (values.length != rows) {
      throw new IllegalArgumentException(
          layer + " has " + values.length + " rows, but runnability has " + rows);
    }
    for (int row = 0; row < rows; row++) {
      if (values[row].length != columns) {
        throw new IllegalArgumentException(
            layer + " row " + row + " has " + values[row].length + " columns, not " + columns);
      }
    }
  }
}
