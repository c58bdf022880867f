package altsym.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Whether the measured miss rates fit theory. One in twenty of the 95% intervals excludes the true
 * rate by chance, so these tests widen them, until all together err once in a hundred sweeps.
 *
 * @param compared the number of rates with a proven bound, which could have disagreed
 * @param predicted how many of them have a predicted value
 */
public record Agreement(
    int compared, int predicted, List<Place> aboveBound, List<Place> offPrediction) {
  /** A cell at one budget. */
  public record Place(CellTally tally, long budget) {}

  static final double ERROR_RATE = 0.01;

  static Agreement of(List<CellTally> tallies) {
    List<Place> places = new ArrayList<>();
    for (CellTally tally : tallies) {
      Cell cell = tally.cell();
      if (cell.canMiss() && cell.boundPerRound() != null && tally.trials() > tally.errors()) {
        tally.cell().budgets().stream()
            .distinct()
            .forEach(budget -> places.add(new Place(tally, budget)));
      }
    }
    int predicted = 0;
    List<Place> aboveBound = new ArrayList<>();
    List<Place> offPrediction = new ArrayList<>();
    for (Place place : places) {
      CellTally tally = place.tally();
      Rate rate = tally.rate(place.budget(), ERROR_RATE / places.size());
      if (rate.low() > Objects.requireNonNull(tally.cell().bound(place.budget()))) {
        aboveBound.add(place);
      }
      Double exact = tally.cell().predicted(place.budget());
      if (exact != null) {
        predicted++;
        if (exact < rate.low() || exact > rate.high()) {
          offPrediction.add(place);
        }
      }
    }
    return new Agreement(places.size(), predicted, aboveBound, offPrediction);
  }

  /** Tells whether nothing disagrees. */
  public boolean holds() {
    return aboveBound.isEmpty() && offPrediction.isEmpty();
  }

  /** Returns the findings as sentences. */
  public List<String> sentences() {
    if (compared == 0) {
      return List.of();
    }
    List<String> sentences = new ArrayList<>();
    sentences.add(
        aboveBound.isEmpty()
            ? "No miss rate exceeds its proven bound beyond sampling error (%s compared)."
                .formatted(compared)
            : "The proven bound is exceeded by %s of %s miss rates: %s."
                .formatted(aboveBound.size(), compared, list(aboveBound)));
    if (predicted > 0) {
      sentences.add(
          offPrediction.isEmpty()
              ? "Every predicted rate is met within sampling error (%s compared)."
                  .formatted(predicted)
              : "The prediction is not met by %s of %s miss rates: %s."
                  .formatted(offPrediction.size(), predicted, list(offPrediction)));
    }
    return sentences;
  }

  private static String list(List<Place> places) {
    List<String> names = new ArrayList<>();
    for (Place place : places.subList(0, Math.min(3, places.size()))) {
      Cell cell = place.tally().cell();
      names.add(
          "%s on %s at n = %s, budget %s"
              .formatted(place.tally().method(), cell.group(), cell.n(), place.budget()));
    }
    return String.join("; ", names) + (places.size() > names.size() ? "; and others" : "");
  }
}
