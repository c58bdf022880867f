package altsym.structure;

import altsym.group.BadInputException;
import altsym.group.Internal;
import altsym.group.StraightLineProgram;
import altsym.group.Syllable;
import altsym.internal.number.Primes;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * A matrix group whose order is known, ready for further questions. It is answered from a
 * permutation group: A_n or S_n if it is one of those modulo its scalars, and otherwise its action
 * on up to 10^6 vectors that span the space. Threads may share an instance.
 *
 * <pre>{@code
 * MatrixStructure structure = Altsym.analyse(matrices, 1);
 * structure.factors();   // [A8, C2]
 * structure.contains(matrix);
 * }</pre>
 */
public final class MatrixStructure implements AnalysedGroup<Matrix> {
  /**
   * A homomorphism onto a permutation group, whose kernel is a group of scalars.
   *
   * @hidden
   */
  @Internal
  public interface Action {
    /** Returns the image of each generator. */
    PermutationGroup images();

    /**
     * Returns the image of a member; another matrix gets nothing, or a permutation outside the
     * image.
     */
    Optional<Permutation> image(Matrix matrix);

    /** Returns a member with the given image. */
    Matrix preimage(Permutation image);

    /** Returns the order of the kernel. */
    int scalars();

    /** Returns a generator of the kernel. */
    Matrix scalar();

    /** Returns words for members, if the action has a way of its own, as it must with a kernel. */
    Optional<StraightLineProgram> words(List<Matrix> members);
  }

  private final MatrixGroup group;
  private final Action action;
  private final GroupStructure quotient;

  /** Gives the same group with an action that has no kernel. */
  private final Supplier<MatrixStructure> faithful;

  /**
   * Use {@code Altsym.analyse}.
   *
   * @hidden
   */
  @Internal
  public MatrixStructure(
      MatrixGroup group, Action action, Analyser analyser, Supplier<MatrixStructure> faithful) {
    this.group = group;
    this.action = action;
    this.faithful = faithful;
    quotient = new GroupStructure(action.images(), analyser);
  }

  /** Returns the group. */
  public MatrixGroup group() {
    return group;
  }

  @Override
  public BigInteger order() {
    return quotient.order().multiply(BigInteger.valueOf(action.scalars()));
  }

  private Optional<Permutation> image(Matrix matrix) {
    if (matrix.dimension() != group.dimension() || !matrix.field().equals(group.field())) {
      throw new BadInputException("the matrix has another dimension or field than the group");
    }
    return action.image(matrix).filter(quotient::contains);
  }

  @Override
  public synchronized boolean contains(Matrix matrix) {
    return image(matrix).isPresent();
  }

  @Override
  public List<CompositionFactor> factors() {
    List<CompositionFactor> factors = new ArrayList<>(quotient.factors());
    Arrays.stream(Primes.factors(action.scalars()))
        .mapToObj(CompositionFactor::cyclic)
        .forEach(factors::add);
    return CompositionFactor.collect(factors);
  }

  /**
   * Returns a composition series, from the whole group down to the trivial one. Each subgroup is
   * normal in the one before, and is made when the list is asked for it.
   */
  public List<MatrixGroup> compositionSeries() {
    return SeriesStep.subgroups(
        seriesSteps(),
        (generators, order) -> MatrixGroup.of(group.field(), group.dimension(), generators));
  }

  /**
   * For use within altsym.
   *
   * @hidden
   */
  @Internal
  @Override
  public synchronized List<SeriesStep<Matrix>> seriesSteps() {
    List<SeriesStep<Matrix>> steps = new ArrayList<>();
    quotient.seriesSteps().forEach(step -> steps.add(step.map(action::preimage)));
    Matrix scalar = action.scalar();
    for (int prime : Primes.factors(action.scalars())) {
      steps.add(new SeriesStep<>(CompositionFactor.cyclic(prime), List.of(scalar)));
      scalar = group.power(scalar, prime);
    }
    return steps;
  }

  @Override
  public synchronized Matrix random(RandomGenerator random) {
    return action
        .preimage(quotient.random(random))
        .multiply(group.power(action.scalar(), random.nextInt(action.scalars())));
  }

  private List<Permutation> images(List<Matrix> members) {
    List<Permutation> images = new ArrayList<>();
    for (Matrix member : members) {
      images.add(image(member).orElseThrow(() -> GroupStructure.noWord(images.size())));
    }
    return images;
  }

  @Override
  public synchronized StraightLineProgram words(List<Matrix> members) {
    List<Permutation> images = images(members);
    return action.words(members).orElseGet(() -> quotient.words(images));
  }

  @Override
  public synchronized List<List<Syllable>> shortWords(List<Matrix> members) {
    List<Permutation> images = images(members);
    return action.scalars() == 1 ? quotient.shortWords(images) : faithful.get().shortWords(members);
  }
}
