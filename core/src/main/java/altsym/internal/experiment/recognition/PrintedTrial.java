package altsym.internal.experiment.recognition;

import altsym.experiment.Search;
import altsym.experiment.Trial;
import altsym.internal.recognition.search.KnownDegreeSearch;
import altsym.internal.recognition.search.TracedGroup;
import altsym.recognition.Verdict;
import java.util.Optional;

/** Calls of Algorithm 14 as it is printed, one in each round. */
final class PrintedTrial<E> implements Search {
  private final TracedGroup<E> group;
  private boolean found;

  private PrintedTrial(TracedGroup<E> group) {
    this.group = group;
  }

  static <E> Search start(Trial<E> trial) {
    return new PrintedTrial<>(new TracedGroup<>(trial.original(), trial.n(), Trials.supply(trial)));
  }

  @Override
  public boolean round() {
    found = new KnownDegreeSearch<>(group, group.degreeBound()).printedRound().isPresent();
    return found;
  }

  @Override
  public Optional<Claim> claim() {
    return found
        ? Optional.of(new Claim(Verdict.ALTERNATING, group.degreeBound()))
        : Optional.empty();
  }

  @Override
  public Optional<Search> copy(Trial<?> trial) {
    return Optional.of(new PrintedTrial<>(group.copy(Trials.supplyOfCopy(trial))));
  }
}
