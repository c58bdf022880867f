package altsym.internal.format.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A row of column names such as p1;p2;p3, which says which column is the image of which point. */
final class TableHeader {
  private static final Pattern NUMBERED = Pattern.compile("(\\D*+)(\\d{1,8})(\\D*+)");

  /** A heading for the names of the rows, then the points themselves, as pandas writes it. */
  private static final Pattern BARE_NUMBERS =
      Pattern.compile(
          "(?i)(?:\"?(?:name|generator|label|id|index|point)s?\"?([,;\t]) ?(?:0\\1 ?)?1\\1 ?2|,0,1)\\b");

  final char separator;

  /** For each column the rank of its point, or -1 if it holds something else. */
  final int[] ranks;

  final int points;

  /** Whether the first column has no name, so that this header could be a damaged row. */
  final boolean doubtful;

  /** Whether other columns are numbered in the same way, so that a row may hold two generators. */
  final boolean twofold;

  private final List<String> headings;

  private TableHeader(
      char separator,
      List<String> headings,
      int[] ranks,
      int points,
      boolean doubtful,
      boolean twofold) {
    this.headings = headings;
    this.twofold = twofold;
    this.separator = separator;
    this.ranks = ranks;
    this.points = points;
    this.doubtful = doubtful;
  }

  /** Returns the headings of the columns that are not numbered. */
  List<String> others() {
    return IntStream.range(0, ranks.length)
        .filter(i -> ranks[i] < 0)
        .mapToObj(headings::get)
        .toList();
  }

  static boolean isBareNumbers(String line) {
    return BARE_NUMBERS.matcher(line).lookingAt();
  }

  /** Returns the header if two or more cells differ only in a number, and those count 0 or 1 up. */
  static Optional<TableHeader> parse(String line) {
    char separator = Cells.separator(line);
    String[] cells = line.strip().split(separator == ' ' ? " +" : "[" + separator + "]", -1);
    Map<String, List<Integer>> columnsByName = new LinkedHashMap<>();
    int[] numbers = new int[cells.length];
    for (int column = 0; column < cells.length; column++) {
      Matcher cell = NUMBERED.matcher(cells[column].replace('"', ' ').strip());
      if (cell.matches()) {
        numbers[column] = Integer.parseInt(cell.group(2));
        String name = (cell.group(1) + "#" + cell.group(3)).toLowerCase(Locale.ROOT);
        columnsByName.computeIfAbsent(name, unused -> new ArrayList<>()).add(column);
      }
    }
    List<Integer> columns =
        columnsByName.values().stream().max(Comparator.comparingInt(List::size)).orElse(List.of());
    int[] sorted = columns.stream().mapToInt(column -> numbers[column]).sorted().toArray();
    if (sorted.length < 2
        || sorted[0] > 1
        || IntStream.range(0, sorted.length).anyMatch(i -> sorted[i] != sorted[0] + i)
        || (separator == ' ' && sorted.length < cells.length)) {
      return Optional.empty();
    }
    int[] ranks = new int[cells.length];
    Arrays.fill(ranks, -1);
    columns.forEach(column -> ranks[column] = numbers[column] - sorted[0]);
    boolean twofold =
        columnsByName.values().stream().filter(each -> each.size() == sorted.length).count() > 1;
    return Optional.of(
        new TableHeader(
            separator, List.of(cells), ranks, sorted.length, line.startsWith(",0"), twofold));
  }
}
