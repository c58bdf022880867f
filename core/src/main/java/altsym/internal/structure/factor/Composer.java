package altsym.internal.structure.factor;

import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.structure.CompositionFactor;
import altsym.structure.SeriesStep;
import java.math.BigInteger;
import java.util.List;

/** Finds composition series of the groups that act at the nodes of small levels. */
public interface Composer {
  /** Returns the composition factors of a group of known order, in any order. */
  List<CompositionFactor> factors(PermutationGroup group, BigInteger order);

  /** Returns the steps for a group of known order. */
  List<SeriesStep<Permutation>> series(PermutationGroup group, BigInteger order);
}
