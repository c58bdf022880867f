package altsym.recognition;

import altsym.group.BadInputException;
import altsym.internal.recognition.rate.GiantRates;
import altsym.perm.PermutationGroup;

/**
 * Tests whether a permutation group is a <em>giant</em>: the alternating or symmetric group on all
 * its points. Both tests take linear memory, and nearly linear time for each element drawn.
 *
 * <pre>{@code
 * GiantResult result = Giants.test(group, 1e-6, seed);
 * if (result.verdict() == Verdict.SYMMETRIC) { ... }
 * }</pre>
 */
public final class Giants {
  private Giants() {}

  /**
   * Looks for an element that has a cycle of prime length p ≤ n − 3 among its powers, which takes
   * about two draws in a giant. The support of that cycle lies inside a block of every block
   * system, so one block computation then proves "yes", by Jordan's theorem, or "no".
   *
   * @param epsilon the bound on the chance of a wrong {@link Verdict#PROBABLY_NO}
   * @throws BadInputException unless 0 &lt; ε &lt; 1
   */
  public static GiantResult test(PermutationGroup group, double epsilon, long seed) {
    return run(group, false, epsilon, seed);
  }

  /**
   * Looks for an element with a cycle of prime length p, n/2 &lt; p ≤ n − 3, which takes about log₂
   * n draws in a giant. This is Algorithm 1 of Conder's dissertation.
   *
   * @param epsilon the bound on the chance of a wrong {@link Verdict#PROBABLY_NO}
   * @throws BadInputException unless 0 &lt; ε &lt; 1
   */
  public static GiantResult classic(PermutationGroup group, double epsilon, long seed) {
    return run(group, true, epsilon, seed);
  }

  private static GiantResult run(
      PermutationGroup group, boolean classic, double epsilon, long seed) {
    long budget = GiantRates.classic(group.degree()).budget(epsilon);
    // The classic test's bound has no slack, and at degree 8 product replacement misses about 3%
    // more
    // often than uniform elements do. One more draw takes 20% off the rate there.
    return GiantSearch.of(group, classic, seed).run(classic ? budget + 1 : budget);
  }
}
