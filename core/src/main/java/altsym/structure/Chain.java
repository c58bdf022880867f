package altsym.structure;

import altsym.perm.Permutation;
import java.math.BigInteger;
import java.util.List;

/**
 * A base and strong generating set.
 *
 * @param base points that only the identity fixes all of, counted from 0
 * @param orbitLengths for each base point, its orbit's length under the stabiliser of those before
 * @param strongGenerators those that fix the first few base points generate their stabiliser
 * @param order the product of the orbit lengths
 */
public record Chain(
    List<Integer> base,
    List<Integer> orbitLengths,
    List<Permutation> strongGenerators,
    BigInteger order) {

  /** Copies the lists. */
  public Chain {
    base = List.copyOf(base);
    orbitLengths = List.copyOf(orbitLengths);
    strongGenerators = List.copyOf(strongGenerators);
  }
}
