package altsym.internal.experiment.recognition;

import altsym.experiment.Search;
import altsym.experiment.Trial;
import altsym.internal.recognition.procedure.Recogniser;
import altsym.internal.recognition.proof.DegreeBound;
import altsym.internal.recognition.shortcut.Probe;
import altsym.matrix.ProjectiveGroup;
import altsym.recognition.Isomorphism;
import altsym.recognition.RecognitionOptions;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A run of black-box recognition. */
final class RecognitionTrial<E> implements Search {
  private final Recogniser<E> recogniser;

  /** What gives the census its orders, if it takes them from vectors. */
  private @Nullable Probe probe;

  private Optional<Claim> claim = Optional.empty();

  private RecognitionTrial(Recogniser<E> recogniser) {
    this.recogniser = recogniser;
  }

  static <E> Search atDegree(Trial<E> trial) {
    return start(trial, RecognitionOptions.defaults().withDegree(trial.n()), true);
  }

  /** A group whose elements give no bound on the degree has the trial's n for one. */
  static <E> RecognitionTrial<E> atAnyDegree(Trial<E> trial, boolean fastPass) {
    RecognitionOptions options = RecognitionOptions.defaults();
    return start(
        trial,
        DegreeBound.of(trial.original()).isPresent() ? options : options.withMaxDegree(trial.n()),
        fastPass);
  }

  /** Runs the rounds without the fast pass, on a census whose orders come from vectors. */
  static <E> Search onVectors(Trial<E> trial) {
    RecognitionTrial<E> search = atAnyDegree(trial, false);
    search.probe = search.newProbe();
    return search;
  }

  private static <E> RecognitionTrial<E> start(
      Trial<E> trial, RecognitionOptions options, boolean fastPass) {
    return new RecognitionTrial<>(
        Recogniser.forTrial(
            trial.original(), options, trial.budget(), Trials.supply(trial), fastPass));
  }

  private Probe newProbe() {
    return Probe.findingOrdersFor(
        Objects.requireNonNull(ProjectiveGroup.matricesOf(recogniser.search().original())),
        recogniser.search());
  }

  @Override
  public boolean round() {
    claim =
        recogniser
            .round()
            .map(
                result ->
                    new Claim(
                        result.verdict(), result.isomorphism().map(Isomorphism::degree).orElse(0)));
    return claim.isPresent();
  }

  @Override
  public Optional<Claim> claim() {
    return claim;
  }

  @Override
  public Optional<Search> copy(Trial<?> trial) {
    RecognitionTrial<E> copy = new RecognitionTrial<>(recogniser.copy(Trials.supplyOfCopy(trial)));
    if (probe != null) {
      copy.probe = copy.newProbe();
      copy.probe.continueFrom(probe);
    }
    return Optional.of(copy);
  }
}
