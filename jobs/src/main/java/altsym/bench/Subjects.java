package altsym.bench;

import altsym.family.GroupExpression;
import altsym.group.BlackBoxGroup;
import altsym.internal.number.Primes;
import altsym.perm.PermutationGroup;
import altsym.recognition.Verdict;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The groups of the suites, with what their construction says of them. */
public final class Subjects {
  /** A group that is isomorphic to A_n or S_n. */
  public record Giant(String name, BlackBoxGroup<?> group, int degree, Verdict verdict) {}

  /** A permutation group of known order. */
  public record Ordered(String name, PermutationGroup group, BigInteger order) {}

  private Subjects() {}

  /** Always the same generators, so that two runs of a suite can be compared. */
  static BlackBoxGroup<?> scrambled(String expression) {
    return GroupExpression.parse("scramble(" + expression + ")").build(0, 1);
  }

  /** Returns a group whose expression has A_n or S_n inside some faithful representation. */
  static Giant giant(String expression) {
    int degree = GroupExpression.parse(expression).truth(0).degree();
    Verdict verdict = expression.contains("Sym") ? Verdict.SYMMETRIC : Verdict.ALTERNATING;
    return new Giant(expression, scrambled(expression), degree, verdict);
  }

  /** Returns the twelve groups of §3.8 of Conder's dissertation. */
  public static List<Giant> dissertation() {
    List<Giant> groups = new ArrayList<>();
    for (String shape : List.of("%s", "deleted(%s,3)", "deleted(%s,37)")) {
      for (String name : List.of("Alt(100)", "Alt(101)", "Sym(100)", "Sym(101)")) {
        groups.add(giant(shape.formatted(name)));
      }
    }
    return groups;
  }

  /** Returns groups of the shapes that the structure domain tells apart. */
  public static List<Ordered> orders() {
    BigInteger mathieu = BigInteger.valueOf(12 * 11 * 10 * 9 * 8);
    return List.of(
        ordered("Sym(1000)", factorial(1000)),
        ordered("Alt(3001)", factorial(3001).shiftRight(1)),
        wreath(30, 30),
        wreath(100, 100),
        wreath(3, 200),
        ordered("wreath(wreath(Sym(10),Sym(10)),Sym(10))", factorial(10).pow(111)),
        ordered("wreath(Mathieu(12),Sym(30))", mathieu.pow(30).multiply(factorial(30))),
        ordered(
            "wreath(diagonal(Sym(50),2),Sym(10))", factorial(50).pow(10).multiply(factorial(10))),
        ordered("sets(Sym(100),2)", factorial(100)),
        ordered("power(Sym(16),Sym(3))", factorial(16).pow(3).multiply(factorial(3))),
        ordered("Mathieu(24)", BigInteger.valueOf(24L * 23 * 22 * 21 * 20 * 48)),
        ordered("PSL2(9973)", BigInteger.valueOf(9974L * 9973 * 9972 / 2)));
  }

  /** Returns S_m wr S_k on mk points. */
  public static Ordered wreath(int block, int blocks) {
    return ordered(
        "wreath(Sym(%d),Sym(%d))".formatted(block, blocks),
        factorial(block).pow(blocks).multiply(factorial(blocks)));
  }

  private static Ordered ordered(String expression, BigInteger order) {
    return new Ordered(expression, (PermutationGroup) scrambled(expression), order);
  }

  private static BigInteger factorial(int degree) {
    return Primes.factorial(degree);
  }
}
