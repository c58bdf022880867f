package altsym.internal.recognition.rate;

import altsym.group.BadInputException;
import java.util.OptionalDouble;

/** The chance that independent rounds all miss a group that is there, under uniform elements. */
public final class MissRates {
  /** The rates of a method that cannot miss. */
  public static final MissRates EXACT = new MissRates(0, OptionalDouble.of(0), false);

  private final double boundPerRound;
  private final OptionalDouble exactPerRound;
  private final boolean oneRound;

  public MissRates(double boundPerRound, OptionalDouble exactPerRound, boolean oneRound) {
    this.boundPerRound = boundPerRound;
    this.exactPerRound = exactPerRound;
    this.oneRound = oneRound;
  }

  /** Returns the least number of rounds, at least 1, whose {@link #bound} is at most ε. */
  public long budget(double epsilon) {
    return oneRound ? 1 : rounds(boundPerRound, epsilon);
  }

  /** Tells whether the method makes one round, whatever the ε. */
  public boolean isOneRound() {
    return oneRound;
  }

  /** Returns the exact rate, where it is known. */
  public OptionalDouble predicted(long rounds) {
    return exactPerRound.stream().map(rate -> Math.pow(rate, (double) rounds)).findFirst();
  }

  /** Returns the proven upper bound on the rate. */
  public double bound(long rounds) {
    return Math.pow(boundPerRound, (double) rounds);
  }

  public static long rounds(double missPerRound, double epsilon) {
    requireEpsilon(epsilon);
    long rounds = Math.max(1, (long) (Math.log(epsilon) / Math.log(missPerRound)));
    return Math.pow(missPerRound, (double) rounds) <= epsilon ? rounds : rounds + 1;
  }

  /** Returns how many rounds all miss with chance at most 2^−halvings, however small that is. */
  public static long roundsToHalve(double missPerRound, double halvings) {
    return 1 + (long) (halvings * Math.log(0.5) / Math.log(missPerRound));
  }

  public static void requireEpsilon(double epsilon) {
    if (!(epsilon > 0 && epsilon < 1)) {
      throw new BadInputException("epsilon must lie strictly between 0 and 1, but is " + epsilon);
    }
  }
}
