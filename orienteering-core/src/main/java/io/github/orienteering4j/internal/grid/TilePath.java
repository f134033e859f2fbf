package io.github.orienteering4j.internal.grid;

import io.github.orienteering4j.terrain.Tile;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** A list of tiles in 8 bytes each, which a search can fill without making any. Immutable. */
public final class TilePath extends AbstractList<Tile> implements RandomAccess {
  private final int[] rowsAndColumns;

  /** Takes each tile's row and then its column. The array must not be written to afterward. */
  public TilePath(int[] rowsAndColumns) {
    this.rowsAndColumns = rowsAndColumns;
  }

  public static TilePath copyOf(List<Tile> tiles) {
    if (tiles instanceof TilePath path) {
      return path;
    }
    int[] numbers = new int[2 * tiles.size()];
    int count = 0;
    for (Tile tile : tiles) {
      numbers[count++] = tile.row();
      numbers[count++] = tile.column();
    }
    return new TilePath(numbers);
  }

  public int row(int index) {
    return rowsAndColumns[2 * index];
  }

  public int column(int index) {
    return rowsAndColumns[2 * index + 1];
  }

  @Override
  public Tile get(int index) {
    return new Tile(row(Objects.checkIndex(index, size())), column(index));
  }

  @Override
  public int size() {
    return rowsAndColumns.length / 2;
  }
}
