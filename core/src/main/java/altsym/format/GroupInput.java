package altsym.format;

import altsym.family.GroupExpression;
import altsym.group.BlackBoxGroup;
import altsym.group.Internal;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * A group of permutations or matrices together with the notation it came in, so that elements can
 * be read and written in its own numbering or field. Instances are immutable.
 *
 * <p>The format is told from the content: cycles, lists of images, CSV, JSON, GAP, Magma, SymPy,
 * MeatAxe, or a group expression. docs/formats.md describes them. Bad input gets a {@link
 * altsym.group.BadInputException} that names the source, the line and the cause.
 *
 * <pre>{@code
 * GroupInput<?> input = GroupInput.read(Source.file(Path.of("m11.g")));
 * BlackBoxGroup<?> group = input.group();
 * }</pre>
 *
 * @param <E> {@link Permutation} or {@link Matrix}
 */
public abstract sealed class GroupInput<E> permits PermutationInput, MatrixInput {
  private final List<String> notes;

  GroupInput(List<String> notes) {
    this.notes = notes;
  }

  /** Reads one group whose generators are those of all the sources, in order. */
  public static GroupInput<?> read(Source... sources) {
    return read(List.of(sources), false, 0);
  }

  /**
   * Reads one group whose generators are those of all the sources, in order.
   *
   * @param zeroBased whether the points count from 0 even if none of them is 0
   * @param seed the seed for an expression with {@code scramble}
   */
  public static GroupInput<?> read(List<Source> sources, boolean zeroBased, long seed) {
    return read(sources, zeroBased, () -> seed);
  }

  /** Asks for the seed only if it matters. */
  @Internal
  public static GroupInput<?> read(List<Source> sources, boolean zeroBased, LongSupplier seed) {
    Gathered gathered = new Gathered(sources, null);
    Value.Named named = gathered.named;
    if (named == null) {
      return gathered.shape == null
          ? PermutationInput.settle(gathered, zeroBased)
          : MatrixInput.settle(gathered, gathered.shape);
    }
    GroupExpression expression = named.expression();
    gathered.reading.reserve(2L * expression.truth(0).points(), gathered.start);
    BlackBoxGroup<?> group =
        gathered.start.locate(
            () -> expression.build(0, expression.usesSeed() ? seed.getAsLong() : 0));
    List<String> notes = gathered.reading.notes();
    if (group instanceof PermutationGroup permutations) {
      int origin = zeroBased ? 0 : named.origin();
      return new PermutationInput(
          permutations, Labels.range(origin, permutations.degree()), origin, notes);
    }
    return new MatrixInput((MatrixGroup) group, notes);
  }

  /** Returns the group with its points numbered from 1. */
  public static PermutationInput of(PermutationGroup group) {
    return new PermutationInput(group, Labels.range(1, group.degree()), 1, List.of());
  }

  /** Returns the group with GAP's notation for its matrices. */
  public static MatrixInput of(MatrixGroup group) {
    return new MatrixInput(group, List.of());
  }

  /** Returns the group. */
  public abstract BlackBoxGroup<E> group();

  /** Returns an element in GAP's notation and the input's numbering, as {@link #elements} reads. */
  public abstract String text(E element);

  /**
   * Reads elements, in any format, against this group's points or field. An element that moves
   * other points or needs a larger field is certainly no member, and comes back empty.
   *
   * @param notes receives what {@link #notes} would list for these sources
   */
  public abstract List<Optional<E>> elements(List<Source> sources, Consumer<String> notes);

  /** Returns the decisions of the reader that a user should see, such as a skipped title. */
  public final List<String> notes() {
    return notes;
  }
}
