package io.github.orienteering4j.maps.internal.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;

/** The Huffman code that LERC may use for bytes: a table of codes, and then the symbols. */
final class LercHuffman {
  private static final int SYMBOLS = 256;

  private final ByteBuffer in;

  /** Two entries for each node: the child's first entry, or the complement of a symbol. */
  private final int[] tree = new int[2 * SYMBOLS * Integer.SIZE];

  private int treeSize = 2;
  private int word;
  private int bitsLeft;

  LercHuffman(ByteBuffer in) throws IOException {
    this.in = in;
    int version = in.getInt();
    int size = in.getInt();
    int first = in.getInt();
    int end = in.getInt();
    int[] lengths = new int[SYMBOLS];
    if (version < 2 || size != SYMBOLS || new LercIntegers(in).read(lengths) != end - first) {
      throw new IOException("its LERC code table is not valid");
    }
    // The range of symbols may wrap around, since small differences of either sign are common.
    for (int i = first; i < end; i++) {
      if (lengths[i - first] > 0) {
        readCode(i % SYMBOLS, lengths[i - first]);
      }
    }
    bitsLeft = 0;
  }

  private void readCode(int symbol, int length) {
    int node = 0;
    for (int i = 1; i < length; i++) {
      int entry = node + nextBit();
      if (tree[entry] == 0) {
        tree[entry] = treeSize;
        treeSize += 2;
      }
      node = tree[entry];
    }
    tree[node + nextBit()] = ~symbol;
  }

  int nextSymbol() throws IOException {
    int node = 0;
    do {
      node = tree[node + nextBit()];
    } while (node > 0);
    if (node == 0) {
      throw new IOException("a LERC code is not in the table");
    }
    return ~node;
  }

  /** Bits are taken from the top of little-endian words. */
  private int nextBit() {
    if (bitsLeft == 0) {
      word = in.getInt();
      bitsLeft = Integer.SIZE;
    }
    return (word >>> --bitsLeft) & 1;
  }
}
