package altsym.peers;

import altsym.count.Counts;
import altsym.internal.number.HugeIntegers;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;

/** One large count for each small exponent, written in decimal, beside PARI/GP. */
final class CountComparison {
  private static final int DEGREE = 100_000;
  private static final List<Integer> EXPONENTS = List.of(2, 3, 4, 5, 6, 12);

  /** PARI multiplies the recurrence's companion matrices by binary splitting, on GMP's products. */
  private static final String PRELUDE =
      """
      companion(m, p) = matrix(p, p, i, j, if(i > 1, j == i - 1, if(p % j, 0, prod(k = 1, j - 1, m - k))));
      steps(a, b, p) = if(a == b, companion(a, p), my(c = (a + b) \\ 2); steps(c + 1, b, p) * steps(a, c, p));
      first(n, p) = if(n == 1, companion(1, p)[, 1], steps(n \\ 2 + 1, n, p) * first(n \\ 2, p));
      """;

  /** Times a whole process. */
  interface ProcessTimer {
    Timing time(String... command) throws IOException, InterruptedException;
  }

  private CountComparison() {}

  /** Prints a table, having checked that both give the same digits. */
  static void run(ProcessTimer timer, String launcher, double limit)
      throws IOException, InterruptedException {
    Comparison.header(
        "count at degree " + DEGREE, "altsym, whole process", "altsym, warm", "PARI/GP", "ratio");
    try (Peer pari = Peer.pari(PRELUDE)) {
      for (int exponent : EXPONENTS) {
        Timing cold = timer.time(launcher, "count", "--degree=" + DEGREE, "--exponent=" + exponent);
        String digits = count(exponent);
        long start = System.nanoTime();
        count(exponent);
        Timing warm = new Timing((System.nanoTime() - start) / 1e9, false);
        Timing theirs =
            pari.timePari("Str(first(%d, %d)[1])".formatted(DEGREE, exponent), digits, limit);
        Comparison.row("exponent " + exponent, cold, warm, theirs, theirs.over(warm));
      }
    }
  }

  private static String count(int exponent) {
    return HugeIntegers.decimal(Counts.symmetric(DEGREE, BigInteger.valueOf(exponent)));
  }
}
