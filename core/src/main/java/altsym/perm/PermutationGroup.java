package altsym.perm;

import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The group that some permutations of one degree generate. It holds the generators only. */
public final class PermutationGroup implements BlackBoxGroup<Permutation> {
  private final int degree;
  private final List<Permutation> generators;

  private PermutationGroup(int degree, List<Permutation> generators) {
    this.degree = degree;
    this.generators = generators;
  }

  /**
   * Returns the group on {@code degree} points with the given generators, of which there may be
   * none.
   *
   * @throws BadInputException if the degree is negative or a generator has another degree
   */
  public static PermutationGroup of(int degree, List<Permutation> generators) {
    if (degree < 0) {
      throw new BadInputException("the degree " + degree + " is negative");
    }
    for (Permutation generator : generators) {
      if (generator.degree() != degree) {
        throw new BadInputException(
            "a generator has degree " + generator.degree() + ", not " + degree);
      }
    }
    return new PermutationGroup(degree, List.copyOf(generators));
  }

  /**
   * Returns the group with the given generators.
   *
   * @throws BadInputException if there is none, or their degrees differ
   */
  public static PermutationGroup of(Permutation... generators) {
    if (generators.length == 0) {
      throw new BadInputException("a group without generators needs a degree");
    }
    return of(generators[0].degree(), List.of(generators));
  }

  /** Returns the number of points, fixed ones included. */
  public int degree() {
    return degree;
  }

  @Override
  public List<Permutation> generators() {
    return generators;
  }

  @Override
  public Permutation identity() {
    return Permutation.identity(degree);
  }

  @Override
  public Permutation multiply(Permutation a, Permutation b) {
    return a.multiply(b);
  }

  @Override
  public Permutation invert(Permutation a) {
    return a.inverse();
  }

  @Override
  public boolean isIdentity(Permutation a) {
    return a.isIdentity();
  }

  @Override
  public Permutation power(Permutation a, long exponent) {
    return a.power(exponent);
  }

  @Override
  public Permutation power(Permutation a, BigInteger exponent) {
    return a.power(exponent);
  }

  @Override
  public Permutation conjugate(Permutation a, Permutation b) {
    return a.conjugate(b);
  }

  /** Two instances are equal when their degrees and lists of generators are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PermutationGroup that
        && degree == that.degree
        && generators.equals(that.generators);
  }

  @Override
  public int hashCode() {
    return 31 * degree + generators.hashCode();
  }

  @Override
  public String toString() {
    return "Group(" + generators + ")";
  }
}
