package altsym.internal.structure.domain;

import altsym.internal.number.Primes;
import altsym.structure.Level;
import altsym.structure.NamedLevel;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A layer that is a level of the structure domain.
 *
 * @param layer its place among the layers that are derived from its orbit
 * @param naturalAction whether a natural action lies on the way to it
 * @param localBound for a small level, proves the order of the part of the local group that the
 *     levels just above it leave
 */
public record LevelPlan(
    int layer,
    Level.Kind kind,
    int nodes,
    int degree,
    boolean naturalAction,
    Supplier<Optional<BigInteger>> localBound) {

  /** Returns the number of points. */
  public int size() {
    return nodes * degree;
  }

  /** Returns the prime of a level of signs or translations, and otherwise 0. */
  public int prime() {
    return kind == Level.Kind.PARITY || kind == Level.Kind.ABELIAN ? Primes.leastFactor(degree) : 0;
  }

  /** Returns the level as users see it, with nothing acting on it yet. */
  public NamedLevel trivial() {
    return NamedLevel.trivial(kind, nodes, degree, naturalAction);
  }
}
