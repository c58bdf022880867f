package altsym.internal.format.script;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One line of a language's table of operators.
 *
 * @param level higher ones bind tighter
 */
public record Operator(String symbol, int level, Fixity fixity, Operation operation) {
  /** How a chain of operators of one level is bracketed. */
  public enum Fixity {
    LEFT,
    RIGHT,
    /** A chain is an error. */
    NONE,
    PREFIX
  }

  /** What an operator does with a and b, or with a alone. */
  public enum Operation {
    ADD,
    SUBTRACT,
    NEGATE,
    /** a, then b. */
    MULTIPLY,
    /** b, then a. */
    COMPOSE,
    DIVIDE,
    INVERT,
    POWER,
    CONJUGATE,
    /** A power if b is a number, and else a conjugate. */
    POWER_OR_CONJUGATE,
    /** b as a member of a. */
    COERCE,
    RANGE,
    /** The function a of b. */
    APPLY,
    /** The function b of a. */
    PIPE,
    /** The function a of each item of b. */
    MAP,
    /** A comparison, or anything else whose result is no part of a group. */
    ASK
  }

  public static Operator left(String symbol, int level, Operation operation) {
    return new Operator(symbol, level, Fixity.LEFT, operation);
  }

  public static Operator right(String symbol, int level, Operation operation) {
    return new Operator(symbol, level, Fixity.RIGHT, operation);
  }

  public static Operator prefix(String symbol, int level, Operation operation) {
    return new Operator(symbol, level, Fixity.PREFIX, operation);
  }

  /**
   * Returns a table of the comparisons at level 1, + and − at 3, the sign at 5, and a language's
   * own. Of two symbols that start alike, the longer is tried first.
   */
  public static List<Operator> table(List<String> comparisons, Operator... own) {
    List<Operator> table = new ArrayList<>(List.of(own));
    for (String symbol : comparisons) {
      table.add(left(symbol, 1, Operation.ASK));
    }
    table.add(left("+", 3, Operation.ADD));
    table.add(left("-", 3, Operation.SUBTRACT));
    table.add(prefix("-", 5, Operation.NEGATE));
    table.sort(Comparator.comparingInt(operator -> -operator.symbol.length()));
    return List.copyOf(table);
  }
}
