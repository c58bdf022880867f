package altsym.internal.recognition.procedure;

import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.internal.number.Primes;
import altsym.internal.recognition.map.IsomorphismTable;
import altsym.internal.recognition.search.AlternatingSubgroup;
import altsym.internal.recognition.search.ElementOrders;
import altsym.internal.recognition.search.KnownDegreeSearch;
import altsym.internal.recognition.search.Refuted;
import altsym.internal.recognition.search.Search;
import altsym.internal.recognition.search.SmallGroups;
import altsym.internal.recognition.search.UnknownDegreeSearch;
import altsym.internal.recognition.shortcut.Representations;
import altsym.matrix.ProjectiveGroup;
import altsym.perm.PermutationGroup;
import altsym.recognition.Effort;
import altsym.recognition.Isomorphism;
import altsym.recognition.Recognition;
import altsym.recognition.RecognitionOptions;
import altsym.recognition.Verdict;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Constructive recognition, Algorithm 15 of the dissertation: chooses among the searches, runs
 * their rounds within the budget, and tries the cheap proofs of "no" on the way.
 *
 * @param <E> the type of the group's elements
 */
public final class Recogniser<E> {
  /** Most groups that are there have been found by now, so a refutation is worth its cost. */
  private static final int ROUNDS_BEFORE_DOUBT = 2;

  /** From this degree a round costs more than the refutations, so they go first. */
  private static final int COSTLY_ROUNDS = 200;

  private static final int ORDER_SAMPLES = 10;
  private static final int USUAL_WAIT = 11;

  /** From this degree a round costs far more than a few orders. */
  private static final int CENSUS_DEGREE = 32;

  private final Search<E> search;
  private final RecognitionOptions options;
  private final Function<PermutationGroup, BigInteger> orderOf;
  private final int bound;
  private long rounds = 1;

  /** Kept, because the search at the degree that it dictates may ask for it again. */
  private @Nullable BigInteger order;

  private Recogniser(
      BlackBoxGroup<E> given,
      RecognitionOptions options,
      Function<PermutationGroup, BigInteger> orderOf,
      @Nullable Function<RandomGenerator, E> source) {
    this.options = options;
    this.orderOf = orderOf;
    BlackBoxGroup<E> group = options.projective() ? ProjectiveGroup.of(given) : given;
    OptionalInt derived = Representations.degreeBound(group);
    OptionalInt asked = options.degree().isPresent() ? options.degree() : options.maxDegree();
    if (derived.isEmpty() && asked.isEmpty()) {
      throw new BadInputException("a group of this kind needs a degree, or a bound on its degree");
    }
    bound = Math.min(derived.orElse(Integer.MAX_VALUE), asked.orElse(Integer.MAX_VALUE));
    search = new Search<>(group, bound, options.seed(), source);
  }

  /**
   * Recognises a group.
   *
   * @param orderOf gives the proven order of a permutation group; unused for a black box
   */
  public static <E> Recognition<E> recognise(
      BlackBoxGroup<E> group,
      RecognitionOptions options,
      Function<PermutationGroup, BigInteger> orderOf) {
    if (options.degree().isPresent() && !options.admits(options.degree().getAsInt())) {
      throw new BadInputException("the degree exceeds the bound given for it");
    }
    return new Recogniser<>(group, options, orderOf, null).run();
  }

  /**
   * Recognises a black box, with the source of random elements that {@link Search} takes.
   *
   * @param fastPass whether a search at an unknown degree begins with its fast pass
   */
  static <E> Recognition<E> trial(
      BlackBoxGroup<E> group,
      RecognitionOptions options,
      @Nullable Function<RandomGenerator, E> source,
      boolean fastPass) {
    Recogniser<E> recogniser =
        new Recogniser<>(
            group,
            options.withBlackBox(true),
            unused -> {
              throw new AssertionError("a black box is never asked for its order");
            },
            source);
    recogniser.search.runAsTrial();
    if (!fastPass) {
      recogniser.search.forgoFastPass();
    }
    return recogniser.run();
  }

  private Recognition<E> run() {
    try {
      Optional<Isomorphism<E>> found =
          options.degree().isPresent() ? atDegree(options.degree().getAsInt()) : atAnyDegree();
      return found.isPresent()
          ? new Recognition<>(
              found.get().verdict(), "the isomorphism is proven", effort(), found.get())
          : negative(Verdict.PROBABLY_NO, "no generators with the right relations were found");
    } catch (Refuted refuted) {
      return negative(Verdict.NO, String.valueOf(refuted.getMessage()));
    }
  }

  /** Only degrees from 7 are ever left in doubt, and those groups have no centre. */
  private Recognition<E> negative(Verdict verdict, String reason) {
    if (!search.counted().metScalar()) {
      return new Recognition<>(verdict, reason, effort(), null);
    }
    return new Recognition<>(
        options.blackBox() ? verdict : Verdict.NO,
        reason
            + "; it contains scalar matrices other than 1, and --projective asks about it modulo those",
        effort(),
        null);
  }

  private Effort effort() {
    return search.effort(rounds);
  }

