package altsym.internal.experiment.recognition;

import altsym.experiment.Algorithm;
import altsym.experiment.Algorithm.Goal;
import altsym.experiment.Search;
import altsym.experiment.Theory;
import altsym.experiment.Trial;
import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.internal.recognition.proof.IsomorphismTable;
import altsym.internal.recognition.rate.GiantRates;
import altsym.internal.recognition.rate.MissRates;
import altsym.internal.recognition.rate.SearchPlan;
import altsym.internal.recognition.search.SmallGroups;
import altsym.internal.recognition.search.UnknownDegreeSearch;
import altsym.matrix.MatrixGroup;
import altsym.matrix.ProjectiveGroup;
import altsym.perm.PermutationGroup;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The recognition algorithms whose failure rates can be measured. Each runs the rounds of the
 * product's own code. A revision must rise whenever a change alters what some trial does.
 */
public final class RecognitionAlgorithms {
  private static final List<Algorithm> ALL =
      List.of(
          new BuiltIn(
              "giant",
              1,
              Goal.GIANT,
              RecognitionAlgorithms::needsPermutations,
              (group, n, symmetric) -> GiantRates.byWitness(points(group), symmetric),
              trial -> GiantTrial.start(trial, false)),
          new BuiltIn(
              "giant-classic",
              1,
              Goal.GIANT,
              RecognitionAlgorithms::needsPermutations,
              (group, n, symmetric) -> GiantRates.classic(points(group)),
              trial -> GiantTrial.start(trial, true)),
          new BuiltIn(
              "generators",
              1,
              Goal.ALTERNATING_SUBGROUP,
              RecognitionAlgorithms::needsSimpleDegree,
              (group, n, symmetric) -> SearchPlan.of(n).printedRates(symmetric),
              PrintedTrial::start),
          new BuiltIn(
              "recognise",
              1,
              Goal.ISOMORPHISM_AT_DEGREE,
              (group, n) -> Optional.empty(),
              (group, n, symmetric) ->
                  n <= SmallGroups.LARGEST_DEGREE
                      ? MissRates.EXACT
                      : SearchPlan.of(n).rates(symmetric),
              RecognitionTrial::atDegree),
          new BuiltIn(
              "recognise-unknown",
              3,
              Goal.ISOMORPHISM,
              (group, n) -> Optional.empty(),
              (group, n, symmetric) -> UnknownDegreeSearch.RATES,
              trial -> RecognitionTrial.atAnyDegree(trial, true)),
          new BuiltIn(
              "recognise-census",
              1,
              Goal.ISOMORPHISM,
              (group, n) -> Optional.empty(),
              (group, n, symmetric) -> UnknownDegreeSearch.RATES,
              trial -> RecognitionTrial.atAnyDegree(trial, false)),
          new BuiltIn(
              "recognise-vectors",
              1,
              Goal.ISOMORPHISM,
              RecognitionAlgorithms::needsMatrices,
              (group, n, symmetric) -> UnknownDegreeSearch.RATES,
              RecognitionTrial::onVectors),
          new BuiltIn(
              "census-at-degree",
              1,
              Goal.ALTERNATING_SUBGROUP,
              RecognitionAlgorithms::needsSimpleDegree,
              (group, n, symmetric) -> CensusTrial.RATES,
              CensusTrial::start));

  private RecognitionAlgorithms() {}

  /** Returns the algorithms, in the order of the manual. */
  public static List<Algorithm> all() {
    return ALL;
  }

  /** Names what an algorithm needs of a group and its n, if they do not have it. */
  @FunctionalInterface
  private interface Need {
    Optional<String> unmetBy(BlackBoxGroup<?> group, int n);
  }

  @FunctionalInterface
  private interface Rates {
    MissRates of(BlackBoxGroup<?> group, int n, boolean symmetric);
  }

  private record BuiltIn(
      String name,
      int revision,
      Goal goal,
      Need need,
      Rates rates,
      Function<Trial<?>, Search> starter)
      implements Algorithm {
    @Override
    public Search start(Trial<?> trial) {
      require(trial.original(), trial.n());
      return starter.apply(trial);
    }

    @Override
    public Optional<Theory> theory(BlackBoxGroup<?> group, int n, boolean symmetric) {
      require(group, n);
      MissRates known = rates.of(group, n, symmetric);
      return Optional.of(new Theory(known.bound(1), known.predicted(1), known.isOneRound()));
    }

    private void require(BlackBoxGroup<?> group, int n) {
      Optional<String> unmet = need.unmetBy(group, n);
      if (unmet.isPresent()) {
        throw new BadInputException(name + " needs " + unmet.get());
      }
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private static Optional<String> needsPermutations(BlackBoxGroup<?> group, int n) {
    return group instanceof PermutationGroup
        ? Optional.empty()
        : Optional.of("a group of permutations");
  }

  private static Optional<String> needsMatrices(BlackBoxGroup<?> group, int n) {
    return group instanceof MatrixGroup || group instanceof ProjectiveGroup
        ? Optional.empty()
        : Optional.of("a group of matrices");
  }

  private static Optional<String> needsSimpleDegree(BlackBoxGroup<?> group, int n) {
    return n >= IsomorphismTable.LEAST_SIMPLE_DEGREE
        ? Optional.empty()
        : Optional.of("a degree of at least 5");
  }

  private static int points(BlackBoxGroup<?> group) {
    return ((PermutationGroup) group).degree();
  }
}
