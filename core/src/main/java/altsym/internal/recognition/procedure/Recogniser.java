package altsym.internal.recognition.procedure;

import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.internal.number.Primes;
import altsym.internal.recognition.map.Supply;
import altsym.internal.recognition.rate.MissRates;
import altsym.internal.recognition.search.Method;
import altsym.internal.recognition.search.Refuted;
import altsym.internal.recognition.search.Refuted.Proof;
import altsym.internal.recognition.search.TracedGroup;
import altsym.internal.recognition.shortcut.ShortCuts;
import altsym.internal.task.Steps;
import altsym.matrix.ProjectiveGroup;
import altsym.perm.PermutationGroup;
import altsym.recognition.Isomorphism;
import altsym.recognition.Recognition;
import altsym.recognition.RecognitionOptions;
import altsym.recognition.Verdict;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Constructive recognition, Algorithm 15 of the dissertation, a round at a time. {@link AtDegree}
 * and {@link AtAnyDegree} each have two ordered lists of methods: one that opens the first round,
 * and one for every round. The first method that answers ends the recognition.
 *
 * @param <E> the type of the group's elements
 */
public abstract sealed class Recogniser<E> permits AtDegree, AtAnyDegree {
  /** A kind of order that every second element has is overlooked once in a thousand times. */
  private static final int ORDER_SAMPLES = 10;

  final TracedGroup<E> search;
  final Question question;
  final RecognitionOptions options;

  /** The number of the round that is under way or has just ended, from 1. */
  long round;

  /** The order of a permutation group, once it has been asked for. */
  @Nullable BigInteger order;

  Recogniser(TracedGroup<E> search, Question question) {
    this.search = search;
    this.question = question;
    options = question.options();
  }

  /**
   * Recognises a group.
   *
   * @param orderOf gives the proven order of a permutation group; unused for a black box
   */
  public static <E> Recognition<E> recognise(
      BlackBoxGroup<E> given,
      RecognitionOptions options,
      Function<PermutationGroup, BigInteger> orderOf) {
    if (options.degree().isPresent() && !options.admits(options.degree().getAsInt())) {
      throw new BadInputException("the degree exceeds the bound given for it");
    }
    BlackBoxGroup<E> group = options.projective() ? ProjectiveGroup.of(given) : given;
    Question question = new Question(options, orderOf, rates -> rates.budget(options.epsilon()));
    return of(new TracedGroup<>(group, question.degreeBound(group), options.seed()), question, true)
        .run();
  }

  /**
   * Starts the recognition of a black box for a trial, whose caller runs the rounds.
   *
   * @param options give the degree or its bound; the seed and ε are not used
   * @param fastPass whether the rounds at an unknown degree begin with the fast pass
   */
  public static <E> Recogniser<E> forTrial(
      BlackBoxGroup<E> group,
      RecognitionOptions options,
      long budget,
      Supply<E> supply,
      boolean fastPass) {
    Question question =
        new Question(
            options.withBlackBox(true),
            unused -> {
              throw new AssertionError("a black box is never asked for its order");
            },
            rates -> budget);
    return of(new TracedGroup<>(group, question.degreeBound(group), supply), question, fastPass);
  }

  private static <E> Recogniser<E> of(TracedGroup<E> search, Question question, boolean fastPass) {
    return question.options().degree().isPresent()
        ? new AtDegree<>(search, question, question.options().degree().getAsInt())
        : new AtAnyDegree<>(search, question, fastPass);
  }

  /** Returns the methods that are tried once, at the start of the first round. */
  abstract List<Method<Recognition<E>>> opening();

  /** Returns the methods of every round. */
  abstract List<Method<Recognition<E>>> everyRound();

  /** Returns the chances that the rounds miss. */
  abstract MissRates rates();

  /** Returns a recognition with this one's own state, on a copy of its search. */
  abstract Recogniser<E> copyOn(TracedGroup<E> other);

