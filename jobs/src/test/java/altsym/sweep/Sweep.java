package altsym.sweep;

import altsym.family.GroupExpression;
import altsym.runner.Runner;
import altsym.runner.ThreadCluster;
import altsym.runner.dispatch.Cluster;
import altsym.runner.store.Folder;
import altsym.runner.work.Ranges;
import altsym.sweep.plugin.Toolbox;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Builds a sweep, and runs it without Spark. By default it is of Sym(n), at ε = 0.1. */
public final class Sweep {
  private Toolbox toolbox = Toolbox.BUILT_IN;
  private List<Subject> subjects = List.of(Subject.of(GroupExpression.parse("Sym(n)")));
  private Optional<Ranges> degrees = Optional.empty();
  private List<String> algorithms = List.of();
  private List<String> sources = List.of("product-replacement");
  private boolean projective;
  private Budgets budgets = Budgets.ofEpsilons(List.of(0.1));
  private long trials = SweepJob.MAX_TRIALS;
  private Long untilMisses;
  private Integer searches;
  private Duration timeout = Duration.ofMinutes(10);

  public Sweep toolbox(Toolbox value) {
    toolbox = value;
    return this;
  }

  public Sweep groups(List<Subject> value) {
    subjects = value;
    return this;
  }

  public Sweep groups(String... expressions) {
    return groups(Stream.of(expressions).map(GroupExpression::parse).map(Subject::of).toList());
  }

  public Sweep degrees(Ranges value) {
    degrees = Optional.of(value);
    return this;
  }

  public Sweep degrees(int... values) {
    Ranges ranges = new Ranges();
    IntStream.of(values).forEach(n -> ranges.add(n, n + 1L));
    return degrees(ranges);
  }

  public Sweep algorithms(String... names) {
    algorithms = List.of(names);
    return this;
  }

  public Sweep sources(String... names) {
    sources = List.of(names);
    return this;
  }

  public Sweep projective(boolean value) {
    projective = value;
    return this;
  }

  public Sweep epsilons(Double... values) {
    budgets = Budgets.ofEpsilons(List.of(values));
    return this;
  }

  public Sweep rounds(long... values) {
    budgets = Budgets.ofRounds(LongStream.of(values).boxed().toList());
    return this;
  }

  public Sweep trials(long value) {
    trials = value;
    return this;
  }

  public Sweep untilMisses(long value) {
    untilMisses = value;
    return this;
  }

  public Sweep rare(int value) {
    searches = value;
    return this;
  }

  public Sweep timeout(Duration value) {
    timeout = value;
    return this;
  }

  public SweepJob job() {
    return new SweepJob(
        new SweepJob.Grid(
            toolbox,
            subjects,
            degrees,
            algorithms,
            sources,
            projective,
            budgets,
            trials,
            untilMisses,
            searches),
        timeout);
  }

  /** Runs it with the seed 1, and writes its tables. */
  public SweepSummary run(Path out) throws IOException, InterruptedException {
    return run(out, new ThreadCluster(2));
  }

  public SweepSummary run(Path out, Cluster cluster) throws IOException, InterruptedException {
    Runner.Request request =
        ThreadCluster.request(Folder.open(out.toString(), Map.of()), OptionalLong.of(1));
    SweepSummary summary =
        new Runner(job(), request, () -> cluster, new ThreadCluster.Notes()).run(SweepSummary::new);
    summary.writeTables();
    return summary;
  }
}
