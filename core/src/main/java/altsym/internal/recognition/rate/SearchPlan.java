package altsym.internal.recognition.rate;

import altsym.count.Enclosures;
import altsym.count.Interval;
import java.math.BigInteger;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The limits of one round of the search at a known degree, and its exact chance of success. The
 * derivation is in docs/internals/recognition.md.
 *
 * <p>Proportions are those of S_n. All exponents are odd, so they are twice as large in A_n.
 */
public final class SearchPlan {
  private static final Map<Integer, SearchPlan> KNOWN = new ConcurrentHashMap<>();

  /** Far more than the rounding of the few operations that follow the enclosures. */
  private static final double ROUNDING = 1e-7;

  private final int degree;

  /** The length of the long cycle: n or n − 1, whichever is odd. */
  public final int longLength;

  /** The largest length up to n − 3 that is prime to 6. */
  public final int companionLength;

  /** The most elements that a round draws in search of the two cycles. */
  public final long draws;

  /** The most conjugates that a round tries to match. */
  public final long conjugates;

  private final Interval longSolutions;
  private final Interval threeSolutions;
  private final Interval longCandidates;
  private final Interval threeCandidates;

  /** Elements with one 3-cycle, and all other cycles of lengths dividing the companion length. */
  private final Interval threeCycles;

  private SearchPlan(int degree) {
    this.degree = degree;
    longLength = degree - 1 + degree % 2;
    int length = degree - 3;
    while (length % 2 == 0 || length % 3 == 0) {
      length--;
    }
    companionLength = length;
    long both = BigInteger.valueOf(longLength).gcd(BigInteger.valueOf(3L * length)).longValue();
    longSolutions = solutions(degree, longLength);
    threeSolutions = solutions(degree, 3L * length);
    longCandidates = minus(longSolutions, solutions(degree, both));
    threeCandidates = minus(threeSolutions, solutions(degree, length));
    Interval rest = solutions(degree - 3, length);
    // At degree 6 the outer automorphism makes the other elements of order 3 as good.
    double classes = degree == 6 ? 2 : 1;
    threeCycles = new Interval(classes * rest.low() / 3, classes * rest.high() / 3);
    // A round then lacks a cycle with chance about e⁻³, and a conjugate with e⁻⁴. Longer rounds
    // would
    // gain little, since what they find may be of the wrong kind anyway.
    draws = (long) Math.ceil(3 / Math.min(longCandidates.low(), threeCandidates.low()));
    conjugates = (long) Math.ceil(4 / matchRate(degree));
  }

  public static SearchPlan of(int degree) {
    return KNOWN.computeIfAbsent(degree, SearchPlan::new);
  }

  private static Interval solutions(int degree, long exponent) {
    return Enclosures.proportion(degree, exponent, false);
  }

  private static Interval minus(Interval all, Interval some) {
    return new Interval(all.low() - some.high(), all.high() - some.low());
  }

  /** Returns the rates of the rounds. The bound is that of S_n, which holds for A_n too. */
  public MissRates rates(boolean symmetric) {
    return new MissRates(
        1 - success(1) * (1 - ROUNDING), OptionalDouble.of(1 - success(symmetric ? 1 : 2)), false);
  }

  private double success(int scale) {
    double longRate = scale * longCandidates.low();
    double threeRate = scale * threeCandidates.low();
    double bothFound =
        found(longRate, draws) + found(threeRate, draws) - found(longRate + threeRate, draws);
    return bothFound
        * (1.0 / longLength / longCandidates.high())
        * (threeCycles.low() / threeCandidates.high())
        * found(matchRate(degree), conjugates);
  }

  /**
   * Returns the rates of one call of Algorithm 14 with its printed limits. Only a bound is known,
   * since that algorithm sometimes succeeds from an element of order 3 that is no 3-cycle.
   */
  public MissRates printedRates(boolean symmetric) {
    int scale = symmetric ? 1 : 2;
    double success =
        found(scale * longSolutions.low(), 2L * degree)
            * (1.0 / longLength / longSolutions.high())
            * found(scale * threeSolutions.low(), 36L * degree)
            * (threeCycles.low() / threeSolutions.high())
            * found(matchRate(degree), printedConjugates());
    return new MissRates(1 - success * (1 - ROUNDING), OptionalDouble.empty(), true);
  }

  public long printedConjugates() {
    return degree % 2 == 0 ? (2L * degree + 2) / 3 : (degree + 2) / 3 + 1L;
  }

  /** Returns 1 − (1 − rate)^tries. */
  private static double found(double rate, long tries) {
    return -Math.expm1((double) tries * Math.log1p(-Math.min(1, rate)));
  }

  /** Returns the exact chance that one uniform conjugate is suitable (Lemmas 3.6.1 and 3.6.2). */
  private static double matchRate(int degree) {
    return degree % 2 == 0 ? 3.0 / degree : 6.0 * (degree - 3) / (degree - 1) / (degree - 2);
  }
}
