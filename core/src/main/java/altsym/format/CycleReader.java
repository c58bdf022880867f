package altsym.format;

import org.jspecify.annotations.Nullable;

/** Reads cycles written side by side, with commas, semicolons or blanks between their points. */
final class CycleReader {
  private final Tokens tokens;
  private boolean singletonsAreMeant;
  private @Nullable Place runTogether;

  CycleReader(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Tells whether a cycle comes next, and not an expression in brackets such as (2*Z(3)). */
  boolean atCycle() {
    if (tokens.peek() != '(') {
      return false;
    }
    CleanText text = tokens.text;
    int at = 1;
    while (CleanText.isDigit(text.peek(at)) || Character.isWhitespace(text.peek(at))) {
      at++;
    }
    int next = text.peek(at);
    boolean number = text.peekLine(at).chars().anyMatch(CleanText::isDigit);
    return number
        ? "*+^".indexOf(next) < 0
        : !Tokens.startsWord(next) && next != '(' && next != '[' && next != '-';
  }

  SparsePermutation read() {
    Place start = tokens.place();
    Factors factors = new Factors();
    int[] first = cycle(factors);
    while (tokens.peek() == '(' && !tokens.atNewCell()) {
      cycle(factors);
    }
    SparsePermutation product = factors.product(start);
    return first.length == 1 && first[0] == product.extent.greatest()
        ? product.within(new Extent(Extent.UNKNOWN, first[0], Extent.Claim.IF_FROM_ZERO), start)
        : product;
  }

  private int[] cycle(Factors factors) {
    tokens.open('(');
    Place place = tokens.place();
    IntList points = new IntList();
    while (tokens.peek() != ')') {
      if (points.size() > 0 && !tokens.accept(',')) {
        tokens.accept(';');
      }
      if (!CleanText.isDigit(tokens.peek())) {
        throw tokens.expected(points.size() == 0 ? "a point" : "a point or ')'");
      }
      Extent.checkedPoint(points.size() + 1L, place);
      points.add(Extent.checkedPoint(tokens.digits(), tokens.place()));
    }
    tokens.close(')');
    int[] cycle = points.toArray();
    singletonsAreMeant |= cycle.length > 1;
    if (cycle.length == 1 && cycle[0] > 9 && runTogether == null) {
      runTogether = place;
    }
    factors.addCycle(cycle, place);
    return cycle;
  }

  /** Notes that the input is SymPy's, where (123) is the identity on 124 points. */
  void trustSingletons() {
    singletonsAreMeant = true;
  }

  /** Refuses input whose only cycles are like (123), which would else be the trivial group. */
  void requireSeparatedPoints() {
    if (runTogether != null && !singletonsAreMeant) {
      throw runTogether.refuse(
          "every cycle has just one point; write (1,2,3) for (123), and () for the identity");
    }
  }
}
