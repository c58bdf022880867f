package altsym.internal.recognition.map;

import altsym.group.BlackBoxGroup;
import altsym.perm.Images;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Finds where a black-box element sends the point 0 or 1, from which 3-cycles commute: Algorithms 6
 * and 8 of the dissertation from degree 11, and the test of Algorithm 10 below.
 *
 * <p>A 3-cycle on the first five points is named by the bits of its support. For an element outside
 * S_n the answer is missing or meaningless.
 */
final class PointLocator<E> {

  /** The test of Algorithm 8 needs five 3-cycles that meet only in one point. */
  private static final int LEAST_COVERED_DEGREE = 11;

  /** The ten sets of three among the first five points. */
  private static final int[] TRIPLES =
      IntStream.range(0, 32).filter(bits -> Integer.bitCount(bits) == 3).toArray();

  /** For the points 0 and 1, two triples that meet in that point alone. */
  private static final int[][] CROSSING = {{0b00111, 0b11001}, {0b00111, 0b11010}};

  private final AlternatingWords<E> words;
  private final BlackBoxGroup<E> group;
  private final int degree;

  /**
   * The points are cut into <em>runs</em> of five. Entry 2j + b is the product of the 5-cycles on
   * the runs whose number has b in its bit j, so each bit of an image's run takes one test.
   */
  private final List<E> cover = new ArrayList<>();

  PointLocator(AlternatingWords<E> words) {
    this.words = words;
    group = words.group();
    degree = words.degree();
    if (degree >= LEAST_COVERED_DEGREE) {
      coverDomain();
    }
  }

  private void coverDomain() {
    int runs = degree / 5;
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(runs - 1);
    for (int entry = 0; entry < 2 * bits; entry++) {
      cover.add(group.identity());
    }
    for (int run = 0; run < runs; run++) {
      int[] cycle = Images.identity(degree);
      for (int offset = 0; offset < 5; offset++) {
        cycle[5 * run + offset] = 5 * run + (offset + 1) % 5;
      }
      E element = words.evaluate(cycle);
      for (int bit = 0; bit < bits; bit++) {
        int entry = 2 * bit + ((run >> bit) & 1);
        cover.set(entry, group.multiply(cover.get(entry), element));
      }
    }
  }

  /** Returns the images of the points 0 and 1, or fewer where the search fails. */
  int[] locate(E element, E inverse) {
    Map<Integer, E> known = new HashMap<>();
    IntFunction<E> moved =
        triple ->
            known.computeIfAbsent(
                triple,
                bits -> group.multiply(group.multiply(inverse, threeCycle(bits, 0)), element));
    return IntStream.of(0, 1).flatMap(point -> locate(point, moved).stream()).toArray();
  }

  private OptionalInt locate(int point, IntFunction<E> moved) {
    List<E> crossing = IntStream.of(CROSSING[point]).mapToObj(moved).toList();
    if (cover.isEmpty()) {
      return IntStream.range(0, degree)
          .filter(target -> crossing.stream().allMatch(cycle -> movesAtSmallDegree(cycle, target)))
          .findFirst();
    }
    int run = 0;
    for (int bit = 0; 2 * bit < cover.size(); bit++) {
      run |= bitOfRun(point, bit, moved) << bit;
    }
    int covered = degree - degree % 5;
    return IntStream.concat(
            IntStream.range(5 * run, Math.min(covered, 5 * run + 5)),
            IntStream.range(covered, degree))
        .filter(target -> allMove(crossing, target))
        .findFirst();
  }

  /** The two halves of the cover are disjoint, so three of any five points avoid one of them. */
  private int bitOfRun(int point, int bit, IntFunction<E> moved) {
    for (int triple : TRIPLES) {
      for (int value = 0; value < 2; value++) {
        E half = cover.get(2 * bit + value);
        if (commute(half, moved.apply(triple))) {
          int withoutLowest = triple & (triple - 1);
          int withPoint = withoutLowest | (1 << point);
          boolean avoids = ((triple >> point) & 1) == 1 || commute(half, moved.apply(withPoint));
          return avoids ? 1 - value : value;
        }
      }
    }
    return 0;
  }

  /** Of five 3-cycles that meet only in the target, one that avoids it commutes with two. */
  private boolean allMove(List<E> cycles, int target) {
    int[] commuting = new int[cycles.size()];
    for (int step = 1; step < 10; step += 2) {
      E probe = words.threeCycle(target, (target + step) % degree, (target + step + 1) % degree);
      for (int index = 0; index < commuting.length; index++) {
        if (commute(probe, cycles.get(index)) && ++commuting[index] > 1) {
          return false;
        }
      }
    }
    return true;
  }

  /** Compares a 3-cycle with those on the five points from the target on (Theorem 3.5.2). */
  private boolean movesAtSmallDegree(E cycle, int target) {
    int[] shared = new int[2];
    for (int index = 0; index < 2; index++) {
      E probe = threeCycle(CROSSING[0][index], target);
      if (commute(cycle, probe)) {
        return group.equal(cycle, probe) || group.isIdentity(group.multiply(cycle, probe));
      }
      E commutator = group.commutator(cycle, probe);
      shared[index] = group.isIdentity(group.multiply(commutator, commutator)) ? 2 : 1;
    }
    int[] telltales;
    if (shared[0] != shared[1]) {
      telltales = shared[0] == 2 ? new int[] {0b01110, 0b10110} : new int[] {0b11010, 0b11100};
    } else {
      telltales = shared[0] == 2 ? new int[0] : new int[] {0b01011, 0b10011, 0b01101, 0b10101};
    }
    return IntStream.of(telltales).noneMatch(bits -> commute(cycle, threeCycle(bits, target)));
  }

  private E threeCycle(int bits, int shift) {
    int[] points = new int[3];
    for (int index = 0, rest = bits; index < 3; index++, rest &= rest - 1) {
      points[index] = (Integer.numberOfTrailingZeros(rest) + shift) % degree;
    }
    return words.threeCycle(points[0], points[1], points[2]);
  }

  private boolean commute(E a, E b) {
    return group.equal(group.multiply(a, b), group.multiply(b, a));
  }
}
