import altsym.experiment.Algorithm;
import altsym.experiment.Search;
import altsym.experiment.Trial;
import altsym.perm.Permutation;
import java.math.BigInteger;
import java.util.Optional;

/** Looks for a 3-cycle among the powers of random permutations. */
public class ThreeCycle implements Algorithm {
  @Override
  public String name() {
    return "three-cycle";
  }

  @Override
  public Search start(Trial<?> trial) {
    return new Search() {
      @Override
      public boolean round() {
        Permutation g = trial.ofPermutations().next();
        BigInteger[] third = g.order().divideAndRemainder(BigInteger.valueOf(3));
        return third[1].signum() == 0 && g.power(third[0]).support().length == 3;
      }

      /** Only --rare needs this. The search remembers nothing, so a new one is a copy. */
      @Override
      public Optional<Search> copy(Trial<?> other) {
        return Optional.of(start(other));
      }
    };
  }
}
