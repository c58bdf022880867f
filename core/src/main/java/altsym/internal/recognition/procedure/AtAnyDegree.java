package altsym.internal.recognition.procedure;

import static altsym.internal.recognition.search.Method.ALWAYS;

import altsym.internal.recognition.rate.MissRates;
import altsym.internal.recognition.search.Method;
import altsym.internal.recognition.search.Refuted;
import altsym.internal.recognition.search.SmallGroups;
import altsym.internal.recognition.search.TracedGroup;
import altsym.internal.recognition.search.UnknownDegreeSearch;
import altsym.recognition.Recognition;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** Decides whether a group is A_n or S_n for any n up to the bound of its search. */
final class AtAnyDegree<E> extends Recogniser<E> {
  private final UnknownDegreeSearch<E> unknown;
  private final boolean fastPass;

  AtAnyDegree(TracedGroup<E> search, Question question, boolean fastPass) {
    this(search, question, fastPass, new UnknownDegreeSearch<>(search, search.degreeBound()));
  }

  private AtAnyDegree(
      TracedGroup<E> search, Question question, boolean fastPass, UnknownDegreeSearch<E> unknown) {
    super(search, question);
    this.fastPass = fastPass;
    this.unknown = unknown;
  }

  @Override
  List<Method<Recognition<E>>> opening() {
    return List.of(
        new Method<>("short-cuts", this::looksInside, () -> byShortCut(search.degreeBound())),
        new Method<>("degree-from-order", this::hasKnownOrder, this::atDegreeOfOrder),
        new Method<>("list-elements", ALWAYS, this::byListing),
        new Method<>("refutations", ALWAYS, this::byClassOfGenerator));
  }

  @Override
  List<Method<Recognition<E>>> everyRound() {
    return List.of(
        new Method<>("fast-pass", () -> fastPass, () -> unknown.pass(round).map(this::yes)),
        new Method<>("each-degree", ALWAYS, () -> unknown.tryEachDegree(round).map(this::yes)));
  }

  @Override
  MissRates rates() {
    return UnknownDegreeSearch.RATES;
  }

  @Override
  Recogniser<E> copyOn(TracedGroup<E> other) {
    return new AtAnyDegree<>(other, question, fastPass, unknown.copy(other));
  }

  private Optional<Recognition<E>> atDegreeOfOrder() throws Refuted {
    AtDegree<E> atDegree = new AtDegree<>(search, question, degreeByOrder());
    atDegree.order = order;
    return Optional.of(atDegree.run());
  }

  /** Settles the degrees up to 6, whose groups all pass the test on orders. */
  private Optional<Recognition<E>> byListing() throws Refuted {
    Optional<SmallGroups<E>> small =
        sampledOrdersDivide(BigInteger.valueOf(SmallGroups.EXPONENT))
            ? SmallGroups.enumerate(search)
            : Optional.empty();
    return small.isEmpty()
        ? Optional.empty()
        : Optional.of(yes(small.get().recognise(options::admits)));
  }
}
