package altsym.batch;

import altsym.group.BadInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about where the groups are in the files.
 *
 * @param column the column of the groups, or null for the usual ones
 * @param nameColumn the column of their names, or null for the usual ones
 * @param lines whether each line of a text is a group
 */
public record Layout(@Nullable String column, @Nullable String nameColumn, boolean lines) {
  /** Leaves everything to the files. */
  public static final Layout USUAL = new Layout(null, null, false);

  /** The options that make a layout. */
  static final List<String> OPTIONS = List.of("--column", "--name-column", "--lines");

  /**
   * Checks the options.
   *
   * @throws BadInputException if they contradict each other
   */
  public Layout {
    if (lines && (column != null || nameColumn != null)) {
      throw new BadInputException(
          "--lines reads whole lines, and takes no --column or --name-column");
    } else if (column != null && column.equalsIgnoreCase(nameColumn)) {
      throw new BadInputException("--column and --name-column must be different columns");
    }
  }

  /** Returns the options that were given; a flag has an empty value. */
  Map<String, String> options() {
    Map<String, String> options = new HashMap<>();
    options.put("--column", column);
    options.put("--name-column", nameColumn);
    options.put("--lines", lines ? "" : null);
    options.values().removeIf(Objects::isNull);
    return options;
  }

  boolean namesColumns() {
    return column != null || nameColumn != null;
  }

  List<String> groupKeys() {
    return column != null ? List.of(column) : without(nameColumn, List.of("group", "generators"));
  }

  List<String> nameKeys() {
    return nameColumn != null ? List.of(nameColumn) : without(column, List.of("name", "label"));
  }

  private static List<String> without(@Nullable String taken, List<String> keys) {
    return keys.stream().filter(key -> !key.equalsIgnoreCase(taken)).toList();
  }

  boolean isHeader(List<String> cells) {
    return !matches(cells, groupKeys()).isEmpty();
  }

  /**
   * Returns the index of the groups in a header.
   *
   * @throws BadInputException unless there is just one candidate
   */
  int groupIndex(List<String> header) {
    List<Integer> candidates = matches(header, groupKeys());
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    throw candidates.isEmpty()
        ? noGroupsIn(header)
        : new BadInputException(
            "the groups could be in the column '%s' or '%s'; choose with --column"
                .formatted(header.get(candidates.get(0)), header.get(candidates.get(1))));
  }

  /**
   * Returns the index of the names in a header, or -1.
   *
   * @throws BadInputException if the user has named a column that is not there
   */
  int nameIndex(List<String> header) {
    List<Integer> candidates = matches(header, nameKeys());
    if (candidates.isEmpty() && nameColumn != null) {
      throw absent(nameKeys(), header, "--name-column");
    }
    return candidates.isEmpty() ? -1 : candidates.get(0);
  }

  BadInputException noGroupsIn(List<String> header) {
    return absent(groupKeys(), header, "--column");
  }

  /** Case is ignored, unless the user has spelled a column just as it stands. */
  private List<Integer> matches(List<String> header, List<String> keys) {
    return keys.stream()
        .flatMap(
            key -> {
              boolean exact =
                  (key.equals(column) || key.equals(nameColumn)) && header.contains(key);
              return IntStream.range(0, header.size())
                  .filter(
                      i -> exact ? header.get(i).equals(key) : header.get(i).equalsIgnoreCase(key))
                  .boxed();
            })
        .toList();
  }

  private static BadInputException absent(List<String> keys, List<String> header, String option) {
    return new BadInputException(
        "there is no column '%s', only %s; choose with %s"
            .formatted(String.join("' or '", keys), String.join(", ", header), option));
  }
}
