package altsym.internal.structure.reduce;

import altsym.internal.group.Word;
import altsym.internal.perm.Incidence;
import altsym.internal.structure.proof.ConjugateCycles;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A transposition or 3-cycle that is a member, for it is a power of a generator or of a commutator.
 *
 * @param points in the order of the cycle
 * @param word makes its word from those of the generators
 */
record ShortCycle(List<Integer> points, Function<List<Word>, Word> word) {

  /**
   * Commutators are formed only of generators that move up to so many points. That keeps the search
   * linear, and larger ones seldom overlap in so little as gives a 3-cycle.
   */
  private static final int SMALL_SUPPORT = 48;

  /** Returns those of a prime length that are powers of the generators. */
  static List<ShortCycle> amongPowers(PermutationGroup group, int prime) {
    List<ShortCycle> found = new ArrayList<>();
    for (int index = 0; index < group.generators().size(); index++) {
      int number = index;
      power(group.generators().get(index), prime, words -> words.get(number)).ifPresent(found::add);
    }
    return found;
  }

  /** Returns some 3-cycles: powers of generators, and of commutators where those leave a gap. */
  static List<ShortCycle> threeCycles(PermutationGroup group, Incidence arrows) {
    List<ShortCycle> found = new ArrayList<>(amongPowers(group, 3));
    BitSet covered = new BitSet();
    found.forEach(cycle -> cycle.points().forEach(covered::set));
    int[] sizes = group.generators().stream().mapToInt(x -> Images.support(x).length).toArray();
    for (int point = 0; point < group.degree(); point++) {
      for (int arrow = arrows.first(point) + 1; arrow < arrows.end(point); arrow++) {
        int a = arrows.generator(arrow - 1);
        int b = arrows.generator(arrow);
        if (!covered.get(point) && Math.max(sizes[a], sizes[b]) <= SMALL_SUPPORT) {
          power(
                  Images.commutator(group.generators().get(a), group.generators().get(b)),
                  3,
                  words -> Word.freeGroup(words).commutator(words.get(a), words.get(b)))
              .filter(found::add)
              .ifPresent(cycle -> cycle.points().forEach(covered::set));
        }
      }
    }
    return found;
  }

  private static Optional<ShortCycle> power(
      Permutation element, int prime, Function<List<Word>, Word> word) {
    List<int[]> cycles = Images.cycles(element);
    if (!ConjugateCycles.hasCycleAsPower(cycles, prime)) {
      return Optional.empty();
    }
    if (cycles.size() == 1) {
      return Optional.of(new ShortCycle(Arrays.stream(cycles.get(0)).boxed().toList(), word));
    }
    BigInteger exponent = element.order().divide(BigInteger.valueOf(prime));
    int[] points = Images.cycles(element.power(exponent)).get(0);
    return Optional.of(
        new ShortCycle(
            Arrays.stream(points).boxed().toList(),
            words -> Word.freeGroup(words).power(word.apply(words), exponent)));
  }
}
