package altsym.internal.recognition.procedure;

import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.internal.recognition.proof.DegreeBound;
import altsym.internal.recognition.rate.MissRates;
import altsym.perm.PermutationGroup;
import altsym.recognition.RecognitionOptions;
import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * What a recognition is asked, which stays the same throughout.
 *
 * @param orderOf gives the proven order of a permutation group; unused for a black box
 * @param budgetOf gives the number of rounds that are allowed, from the rates at which they miss
 */
record Question(
    RecognitionOptions options,
    Function<PermutationGroup, BigInteger> orderOf,
    ToLongFunction<MissRates> budgetOf) {
  /** Returns the largest degree that is both asked about and possible for the group. */
  int degreeBound(BlackBoxGroup<?> group) {
    OptionalInt derived = DegreeBound.of(group);
    OptionalInt asked = options.degree().isPresent() ? options.degree() : options.maxDegree();
    if (derived.isEmpty() && asked.isEmpty()) {
      throw new BadInputException("a group of this kind needs a degree, or a bound on its degree");
    }
    return Math.min(derived.orElse(Integer.MAX_VALUE), asked.orElse(Integer.MAX_VALUE));
  }
}
