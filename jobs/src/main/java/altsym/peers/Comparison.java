package altsym.peers;

import altsym.bench.Stopwatch;
import altsym.bench.Subjects;
import altsym.bench.Workloads;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Runs altsym and its peers on the same inputs, one after the other, and prints Markdown tables.
 */
@Command(
    name = "compare-peers",
    description = "Times altsym beside GAP, recog and PARI/GP. Times are in milliseconds.",
    footer = {"", "The variables GAP and GP name the peers' commands (default: gap and gp)."})
public final class Comparison implements Callable<Integer> {
  private static final int STARTS = 11;

  /** The recurrence for the counts, and the two proportions at one degree. */
  private static final String PARI_PRELUDE =
      """
      solutions(n, p) = my(lengths = [l | l <- divisors(p), l <= n], b = vector(n + 1)); b[1] = n!; \
      for(m = 1, n, b[m + 1] = sum(i = 1, #lengths, if(lengths[i] <= m, b[m + 1 - lengths[i]])) / m); b[n + 1];
      both(n) = my(k = n - 1 + n % 2, r = n - 3); while(gcd(r, 6) > 1, r--); \
      [n! / k / solutions(n, k), n! / (3 * r * (n - 3 - if(r > 1, r))!) / solutions(n, 3 * r)];
      """;

  private enum Section {
    KERNELS,
    RECOGNITION,
    ORDERS,
    GROWTH,
    COUNTS,
    START
  }

  @Parameters(
      paramLabel = "SECTION",
      description = "kernels, recognition, orders, growth, counts or start (default: all).")
  private List<Section> sections = new ArrayList<>();

  @Option(
      names = "--corpus",
      paramLabel = "DIR",
      description = "Groups to use in place of the suites.")
  private @Nullable Path corpus;

  @Option(
      names = "--limit",
      paramLabel = "SECONDS",
      description = "Stop a run after so long (default: 60).")
  private double limit = 60;

  @Option(
      names = "--table",
      paramLabel = "N",
      description = "The last degree of the counts (default: 5000).")
  private int table = 5000;

  @Option(names = "--altsym", hidden = true)
  private String launcher = "altsym";

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  /** Runs the comparison; see scripts/compare-peers. */
  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Comparison())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> {
                  System.err.println("compare-peers: " + failure);
                  return 1;
                })
            .execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    for (Section section : sections.isEmpty() ? List.of(Section.values()) : sections) {
      try (Gap gap = new Gap()) {
        switch (section) {
          case KERNELS -> new GroupComparison(gap, limit).kernels();
          case RECOGNITION ->
              new GroupComparison(gap, limit)
                  .recognition(
                      corpus == null ? Subjects.dissertation() : new Corpus(corpus).giants());
          case ORDERS ->
              new GroupComparison(gap, limit)
                  .orders(corpus == null ? Subjects.orders() : new Corpus(corpus).orders());
          case GROWTH -> new GroupComparison(gap, limit).growth();
          case COUNTS -> counts();
          case START -> start();
        }
      }
      System.out.println();
    }
    return 0;
  }

  private void counts() throws IOException, InterruptedException {
    header("both proportions", "altsym", "PARI/GP", "ratio");
    Stopwatch.warmUp(Workloads.proportions(Math.min(table, 500)), 1);
    Stopwatch.Lap lap = Stopwatch.time(Workloads.proportions(table), 0);
    if (!lap.right()) {
      throw new IllegalStateException("altsym gave a wrong proportion");
    }
    Timing ours = new Timing(lap.seconds(), false);
    List<String> command =
        List.of(System.getenv().getOrDefault("GP", "gp"), "-q", "-f", "-s", "1G");
    String loop =
        "start = getwalltime(); for(n = 5, %d, both(n)); print(\"%s\", getwalltime() - start)";
    Timing theirs;
    try (Peer pari = new Peer(command, PARI_PRELUDE + "print(\"" + Peer.MARK + "\")")) {
      theirs =
          pari.ask(loop.formatted(table, Peer.MARK), 20 * limit)
              .map(milliseconds -> new Timing(Double.parseDouble(milliseconds) / 1e3, false))
              .orElse(Timing.FAILED);
    } catch (Peer.Overrun overrun) {
      theirs = new Timing(20 * limit, true);
    }
    row("5.." + table, ours, theirs, theirs.over(ours));
  }

  private void start() throws IOException, InterruptedException {
    header("whole process", "time");
    row("GAP, starting and quitting", process(Gap.COMMAND, "-q"));
    row(
        "altsym order",
        process(launcher, "order", "(1,2,3,4,5,6,7,8,9,10,11),(3,7,11,8)(4,10,5,6)"));
    row("altsym recognise", process(launcher, "recognise", "sets(Sym(12),2)"));
    row("altsym count", process(launcher, "count", "--degree", "100", "--exponent", "60"));
  }

  private static Timing process(String... command) throws IOException, InterruptedException {
    List<Double> times = new ArrayList<>();
    for (int run = 0; run < STARTS; run++) {
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      process.getOutputStream().close();
      if (process.waitFor() != 0) {
        return Timing.FAILED;
      }
      times.add((System.nanoTime() - start) / 1e9);
    }
    return Timing.median(times);
  }

  static void header(String... titles) {
    row((Object[]) titles);
    System.out.println("|---|" + String.join("", Collections.nCopies(titles.length - 1, "--:|")));
  }

  static void row(Object... cells) {
    System.out.println(
        Stream.of(cells).map(Object::toString).collect(Collectors.joining(" | ", "| ", " |")));
  }

  static void notes(Object... notes) {
    System.out.println();
    Stream.of(notes).forEach(note -> System.out.println("- " + note));
  }
}
