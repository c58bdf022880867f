package altsym.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/** Slow ways to count that share nothing with the product. */
final class Oracles {
  private Oracles() {}

  /** Conder's Algorithm 13, line for line. */
  static BigInteger algorithm13(int n, BigInteger p) {
    List<BigInteger> counts = new ArrayList<>(List.of(BigInteger.ONE, BigInteger.ONE));
    for (int m = 2; m <= n; m++) {
      BigInteger total = BigInteger.ONE;
      BigInteger s = BigInteger.ONE;
      for (int l = 2; l <= m; l++) {
        s = s.multiply(BigInteger.valueOf(m - l + 2L));
        if (p.mod(BigInteger.valueOf(l)).signum() == 0) {
          BigInteger c = s;
          for (int i = 1; i <= m - l + 1; i++) {
            c = c.multiply(BigInteger.valueOf(m - i - l + 2L));
            c = c.divide(BigInteger.valueOf(m - i + 1L));
            total = total.add(c.multiply(counts.get(m - i - l + 1)));
          }
        }
      }
      counts.add(total);
    }
    return counts.get(n);
  }

  /** Counts the even solutions in integers, by the cycle through the last point. */
  static BigInteger even(int n, BigInteger p) {
    return byParity(n, length -> p.mod(BigInteger.valueOf(length)).signum() == 0)[0];
  }

  /** Returns the numbers of even and of odd permutations whose cycles have allowed lengths. */
  static BigInteger[] byParity(int n, IntPredicate allowed) {
    BigInteger[][] counts = new BigInteger[n + 1][];
    counts[0] = new BigInteger[] {BigInteger.ONE, BigInteger.ZERO};
    for (int m = 1; m <= n; m++) {
      counts[m] = new BigInteger[] {BigInteger.ZERO, BigInteger.ZERO};
      BigInteger cycles = BigInteger.ONE;
      for (int l = 1; l <= m; l++) {
        if (allowed.test(l)) {
          for (int parity = 0; parity < 2; parity++) {
            BigInteger rest = counts[m - l][(parity + l + 1) % 2];
            counts[m][parity] = counts[m][parity].add(cycles.multiply(rest));
          }
        }
        cycles = cycles.multiply(BigInteger.valueOf((long) m - l));
      }
    }
    return counts[n];
  }

  /** Passes the cycle lengths of every permutation of n points to {@code action}. */
  static void forEachCycleType(int n, Consumer<List<Integer>> action) {
    extend(new int[n], 0, action);
  }

  private static void extend(int[] images, int filled, Consumer<List<Integer>> action) {
    if (filled == images.length) {
      action.accept(cycleType(images));
      return;
    }
    for (int position = 0; position <= filled; position++) {
      int[] next = images.clone();
      next[filled] = next[position];
      next[position] = filled;
      extend(next, filled + 1, action);
    }
  }

  private static List<Integer> cycleType(int[] images) {
    List<Integer> lengths = new ArrayList<>();
    boolean[] seen = new boolean[images.length];
    for (int start = 0; start < images.length; start++) {
      int length = 0;
      for (int point = start; !seen[point]; point = images[point]) {
        seen[point] = true;
        length++;
      }
      if (length > 0) {
        lengths.add(length);
      }
    }
    return lengths;
  }
}
