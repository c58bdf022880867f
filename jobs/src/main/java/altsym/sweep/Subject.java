package altsym.sweep;

import altsym.experiment.Algorithm;
import altsym.experiment.GroupFamily;
import altsym.experiment.Search;
import altsym.family.GroupExpression;
import altsym.family.Truth;
import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.perm.PermutationGroup;
import altsym.recognition.Verdict;
import altsym.runner.work.Seeds;
import altsym.sweep.plugin.Toolbox;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A group, or a family of groups, and the truth about it.
 *
 * @param name what the results call it; for an expression its text, and for a plug-in's family its
 *     name
 * @param words the arguments that give it to another command
 * @param given the group, unless each executor builds it for itself
 * @param expected the right verdict, if the user gave it
 */
public record Subject(
    String name, List<String> words, @Nullable BlackBoxGroup<?> given, @Nullable Verdict expected) {
  /** Returns the groups of an expression, which knows its own truth. */
  public static Subject of(GroupExpression expression) {
    return new Subject(expression.toString(), List.of(expression.toString()), null, null);
  }

  private Optional<GroupFamily> family(Toolbox toolbox) {
    return given == null ? toolbox.family(name) : Optional.empty();
  }

  private Optional<GroupExpression> expression(Toolbox toolbox) {
    return given == null && family(toolbox).isEmpty()
        ? Optional.of(GroupExpression.parse(name))
        : Optional.empty();
  }

  BlackBoxGroup<?> build(Toolbox toolbox, int n, long seed) {
    if (given != null) {
      return given;
    }
    Optional<GroupFamily> family = family(toolbox);
    return family.isPresent()
        ? family.get().build(n, seed)
        : GroupExpression.parse(name).build(n, seed);
  }

  boolean usesSeed(Toolbox toolbox) {
    return given == null && expression(toolbox).map(GroupExpression::usesSeed).orElse(true);
  }

  /** Returns text that changes if a file of the same name comes to hold another group. */
  String identity() {
    if (given == null) {
      return expected == null ? name : name + " (expecting " + expected + ")";
    }
    return "%s (fingerprint %s%s)"
        .formatted(
            name,
            Seeds.fingerprint(given.generators().toString()),
            expected == null ? "" : ", expecting " + expected);
  }

  /** Returns the n for a sweep that names no degrees. */
  int naturalDegree(Toolbox toolbox, Algorithm algorithm, boolean projective) {
    boolean needsDegree = isAtDegree(algorithm.goal());
    int degree = 0;
    Optional<GroupExpression> fixed =
        expression(toolbox).filter(expression -> !expression.usesDegree());
    if (given instanceof PermutationGroup permutations && !needsDegree) {
      degree = permutations.degree();
    } else if (fixed.isPresent()) {
      Truth truth = projective ? fixed.get().projectiveTruth(0) : fixed.get().truth(0);
      degree = needsDegree || truth.points() == 0 ? truth.degree() : truth.points();
    }
    if (degree == 0) {
      throw new BadInputException(algorithm.name() + " on " + name + " needs --degrees");
    }
    return degree;
  }

  private static boolean isAtDegree(Algorithm.Goal goal) {
    return goal == Algorithm.Goal.ISOMORPHISM_AT_DEGREE
        || goal == Algorithm.Goal.ALTERNATING_SUBGROUP;
  }

  /**
   * Returns the right answer to an algorithm's question, whose degree is 0 unless an answer must
   * name it.
   *
   * @throws BadInputException if nothing tells the answer
   */
  Search.Claim truth(Toolbox toolbox, Algorithm.Goal goal, int n, boolean projective) {
    if (expected != null) {
      return new Search.Claim(expected, 0);
    }
    Optional<Truth> known =
        expression(toolbox)
            .map(expression -> projective ? expression.projectiveTruth(n) : expression.truth(n));
    Optional<Search.Claim> type =
        known
            .map(truth -> new Search.Claim(verdict(truth.kind()), truth.degree()))
            .or(() -> family(toolbox).flatMap(family -> family.truth(n)));
    if (type.isEmpty()) {
      throw new BadInputException(
          "it is no expression, so give its truth by --expect symmetric, alternating or no");
    } else if (goal == Algorithm.Goal.ISOMORPHISM) {
      return type.get();
    } else if (goal == Algorithm.Goal.GIANT && known.isPresent()) {
      return new Search.Claim(verdict(known.get().giant()), 0);
    }
    int asked =
        goal == Algorithm.Goal.GIANT && build(toolbox, n, 0) instanceof PermutationGroup points
            ? points.degree()
            : n;
    return new Search.Claim(type.get().degree() == asked ? type.get().verdict() : Verdict.NO, 0);
  }

  private static Verdict verdict(Truth.Kind kind) {
    return switch (kind) {
      case SYMMETRIC -> Verdict.SYMMETRIC;
      case ALTERNATING -> Verdict.ALTERNATING;
      case NEITHER -> Verdict.NO;
    };
  }
}
