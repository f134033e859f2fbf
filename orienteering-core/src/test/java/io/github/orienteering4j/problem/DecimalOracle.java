package io.github.orienteering4j.problem;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.Stream;

/** Floyd and Warshall's algorithm in decimal arithmetic, straight from the problem's statement. */
final class DecimalOracle {
  private DecimalOracle() {}

  /** Right if the answer and its distance from a whole number fit the given digits. */
  static BigInteger solve(String problem, int digits) {
    MathContext context = new MathContext(digits);
    BigDecimal[] values =
        Stream.of(problem.strip().split("[\\s/]+")).map(BigDecimal::new).toArray(BigDecimal[]::new);
    int columns = values[1].intValue();
    int tiles = values[0].intValue() * columns;
    int legs = values[2].intValue();
    int r = 5 + 2 * legs;
    int h = r + tiles;
    BigDecimal[][] times = new BigDecimal[tiles][tiles];
    for (int a = 0; a < tiles; a++) {
      times[a][a] = BigDecimal.ZERO;
      for (int b = 0; b < tiles; b++) {
        if (Math.abs(a / columns - b / columns) + Math.abs(a % columns - b % columns) == 1) {
          BigDecimal slope = values[h + b].subtract(values[h + a]).movePointLeft(1);
          BigDecimal x = slope.add(new BigDecimal("0.05")).abs().multiply(new BigDecimal("3.5"));
          BigDecimal mean = values[r + a].add(values[r + b]).multiply(new BigDecimal("0.5"));
          times[a][b] = mean.multiply(exp(x, context));
        }
      }
    }
    close(times);
    BigDecimal total = BigDecimal.ZERO;
    for (int at = 3; at < r - 2; at += 2) {
      int from = values[at].intValue() * columns + values[at + 1].intValue();
      int to = values[at + 2].intValue() * columns + values[at + 3].intValue();
      total = total.add(times[from][to]);
    }
    return total.setScale(0, RoundingMode.CEILING).toBigInteger();
  }

  private static void close(BigDecimal[][] times) {
    for (int via = 0; via < times.length; via++) {
      for (BigDecimal[] from : times) {
        for (int to = 0; to < times.length; to++) {
          if (from[via] != null && times[via][to] != null) {
            BigDecimal time = from[via].add(times[via][to]);
            from[to] = from[to] == null ? time : time.min(from[to]);
          }
        }
      }
    }
  }

  static BigDecimal exp(BigDecimal x, MathContext context) {
    int halvings = 30;
    BigDecimal small = x.divide(BigDecimal.valueOf(1L << halvings));
    BigDecimal sum = BigDecimal.ONE;
    BigDecimal term = BigDecimal.ONE;
    for (int n = 1; n < context.getPrecision() / 5 + 5 && x.signum() != 0; n++) {
      term = term.multiply(small).divide(BigDecimal.valueOf(n), context);
      sum = sum.add(term).round(context);
    }
    for (int i = 0; i < halvings; i++) {
      sum = sum.multiply(sum, context);
    }
    return sum;
  }
}
