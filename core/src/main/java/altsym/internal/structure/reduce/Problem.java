package altsym.internal.structure.reduce;

import altsym.internal.perm.Cells;
import altsym.internal.perm.Incidence;
import altsym.internal.structure.factor.Composer;
import altsym.internal.structure.simple.Composition;
import altsym.perm.PermutationGroup;
import altsym.structure.Analysis;
import altsym.structure.Method;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A group that waits for one of the {@link Reductions}, with what several of them need to know. */
final class Problem {
  /** Parts of up to so many points often recur, and are looked up among those that are done. */
  private static final int SHARED_DEGREE = 64;

  final PermutationGroup group;

  /** The number of reductions that led here. */
  final int depth;

  private final Reductions reductions;
  private final Map<PermutationGroup, Analysis> done;
  private @Nullable Incidence arrows;
  private @Nullable Cells orbits;
  private @Nullable List<ShortCycle> transpositions;

  Problem(PermutationGroup group, Reductions reductions) {
    this(group, 0, reductions, new ConcurrentHashMap<>());
  }

  private Problem(
      PermutationGroup group,
      int depth,
      Reductions reductions,
      Map<PermutationGroup, Analysis> done) {
    this.group = group;
    this.depth = depth;
    this.reductions = reductions;
    this.done = done;
  }

  Incidence arrows() {
    if (arrows == null) {
      arrows = new Incidence(group);
    }
    return arrows;
  }

  Cells orbits() {
    if (orbits == null) {
      orbits = new Cells(group.degree(), arrows().orbits().classes());
    }
    return orbits;
  }

  /** Returns the transpositions that are powers of generators. */
  List<ShortCycle> transpositions() {
    if (transpositions == null) {
      transpositions = ShortCycle.amongPowers(group, 2);
    }
    return transpositions;
  }

  boolean takesShortCuts() {
    return reductions.takesShortCuts();
  }

  long seed() {
    return reductions.seed();
  }

  Composer composer() {
    return new Composition(new Reductions(Method.AUTO, seed()), seed());
  }

  /** Analyses a group that this one has been reduced to. */
  Analysis analyse(PermutationGroup smaller) {
    return Reductions.any(new Problem(smaller, depth + 1, reductions, done));
  }

  /** Returns the problem of the same group on better generators. */
  Problem onGenerators(PermutationGroup same) {
    return new Problem(same, depth + 1, reductions, done);
  }

  /** Analyses a direct part, whose generators have connected supports. */
  Analysis analysePart(PermutationGroup part) {
    if (part.degree() > SHARED_DEGREE) {
      return Reductions.connected(new Problem(part, depth, reductions, done));
    }
    Analysis analysis = done.get(part);
    if (analysis == null) {
      // Its depth must not depend on where it was met first.
      analysis = Reductions.connected(new Problem(part, 1, reductions, done));
      done.put(part, analysis);
    }
    return analysis;
  }

  /** Returns the way to analyse any group on its structure domain, without reductions. */
  Function<PermutationGroup, Analysis> unreduced() {
    Reductions same = reductions;
    return other -> same.unreduced(other, Optional.empty());
  }

  /** Analyses this group on its structure domain, once its order is known. */
  Analysis unreduced(BigInteger order) {
    return reductions.unreduced(group, Optional.of(order));
  }

  /** Returns the way to analyse this group again, by methods that answer every question. */
  Function<BigInteger, Analysis> withoutShortCuts() {
    // The function must not hold this problem, whose indexes are as large as the generators.
    PermutationGroup same = group;
    Reductions full = reductions.withoutShortCuts();
    return order -> full.analyse(same);
  }
}
