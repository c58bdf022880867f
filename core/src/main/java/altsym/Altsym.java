package altsym;

import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.internal.chain.Element;
import altsym.internal.chain.RandomElements;
import altsym.internal.chain.search.Suborbits;
import altsym.internal.perm.Incidence;
import altsym.internal.perm.Partition;
import altsym.internal.recognition.procedure.Recogniser;
import altsym.internal.structure.linear.RecognisedAction;
import altsym.internal.structure.linear.VectorAction;
import altsym.internal.structure.question.SchreierSims;
import altsym.internal.structure.reduce.Reductions;
import altsym.internal.task.Steps;
import altsym.matrix.MatrixGroup;
import altsym.perm.PermutationGroup;
import altsym.recognition.GiantResult;
import altsym.recognition.Recognition;
import altsym.recognition.RecognitionOptions;
import altsym.structure.Analyser;
import altsym.structure.GroupStructure;
import altsym.structure.MatrixStructure;
import altsym.structure.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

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
   * degree n it takes O(n log n) products, and O(n) more for each generator. The answer about a
   * {@link PermutationGroup} is always proven, unless the options make it a black box.
   *
   * @throws BadInputException if the options give no degree or bound, and the group is neither a
   *     {@link PermutationGroup} nor a {@link altsym.matrix.MatrixGroup}
   */
  @SuppressWarnings("unchecked") // E is Permutation where the group is a PermutationGroup.
  public static <E> Recognition<E> recognise(BlackBoxGroup<E> group, RecognitionOptions options) {
    return group instanceof PermutationGroup permutations && !options.blackBox()
        ? (Recognition<E>) new PermutationVerdicts(permutations).recognise(options)
        : Recogniser.recognise(group, options, permutations -> analyse(permutations).order());
  }

  /**
   * Tells whether a group is the alternating or symmetric group of its points. It is {@link
   * altsym.recognition.Giants#test}, but proves a "no" unless the group is primitive on more than
   * 2^17 points, and never expands many sparse generators.
   *
   * @throws BadInputException unless 0 &lt; ε &lt; 1
   */
  public static GiantResult giant(PermutationGroup group, double epsilon, long seed) {
    if (!(epsilon > 0 && epsilon < 1)) {
      throw new BadInputException("epsilon must lie strictly between 0 and 1, not " + epsilon);
    }
    return new PermutationVerdicts(group).giant(epsilon, seed);
  }

  /** Returns the orbits, each sorted, in the order of their least points, in almost linear time. */
  public static List<List<Integer>> orbits(PermutationGroup group) {
    return lists(Steps.derive("orbit-merging", () -> new Incidence(group).orbits()));
  }

  /**
   * Returns a system of blocks that hold no smaller blocks but points, sorted as the orbits are; or
   * nothing if the group is primitive or intransitive. It takes nearly linear time.
   */
  public static Optional<List<List<Integer>>> minimalBlocks(PermutationGroup group) {
    if (group.degree() < 4 || new Incidence(group).orbits().classCount() > 1) {
      return Optional.empty();
    }
    RandomGenerator random = new SplittableRandom(0);
    RandomElements elements = new RandomElements(group.degree(), Element.of(group), random);
    Suborbits suborbits = new Suborbits(group.degree(), Element.of(group), elements, random);
    return Steps.run("minimal-blocks", suborbits::minimalBlocks).map(Altsym::lists);
  }

  /**
   * Returns the finest partition that the group respects and that has the given points in one
   * class, sorted as the orbits are, in almost linear time.
   *
   * @throws BadInputException if a point is not from 0 to n − 1
   */
  public static List<List<Integer>> blocksJoining(PermutationGroup group, int... points) {
    if (Arrays.stream(points).anyMatch(point -> point < 0 || point >= group.degree())) {
      throw new BadInputException("a point is outside 0.." + (group.degree() - 1));
    }
    int[] pairs = Arrays.stream(points).flatMap(point -> IntStream.of(points[0], point)).toArray();
    return lists(Steps.derive("block-merging", () -> new Incidence(group).blocks(pairs)));
  }

  private static List<List<Integer>> lists(Partition partition) {
    return Arrays.stream(partition.classes())
        .map(points -> Arrays.stream(points).boxed().toList())
        .toList();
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
    Analyser reductions =
        new Reductions(
            method == Method.SIMS ? Method.BLS : method, method == Method.AUTO ? seed : 0);
    return new GroupStructure(
        group, method == Method.SIMS ? new SchreierSims(reductions) : reductions);
  }

  /**
   * Computes the order of a matrix group, and all that further questions about it need.
   *
   * @param seed affects the time and the choice of generators in answers, never their truth
   * @throws BadInputException if the group is not found to be A_n or S_n modulo its scalars, nor to
   *     permute up to 10^6 vectors that span the space
   */
  public static MatrixStructure analyse(MatrixGroup group, long seed) {
    RecognitionOptions options = RecognitionOptions.defaults().withSeed(seed).withProjective(true);
    return recognise(group, options)
        .isomorphism()
        .map(map -> analyse(group, new RecognisedAction(map), seed))
        .orElseGet(
            () -> onVectors(group, seed, "was not recognised as A_n or S_n modulo scalars, and "));
  }

  private static MatrixStructure analyse(
      MatrixGroup group, MatrixStructure.Action action, long seed) {
    return new MatrixStructure(
        group,
        action,
        new Reductions(Method.AUTO, seed),
        () -> onVectors(group, seed, "has scalars, so short words need a faithful action, but "));
  }

  private static MatrixStructure onVectors(MatrixGroup group, long seed, String fault) {
    String refusal =
        "this matrix group " + fault + "no faithful action on up to 10^6 vectors was found";
    return analyse(
        group,
        VectorAction.find(group, seed).orElseThrow(() -> new BadInputException(refusal)),
        seed);
  }
}
