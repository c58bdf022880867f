package altsym.internal.structure.reduce;

import altsym.internal.perm.Incidence;
import altsym.internal.structure.question.NormalClosure;
import altsym.internal.structure.question.SeriesAnalysis;
import altsym.internal.task.Cancellation;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.structure.Analyser;
import altsym.structure.Analysis;
import altsym.structure.Method;
import altsym.structure.Subgroup;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Applies exact reductions for as long as one applies, and leaves what remains to the structure
 * domain. Each takes time about linear in the text of the generators, and none draws at random.
 */
public final class Reductions implements Analyser {
  /** Parts of up to so many points are looked up among those that are done. */
  private static final int SHARED_DEGREE = 64;

  /** Keeps a group that gives way only a little at a time from taking quadratic time. */
  private static final int DEEPEST = 200;

  private final Method method;
  private final long seed;

  /** Prepares for any method but Schreier-Sims. */
  public Reductions(Method method, long seed) {
    this.method = method;
    this.seed = seed;
  }

  @Override
  public Analysis analyse(PermutationGroup group) {
    return new Run().split(group, 0);
  }

  @Override
  public Subgroup normalClosure(
      PermutationGroup group, Analysis analysis, List<Permutation> elements) {
    return NormalClosure.of(group, analysis, elements, this, seed);
  }

  private Analysis unreduced(PermutationGroup group) {
    return new SeriesAnalysis(group, method, seed, new Reductions(Method.AUTO, seed));
  }

  /** The reduction of one group, in which equal parts share their analysis. */
  private final class Run {
    private final Map<PermutationGroup, Analysis> done = new ConcurrentHashMap<>();

    Analysis split(PermutationGroup group, int depth) {
      return DirectProduct.of(
          group, UnaryOperator.identity(), part -> shared(part, depth), depth == 0);
    }

    private Analysis shared(PermutationGroup part, int depth) {
      if (part.degree() > SHARED_DEGREE) {
        return connected(part, depth);
      }
      Analysis analysis = done.get(part);
      if (analysis == null) {
        analysis = connected(part, 1);
        done.put(part, analysis);
      }
      return analysis;
    }

    private Analysis connected(PermutationGroup group, int depth) {
      Cancellation.check();
      if (depth >= DEEPEST) {
        return unreduced(group);
      }
      Function<PermutationGroup, Analysis> next = smaller -> split(smaller, depth + 1);
      Incidence arrows = new Incidence(group);
      List<ShortCycle> transpositions = ShortCycle.amongPowers(group, 2);
      Function<List<ShortCycle>, Optional<Analysis>> byClasses =
          cycles ->
              cycles.isEmpty()
                  ? Optional.empty()
                  : Optional.of(
                      new GiantClasses(group, arrows, cycles, next, Reductions.this::unreduced));
      // A few transpositions among tangled generators would peel off only a few points.
      boolean mostly = 4 * transpositions.size() >= group.generators().size();
      return byClasses
          .apply(mostly ? transpositions : List.of())
          .or(() -> CopiedOrbits.of(group, arrows, next))
          .or(
              () ->
                  Untangling.of(group)
                      .map(
                          better ->
                              DirectProduct.of(
                                  better.group(),
                                  better::words,
                                  part -> shared(part, depth + 1),
                                  false)))
          .or(() -> byClasses.apply(transpositions))
          .or(() -> byClasses.apply(ShortCycle.threeCycles(group, arrows)))
          .orElseGet(() -> unreduced(group));
    }
  }
}
