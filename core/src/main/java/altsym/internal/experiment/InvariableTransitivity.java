package altsym.internal.experiment;

import altsym.experiment.Algorithm;
import altsym.experiment.Search;
import altsym.experiment.Trial;
import altsym.perm.Images;
import altsym.perm.Permutation;
import java.math.BigInteger;
import java.util.Optional;

/**
 * Draws one permutation of n points in each round, until no k with 0 &lt; k &lt; n is a sum of
 * cycle lengths in each of them. Then any conjugates of them generate a transitive group.
 */
public final class InvariableTransitivity implements Algorithm {
  @Override
  public String name() {
    return "invariably-transitive";
  }

  @Override
  public Search start(Trial<?> trial) {
    return new CommonSums(trial.ofPermutations(), BigInteger.ONE.negate());
  }

  private static final class CommonSums implements Search {
    private final Trial<Permutation> trial;

    /** Bit k is set while every element has fixed a set of k points. */
    private BigInteger common;

    CommonSums(Trial<Permutation> trial, BigInteger common) {
      this.trial = trial;
      this.common = common;
    }

    @Override
    public boolean round() {
      BigInteger sums = BigInteger.ONE;
      for (int length : Images.cycleLengths(Images.of(trial.next()))) {
        sums = sums.or(sums.shiftLeft(length));
      }
      common = common.and(sums);
      // The bits 0 and n always stay.
      return common.bitCount() <= 2;
    }

    @Override
    public Optional<Search> copy(Trial<?> other) {
      return Optional.of(new CommonSums(other.ofPermutations(), common));
    }
  }
}
