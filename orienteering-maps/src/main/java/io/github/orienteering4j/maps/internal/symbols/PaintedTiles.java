package io.github.orienteering4j.maps.internal.symbols;

import io.github.orienteering4j.maps.internal.drawing.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The terrain of a map, tile by tile. Written by one {@link Painter}, then only read. */
public final class PaintedTiles implements Covers {
  private static final Cover[] COVERS = Cover.values();

  /** As a share of that in open forest; 0 where impassable. */
  final float[] speeds;

  /** The extra time for each meter, as a share of that in open forest. */
  final float[] delays;

  /**
   * The symbols that block tiles, and for each tile the number of its own among them, counted from
   * 1.
   */
  private final Map<String, Character> blockerNumbers = new HashMap<>();

  private final List<String> blockerNames = new ArrayList<>();
  private final char[] blockers;
  private final byte[] covers;
  private final int columns;

  PaintedTiles(int rows, int columns) {
    this.columns = columns;
    speeds = new float[rows * columns];
    delays = new float[speeds.length];
    covers = new byte[speeds.length];
    blockers = new char[speeds.length];
  }

  @SuppressWarnings("EnumOrdinal") // A byte a tile, where a reference would take four.
  void set(int tile, Cover cover, double speed) {
    covers[tile] = (byte) cover.ordinal();
    speeds[tile] = (float) speed;
  }

  @SuppressWarnings("EnumOrdinal")
  void fill(int first, int end, Cover cover, double speed) {
    Arrays.fill(covers, first, end, (byte) cover.ordinal());
    Arrays.fill(speeds, first, end, (float) speed);
  }

  /** The number by which {@link #block} knows a symbol. */
  char blockerNumber(Symbol symbol) {
    return blockerNumbers.computeIfAbsent(
        symbol.toString(),
        name -> {
          blockerNames.add(name);
          return (char) blockerNames.size();
        });
  }

  void block(int tile, Cover cover, char blockerNumber) {
    set(tile, cover, 0);
    blockers[tile] = blockerNumber;
  }

  @Override
  public Optional<String> blockerAt(int row, int column) {
    int tile = row * columns + column;
    return speeds[tile] > 0 || blockers[tile] == 0
        ? Optional.empty()
        : Optional.of(blockerNames.get(blockers[tile] - 1));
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
