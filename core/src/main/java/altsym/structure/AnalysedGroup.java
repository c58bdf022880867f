package altsym.structure;

import altsym.group.Internal;
import altsym.group.StraightLineProgram;
import altsym.group.Syllable;
import java.math.BigInteger;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The questions that altsym answers about permutation groups and matrix groups alike. Every answer
 * is proven.
 *
 * @param <E> the type of the group's elements
 */
public sealed interface AnalysedGroup<E> permits GroupStructure, MatrixStructure {
  /** Returns the order. */
  BigInteger order();

  /**
   * Tells whether an element is a member.
   *
   * @throws altsym.group.BadInputException if its degree, or dimension and field, are not the
   *     group's
   */
  boolean contains(E element);

  /**
   * Returns the composition factors, each once with its multiplicity: the non-abelian ones by
   * increasing order, and then the cyclic ones. It seldom takes longer than the analysis did.
   */
  List<CompositionFactor> factors();

  /**
   * Returns the steps of a composition series, from the top.
   *
   * @hidden
   */
  @Internal
  List<SeriesStep<E>> seriesSteps();

  /**
   * Returns a member that is exactly uniform if the numbers are, at about the cost of a membership
   * test. The first call repeats a part of the analysis.
   */
  E random(RandomGenerator random);

  /**
   * Returns a program in the group's generators with one output for each member. Its length is
   * polynomial in the degree.
   *
   * @throws altsym.group.BadInputException if an element is no member, or there are no generators
   */
  StraightLineProgram words(List<E> members);

  /**
   * Returns a short word in the group's generators for each member, though seldom the shortest. It
   * suits groups of up to a few hundred points.
   *
   * @throws altsym.group.BadInputException if an element is no member, or the group or a word is
   *     too large
   */
  List<List<Syllable>> shortWords(List<E> members);
}
