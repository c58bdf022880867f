package altsym;

import altsym.chain.StabiliserChain;
import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.perm.Images;
import altsym.recognition.Recogniser;
import altsym.recognition.Recognition;
import altsym.recognition.RecognitionOptions;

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
   *     {@link altsym.perm.PermutationGroup} nor a {@link altsym.matrix.MatrixGroup}
   */
  public static <E> Recognition<E> recognise(BlackBoxGroup<E> group, RecognitionOptions options) {
    return Recogniser.recognise(
        group,
        options,
        permutations ->
            StabiliserChain.of(permutations.degree(), Images.generators(permutations)).order());
  }
}
