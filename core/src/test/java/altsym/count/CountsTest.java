package altsym.count;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.group.BadInputException;
import altsym.group.Primes;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class CountsTest {
  @Test
  void agreesWithEnumeration() {
    for (int n = 1; n <= 8; n++) {
      int degree = n;
      long[][] solutions = new long[61][2];
      Oracles.forEachCycleType(
          n,
          type -> {
            for (int p = 1; p <= 60; p++) {
              int exponent = p;
              if (type.stream().allMatch(length -> exponent % length == 0)) {
                solutions[p][(degree - type.size()) % 2]++;
              }
            }
          });
      for (int p = 1; p <= 60; p++) {
        BigInteger exponent = BigInteger.valueOf(p);
        assertEquals(
            solutions[p][0] + solutions[p][1], Counts.symmetric(n, exponent).longValueExact());
        assertEquals(solutions[p][0], Counts.alternating(n, exponent).longValueExact());
      }
    }
  }

  @Test
  void agreesWithAlgorithm13() {
    SplittableRandom random = new SplittableRandom(13);
    for (int trial = 0; trial < 150; trial++) {
      int n = 1 + random.nextInt(130);
      BigInteger p = BigInteger.ONE;
      for (int factors = random.nextInt(1 + trial / 3); factors >= 0; factors--) {
        p = p.multiply(BigInteger.valueOf(1L + random.nextInt(n)));
      }
      assertEquals(Oracles.algorithm13(n, p), Counts.symmetric(n, p), n + " " + p);
      assertEquals(Oracles.even(n, p), Counts.alternating(n, p), n + " " + p);
    }
  }

  @Test
  void digitsDoNotOverflowWhenAlmostEveryLengthIsAllowed() {
    // 257 is prime, so only the 257-cycles fail.
    BigInteger p = Primes.factorial(256);
    BigInteger order = Primes.factorial(257);
    assertEquals(order.subtract(p), Counts.symmetric(257, p));
    assertEquals(order.shiftRight(1).subtract(p), Counts.alternating(257, p));
  }

  @Test
  void countsInvolutionsAtALargeDegree() {
    BigInteger before = BigInteger.ONE;
    BigInteger count = BigInteger.ONE;
    for (int m = 2; m <= 9000; m++) {
      BigInteger next = count.add(before.multiply(BigInteger.valueOf(m - 1L)));
      before = count;
      count = next;
    }
    assertEquals(
        List.of(count, BigInteger.ONE, before),
        Counts.symmetric(new int[] {9000, 1, 8999}, BigInteger.TWO));
  }

  @Test
  void refusesWhatIsOutOfRangeOrCannotFit() {
    assertThrows(BadInputException.class, () -> Counts.symmetric(0, BigInteger.TWO));
    assertThrows(BadInputException.class, () -> Counts.symmetric(5, BigInteger.ZERO));
    assertThrows(
        BadInputException.class, () -> Counts.alternating(Integer.MAX_VALUE, BigInteger.TWO));
    String message =
        assertThrows(BadInputException.class, () -> CountCost.requireFits(10_000_000, 64 << 20))
            .getMessage();
    assertTrue(message.contains("64 MB") && message.contains("--enclose"), message);
  }

  @Test
  void stopsWhenInterrupted() {
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> Counts.symmetric(100, BigInteger.TWO));
    } finally {
      Thread.interrupted();
    }
  }
}
