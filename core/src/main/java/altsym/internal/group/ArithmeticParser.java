package altsym.internal.group;

import altsym.group.BadInputException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.LongBinaryOperator;
import java.util.function.Supplier;

/**
 * Reads integer expressions in a variable n, such as {@code (n-1)/2}, for the grammars that extend
 * it. Division rounds down. The functions that it returns throw {@link ArithmeticException} for a
 * value beyond a long, or a division by 0.
 */
public abstract class ArithmeticParser {
  private static final int MAX_DEPTH = 64;

  private final String text;
  private int at;
  private int depth;
  private boolean usesDegree;

  protected ArithmeticParser(String text) {
    this.text = text;
  }

  /** Returns the words for a fault in reading or in evaluating. */
  public static String describe(RuntimeException fault) {
    return fault instanceof ArithmeticException
        ? "a number is beyond the limits, or divided by 0"
        : String.valueOf(fault.getMessage());
  }

  /** Tells whether n has been read. */
  public final boolean usesDegree() {
    return usesDegree;
  }

  protected final String text() {
    return text;
  }

  protected final int position() {
    return at;
  }

  protected final void rewind(int position) {
    at = position;
  }

  /** Reads letters and digits, perhaps none. */
  protected final String word() {
    skipBlanks();
    int start = at;
    while (at < text.length() && Character.isLetterOrDigit(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  protected final IntToLongFunction sum() {
    return sumOf(this::power);
  }

  /** Reads a sum that has no ^ outside brackets. */
  protected final IntToLongFunction sumWithoutPowers() {
    return sumOf(this::atom);
  }

  private IntToLongFunction sumOf(Supplier<IntToLongFunction> factor) {
    return chain(
        () -> chain(factor, "*", Math::multiplyExact, "/", Math::floorDiv),
        "+",
        Math::addExact,
        "-",
        Math::subtractExact);
  }

  /** Reads operands joined by two operators of equal rank, which apply from left to right. */
  private IntToLongFunction chain(
      Supplier<IntToLongFunction> operand,
      String symbol,
      LongBinaryOperator operator,
      String inverseSymbol,
      LongBinaryOperator inverse) {
    List<IntToLongFunction> operands = new ArrayList<>(List.of(operand.get()));
    List<LongBinaryOperator> operators = new ArrayList<>();
    for (boolean plain; (plain = accept(symbol)) || accept(inverseSymbol); ) {
      operators.add(plain ? operator : inverse);
      operands.add(operand.get());
    }
    return n -> {
      long value = operands.get(0).applyAsLong(n);
      for (int i = 0; i < operators.size(); i++) {
        value = operators.get(i).applyAsLong(value, operands.get(i + 1).applyAsLong(n));
      }
      return value;
    };
  }

  private IntToLongFunction power() {
    IntToLongFunction base = atom();
    if (!accept("^")) {
      return base;
    }
    enter();
    IntToLongFunction exponent = power();
    leave();
    return n -> raise(base.applyAsLong(n), exponent.applyAsLong(n));
  }

  /** Reads a number, n, or a sum in brackets. */
  protected final IntToLongFunction atom() {
    if (accept("(")) {
      enter();
      IntToLongFunction value = sum();
      leave();
      expect(")");
      return value;
    }
    if (accept("n") || accept("N")) {
      usesDegree = true;
      return n -> n;
    }
    int start = at;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    if (start == at) {
      throw expected("a positive number or n");
    }
    BigInteger number = new BigInteger(text.substring(start, at));
    return n -> number.longValueExact();
  }

  private static long raise(long base, long exponent) {
    if (exponent < 0 || exponent >= Long.SIZE) {
      throw new ArithmeticException();
    }
    return BigInteger.valueOf(base).pow((int) exponent).longValueExact();
  }

  /** Goes one level deeper. The limit keeps a text from overflowing the stack. */
  protected final void enter() {
    if (++depth > MAX_DEPTH) {
      throw new BadInputException("it is nested deeper than the limit of " + MAX_DEPTH);
    }
  }

  protected final void leave() {
    depth--;
  }

  private void skipBlanks() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }

  protected final boolean atEnd() {
    skipBlanks();
    return at == text.length();
  }

  protected final boolean accept(String symbol) {
    skipBlanks();
    boolean found = text.startsWith(symbol, at);
    at += found ? symbol.length() : 0;
    return found;
  }

  protected final void expect(String symbol) {
    if (!accept(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  protected final void expectEnd() {
    if (!atEnd()) {
      throw expected("the end");
    }
  }

  protected final BadInputException expected(String what) {
    return new BadInputException("expected " + what + " at character " + (at + 1));
  }
}
