package altsym.internal.recognition.shortcut;

import altsym.group.BlackBoxGroup;
import altsym.internal.recognition.search.Method;
import altsym.internal.recognition.search.Refuted;
import altsym.internal.recognition.search.TracedGroup;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.matrix.ProjectiveGroup;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.recognition.Isomorphism;
import altsym.recognition.RecognitionOptions;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The methods that look inside elements. One that finds nothing says nothing about the group. */
public final class ShortCuts {
  /** With more generators, comparing all their pairs may cost more than the short cuts do. */
  private static final int MOST_COMPARED = 6;

  private ShortCuts() {}

  /** Tries the short cuts at the degrees asked about, up to a bound. */
  // E is Permutation or Matrix wherever the group is an instance of the class tested for.
  @SuppressWarnings("unchecked")
  public static <E> Optional<Isomorphism<E>> attempt(
      TracedGroup<E> search,
      RecognitionOptions options,
      int bound,
      Function<PermutationGroup, BigInteger> orderOf)
      throws Refuted {
    Optional<?> found = Optional.empty();
    MatrixGroup matrices = ProjectiveGroup.matricesOf(search.original());
    if (matrices != null
        && matrices.dimension() >= MatrixShortCuts.LEAST_DIMENSION
        && (options.degree().isPresent() || !isSeenToBeAbelian(search.counted()))) {
      found =
          new MatrixShortCuts(matrices, (TracedGroup<Matrix>) search, bound, options, orderOf)
              .attempt();
    } else if (search.original() instanceof PermutationGroup group) {
      found = Method.first(onOrbits(group, (TracedGroup<Permutation>) search, options, bound));
    }
    return (Optional<Isomorphism<E>>) found;
  }

  /** An abelian group has no points to find, and the methods that follow refute it at once. */
  private static <E> boolean isSeenToBeAbelian(BlackBoxGroup<E> group) {
    List<E> generators = group.generators();
    if (generators.size() > MOST_COMPARED) {
      return false;
    }
    for (int index = 1; index < generators.size(); index++) {
      E later = generators.get(index);
      for (E earlier : generators.subList(0, index)) {
        if (!group.equal(group.multiply(earlier, later), group.multiply(later, earlier))) {
          return false;
        }
      }
    }
    return true;
  }

  private static List<Method<Isomorphism<Permutation>>> onOrbits(
      PermutationGroup group,
      TracedGroup<Permutation> search,
      RecognitionOptions options,
      int bound) {
    return PointOrbits.of(group, size -> options.degree().isEmpty() || size == bound).stream()
        .map(
            orbit ->
                new Method<>("giant-orbit", Method.ALWAYS, () -> orbit.recognise(search, options)))
        .toList();
  }
}