  private Optional<Isomorphism<E>> atDegree(int degree) throws Refuted {
    if (degree > bound) {
      throw new Refuted("a representation this small allows no degree above " + bound);
    }
    if (degree < IsomorphismTable.LEAST_SIMPLE_DEGREE) {
      return Optional.of(byEnumeration());
    }
    Optional<Isomorphism<E>> found = byShortCut(degree);
    if (found.isPresent()) {
      return found;
    }
    KnownDegreeSearch<E> known = new KnownDegreeSearch<>(search, degree, hasKnownOrder());
    if (degree <= SmallGroups.LARGEST_DEGREE) {
      Optional<AlternatingSubgroup<E>> subgroup = known.round();
      return Optional.of(subgroup.isPresent() ? subgroup.get().extendOrRefute() : byEnumeration());
    }
    long budget = known.budget(options.epsilon());
    // Among matrices a vector gives the orders; in a black box they can wait for a failure.
    boolean censusFirst = !options.blackBox();
    if (censusFirst && lacksOrders(degree, known)) {
      return Optional.empty();
    }
    boolean doubtsFirst = degree >= COSTLY_ROUNDS && !options.blackBox();
    if (doubtsFirst) {
      doubt(degree);
    }
    for (; ; rounds++) {
      Optional<AlternatingSubgroup<E>> subgroup = known.round();
      if (subgroup.isPresent()) {
        return Optional.of(subgroup.get().extendOrRefute());
      }
      if (!doubtsFirst && rounds == Math.min(budget, ROUNDS_BEFORE_DOUBT)) {
        doubt(degree);
      }
      if (rounds == budget || (rounds == 1 && !censusFirst && lacksOrders(degree, known))) {
        return Optional.empty();
      }
    }
  }

  /**
   * Looks for the small prime powers and a large prime, which most other groups lack. This may err
   * with the chance that the rounds leave of ε. A trial measures those rounds alone, and a known
   * order needs no census.
   */
  private boolean lacksOrders(int degree, KnownDegreeSearch<E> known) throws Refuted {
    double spare = known.spare(options.epsilon());
    return degree >= CENSUS_DEGREE
        && spare > 0
        && !search.isTrial()
        && !hasKnownOrder()
        && new ElementOrders<>(search, degree)
            .rulesOut(degree, Math.log(spare) / Math.log(0.5), USUAL_WAIT);
  }

  private boolean hasKnownOrder() {
    return !options.blackBox() && search.original() instanceof PermutationGroup;
  }

  /** Tries the cheap proofs that the group is neither A_n nor S_n, for n ≥ 7. */
  private void doubt(int degree) throws Refuted {
    refuteByFirstGenerator();
    if (degreeByOrder().isEmpty() && !ordersDivide(Primes.exponentOfSymmetric(degree))) {
      throw new Refuted("an element has an order that no element of S_" + degree + " has");
    }
  }

  private Optional<Isomorphism<E>> atAnyDegree() throws Refuted {
    Optional<Isomorphism<E>> found = byShortCut(bound);
    if (found.isPresent()) {
      return found;
    }
    OptionalInt degree = degreeByOrder();
    if (degree.isPresent()) {
      return atDegree(degree.getAsInt());
    }
    if (ordersDivide(BigInteger.valueOf(SmallGroups.EXPONENT))) {
      Optional<SmallGroups<E>> small = SmallGroups.enumerate(search);
      if (small.isPresent()) {
        return Optional.of(small.get().recognise(options::admits));
      }
    }
    refuteByFirstGenerator();
    long budget = UnknownDegreeSearch.RATES.budget(options.epsilon());
    UnknownDegreeSearch<E> unknown = new UnknownDegreeSearch<>(search, bound);
    for (long round = 1; found.isEmpty() && round <= budget; round++) {
      rounds = round;
      found = unknown.round();
    }
    return found;
  }

  private Optional<Isomorphism<E>> byShortCut(int largest) throws Refuted {
    return options.blackBox()
        ? Optional.empty()
        : Representations.byShortCut(search, options, largest, orderOf);
  }

  private Isomorphism<E> byEnumeration() throws Refuted {
    return SmallGroups.enumerate(search)
        .orElseThrow(() -> new Refuted("it has more elements than S_6"))
        .recognise(options::admits);
  }

  /**
   * Returns the degree that the order dictates, if this is a permutation group and no black box.
   */
  private OptionalInt degreeByOrder() throws Refuted {
    if (options.blackBox() || !(search.original() instanceof PermutationGroup group)) {
      return OptionalInt.empty();
    }
    if (order == null) {
      order = orderOf.apply(group);
    }
    OptionalInt degree = Primes.degreeOfGiant(order, n -> n <= bound && options.admits(n));
    if (degree.isPresent()) {
      return degree;
    }
    throw new Refuted("its order is " + order);
  }

  /** Finds abelian groups, and others with little room, once the degrees below 7 are ruled out. */
  private void refuteByFirstGenerator() throws Refuted {
    search.refuteIfFewConjugates(
        search.generators().stream()
            .filter(generator -> !search.isIdentity(generator))
            .findFirst()
            .orElseThrow(() -> new Refuted("its order is 1")));
  }

  private boolean ordersDivide(BigInteger exponent) {
    for (int sample = 0; sample < ORDER_SAMPLES; sample++) {
      if (!search.isIdentity(search.power(search.random(), exponent))) {
        return false;
      }
    }
    return true;
  }
}
