package altsym;

import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.perm.PermutationGroup;
import altsym.recognition.Recognition;
import altsym.recognition.RecognitionOptions;
import altsym.recognition.procedure.Recogniser;
import altsym.structure.GroupStructure;
import altsym.structure.Method;

/**
 * The questions that altsym answers about a group.
 *
 * <pre>{@code
 * Recognition<Matrix> result = Altsym.recognise(group, RecognitionOptions.defaults());
 * result.isomorphism().ifPresent(map -> System.out.println(map.generatorImages()));
 * }</pre>
 *
 * <p>Interrupting the calling thread ends any of them with a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class Altsym {
  private Altsym() {}

  /**
   * Tells whether a group is isomorphic to an alternating or symmetric group, and if so how. At
   * degree n it takes O(n log n) products, and O(n) more for each generator.
   *
   * @throws BadInputException if the options give no degree or bound, and the group is neither a
   *     {@link PermutationGroup} nor a {@link altsym.matrix.MatrixGroup}
   */
  public static <E> Recognition<E> recognise(BlackBoxGroup<E> group, RecognitionOptions options) {
    return Recogniser.recognise(
        group, options, permutations -> analyse(permutations, Method.AUTO, 0).order());
  }

  /** Analyses a permutation group by {@link Method#AUTO}, with seed 0. */
  public static GroupStructure analyse(PermutationGroup group) {
    return analyse(group, Method.AUTO, 0);
  }

  /**
   * Computes the order of a permutation group, and all that further questions about it need.
   *
   * @param seed used by {@link Method#AUTO} alone; it affects the time and the choice of generators
   *     in answers, never their truth
   */
  public static GroupStructure analyse(PermutationGroup group, Method method, long seed) {
    return GroupStructure.of(group, method, seed);
  }
}
