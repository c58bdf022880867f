package altsym.family;

import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.group.Internal;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * A group, or a family of groups in a variable n, written as text. docs/formats.md has the grammar.
 * Instances are immutable.
 *
 * <pre>{@code
 * GroupExpression family = GroupExpression.parse("scramble(sets(Sym(n), 2))");
 * BlackBoxGroup<?> group = family.build(12, seed);   // S_12 on 66 points
 * }</pre>
 */
public final class GroupExpression {
  private static final int LONGEST_QUOTE = 80;

  private final String text;
  private final IntFunction<Recipe> recipes;
  private final boolean usesDegree;
  private final boolean usesSeed;

  private GroupExpression(String text) {
    this.text = text;
    ExpressionParser parser = new ExpressionParser(text);
    recipes = parser.parse();
    usesDegree = parser.usesDegree();
    usesSeed = parser.usesSeed();
  }

  /**
   * Reads an expression.
   *
   * @throws BadInputException if the text is none, or is nested too deeply
   */
  public static GroupExpression parse(String text) {
    return naming(text, "", () -> new GroupExpression(text.strip()));
  }

  /**
   * Tells whether the text starts like an expression: a known name and an opening bracket.
   *
   * @hidden
   */
  @Internal
  public static boolean isExpression(String text) {
    int bracket = text.indexOf('(');
    String name = text.substring(0, Math.max(0, bracket)).strip();
    return ExpressionParser.NAMES.stream().anyMatch(name::equalsIgnoreCase);
  }

  /** Tells whether the variable n occurs. */
  public boolean usesDegree() {
    return usesDegree;
  }

  /**
   * Tells whether the generators depend on the seed.
   *
   * @hidden
   */
  @Internal
  public boolean usesSeed() {
    return usesSeed;
  }

  /**
   * Returns generators: a {@link altsym.perm.PermutationGroup} or a {@link
   * altsym.matrix.MatrixGroup}, with at least one generator. Equal arguments give equal groups.
   *
   * @param n the value of the variable, ignored if it does not occur
   * @param seed the seed for {@code scramble}
   * @throws BadInputException if an argument is out of range or the group beyond the limits, which
   *     is found before anything is built
   */
  public BlackBoxGroup<?> build(int n, long seed) {
    return naming(n, () -> recipes.apply(n).builder().apply(new SplittableRandom(seed)));
  }

  /**
   * Returns what is known of the group, without building it.
   *
   * @throws BadInputException if an argument is out of range or the group beyond the limits
   * @hidden
   */
  @Internal
  public Truth truth(int n) {
    return projectiveTruth(n).whole();
  }

  /**
   * Like {@link #truth}, for the group modulo its scalar matrices.
   *
   * @hidden
   */
  @Internal
  public Truth projectiveTruth(int n) {
    return naming(n, () -> recipes.apply(n).truth());
  }

  /** Returns the text that was parsed. */
  @Override
  public String toString() {
    return text;
  }

  private <T> T naming(int n, Supplier<T> work) {
    return naming(text, usesDegree ? " at n = " + n : "", work);
  }

  private static <T> T naming(String text, String detail, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException | ArithmeticException fault) {
      String shown =
          text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
      String cause = ExpressionParser.describe(fault);
      throw new BadInputException("the expression " + shown + detail + ": " + cause, fault);
    }
  }
}
