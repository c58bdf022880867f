package altsym.sweep;

import altsym.internal.experiment.Sources;
import altsym.runner.text.Csv;
import altsym.runner.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The miss rates of each other source beside those of uniform elements, in the same cells. */
public final class SourceComparison {
  private static final double ERROR_RATE = 0.01;

  /** Ratios from fewer misses than this on either side say too little to be summed up. */
  private static final int ENOUGH_MISSES = 1000;

  private record Pair(CellTally mixed, CellTally uniform, int level, long budget) {
    boolean isPrecise() {
      return mixed.isReliable(budget)
          && uniform.isReliable(budget)
          && (mixed.isSplit()
              || Math.min(mixed.misses(budget), uniform.misses(budget)) >= ENOUGH_MISSES);
    }

    /**
     * Given the misses of both, the share of the first has nearly a binomial law, and one that is a
     * little less spread. Its Clopper-Pearson interval gives a cautious one for the ratio. Where
     * the misses have another law, the ends of the two intervals give it.
     */
    Rate ratio(double errorRate) {
      if (!mixed.isBinomial() || !uniform.isBinomial()) {
        Rate above = mixed.rate(budget, errorRate / 2);
        Rate below = uniform.rate(budget, errorRate / 2);
        return new Rate(
            above.value() / below.value(), above.low() / below.high(), above.high() / below.low());
      }
      long misses = mixed.misses(budget);
      Rate share = Rate.of(misses, misses + uniform.misses(budget), errorRate);
      double scale = (double) uniform.trials() / mixed.trials();
      return new Rate(
          scale * odds(share.value()), scale * odds(share.low()), scale * odds(share.high()));
    }

    private static double odds(double share) {
      return share / (1 - share);
    }
  }

  private final List<Pair> pairs = new ArrayList<>();

  private final Budgets budgets;

  SourceComparison(List<CellTally> tallies, Budgets budgets) {
    this.budgets = budgets;
    Map<String, CellTally> uniform = new HashMap<>();
    tallies.stream()
        .filter(tally -> isUniform(tally) && tally.trials() > tally.errors())
        .forEach(tally -> uniform.put(place(tally), tally));
    for (CellTally tally : tallies) {
      CellTally other =
          isUniform(tally) || tally.trials() == tally.errors() ? null : uniform.get(place(tally));
      for (int level = 0; other != null && level < budgets.size(); level++) {
        long budget = tally.cell().budgets().get(level);
        if (tally.rate(budget).value() + other.rate(budget).value() > 0) {
          pairs.add(new Pair(tally, other, level, budget));
        }
      }
    }
  }

  private static boolean isUniform(CellTally tally) {
    return tally.cell().source().equals(Sources.UNIFORM.name());
  }

  private static String place(CellTally tally) {
    return tally.revision() + " " + tally.cell().place();
  }

  /** Tells whether no cell has trials from both sources, and a miss among them. */
  public boolean isEmpty() {
    return pairs.isEmpty();
  }

  private boolean differs(Pair pair) {
    Rate ratio = pair.ratio(ERROR_RATE / pairs.size());
    return ratio.low() > 1 || ratio.high() < 1;
  }

  /** Tells whether every source misses as often as uniform elements do, within sampling error. */
  public boolean holds() {
    return pairs.stream().noneMatch(this::differs);
  }

  /** Returns the findings as sentences; like {@link Agreement}, it allows for their number. */
  public List<String> sentences() {
    Map<String, List<Pair>> bySource = new LinkedHashMap<>();
    for (Pair pair : pairs) {
      Cell cell = pair.mixed().cell();
      bySource
          .computeIfAbsent(
              cell.hasUsualSource() ? "Product replacement" : "The source " + cell.source(),
              unused -> new ArrayList<>())
          .add(pair);
    }
    List<String> sentences = new ArrayList<>();
    bySource.forEach(
        (source, some) -> {
          long differing = some.stream().filter(this::differs).count();
          sentences.add(
              differing == 0
                  ? "%s and uniform elements miss equally often, within sampling error (%s compared)."
                      .formatted(source, some.size())
                  : "%s and uniform elements differ beyond sampling error in %s of %s miss rates."
                      .formatted(source, differing, some.size()));
          List<Rate> ratios =
              some.stream()
                  .filter(Pair::isPrecise)
                  .map(pair -> pair.ratio(Rate.ERROR_RATE))
                  .toList();
          if (!ratios.isEmpty()) {
            sentences.add(
                "Where both %s, the 95%% intervals for their ratio lie between %s and %s."
                    .formatted(
                        some.get(0).mixed().isSplit()
                            ? "had enough effort"
                            : "missed " + Text.count(ENOUGH_MISSES) + " times or more",
                        text(ratios.stream().mapToDouble(Rate::low).min().orElseThrow()),
                        text(ratios.stream().mapToDouble(Rate::high).max().orElseThrow())));
          }
        });
    return sentences;
  }

  /** Returns a table for people: its header, and then a line for each cell and budget. */
  public List<List<String>> table() {
    List<List<String>> lines = new ArrayList<>();
    lines.add(
        List.of(
            "group",
            "algorithm",
            "n",
            budgets.heading(),
            "rate",
            "uniform rate",
            "ratio",
            "95% interval"));
    for (Pair pair : pairs) {
      Cell cell = pair.mixed().cell();
      Rate ratio = pair.ratio(Rate.ERROR_RATE);
      lines.add(
          List.of(
              cell.group(),
              pair.mixed().method(),
              "" + cell.n(),
              budgets.number(pair.level()),
              Text.number(pair.mixed().rate(pair.budget()).value()),
              Text.number(pair.uniform().rate(pair.budget()).value()),
              text(ratio.value()),
              text(ratio.low()) + " to " + text(ratio.high())));
    }
    return lines;
  }

  private static String text(double ratio) {
    return Double.isInfinite(ratio) ? "infinity" : Text.number(ratio);
  }

  void write(Csv csv) throws IOException {
    csv.row(
        "group",
        "n",
        "algorithm",
        "epsilon",
        "budget",
        "rate_product_replacement",
        "rate_uniform",
        "ratio",
        "ratio_low",
        "ratio_high",
        "source");
    for (Pair pair : pairs) {
      Cell cell = pair.mixed().cell();
      Rate ratio = pair.ratio(Rate.ERROR_RATE);
      csv.row(
          cell.group(),
          cell.n(),
          cell.algorithm(),
          budgets.epsilon(pair.level()),
          pair.budget(),
          pair.mixed().rate(pair.budget()).value(),
          pair.uniform().rate(pair.budget()).value(),
          Double.isInfinite(ratio.value()) ? null : ratio.value(),
          ratio.low(),
          Double.isInfinite(ratio.high()) ? null : ratio.high(),
          cell.source());
    }
  }
}
