package altsym.structure;

import java.math.BigInteger;

/**
 * A layer that is a level of the structure domain.
 *
 * @param localBound for a small level, the number of even permutations in the local group
 */
record LevelPlan(Layer layer, Level.Kind kind, BigInteger localBound, Origin origin) {
  /** The orbit that a level belongs to, and whether a natural action lies on the way to it. */
  record Origin(int orbit, int orbitSize, boolean naturalAction) {}
}
