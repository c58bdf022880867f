package altsym.family;

import altsym.group.BadInputException;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.LongBinaryOperator;
import java.util.function.LongFunction;

/** Turns the text of an expression into a function from n to a recipe, by recursive descent. */
final class ExpressionParser {
  static final List<String> NAMES =
      List.of(
          "Sym",
          "Alt",
          "Cyclic",
          "Mathieu",
          "PSL2",
          "sets",
          "wreath",
          "power",
          "direct",
          "diagonal",
          "matrices",
          "deleted",
          "spin",
          "spinminus",
          "scalars",
          "scramble");

  private static final int MAX_DEPTH = 64;
  private static final int MAX_LENGTH = 4096;

  private final String text;
  private int at;
  private int depth;
  private boolean usesDegree;
  private boolean usesSeed;

  ExpressionParser(String text) {
    this.text = text;
  }

  IntFunction<Recipe> parse() {
    if (text.length() > MAX_LENGTH) {
      throw new BadInputException("it is longer than the limit of " + MAX_LENGTH + " characters");
    }
    IntFunction<Recipe> group = group();
    skipBlanks();
    if (at < text.length()) {
      throw expected("the end");
    }
    return group;
  }

  boolean usesDegree() {
    return usesDegree;
  }

  boolean usesSeed() {
    return usesSeed;
  }

  private IntFunction<Recipe> group() {
    skipBlanks();
    int start = at;
    while (at < text.length() && Character.isLetterOrDigit(text.charAt(at))) {
      at++;
    }
    String name = text.substring(start, at);
    if (NAMES.stream().noneMatch(name::equalsIgnoreCase)) {
      at = start;
      throw expected("one of " + String.join(", ", NAMES));
    }
    expect('(');
    enter();
    IntFunction<Recipe> group =
        switch (name.toLowerCase(Locale.ROOT)) {
          case "sym" -> ofNumber(NamedGroups::symmetric);
          case "alt" -> ofNumber(NamedGroups::alternating);
          case "cyclic" -> ofNumber(NamedGroups::cyclic);
          case "mathieu" -> ofNumber(NamedGroups::mathieu);
          case "psl2" -> ofNumber(NamedGroups::projective);
          case "sets" -> ofGroupAndNumber(Subsets::of);
          case "diagonal" -> ofGroupAndNumber(Products::diagonal);
          case "matrices" -> ofGroupAndNumber(Modules::permutation);
          case "deleted" -> ofGroupAndNumber(Modules::deleted);
          case "spin" -> ofGroupAndNumber(DoubleCovers::plus);
          case "spinminus" -> ofGroupAndNumber(DoubleCovers::minus);
          case "scalars" -> ofGroupAndNumber(Modules::withScalars);
          case "wreath" -> ofTwoGroups(Products::wreath);
          case "power" -> ofTwoGroups(Products::power);
          case "direct" -> ofTwoGroups(Products::direct);
          default -> scrambled();
        };
    depth--;
    expect(')');
    return group;
  }

  private IntFunction<Recipe> ofNumber(LongFunction<Recipe> construction) {
    IntToLongFunction number = sum();
    return n -> construction.apply(number.applyAsLong(n));
  }

  private IntFunction<Recipe> ofGroupAndNumber(BiFunction<Recipe, Long, Recipe> construction) {
    IntFunction<Recipe> group = group();
    expect(',');
    IntToLongFunction number = sum();
    return n -> construction.apply(group.apply(n), number.applyAsLong(n));
  }

  private IntFunction<Recipe> ofTwoGroups(BinaryOperator<Recipe> construction) {
    IntFunction<Recipe> first = group();
    expect(',');
    IntFunction<Recipe> second = group();
    return n -> construction.apply(first.apply(n), second.apply(n));
  }

  private IntFunction<Recipe> scrambled() {
    usesSeed = true;
    IntFunction<Recipe> group = group();
    return n -> Scrambler.of(group.apply(n));
  }

  private IntToLongFunction sum() {
    IntToLongFunction value = product();
    while (true) {
      if (accept('+')) {
        value = combine(value, product(), Math::addExact);
      } else if (accept('-')) {
        value = combine(value, product(), Math::subtractExact);
      } else {
        return value;
      }
    }
  }

  private IntToLongFunction product() {
    IntToLongFunction value = power();
    while (true) {
      if (accept('*')) {
        value = combine(value, power(), Math::multiplyExact);
      } else if (accept('/')) {
        value = combine(value, power(), Math::floorDiv);
      } else {
        return value;
      }
    }
  }

  private IntToLongFunction power() {
    enter();
    IntToLongFunction base = atom();
    IntToLongFunction value = accept('^') ? combine(base, power(), ExpressionParser::raise) : base;
    depth--;
    return value;
  }

  private IntToLongFunction atom() {
    if (accept('(')) {
      IntToLongFunction value = sum();
      expect(')');
      return value;
    }
    if (accept('n') || accept('N')) {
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

  private static IntToLongFunction combine(
      IntToLongFunction left, IntToLongFunction right, LongBinaryOperator operator) {
    return n -> operator.applyAsLong(left.applyAsLong(n), right.applyAsLong(n));
  }

  private void enter() {
    if (++depth > MAX_DEPTH) {
      throw new BadInputException("it is nested deeper than the limit of " + MAX_DEPTH);
    }
  }

  private void skipBlanks() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }

  private boolean accept(char symbol) {
    skipBlanks();
    boolean found = at < text.length() && text.charAt(at) == symbol;
    if (found) {
      at++;
    }
    return found;
  }

  private void expect(char symbol) {
    if (!accept(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  private BadInputException expected(String what) {
    return new BadInputException("expected " + what + " at character " + (at + 1));
  }
}
