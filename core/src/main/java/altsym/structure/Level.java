package altsym.structure;

import java.math.BigInteger;
import java.util.Locale;

/**
 * One factor of the normal series that the structure domain gives: the group that the kernel on all
 * earlier levels induces on this one. A level has some nodes, which that kernel fixes, and each
 * node has the same number of children.
 *
 * @param orbit the least point of the orbit that the level belongs to, counted from 0
 * @param orbitSize the length of that orbit
 * @param nodes the number of nodes, such as the blocks of a block system
 * @param degree the number of children of each node
 * @param naturalAction whether the level comes from an action recovered from one on subsets, or
 *     from a product action
 * @param factors for an abelian or alternating level, its number of simple direct factors; for a
 *     small one, the number of nodes that can be moved while all before them stay fixed
 * @param order the order of the factor; those of all levels multiply to the order of the group
 */
public record Level(
    int orbit,
    int orbitSize,
    Kind kind,
    int nodes,
    int degree,
    boolean naturalAction,
    int factors,
    BigInteger order) {

  /** What acts on the children of a node. */
  public enum Kind {
    /** The sign of the permutation of a later level's children. */
    PARITY,
    /** The translations of a vector space over a prime field. */
    ABELIAN,
    /** The alternating group, of degree at least 8. */
    ALTERNATING,
    /** Even permutations in some other primitive group. */
    SMALL;

    /** Returns the spelling of the command line. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
