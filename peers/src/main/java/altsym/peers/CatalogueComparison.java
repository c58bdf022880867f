package altsym.peers;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Many small groups: {@code batch} on one core beside GAP, on GAP's transitive groups. */
record CatalogueComparison(Gap gap, String launcher, int mostOfADegree, double limit) {
  private static final int LAST_DEGREE = 24;

  /** A longer catalogue is the same groups again; neither program remembers an answer. */
  private static final int REPEATS = 10;

  private static final Pattern ANSWER = Pattern.compile(",ok,(\"[^\"]*\"|[^,]*),");

  /** Prints a table, having checked the sum of the orders, and the number of factors. */
  void run() throws IOException, InterruptedException {
    try (Scratch folder = new Scratch()) {
      Path file = folder.resolve("groups.txt");
      gap.listTransitiveGroups(LAST_DEGREE, mostOfADegree, file);
      List<String> groups = Files.readAllLines(file);
      Comparison.header("task", "groups", "altsym, after start-up", "GAP", "ratio");
      compare(folder, groups, 1, "order", "Size(H)", BigInteger::new);
      compare(folder, groups, REPEATS, "order", "Size(H)", BigInteger::new);
      String length = "Length(CompositionSeries(H)) - 1";
      compare(folder, groups, 1, "factors", length, CatalogueComparison::factorCount);
    }
  }

  private void compare(
      Scratch folder,
      List<String> groups,
      int repeats,
      String task,
      String call,
      Function<String, BigInteger> value)
      throws IOException, InterruptedException {
    Path file = folder.resolve(task + repeats + ".txt");
    Path out = folder.resolve(task + repeats);
    Files.write(file, Collections.nCopies(repeats, groups).stream().flatMap(List::stream).toList());
    Timing ours =
        Processes.timeJob(
            launcher, "batch", "--lines", file.toString(), "--task=" + task, "--out=" + out);
    BigInteger sum = BigInteger.ZERO;
    for (String line : Files.readAllLines(out.resolve("summary.csv"))) {
      Matcher answer = ANSWER.matcher(line);
      sum = answer.find() ? sum.add(value.apply(answer.group(1))) : sum;
    }
    Timing theirs = gap.sumOverLines(file, call, sum, limit);
    Comparison.row(task, groups.size() * repeats, ours, theirs, theirs.over(ours));
  }

  /** Counts factors that are written as in {@code A5^2 C2^3}. */
  private static BigInteger factorCount(String factors) {
    return BigInteger.valueOf(
        Stream.of(factors.replace("\"", "").split(" ", -1))
            .mapToLong(each -> each.contains("^") ? Long.parseLong(each.split("\\^", -1)[1]) : 1)
            .sum());
  }
}
