package altsym.internal.recognition.procedure;

import static altsym.internal.recognition.proof.IsomorphismTable.LEAST_SIMPLE_DEGREE;
import static altsym.internal.recognition.search.Method.ALWAYS;

import altsym.internal.number.Primes;
import altsym.internal.recognition.rate.MissRates;
import altsym.internal.recognition.rate.SearchPlan;
import altsym.internal.recognition.search.AlternatingSubgroup;
import altsym.internal.recognition.search.ElementOrders;
import altsym.internal.recognition.search.KnownDegreeSearch;
import altsym.internal.recognition.search.Method;
import altsym.internal.recognition.search.Refuted;
import altsym.internal.recognition.search.Refuted.Proof;
import altsym.internal.recognition.search.SmallGroups;
import altsym.internal.recognition.search.TracedGroup;
import altsym.recognition.Recognition;
import java.util.List;
import java.util.Optional;

/** Decides whether a group is A_n or S_n for one given n. */
final class AtDegree<E> extends Recogniser<E> {
  /** Two rounds find most of the groups that are there, so refutations wait until then. */
  private static final int ROUNDS_BEFORE_REFUTATIONS = 2;

  /** From this degree a round costs more than the refutations, so they go first. */
  private static final int COSTLY_ROUNDS = 200;

  /** From this degree a round costs far more than a census of a few dozen orders. */
  private static final int CENSUS_DEGREE = 32;

  private final int degree;

  AtDegree(TracedGroup<E> search, Question question, int degree) {
    super(search, question);
    this.degree = degree;
  }

  @Override
  List<Method<Recognition<E>>> opening() {
    return List.of(
        new Method<>("degree-bound", () -> degree > search.degreeBound(), this::byDegreeBound),
        new Method<>("list-elements", () -> degree < LEAST_SIMPLE_DEGREE, this::byListing),
        new Method<>("short-cuts", this::looksInside, () -> byShortCut(degree)),
        // Among matrices a vector gives the orders cheaply; a black box's census awaits a failure.
        new Method<>("census", () -> looksInside() && wantsCensus(), this::byCensus),
        new Method<>("refutations", this::refutesFirst, this::byRefutations));
  }

  @Override
  List<Method<Recognition<E>>> everyRound() {
    return List.of(
        new Method<>("known-degree-search", ALWAYS, this::bySearch),
        new Method<>("list-elements", () -> degree <= SmallGroups.LARGEST_DEGREE, this::byListing),
        new Method<>(
            "refutations",
            () -> !refutesFirst() && round == Math.min(budget(), ROUNDS_BEFORE_REFUTATIONS),
            this::byRefutations),
        new Method<>(
            "census",
            () -> round == 1 && !looksInside() && wantsCensus() && budget() > 1,
            this::byCensus));
  }

  @Override
  MissRates rates() {
    return SearchPlan.of(degree).rates(true);
  }

  @Override
  Recogniser<E> copyOn(TracedGroup<E> other) {
    return new AtDegree<>(other, question, degree);
  }

  private Optional<Recognition<E>> byDegreeBound() throws Refuted {
    throw new Refuted(
        Proof.DEGREE_BOUND,
        "a representation this small allows no degree above " + search.degreeBound());
  }

  private Optional<Recognition<E>> byListing() throws Refuted {
    return Optional.of(
        yes(
            SmallGroups.enumerate(search)
                .orElseThrow(() -> new Refuted(Proof.LISTING, "it has more elements than S_6"))
                .recognise(options::admits)));
  }

  private Optional<Recognition<E>> bySearch() throws Refuted {
    Optional<AlternatingSubgroup<E>> subgroup =
        new KnownDegreeSearch<>(search, degree, hasKnownOrder()).round();
    return subgroup.isEmpty()
        ? Optional.empty()
        : Optional.of(yes(subgroup.get().extendOrRefute()));
  }

  /** A trial measures the rounds alone, and a known order makes a census needless. */
  private boolean wantsCensus() {
    return degree >= CENSUS_DEGREE && !search.isTrial() && !hasKnownOrder() && spareEpsilon() > 0;
  }

  /** Returns the part of ε that the rounds do not use, with which the census may err. */
  private double spareEpsilon() {
    return options.epsilon() - rates().bound(budget());
  }

  /** Looks for the small prime powers and a large prime, which most other groups' orders lack. */
  private Optional<Recognition<E>> byCensus() throws Refuted {
    double halvings = Math.log(spareEpsilon()) / Math.log(0.5);
    return new ElementOrders<>(search, degree).rulesOut(degree, halvings)
        ? Optional.of(probablyNo())
        : Optional.empty();
  }

  private boolean refutesFirst() {
    return degree >= COSTLY_ROUNDS && looksInside();
  }

  /** Tries the cheap proofs that the group is neither A_n nor S_n, for n ≥ 7. */
  private Optional<Recognition<E>> byRefutations() throws Refuted {
    var unused = byClassOfGenerator();
    if (hasKnownOrder()) {
      degreeByOrder();
    } else if (!sampledOrdersDivide(Primes.exponentOfSymmetric(degree))) {
      throw new Refuted(
          Proof.ELEMENT_ORDER, "an element has an order that no element of S_" + degree + " has");
    }
    return Optional.empty();
  }
}
