package altsym.structure;

import altsym.group.Internal;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.List;

/**
 * A {@link Method} with its seed.
 *
 * @hidden
 */
@Internal
public interface Analyser {
  /** Analyses a group. */
  Analysis analyse(PermutationGroup group);

  /** Returns the least group that holds the elements and that the given one normalises. */
  Subgroup normalClosure(PermutationGroup group, Analysis analysis, List<Permutation> elements);
}
