package io.github.orienteering4j.maps.internal.symbols;

/** The terrain of a map, tile by tile. Written by one {@link Painter}, then only read. */
public final class Tiles implements Covers {
  private static final Cover[] COVERS = Cover.values();

  /** As a share of that in open forest; 0 where impassable. */
  final float[] speeds;

  /** The extra time for each meter, as a share of that in open forest. */
  final float[] delays;

  private final byte[] covers;
  private final int columns;

  Tiles(int rows, int columns) {
    this.columns = columns;
    speeds = new float[rows * columns];
    delays = new float[speeds.length];
    covers = new byte[speeds.length];
  }

  @SuppressWarnings("EnumOrdinal") // A byte a tile, where a reference would take four.
  void set(int tile, Cover cover, double speed) {
    covers[tile] = (byte) cover.ordinal();
    speeds[tile] = (float) speed;
  }

  Cover cover(int tile) {
    return COVERS[covers[tile]];
  }

  @Override
  public Cover at(int row, int column) {
    return cover(row * columns + column);
  }

  /** The time that a meter takes, as a multiple of that in open forest; infinite if impassable. */
  public double slowness(int row, int column) {
    int tile = row * columns + column;
    return 1.0 / speeds[tile] + delays[tile];
  }
}
