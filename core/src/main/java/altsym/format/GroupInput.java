package altsym.format;

import altsym.family.GroupExpression;
import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.group.Internal;
import altsym.internal.format.dialect.Dialects;
import altsym.internal.format.text.Place;
import altsym.internal.format.value.GeneratorList;
import altsym.internal.format.value.Labels;
import altsym.internal.format.value.PointNames;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.ReadContext.Notation;
import altsym.internal.format.value.Shape;
import altsym.internal.format.value.Value.Named;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A group of permutations or matrices together with the notation it came in, so that elements can
 * be read and written in its own numbering or field. Instances are immutable.
 *
 * <p>The format is told from the content, or given in {@link ReadOptions}; docs/formats.md
 * describes them all. Bad input gets a {@link altsym.group.BadInputException} that names the
 * source, the line and the cause.
 *
 * <pre>{@code
 * GroupInput<?> input = GroupInput.read(Source.file(Path.of("m11.g")));
 * BlackBoxGroup<?> group = input.group();
 * }</pre>
 *
 * @param <E> {@link Permutation} or {@link Matrix}
 */
public abstract sealed class GroupInput<E> permits PermutationInput, MatrixInput {

  /** What the reader found besides the group. The names are empty if the input has none. */
  record Provenance(String format, List<String> names, List<String> notes) {
    static final Provenance NONE = new Provenance("java", List.of(), List.of());

    static Provenance of(GeneratorList list) {
      return new Provenance(String.join(", ", list.formats), list.names(), List.copyOf(list.notes));
    }
  }

  final Provenance provenance;

  GroupInput(Provenance provenance) {
    this.provenance = provenance;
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
    return read(sources, ReadOptions.defaults().withZeroBased(zeroBased), seed);
  }

  /**
   * Reads one group whose generators are those of all the sources, in order.
   *
   * @param seed the seed for an expression with {@code scramble}
   */
  public static GroupInput<?> read(List<Source> sources, ReadOptions options, long seed) {
    return read(sources, options, () -> seed);
  }

  /**
   * Asks for the seed only if it matters.
   *
   * @hidden
   */
  @Internal
  public static GroupInput<?> read(List<Source> sources, ReadOptions options, LongSupplier seed) {
    ReadContext.Expected expected =
        new ReadContext.Expected(
            false, options.zeroBased, options.field, null, options.notation, new PointNames(false));
    GeneratorList list = gather(sources, expected, options.format, null);
    Named named = list.named;
    Shape shape = list.shape;
    if (named == null
        && options.field != null
        && (shape == null || shape.field().size() != options.field.size())) {
      list.notes.add(list.start + ": --field applies to matrices of integers only");
    }
    if (named == null) {
      return shape == null
          ? PermutationInput.settle(list, options.zeroBased)
          : MatrixInput.settle(list, shape);
    }
    GroupExpression expression = named.expression();
    ReadContext.requireRoom(2L * expression.truth(0).points(), list.start);
    BlackBoxGroup<?> group =
        list.start.locate(() -> expression.build(0, expression.usesSeed() ? seed.getAsLong() : 0));
    if (list.formats.remove("cycles")) {
      list.formats.add("expression");
    }
    if (group instanceof PermutationGroup permutations) {
      int origin = options.zeroBased ? 0 : named.origin();
      return new PermutationInput(
          permutations, Labels.range(origin, permutations.degree()), origin, Provenance.of(list));
    }
    return new MatrixInput((MatrixGroup) group, Provenance.of(list));
  }

  private static GeneratorList gather(
      List<Source> sources,
      ReadContext.Expected expected,
      @Nullable String from,
      @Nullable String preferred) {
    if (sources.isEmpty()) {
      throw new BadInputException("there is nothing to read");
    }
    GeneratorList list = new GeneratorList(new Place(sources.get(0).name(), 1), expected.names());
    for (Source source : sources) {
      Dialects.Content content =
          source.read(
              text -> {
                ReadContext context = new ReadContext(expected, text, Dialects::readQuoted);
                Dialects.Content read = Dialects.read(text, context, from, preferred);
                list.notes.addAll(context.notes());
                return read;
              });
      list.formats.add(content.format());
      list.add(content.located(), sources.size() == 1);
    }
    return list;
  }

  /** Reads elements. Where their dialect is in doubt, it is the group's. */
  final GeneratorList gatherElements(
      List<Source> sources, boolean zeroBased, @Nullable Shape shape, boolean tuplePoints) {
    Notation notation =
        switch (format()) {
          case "images" -> Notation.UNTOLD;
          case "cycle-lists" -> Notation.CYCLE_LISTS;
          default -> Notation.CYCLES;
        };
    ReadContext.Expected expected =
        new ReadContext.Expected(
            true,
            zeroBased,
            shape == null ? null : shape.field(),
            shape,
            notation,
            new PointNames(tuplePoints));
    return gather(sources, expected, null, format());
  }

  /** Returns the group with its points numbered from 1. */
  public static PermutationInput of(PermutationGroup group) {
    return new PermutationInput(group, Labels.range(1, group.degree()), 1, Provenance.NONE);
  }

  /** Returns the group with GAP's notation for its matrices. */
  public static MatrixInput of(MatrixGroup group) {
    return new MatrixInput(group, Provenance.NONE);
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
    return provenance.notes();
  }

  /**
   * Returns the format that was read: one of {@link ReadOptions#formats}, several with commas
   * between them, "expression", or "java" for a group that was not read.
   */
  public final String format() {
    return provenance.format();
  }

  /**
   * Returns a name for each generator: the input's own if all have one, or else g1, g2 and so on.
   */
  public final List<String> generatorNames() {
    return provenance.names().isEmpty()
        ? IntStream.rangeClosed(1, group().generators().size()).mapToObj(i -> "g" + i).toList()
        : provenance.names();
  }
}
