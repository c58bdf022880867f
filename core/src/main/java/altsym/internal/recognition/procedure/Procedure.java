package altsym.internal.recognition.procedure;

import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.group.ProductReplacement;
import altsym.internal.recognition.map.CountedGroup;
import altsym.internal.recognition.map.IsomorphismTable;
import altsym.internal.recognition.map.Supply;
import altsym.internal.recognition.rate.GiantRates;
import altsym.internal.recognition.rate.MissRates;
import altsym.internal.recognition.rate.SearchPlan;
import altsym.internal.recognition.search.KnownDegreeSearch;
import altsym.internal.recognition.search.SmallGroups;
import altsym.internal.recognition.search.TracedGroup;
import altsym.internal.recognition.search.UnknownDegreeSearch;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.recognition.GiantResult;
import altsym.recognition.GiantSearch;
import altsym.recognition.Giants;
import altsym.recognition.Isomorphism;
import altsym.recognition.Recognition;
import altsym.recognition.RecognitionOptions;
import altsym.recognition.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The algorithms whose failure rates can be measured.
 *
 * <p>A run is a pure function of its arguments, and the beginning of the same run with a smaller ε.
 * So the round in which it succeeded gives its outcome at every smaller budget.
 */
public enum Procedure {
  /** {@link Giants#test}; a round is one element. */
  GIANT,
  /** {@link Giants#classic}; a round is one element. */
  GIANT_CLASSIC,
  /** One call of Algorithm 14 as printed. ALTERNATING means only that a subgroup A_n was found. */
  GENERATORS,
  /** Black-box recognition at a given degree. */
  RECOGNISE,
  /** Black-box recognition at an unknown degree. */
  RECOGNISE_UNKNOWN,
  /** The same without its fast pass: the census of element orders, and a search at each degree. */
  RECOGNISE_CENSUS;

  /**
   * Runs one trial.
   *
   * @param degree the degree to ask about; the giant tests and the unknown degree ignore it
   * @throws BadInputException if the group or degree does not suit the procedure
   */
  public Trial run(BlackBoxGroup<?> group, int degree, double epsilon, long seed) {
    return run(group, degree, epsilon, seed, null);
  }

  /** Runs one trial on members from a given source, or if that is null by product replacement. */
  // E is Permutation wherever the group is a PermutationGroup.
  @SuppressWarnings("unchecked")
  public <E> Trial run(
      BlackBoxGroup<E> group,
      int degree,
      double epsilon,
      long seed,
      @Nullable Function<RandomGenerator, E> source) {
    RecognitionOptions options = RecognitionOptions.defaults().withEpsilon(epsilon).withSeed(seed);
    long budget = (this == GIANT ? GIANT_CLASSIC : this).rates(group, degree, true).budget(epsilon);
    CountedGroup<E> counted = new CountedGroup<>(group);
    RandomGenerator random = new SplittableRandom(seed);
    List<ProductReplacement<E>> mixed = new ArrayList<>();
    IntConsumer remix =
        n -> {
          if (source == null) {
            mixed.add(0, new ProductReplacement<>(counted, random, n));
          }
        };
    Supply<E> supply =
        new Supply<>(
            counted,
            random,
            () -> {
              if (source != null) {
                return source.apply(random);
              }
              if (mixed.isEmpty()) {
                remix.accept(permutations(group).degree());
              }
              return mixed.get(0).next();
            },
            remix);
    return switch (this) {
      case GIANT, GIANT_CLASSIC ->
          trial(
              new GiantSearch(
                      permutations(group),
                      this == GIANT_CLASSIC,
                      (Supply<Permutation>) supply,
                      source == null)
                  .run(budget));
      case GENERATORS -> findGenerators(new TracedGroup<>(group, simple(degree), supply), degree);
      case RECOGNISE ->
          trial(Recogniser.forTrial(group, options.withDegree(degree), budget, supply, true).run());
      case RECOGNISE_UNKNOWN, RECOGNISE_CENSUS ->
          trial(
              Recogniser.forTrial(group, options, budget, supply, this == RECOGNISE_UNKNOWN).run());
    };
  }

  /** Returns a number that rises whenever a release changes what some trial does. */
  public int revision() {
    return this == RECOGNISE_UNKNOWN ? 3 : 1;
  }

  /**
   * Returns the budgets, and the rates of missing a group that is S_n or A_n.
   *
   * @throws BadInputException if the group or degree does not suit the procedure
   */
  public MissRates rates(BlackBoxGroup<?> group, int degree, boolean symmetric) {
    return switch (this) {
      case GIANT -> GiantRates.byWitness(permutations(group).degree(), symmetric);
      case GIANT_CLASSIC -> GiantRates.classic(permutations(group).degree());
      case GENERATORS -> SearchPlan.of(simple(degree)).printedRates(symmetric);
      case RECOGNISE ->
          degree <= SmallGroups.LARGEST_DEGREE
              ? MissRates.EXACT
              : SearchPlan.of(degree).rates(symmetric);
      case RECOGNISE_UNKNOWN, RECOGNISE_CENSUS -> UnknownDegreeSearch.RATES;
    };
  }

  private PermutationGroup permutations(BlackBoxGroup<?> group) {
    if (group instanceof PermutationGroup permutations) {
      return permutations;
    }
    throw new BadInputException(this + " needs a group of permutations");
  }

  private int simple(int degree) {
    if (degree < IsomorphismTable.LEAST_SIMPLE_DEGREE) {
      throw new BadInputException(this + " needs a degree of at least 5");
    }
    return degree;
  }

  private static Trial trial(GiantResult result) {
    return new Trial(
        result.verdict(), result.verdict().isPositive() ? result.degree() : 0, result.effort());
  }

  private static <E> Trial findGenerators(TracedGroup<E> search, int degree) {
    return new KnownDegreeSearch<>(search, degree).printedRound().isPresent()
        ? new Trial(Verdict.ALTERNATING, degree, search.effort(1))
        : new Trial(Verdict.PROBABLY_NO, 0, search.effort(1));
  }

  private static Trial trial(Recognition<?> result) {
    return new Trial(
        result.verdict(), result.isomorphism().map(Isomorphism::degree).orElse(0), result.effort());
  }

  /** Returns the spelling of the command line, such as {@code giant-classic}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
