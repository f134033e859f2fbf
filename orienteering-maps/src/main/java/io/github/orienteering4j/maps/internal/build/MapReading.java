package io.github.orienteering4j.maps.internal.build;

import io.github.orienteering4j.maps.internal.contour.ContourHeights;
import io.github.orienteering4j.maps.internal.symbols.Interpretation;
import io.github.orienteering4j.maps.internal.symbols.SymbolMap;
import io.github.orienteering4j.maps.internal.work.Workers;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a map says, whatever the grid.
 *
 * @param heights from its contours, if they are to give any
 */
public record MapReading(
    SymbolMap sheet, Interpretation symbols, Optional<ContourHeights> heights) {
  /** Works it out once, when it is first asked for. Takes NaN if the contours give no heights. */
  public static Supplier<MapReading> once(SymbolMap sheet, double contourMeters) {
    return new Supplier<>() {
      private @Nullable MapReading read;

      @Override
      public synchronized MapReading get() {
        if (read == null) {
          read = of(sheet, contourMeters);
        }
        return read;
      }
    };
  }

  private static MapReading of(SymbolMap sheet, double contourMeters) {
    return Double.isNaN(contourMeters)
        ? new MapReading(sheet, sheet.interpret(), Optional.empty())
        : Workers.both(
            sheet::interpret,
            () -> ContourHeights.of(sheet.landforms(), contourMeters),
            (symbols, heights) -> new MapReading(sheet, symbols, Optional.of(heights)));
  }
}
