package altsym.sweep;

import altsym.runner.text.Csv;
import altsym.runner.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The miss rates of product replacement beside those of uniform elements, in the same cells. */
public final class SourceComparison {
  private static final double ERROR_RATE = 0.01;

  /** Ratios from fewer misses than this on either side say too little to be summed up. */
  private static final int ENOUGH_MISSES = 1000;

  private record Pair(CellTally mixed, CellTally uniform, double epsilon, long budget) {
    long fewestMisses() {
      return Math.min(mixed.misses(budget), uniform.misses(budget));
    }

    /**
     * Given the misses of both, the share of the first has nearly a binomial law, and one that is a
     * little less spread. Its Clopper-Pearson interval gives a cautious one for the ratio.
     */
    Rate ratio(double errorRate) {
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

  SourceComparison(List<CellTally> tallies, List<Double> epsilons) {
    Map<String, CellTally> uniform = new HashMap<>();
    for (CellTally tally : tallies) {
      if (tally.cell().source() == ElementSource.UNIFORM) {
        uniform.put(place(tally), tally);
      }
    }
    for (CellTally tally : tallies) {
      CellTally other = uniform.get(place(tally));
      for (int i = 0;
          other != null && tally.cell().source() != ElementSource.UNIFORM && i < epsilons.size();
          i++) {
        long budget = tally.cell().budgets().get(i);
        if (tally.misses(budget) + other.misses(budget) > 0) {
          pairs.add(new Pair(tally, other, epsilons.get(i), budget));
        }
      }
    }
  }

  private static String place(CellTally tally) {
    return tally.revision() + " " + tally.cell().place();
  }

  /** Tells whether no cell has trials from both sources, and a miss among them. */
  public boolean isEmpty() {
    return pairs.isEmpty();
  }

  private long differing() {
    return pairs.stream()
        .map(pair -> pair.ratio(ERROR_RATE / pairs.size()))
        .filter(ratio -> ratio.low() > 1 || ratio.high() < 1)
        .count();
  }

  /** Returns the findings as sentences; like {@link Agreement}, it allows for their number. */
  public List<String> sentences() {
    if (pairs.isEmpty()) {
      return List.of();
    }
    List<String> sentences = new ArrayList<>();
    long differing = differing();
    sentences.add(
        differing == 0
            ? "Product replacement and uniform elements miss equally often, within sampling error (%s compared)."
                .formatted(pairs.size())
            : "Product replacement and uniform elements differ beyond sampling error in %s of %s miss rates."
                .formatted(differing, pairs.size()));
    List<Rate> ratios =
        pairs.stream()
            .filter(pair -> pair.fewestMisses() >= ENOUGH_MISSES)
            .map(pair -> pair.ratio(Rate.ERROR_RATE))
            .toList();
    if (!ratios.isEmpty()) {
      sentences.add(
          "Where both missed %s times or more, the 95%% intervals for their ratio lie between %s and %s."
              .formatted(
                  Text.count(ENOUGH_MISSES),
                  Text.number(
                      ratios.stream().map(Rate::low).min(Comparator.naturalOrder()).orElseThrow()),
                  Text.number(
                      ratios.stream()
                          .map(Rate::high)
                          .max(Comparator.naturalOrder())
                          .orElseThrow())));
    }
    return sentences;
  }

  /** Returns a table for people: its header, and then a line for each cell and epsilon. */
  public List<List<String>> table() {
    List<List<String>> lines = new ArrayList<>();
    lines.add(
        List.of(
            "group",
            "algorithm",
            "n",
            "epsilon",
            "product replacement",
            "uniform",
            "ratio",
            "95% interval"));
    for (Pair pair : pairs) {
      Cell cell = pair.mixed().cell();
      Rate ratio = pair.ratio(Rate.ERROR_RATE);
      lines.add(
          List.of(
              cell.group(),
              cell.algorithm().toString(),
              "" + cell.n(),
              Text.number(pair.epsilon()),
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
        "ratio_high");
    for (Pair pair : pairs) {
      Cell cell = pair.mixed().cell();
      Rate ratio = pair.ratio(Rate.ERROR_RATE);
      csv.row(
          cell.group(),
          cell.n(),
          cell.algorithm(),
          pair.epsilon(),
          pair.budget(),
          pair.mixed().rate(pair.budget()).value(),
          pair.uniform().rate(pair.budget()).value(),
          Double.isInfinite(ratio.value()) ? null : ratio.value(),
          ratio.low(),
          Double.isInfinite(ratio.high()) ? null : ratio.high());
    }
  }
}
