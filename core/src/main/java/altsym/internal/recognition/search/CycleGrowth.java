package altsym.internal.recognition.search;

import altsym.internal.recognition.map.AlternatingWords;
import altsym.perm.Images;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lengthens a matching cycle until it has all the points, or all but one. New points are found on
 * random conjugates of the first cycle, and are joined on in pairs so that the cycle stays even.
 */
final class CycleGrowth<E> {

  /** The test for a fixed point uses 3-cycles on the points 0 to 6. */
  static final int LEAST_LENGTH = 7;

  private final TracedGroup<E> group;
  private final Traced<E> threeCycle;
  private final int bound;

  /** The first tail, whose random conjugates are walked along in search of new points. */
  private final Traced<E> scout;

  private final Traced<E> scoutInverse;
  private final int scoutLength;

  /** Three 3-cycles that meet only in the point 2. */
  private final List<Traced<E>> probes;

  /** A <em>fan</em> is five 3-cycles that share two points: here 0 and 2, or 1 and 2. */
  private final List<List<Traced<E>>> fans = new ArrayList<>();

  private Traced<E> cycle;

  /** The cycle without the points 0 and 1. */
  private Traced<E> tail;

  private int length;

  /** The 3-cycle on 0, 1 and a new point that waits for a partner. */
  private @Nullable Traced<E> spare;

  CycleGrowth(TracedGroup<E> group, Traced<E> threeCycle, MatchingCycle<E> start, int bound) {
    this.group = group;
    this.threeCycle = threeCycle;
    this.bound = bound;
    cycle = start.element();
    length = start.length();
    tail = group.multiply(cycle, group.square(threeCycle));
    scout = tail;
    scoutInverse = group.invert(tail);
    scoutLength = length - 2;
    AlternatingWords<Traced<E>> words = words();
    probes = List.of(threeCycle, words.threeCycle(2, 3, 4), words.threeCycle(2, 5, 6));
    for (int hub : new int[] {0, 1}) {
      fans.add(
          IntStream.of(1 - hub, 3, 4, 5, 6).mapToObj(j -> words.threeCycle(hub, 2, j)).toList());
    }
  }

  private AlternatingWords<Traced<E>> words() {
    return new AlternatingWords<>(group, length, tail, threeCycle, group.elementBytes());
  }

  /** Returns how many steps find every point with probability 7/8: each misses one in 5 of 12. */
  static int steps(int bound) {
    return (int) Math.ceil(Math.log(8.0 * bound) / Math.log(12.0 / 5));
  }

  /** Returns the number of points found. */
  int degree() {
    return spare == null ? length : length + 1;
  }

  /** Checks Carmichael's relations on the points found. */
  Optional<AlternatingSubgroup<E>> subgroup() {
    return spare == null
        ? group.subgroup(length, tail, threeCycle)
        : group.subgroup(length + 1, group.multiply(cycle, spare), spare);
  }

  /** Joins the new points of one random conjugate; returns false if the hypothesis has failed. */
  boolean step() {
    Traced<E> conjugator = group.random();
    Traced<E> walker = group.conjugate(scout, conjugator);
    Traced<E> walkerInverse = group.conjugate(scoutInverse, conjugator);
    Optional<int[]> points = twoFixedAndOneMoved(walker, walkerInverse);
    if (points.isEmpty()) {
      return false;
    }
    AlternatingWords<Traced<E>> words = words();
    int[] mapping = Images.evenMapping(length, points.get(), new int[] {0, 1, 2});
    Traced<E> forwards = words.evaluate(mapping);
    Traced<E> backwards = words.evaluate(Images.inverse(mapping));
    walker = group.sandwich(backwards, walker, forwards);
    walkerInverse = group.sandwich(backwards, walkerInverse, forwards);
    Traced<E> spoke = threeCycle;
    for (int visited = 1; visited < scoutLength && degree() <= bound; visited++) {
      spoke = group.sandwich(walkerInverse, spoke, walker);
      if (group.commute(spoke, tail)) {
        join(spoke);
      }
    }
    return degree() <= bound;
  }

  private void join(Traced<E> spoke) {
    if (spare == null) {
      spare = spoke;
    } else if (!group.equal(spare, spoke)) {
      cycle = group.multiply(cycle, group.sandwich(spoke, spare, group.square(spoke)));
      tail = group.multiply(cycle, group.square(threeCycle));
      length += 2;
      spare = null;
    }
  }

  /** Turns the cycle so that each of its points in turn comes to stand at 2. */
  private Optional<int[]> twoFixedAndOneMoved(Traced<E> element, Traced<E> inverse) {
    int[] points = {-1, -1, -1};
    Traced<E> turned = element;
    Traced<E> turnedInverse = inverse;
    for (int point = 2; point < length + 2; point++) {
      points[!fixesTwo(turned, turnedInverse) ? 2 : points[0] < 0 ? 0 : 1] = point % length;
      if (points[1] >= 0 && points[2] >= 0) {
        return Optional.of(points);
      }
      turned = group.sandwich(cycle, turned, group.invert(cycle));
      turnedInverse = group.sandwich(cycle, turnedInverse, group.invert(cycle));
    }
    return Optional.empty();
  }

  /** A 3-cycle that moves 2 commutes with at most one member of each fan. */
  private boolean fixesTwo(Traced<E> element, Traced<E> inverse) {
    for (Traced<E> probe : probes) {
      Traced<E> moved = group.sandwich(inverse, probe, element);
      for (List<Traced<E>> fan : fans) {
        int commuting = 0;
        for (Traced<E> member : fan) {
          if (group.commute(member, moved) && ++commuting > 1) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
