package altsym.sweep;

import altsym.family.GroupExpression;
import altsym.family.Truth;
import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.internal.recognition.procedure.Procedure;
import altsym.perm.PermutationGroup;
import altsym.recognition.Verdict;
import altsym.runner.work.Seeds;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A group, or a family of groups, and the truth about it.
 *
 * @param name what the results call it; for an expression, its text
 * @param words the arguments that give it to another command
 * @param given the group, unless it is an expression, which each executor builds for itself
 * @param expected the right verdict for a given group
 */
public record Subject(
    String name, List<String> words, @Nullable BlackBoxGroup<?> given, @Nullable Verdict expected) {
  /** Returns the groups of an expression, which knows its own truth. */
  public static Subject of(GroupExpression expression) {
    return new Subject(expression.toString(), List.of(expression.toString()), null, null);
  }

  private GroupExpression expression() {
    return GroupExpression.parse(name);
  }

  private Truth known(int n, boolean projective) {
    return projective ? expression().projectiveTruth(n) : expression().truth(n);
  }

  BlackBoxGroup<?> build(int n, long seed) {
    return given != null ? given : expression().build(n, seed);
  }

  boolean usesSeed() {
    return given == null && expression().usesSeed();
  }

  /** Returns text that changes if a file of the same name comes to hold another group. */
  String identity() {
    return given == null
        ? name
        : name
            + " (fingerprint "
            + Seeds.fingerprint(given.generators().toString())
            + ", expecting "
            + expected
            + ")";
  }

  /** Returns the n for a sweep that names no degrees. */
  int naturalDegree(Procedure algorithm, boolean projective) {
    boolean needsDegree = algorithm == Procedure.RECOGNISE || algorithm == Procedure.GENERATORS;
    int degree = 0;
    if (given instanceof PermutationGroup permutations && !needsDegree) {
      degree = permutations.degree();
    } else if (given == null && !expression().usesDegree()) {
      Truth truth = known(0, projective);
      degree = needsDegree || truth.points() == 0 ? truth.degree() : truth.points();
    }
    if (degree == 0) {
      throw new BadInputException(algorithm + " on " + name + " needs --degrees");
    }
    return degree;
  }

  /** Returns the right answer: {@link Verdict#NO}, or one of the positive verdicts. */
  Verdict truth(Procedure algorithm, int n, boolean projective) {
    if (expected != null) {
      return expected;
    }
    Truth truth = known(n, projective);
    Truth.Kind kind =
        switch (algorithm) {
          case GIANT, GIANT_CLASSIC -> truth.giant();
          case RECOGNISE_UNKNOWN, RECOGNISE_CENSUS -> truth.kind();
          case GENERATORS, RECOGNISE -> truth.degree() == n ? truth.kind() : Truth.Kind.NEITHER;
        };
    return switch (kind) {
      case SYMMETRIC -> Verdict.SYMMETRIC;
      case ALTERNATING -> Verdict.ALTERNATING;
      case NEITHER -> Verdict.NO;
    };
  }

  /**
   * Returns the degree that a positive answer must name, or 0 if that is not known or not asked.
   */
  int trueDegree(Procedure algorithm, int n, boolean projective) {
    return (algorithm == Procedure.RECOGNISE_UNKNOWN || algorithm == Procedure.RECOGNISE_CENSUS)
            && given == null
        ? known(n, projective).degree()
        : 0;
  }
}
