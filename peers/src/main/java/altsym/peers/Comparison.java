package altsym.peers;

import altsym.bench.Stopwatch;
import altsym.bench.Subjects;
import altsym.bench.Subjects.Giant;
import altsym.bench.Subjects.Ordered;
import altsym.bench.Symmetries;
import altsym.bench.Workloads;
import altsym.family.GroupExpression;
import altsym.family.Truth;
import altsym.recognition.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.regex.Pattern;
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
    description = "Times altsym beside GAP, recog, M4RI and PARI/GP. Times are in milliseconds.",
    footer = {
      "",
      "The variables GAP, GP and CC name the peers' commands and the C compiler (default: gap, gp and cc)."
    })
public final class Comparison implements Callable<Integer> {
  private static final int STARTS = 11;

  /** Modules far from the natural one, and natural ones over the commonest fields. */
  private static final List<String> MODULES =
      List.of(
          "deleted(sets(Alt(12),3),2)",
          "deleted(sets(Sym(16),2),3)",
          "deleted(sets(Sym(9),4),5)",
          "deleted(sets(Alt(15),2),9)",
          "deleted(Alt(150),2)",
          "deleted(Sym(70),4)",
          "deleted(Alt(50),256)");

  /** The arguments of large recognitions, and of those that end in a no. */
  private static final List<String> HARD =
      List.of(
          "scramble(deleted(Sym(1000),2))",
          "scramble(deleted(Sym(500),3))",
          "scramble(deleted(Sym(500),3)) --degree 500 --black-box",
          "scramble(sets(Sym(300),2)) --degree 300 --black-box",
          "scramble(spin(Sym(16),3)) --projective",
          "scramble(deleted(PSL2(139),4))",
          "scramble(deleted(sets(Mathieu(24),2),2))",
          "scramble(PSL2(1009)) --black-box",
          "scramble(matrices(wreath(Sym(10),Sym(6)),3))",
          "scramble(matrices(wreath(Sym(50),Sym(2)),2))",
          "scramble(matrices(wreath(Sym(50),Sym(2)),2)) --black-box",
          "scramble(deleted(PSL2(139),4)) --degree 140 --black-box");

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
    M4RI,
    RECOGNITION,
    MODULES,
    HARD,
    ORDERS,
    SYMMETRIES,
    GROWTH,
    TRANSITIVE,
    GENERATION,
    COUNT,
    COUNTS,
    CONDITIONS,
    START
  }

  @Parameters(
      paramLabel = "SECTION",
      description =
          "kernels, m4ri, recognition, modules, hard, orders, symmetries, growth, transitive, generation, count, counts, conditions or start (default: all).")
  private List<Section> sections = new ArrayList<>();

  @Option(
      names = "--corpus",
      paramLabel = "DIR",
      description = "Groups to use in place of the suites.")
  private @Nullable Path corpus;

  @Option(
      names = "--brief",
      description = "Take a minute or two for each section, by fewer cases and shorter runs.")
  private boolean brief;

  @Option(
      names = "--only",
      paramLabel = "REGEX",
      description = "Take only the groups whose names contain a match.")
  private Pattern only = Pattern.compile("");

  @Option(
      names = "--limit",
      paramLabel = "SECONDS",
      description = "Stop a run after so long (default: 60, or less if brief).")
  private @Nullable Double limit;

  @Option(
      names = "--table",
      paramLabel = "N",
      description = "The last degree of the counts (default: 5000, or 2000 if brief).")
  private @Nullable Integer table;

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
          case KERNELS ->
              new KernelComparison()
                  .againstGap(gap, brief ? List.of(100, 250) : List.of(100, 250, 600));
          case M4RI -> new KernelComparison().againstM4ri(List.of(100, 300, 1000, 4000));
          case RECOGNITION ->
              groups(gap, 30)
                  .recognition(
                      chosen(corpus == null ? dissertation() : new Corpus(corpus).giants()),
                      launcher,
                      brief);
          case MODULES ->
              groups(gap, 30)
                  .recognition(
                      chosen(MODULES.stream().map(Comparison::giant).toList()), launcher, brief);
          case HARD -> hard();
          case ORDERS -> groups(gap, 4).orders(orders());
          case SYMMETRIES -> symmetries(gap);
          case GROWTH -> groups(gap, 2).growth();
          case COUNT ->
              CountComparison.run(
                  command -> Processes.time(3, limit(30), command), launcher, limit(30));
          case TRANSITIVE ->
              new CatalogueComparison(gap, launcher, brief ? 200 : 6000, 20 * limit(6)).run();
          case GENERATION ->
              new GenerationComparison(gap, launcher, brief ? 50_000 : 500_000, 20 * limit(6))
                  .run();
          case CONDITIONS -> ConditionComparison.run(lastDegree(), 20 * limit(6));
          case COUNTS -> counts();
          case START -> start();
        }
      }
      System.out.println();
    }
    return 0;
  }

  private double limit(double ifBrief) {
    return Objects.requireNonNullElse(limit, brief ? ifBrief : 60);
  }

  private GroupComparison groups(Gap gap, double briefLimit)
      throws IOException, InterruptedException {
    return new GroupComparison(gap, limit(briefLimit), warmUp());
  }

  private double warmUp() {
    return brief ? 0.4 : 1.5;
  }

  private List<Ordered> orders() throws IOException {
    return (corpus == null ? Subjects.orders() : new Corpus(corpus).orders())
        .stream().filter(group -> isChosen(group.name())).toList();
  }

  private void symmetries(Gap gap) throws IOException, InterruptedException {
    List<Supplier<Ordered>> groups = new ArrayList<>();
    Symmetries.all()
        .forEach(
            (name, group) -> {
              if (corpus == null && isChosen(name)) {
                groups.add(group);
              }
            });
    orders().forEach(group -> groups.add(() -> group));
    new StructureComparison(gap, launcher, limit(3), warmUp()).compare(groups);
  }

  private boolean isChosen(String name) {
    return only.matcher(name).find();
  }

  private List<Giant> chosen(List<Giant> giants) {
    return giants.stream().filter(giant -> isChosen(giant.name())).toList();
  }

  private List<Giant> dissertation() {
    return Subjects.dissertation().stream()
        .filter(giant -> !brief || giant.name().contains("Sym(100)"))
        .toList();
  }

  private static Giant giant(String expression) {
    GroupExpression scrambled = GroupExpression.parse("scramble(" + expression + ")");
    Truth truth = scrambled.truth(0);
    return new Giant(
        expression, scrambled.build(0, 1), truth.degree(), Verdict.valueOf(truth.kind().name()));
  }

  private void hard() throws IOException, InterruptedException {
    Processes.prepare(launcher, "recognise");
    header("altsym recognise", "cold process");
    for (String arguments : HARD.stream().filter(this::isChosen).toList()) {
      List<String> command = new ArrayList<>(List.of(launcher, "recognise", "--seed", "1"));
      command.addAll(List.of(arguments.split(" ", -1)));
      row(arguments, Processes.time(1, limit(30), command.toArray(String[]::new)));
    }
  }

  private int lastDegree() {
    return Objects.requireNonNullElse(table, brief ? 2000 : 5000);
  }

  private void counts() throws IOException, InterruptedException {
    int last = lastDegree();
    header("both proportions", "altsym", "PARI/GP", "ratio");
    Stopwatch.warmUp(Workloads.proportions(Math.min(last, 500)), 1);
    Stopwatch.Lap lap = Stopwatch.time(Workloads.proportions(last), 0);
    if (!lap.right()) {
      throw new IllegalStateException("altsym gave a wrong proportion");
    }
    Timing ours = new Timing(lap.seconds(), false);
    String loop =
        "start = getwalltime(); for(n = 5, %d, both(n)); print(\"%s\", getwalltime() - start, \"e-3\")";
    try (Peer pari = Peer.pari(PARI_PRELUDE)) {
      Timing theirs = pari.time(loop.formatted(last, Peer.MARK), 20 * limit(6));
      row("5.." + last, ours, theirs, theirs.over(ours));
    }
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

  private Timing process(String... command) throws IOException, InterruptedException {
    return Processes.time(STARTS, limit(30), command);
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
