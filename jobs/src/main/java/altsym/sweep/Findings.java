package altsym.sweep;

import altsym.runner.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What the rates of a sweep come to, in sentences, where no theorem is there to be checked. */
record Findings(List<CellTally> tallies, Budgets budgets) {
  private static final int FAMILIES_NAMED = 4;

  private Map<String, List<CellTally>> families(Predicate<CellTally> wanted) {
    return tallies.stream()
        .filter(wanted)
        .collect(Collectors.groupingBy(CellTally::family, LinkedHashMap::new, Collectors.toList()));
  }

  /** States the rates that are the result in themselves: those of events, and the rare ones. */
  List<String> rates() {
    List<String> sentences = new ArrayList<>();
    families(
            tally ->
                tally.trials() > tally.errors()
                    && (tally.cell().awaitsEvent() || (tally.isSplit() && tally.cell().canMiss())))
        .forEach(
            (family, some) -> {
              String range =
                  rate(some.get(0))
                      + (some.size() == 1 ? "" : ", and " + rate(some.get(some.size() - 1)));
              sentences.add(
                  "With %s, %s misses at the rate %s."
                      .formatted(budgets.label(budgets.size() - 1), family, range));
            });
    return sentences.size() > FAMILIES_NAMED ? List.of() : sentences;
  }

  private static String rate(CellTally tally) {
    Rate rate = tally.rate(tally.cell().fullBudget());
    return "%s (%s to %s) at n = %d"
        .formatted(
            Text.number(rate.value()),
            Text.number(rate.low()),
            Text.number(rate.high()),
            tally.cell().n());
  }

  /**
   * Says from which degree on each approximation fits. Like {@link Agreement}, it allows for the
   * number of rates.
   */
  List<String> approximations() {
    int count = tallies.stream().mapToInt(tally -> tally.cell().approximations().size()).sum();
    List<String> sentences = new ArrayList<>();
    families(tally -> !tally.cell().approximations().isEmpty() && tally.trials() > tally.errors())
        .forEach(
            (family, some) -> {
              int from = some.size();
              while (from > 0 && fits(some.get(from - 1), Agreement.ERROR_RATE / count)) {
                from--;
              }
              sentences.add(
                  "The approximation for %s %s."
                      .formatted(
                          family,
                          from == some.size()
                              ? "is off beyond sampling error at n = "
                                  + some.get(from - 1).cell().n()
                              : "is met within sampling error at every n"
                                  + (from == 0
                                      ? ""
                                      : " from "
                                          + some.get(from).cell().n()
                                          + " on, but not at "
                                          + some.get(from - 1).cell().n())));
            });
    return sentences;
  }

  private static boolean fits(CellTally tally, double errorRate) {
    return tally.cell().approximations().entrySet().stream()
        .allMatch(
            entry -> {
              Rate rate = tally.rate(entry.getKey(), errorRate);
              return rate.low() <= entry.getValue() && entry.getValue() <= rate.high();
            });
  }

  /** Returns a warning if some rates from splitting have no interval of their own. */
  Optional<String> lackOfEffort() {
    long lacking =
        tallies.stream()
            .flatMap(tally -> tally.cell().budgets().stream().filter(tally::lacksEffort))
            .count();
    return lacking == 0
        ? Optional.empty()
        : Optional.of(
            "Too little effort: %s of the %s rates %s only a wide interval. Raise --searches or --trials%s."
                .formatted(
                    lacking,
                    tallies.size() * budgets.size(),
                    lacking == 1 ? "has" : "have",
                    tallies.stream().anyMatch(tally -> tally.errors() > 0)
                        ? ", and see that no run fails or runs out of time"
                        : ""));
  }
}
