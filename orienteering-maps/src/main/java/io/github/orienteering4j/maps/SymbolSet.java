package io.github.orienteering4j.maps;

import io.github.orienteering4j.maps.internal.symbols.SetClues;
import io.github.orienteering4j.maps.internal.symbols.SymbolTable;
import java.util.Locale;

/** A mapping standard. The same code means different things in different sets. */
public enum SymbolSet {
  /** Forest maps from 2017 on. */
  ISOM_2017_2("ISOM 2017-2"),
  /** Forest maps from 2000 to 2017. */
  ISOM_2000("ISOM 2000"),
  /** Sprint maps from 2019 on. */
  ISSPROM_2019_2("ISSprOM 2019-2"),
  /** Sprint maps from 2007 to 2019. */
  ISSOM_2007("ISSOM 2007");

  private final String title;

  SymbolSet(String title) {
    this.title = title;
  }

  static SymbolSet of(SetClues clues) {
    if (clues.sprint()) {
      return clues.modern() ? ISSPROM_2019_2 : ISSOM_2007;
    }
    return clues.modern() ? ISOM_2017_2 : ISOM_2000;
  }

  boolean isSprint() {
    return this == ISSPROM_2019_2 || this == ISSOM_2007;
  }

  SymbolTable table() {
    return SymbolTable.builtIn(title.toLowerCase(Locale.ROOT).replace(' ', '-'));
  }

  /** Returns the standard's own name, such as "ISOM 2017-2". */
  @Override
  public String toString() {
    return title;
  }
}
