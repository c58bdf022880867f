package altsym.internal.structure.proof;

import altsym.internal.number.Primes;
import altsym.internal.perm.Cells;
import altsym.internal.task.Cancellation;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.structure.CompositionFactor;
import altsym.structure.NamedLevel;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The proof that a group holds the socle of its action on an orbit, acting on that orbit alone.
 *
 * <p><b>Statement.</b> Let the group that G induces on an orbit Ω have a single minimal normal
 * subgroup N, which is not abelian. If for each other orbit some member is trivial there but not on
 * Ω, then G holds N, acting trivially on all other orbits.
 *
 * <p><b>Proof.</b> The kernel on another orbit induces a nontrivial normal subgroup on Ω, and so
 * all of N. The commutator of two such kernels lies in both, and still induces [N, N] = N.
 *
 * <p>The members come from orders: if a prime power divides an element's order on Ω, but not that
 * on the other orbit, then one of its powers will do.
 */
public final class IndependentOrbits {
  /** For each orbit, a bit for each pair of a member and a prime power that divides its order. */
  private final long[][] divisors;

  /** Takes the orbits of a group, and any of its members. */
  public IndependentOrbits(Cells orbits, Iterator<Permutation> members) {
    List<BitSet> bits = Stream.generate(BitSet::new).limit(orbits.count()).toList();
    int used = 0;
    while (members.hasNext()) {
      Cancellation.check();
      Map<Integer, Integer> bitOfPower = new HashMap<>();
      int first = used;
      for (int[] cycle : Images.cycles(members.next())) {
        for (int rest = cycle.length, prime; rest > 1; rest /= prime) {
          prime = Primes.leastFactor(rest);
          int bit =
              bitOfPower.computeIfAbsent(Primes.part(rest, prime), q -> first + bitOfPower.size());
          bits.get(orbits.cellOf(cycle[0])).set(bit);
        }
      }
      used += bitOfPower.size();
    }
    int words = used / Long.SIZE + 1;
    divisors =
        bits.stream().map(each -> Arrays.copyOf(each.toLongArray(), words)).toArray(long[][]::new);
  }

  /** Tells whether a power of one of the members moves an orbit, and is trivial on another. */
  public boolean separates(int moved, int fixed) {
    for (int word = 0; word < divisors[moved].length; word++) {
      if ((divisors[moved][word] & ~divisors[fixed][word]) != 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Tells whether the factor at the last level of a transitive group is such an N. It is if it is
   * T^k, for a simple group T that is not abelian, with one T at each of the k nodes, and if T is
   * not regular there. For the group at a node is primitive, so nothing else centralises T.
   */
  public static boolean isSocle(NamedLevel last) {
    if (last.factors().size() != 1) {
      return false;
    }
    CompositionFactor simple = last.factors().get(0);
    return !simple.isCyclic()
        && simple.multiplicity() == last.level().nodes()
        && last.level().factors() == last.level().nodes()
        && !simple.order().equals(BigInteger.valueOf(last.level().degree()));
  }
}