  /** Returns the recognition of a trial as it is between two rounds, with another supply. */
  public Recogniser<E> copy(Supply<E> supply) {
    Recogniser<E> copy = copyOn(search.copy(supply));
    copy.round = round;
    return copy;
  }

  /** Returns the group as this recognition sees it. */
  public TracedGroup<E> search() {
    return search;
  }

  /** Runs the next round, and returns the answer if there now is one. */
  public Optional<Recognition<E>> round() {
    round++;
    try {
      Optional<Recognition<E>> answer = round == 1 ? Method.first(opening()) : Optional.empty();
      return answer.isPresent() ? answer : Method.first(everyRound());
    } catch (Refuted refuted) {
      Steps.logged(refuted.proof().toString(), refuted::proof, proof -> "proven");
      boolean scalars = refuted.proof() == Proof.SCALAR_MATRIX;
      return Optional.of(negative(Verdict.NO, String.valueOf(refuted.getMessage()), scalars));
    }
  }

  /** Runs rounds until there is an answer or the budget is spent. */
  Recognition<E> run() {
    Optional<Recognition<E>> answer = round();
    while (answer.isEmpty() && round < budget()) {
      answer = round();
    }
    return answer.orElseGet(this::probablyNo);
  }

  long budget() {
    return question.budgetOf().applyAsLong(rates());
  }

  Recognition<E> yes(Isomorphism<E> found) {
    return new Recognition<>(
        found.verdict(), "the isomorphism is proven", search.effort(round), found);
  }

  Recognition<E> probablyNo() {
    return negative(
        Verdict.PROBABLY_NO, "no generators with the right relations were found", false);
  }

  /** A scalar matrix that the search has met settles any doubt, unless the group is a black box. */
  private Recognition<E> negative(Verdict verdict, String reason, boolean hasScalars) {
    if (!hasScalars && !search.counted().metScalar()) {
      return new Recognition<>(verdict, reason, search.effort(round), null);
    }
    boolean settles = verdict == Verdict.PROBABLY_NO && looksInside() && search.hasMetCentre();
    if (settles) {
      Steps.logged(Proof.SCALAR_MATRIX.toString(), () -> verdict, doubt -> "proven");
    }
    return new Recognition<>(
        settles ? Verdict.NO : verdict,
        reason
            + "; it contains scalar matrices other than 1, and --projective asks about it modulo those",
        search.effort(round),
        null);
  }

  boolean looksInside() {
    return !options.blackBox();
  }

  boolean hasKnownOrder() {
    return looksInside() && search.original() instanceof PermutationGroup;
  }

  Optional<Recognition<E>> byShortCut(int largestDegree) throws Refuted {
    return ShortCuts.attempt(search, options, largestDegree, question.orderOf()).map(this::yes);
  }

  /** Returns the only degree that fits the order of a permutation group. */
  int degreeByOrder() throws Refuted {
    if (order == null) {
      order = question.orderOf().apply((PermutationGroup) search.original());
    }
    return Primes.degreeOfGiant(order, n -> n <= search.degreeBound() && options.admits(n))
        .orElseThrow(() -> new Refuted(Proof.GROUP_ORDER, "its order is " + order));
  }

  /** Refutes abelian groups, and others with small classes, for the degrees from 7. */
  Optional<Recognition<E>> byClassOfGenerator() throws Refuted {
    search.refuteIfFewConjugates(
        search.generators().stream()
            .filter(generator -> !search.isIdentity(generator))
            .findFirst()
            .orElseThrow(() -> new Refuted(Proof.GROUP_ORDER, "its order is 1")));
    return Optional.empty();
  }

  /** Tells whether the orders of a few random elements all divide a number. */
  boolean sampledOrdersDivide(BigInteger exponent) {
    for (int sample = 0; sample < ORDER_SAMPLES; sample++) {
      if (!search.isIdentity(search.power(search.random(), exponent))) {
        return false;
      }
    }
    return true;
  }
}
