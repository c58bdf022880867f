package altsym.format;

import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.group.Internal;
import altsym.internal.format.script.Records;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The formats in which generators can be written. Each keeps the labels of the points, moved by one
 * where the format counts from the other end. {@link GroupInput} reads them all.
 */
public enum GroupFormat {
  /** One permutation to a line, in the input's numbering. */
  CYCLES,
  /** A GAP statement that binds G. */
  GAP,
  /** A Magma statement that binds G. */
  MAGMA,
  /** A Python script that binds G; permutations only. */
  SYMPY,
  /** MeatAxe text with numeric headers. */
  MEATAXE,
  /** A JSON object with a version. */
  JSON;

  /**
   * Returns the generators as text that ends in a line feed. Where there are none, every format but
   * JSON gets the identity.
   *
   * @throws BadInputException if this format cannot hold matrices
   */
  public String write(GroupInput<?> input) {
    return input instanceof PermutationInput permutations
        ? PermutationWriter.write(permutations, this)
        : MatrixWriter.write((MatrixInput) input, this);
  }

  /**
   * Returns a MeatAxe text for each generator, as the ATLAS stores them.
   *
   * @hidden
   */
  @Internal
  public static List<String> meatAxeFiles(GroupInput<?> input) {
    if (input instanceof PermutationInput permutations) {
      return orIdentity(permutations.group()).stream()
          .map(generator -> PermutationWriter.meatAxe(permutations, List.of(generator)))
          .toList();
    }
    return orIdentity(((MatrixInput) input).group()).stream().map(MatrixWriter::meatAxe).toList();
  }

  static <E> List<E> orIdentity(BlackBoxGroup<E> group) {
    return group.generators().isEmpty() ? List.of(group.identity()) : group.generators();
  }

  /** Returns the items indented, one to a line, with commas between them. */
  static <E> String lines(List<E> items, Function<E, String> text) {
    return items.stream().map(text).collect(Collectors.joining(",\n  ", "\n  ", "\n"));
  }

  /** Returns a JSON object of the given keys, each followed by a comma, and the generators. */
  static String json(String keys, String generators) {
    return "{\"format\": \""
        + Records.FORMAT
        + "\", \"version\": "
        + Records.VERSION
        + ", "
        + keys
        + "\"generators\": ["
        + generators
        + "]}\n";
  }

  /** Returns the name in lower case, as the command line takes it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
