package altsym.peers;

import altsym.experiment.ElementSource;
import altsym.family.GroupExpression;
import altsym.internal.experiment.Experiment;
import altsym.internal.experiment.Generation;
import altsym.internal.experiment.Sources;
import altsym.runner.text.Text;
import java.io.IOException;
import java.util.List;
import java.util.stream.LongStream;

/** Trials of whether two random elements of S_n generate A_n or S_n, beside that loop in GAP. */
record GenerationComparison(Gap gap, String launcher, int trials, double limit) {
  /** GAP makes one trial for so many of altsym's. */
  private static final int FEWER_IN_GAP = 50;

  /** A pair fails with a chance of about 1/n, so a smaller share of successes shows a fault. */
  private static final double LEAST_SUCCESSES = 0.9;

  void run() throws IOException, InterruptedException {
    Comparison.header(
        "trials a second", "altsym, warm", "sweep, after start-up", "GAP", "ratio, warm", "sweep");
    for (int n : List.of(20, 100)) {
      Timing theirs = gap.generationTrial(n, trials / FEWER_IN_GAP, LEAST_SUCCESSES, limit);
      for (ElementSource source : List.of(Sources.UNIFORM, Sources.PRODUCT_REPLACEMENT)) {
        String group = "Sym(" + n + ")";
        Experiment<?> experiment =
            new Experiment<>(
                Generation.GIANT, GroupExpression.parse(group).build(0, 0), false, source, n, 2);
        time(experiment);
        Timing warm = time(experiment);
        Timing sweep;
        try (Scratch scratch = new Scratch()) {
          sweep =
              Processes.timeJob(
                      launcher,
                      "sweep",
                      "--group=" + group,
                      "--algorithm=generate-giant",
                      "--rounds=2",
                      "--source=" + source.name(),
                      "--trials=" + trials,
                      "--out=" + scratch.resolve("out"))
                  .each(trials);
        }
        Comparison.row(
            group + ", " + source.name(),
            rate(warm),
            rate(sweep),
            rate(theirs),
            theirs.over(warm),
            theirs.over(sweep));
      }
    }
  }

  private Timing time(Experiment<?> experiment) {
    long start = System.nanoTime();
    long successes =
        LongStream.range(0, trials).filter(seed -> experiment.run(seed).succeeded()).count();
    Timing all = new Timing((System.nanoTime() - start) / 1e9, false);
    if (successes < LEAST_SUCCESSES * trials) {
      throw new IllegalStateException("only " + successes + " of " + trials + " pairs generate");
    }
    return all.each(trials);
  }

  private static String rate(Timing trial) {
    return trial.failed() ? "-" : (trial.stopped() ? "<" : "") + Text.number(1 / trial.seconds());
  }
}
