package altsym.count;

import altsym.group.BadInputException;
import altsym.internal.task.Cancellation;
import java.math.BigInteger;
import java.util.stream.IntStream;

/** The cycle lengths that g^p = 1 allows: the divisors of p up to the degree. */
final class CycleLengths {
  private CycleLengths() {}

  /** Returns them in increasing order. The first is 1. */
  static int[] of(int degree, BigInteger exponent) {
    if (exponent.signum() <= 0) {
      throw new BadInputException("the exponent must be at least 1, not " + exponent);
    }
    if (exponent.bitLength() < Long.SIZE) {
      return ofWord(degree, exponent.longValue());
    }
    return IntStream.rangeClosed(1, degree)
        .filter(
            length -> {
              Cancellation.check();
              return exponent.mod(BigInteger.valueOf(length)).signum() == 0;
            })
        .toArray();
  }

  private static int[] ofWord(int degree, long exponent) {
    IntStream.Builder lengths = IntStream.builder();
    for (long small = 1; small <= degree && small * small <= exponent; small++) {
      if (exponent % small == 0) {
        lengths.add((int) small);
        long large = exponent / small;
        if (large != small && large <= degree) {
          lengths.add((int) large);
        }
      }
    }
    return lengths.build().sorted().toArray();
  }
}
