package altsym.internal.experiment.recognition;

import altsym.experiment.Search;
import altsym.experiment.Trial;
import altsym.internal.recognition.rate.MissRates;
import altsym.internal.recognition.search.ElementOrders;
import altsym.internal.recognition.search.Refuted;
import altsym.internal.recognition.search.TracedGroup;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The census at a known degree, alone. It succeeds when it lets the degree stand. Round r goes on
 * with the census as it runs for a chance of error 2^−r, so r rounds miss exactly when that census
 * would say "probably no".
 */
final class CensusTrial<E> implements Search {
  /** For A_n and S_n. In most other groups the census misses, as it should. */
  static final MissRates RATES = new MissRates(0.5, OptionalDouble.empty(), false);

  private final TracedGroup<E> group;
  private final ElementOrders<E> census;
  private int round;
  private boolean refuted;

  private CensusTrial(TracedGroup<E> group, ElementOrders<E> census) {
    this.group = group;
    this.census = census;
  }

  static <E> Search start(Trial<E> trial) {
    TracedGroup<E> group = new TracedGroup<>(trial.original(), trial.n(), Trials.supply(trial));
    return new CensusTrial<>(group, new ElementOrders<>(group, trial.n()));
  }

  @Override
  public boolean round() {
    try {
      return !refuted && !census.rulesOut(group.degreeBound(), ++round);
    } catch (Refuted orderTooLarge) {
      refuted = true;
      return false;
    }
  }

  @Override
  public Optional<Search> copy(Trial<?> trial) {
    TracedGroup<E> other = group.copy(Trials.supplyOfCopy(trial));
    CensusTrial<E> copy = new CensusTrial<>(other, census.copy(other));
    copy.round = round;
    copy.refuted = refuted;
    return Optional.of(copy);
  }
}
