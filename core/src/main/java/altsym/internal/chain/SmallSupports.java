package altsym.internal.chain;

import altsym.internal.chain.WordTable.Entry;
import altsym.internal.group.Word;
import altsym.internal.perm.Partition;
import altsym.internal.task.Cancellation;
import altsym.perm.Images;
import altsym.perm.Permutation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Looks for elements with short words that move few points: powers of prime order, first of the
 * shortest words, and then of commutators of the best so far with their own conjugates.
 */
final class SmallSupports {

  /**
   * So many are handed on. The conjugates of each are searched, so more would cost in proportion.
   */
  private static final int KEPT = 40;

  /**
   * A commutator makes a word about four times as long, so after so many they are too long to help.
   */
  private static final int ROUNDS = 4;

  /** So many are shrunk further in a round. */
  private static final int SHRUNK = 12;

  private final int[] orbitOf;

  /** The shortest of each kind. */
  private final Map<Kind, Entry> found = new LinkedHashMap<>();

  private record Kind(int moved, int prime, BitSet orbits) {}

  private SmallSupports(int[] orbitOf) {
    this.orbitOf = orbitOf;
  }

  /**
   * Returns some of different kinds, those that move the fewest points first.
   *
   * @param ball the elements with the shortest words, which include the generators
   * @param conjugators how many of those are tried in one commutator's place
   */
  static List<Entry> among(List<Entry> ball, long conjugators) {
    Partition orbits = new Partition(ball.get(0).permutation().degree());
    ball.stream().filter(x -> x.length() == 1).forEach(x -> orbits.mergeCycles(x.permutation()));
    SmallSupports search = new SmallSupports(orbits.labels());
    ball.forEach(search::addPowers);
    Set<Entry> shrunk = new HashSet<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (Entry entry : search.best().filter(shrunk::add).limit(SHRUNK).toList()) {
        Cancellation.check();
        Entry inverse = entry.inverse();
        ball.stream()
            .limit(conjugators)
            .forEach(by -> search.addPowers(inverse.times(entry.conjugate(entry.conjugate(by)))));
      }
    }
    return search.best().limit(KEPT).toList();
  }

  /** Takes the best for each set of orbits before the second best for any. */
  private Stream<Entry> best() {
    Map<BitSet, Integer> seen = new HashMap<>();
    Map<Kind, Integer> rank = new LinkedHashMap<>();
    found.keySet().stream()
        .sorted(Comparator.comparingInt(Kind::moved).thenComparingInt(Kind::prime))
        .forEach(
            kind -> rank.put(kind, kind.moved() + 4 * seen.merge(kind.orbits(), 1, Integer::sum)));
    return rank.keySet().stream().sorted(Comparator.comparing(rank::get)).map(found::get);
  }

  private void addPowers(Entry entry) {
    BigInteger order = entry.permutation().order();
    for (int prime : new int[] {2, 3, 5}) {
      BigInteger[] exponent = order.divideAndRemainder(BigInteger.valueOf(prime));
      double length = exponent[0].doubleValue() * entry.length();
      if (exponent[1].signum() == 0 && length < ShortWords.LONGEST / 8.0) {
        Permutation power = entry.permutation().power(exponent[0]);
        BitSet orbits = new BitSet();
        int[] support = Images.support(power);
        Arrays.stream(support).forEach(point -> orbits.set(orbitOf[point]));
        Kind kind = new Kind(support.length, prime, orbits);
        Entry held = found.get(kind);
        if (2 * support.length <= power.degree() + 4 && (held == null || held.length() > length)) {
          Word word = Word.freeGroup(List.of()).power(entry.word(), exponent[0]);
          found.put(kind, new Entry(Images.compact(power), word, (long) length));
        }
      }
    }
  }
}
