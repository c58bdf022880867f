package altsym.recognition;

import altsym.group.BadInputException;
import altsym.group.Internal;
import altsym.internal.recognition.rate.MissRates;
import altsym.perm.Permutation;
import java.util.OptionalInt;

/** The settings of a recognition. Instances are immutable: each {@code with} returns a copy. */
public final class RecognitionOptions {
  private static final RecognitionOptions DEFAULTS =
      new RecognitionOptions(0, 1e-6, 0, 0, false, false);

  private final long seed;
  private final double epsilon;
  private final int degree;
  private final int maxDegree;
  private final boolean blackBox;
  private final boolean projective;

  private RecognitionOptions(
      long seed, double epsilon, int degree, int maxDegree, boolean blackBox, boolean projective) {

    this.seed = seed;
    this.epsilon = epsilon;
    this.degree = degree;
    this.maxDegree = maxDegree;
    this.blackBox = blackBox;
    this.projective = projective;
  }

  /** Returns the settings with seed 0, ε = 10⁻⁶, an unknown degree and short cuts allowed. */
  public static RecognitionOptions defaults() {
    return DEFAULTS;
  }

  /** Sets the seed. The same group, settings and release give the same result. */
  public RecognitionOptions withSeed(long seed) {
    return new RecognitionOptions(seed, epsilon, degree, maxDegree, blackBox, projective);
  }

  /**
   * Sets the bound on the chance of a wrong {@link Verdict#PROBABLY_NO}.
   *
   * @throws BadInputException unless 0 &lt; ε &lt; 1
   */
  public RecognitionOptions withEpsilon(double epsilon) {
    MissRates.requireEpsilon(epsilon);
    return new RecognitionOptions(seed, epsilon, degree, maxDegree, blackBox, projective);
  }

  /**
   * Asks about A_n and S_n for this n only.
   *
   * @throws BadInputException unless it is from 1 to {@link Permutation#MAX_DEGREE}
   */
  public RecognitionOptions withDegree(int degree) {
    return new RecognitionOptions(seed, epsilon, checked(degree), maxDegree, blackBox, projective);
  }

  /**
   * Asks about degrees up to this one only. A group that is neither of permutations nor of matrices
   * needs this or {@link #withDegree}.
   *
   * @throws BadInputException unless it is from 1 to {@link Permutation#MAX_DEGREE}
   */
  public RecognitionOptions withMaxDegree(int maxDegree) {
    return new RecognitionOptions(seed, epsilon, degree, checked(maxDegree), blackBox, projective);
  }

  /** Forbids or allows short cuts that look inside elements. */
  public RecognitionOptions withBlackBox(boolean blackBox) {
    return new RecognitionOptions(seed, epsilon, degree, maxDegree, blackBox, projective);
  }

  /**
   * Asks about a matrix group modulo its scalar matrices, or not. So 2.A_n is then {@link
   * Verdict#ALTERNATING}, with 2 {@link Isomorphism#scalars}. Other groups are not affected.
   */
  public RecognitionOptions withProjective(boolean projective) {
    return new RecognitionOptions(seed, epsilon, degree, maxDegree, blackBox, projective);
  }

  private static int checked(int degree) {
    if (degree < 1 || degree > Permutation.MAX_DEGREE) {
      throw new BadInputException(
          "the degree " + degree + " is outside the range 1 to " + Permutation.MAX_DEGREE);
    }
    return degree;
  }

  /**
   * Returns the seed.
   *
   * @hidden
   */
  @Internal
  public long seed() {
    return seed;
  }

  /**
   * Returns ε.
   *
   * @hidden
   */
  @Internal
  public double epsilon() {
    return epsilon;
  }

  /**
   * Returns the one degree asked about, if there is one.
   *
   * @hidden
   */
  @Internal
  public OptionalInt degree() {
    return degree == 0 ? OptionalInt.empty() : OptionalInt.of(degree);
  }

  /**
   * Returns the bound given for the degree, if there is one.
   *
   * @hidden
   */
  @Internal
  public OptionalInt maxDegree() {
    return maxDegree == 0 ? OptionalInt.empty() : OptionalInt.of(maxDegree);
  }

  /**
   * Returns whether short cuts are forbidden.
   *
   * @hidden
   */
  @Internal
  public boolean blackBox() {
    return blackBox;
  }

  /**
   * Returns whether scalars are factored out.
   *
   * @hidden
   */
  @Internal
  public boolean projective() {
    return projective;
  }

  /**
   * Tells whether a degree is among those asked about.
   *
   * @hidden
   */
  @Internal
  public boolean admits(int candidate) {
    return (degree == 0 || candidate == degree) && (maxDegree == 0 || candidate <= maxDegree);
  }
}
