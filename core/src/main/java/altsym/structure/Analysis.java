package altsym.structure;

import altsym.group.Internal;
import altsym.internal.group.Word;
import altsym.perm.Permutation;
import java.math.BigInteger;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The proven answers about one group, on its own points and generators. Arguments have been
 * checked, points are distinct, and no answer depends on what was asked before.
 *
 * @hidden
 */
@Internal
public interface Analysis {
  /** Returns the order. */
  BigInteger order();

  /** Tells whether a permutation is a member. */
  boolean contains(Permutation permutation);

  /** Returns a chain whose base starts as given. */
  Chain chain(int[] basePrefix);

  /** Returns the subgroup that fixes each of the points. */
  Subgroup stabiliser(int[] points);

  /** Returns generators and defining relators. */
  Presentation presentation();

  /** Returns the factors of a normal series, from the top. */
  List<NamedLevel> levels();

  /** Returns the composition factors, in any order, and perhaps with repeats. */
  default List<CompositionFactor> factors() {
    return levels().stream().flatMap(level -> level.factors().stream()).toList();
  }

  /** Returns the steps of a composition series, from the top. */
  List<SeriesStep<Permutation>> series();

  /** Returns an exactly uniform member. */
  Permutation random(RandomGenerator random);

  /** Returns a word for each of some members, given a word for each generator. */
  List<Word> words(List<Word> generators, List<Permutation> members);
}
