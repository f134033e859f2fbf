package io.github.orienteering4j.terrain;

import org.jspecify.annotations.Nullable;

/**
 * A position on a grid. A tile belongs to no map; whatever uses it with one checks that it is on
 * it.
 *
 * @param row the row, from 0 at the northern edge
 * @param column the column, from 0 at the western edge
 */
public record Tile(int row, int column) {

  // Written out because linking a record's generated methods costs a cold command about 30 ms.
  @Override
  @SuppressWarnings("exports") // Users need no JSpecify to compile against this.
  public boolean equals(@Nullable Object other) {
    return other instanceof Tile tile && row == tile.row && column == tile.column;
  }

  @Override
  public int hashCode() {
    return row * 46_349 + column;
  }

  @Override
  public String toString() {
    return "(row " + row + ", column " + column + ")";
  }
}
