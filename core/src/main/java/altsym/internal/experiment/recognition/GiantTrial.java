package altsym.internal.experiment.recognition;

import altsym.experiment.Search;
import altsym.experiment.Trial;
import altsym.perm.PermutationGroup;
import altsym.recognition.GiantSearch;
import java.util.Optional;

/** A run of either test for a giant. */
final class GiantTrial implements Search {
  private final GiantSearch test;
  private Optional<Claim> claim = Optional.empty();

  private GiantTrial(GiantSearch test) {
    this.test = test;
  }

  static Search start(Trial<?> trial, boolean classic) {
    return new GiantTrial(
        new GiantSearch(
            (PermutationGroup) trial.original(),
            classic,
            Trials.supply(trial.ofPermutations()),
            trial.hasStandardSource()));
  }

  @Override
  public boolean round() {
    claim =
        test.round()
            .map(
                result ->
                    new Claim(
                        result.verdict(), result.verdict().isPositive() ? result.degree() : 0));
    return claim.isPresent();
  }

  @Override
  public Optional<Claim> claim() {
    return claim;
  }

  @Override
  public Optional<Search> copy(Trial<?> trial) {
    return Optional.of(new GiantTrial(test.copy(Trials.supply(trial.ofPermutations()))));
  }
}
