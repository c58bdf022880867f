package altsym.internal.chain;

import altsym.internal.number.Primes;
import altsym.internal.task.Cancellation;
import altsym.perm.Images;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds an element of a giant that acts on its window as a 3-cycle. */
public final class ThreeCycle {
  /** A support this small is cheaper to prescribe than to shrink. */
  private static final int SMALL_SUPPORT = 10;

  private final Prescriber giant;
  private final Window window;

  private ThreeCycle(Prescriber giant) {
    this.giant = giant;
    window = giant.window();
  }

  /** Takes a power of a random element, of which about 3∛m are needed, or else constructs one. */
  public static Element byChance(Prescriber giant) {
    ThreeCycle search = new ThreeCycle(giant);
    // That is 13 times the mean wait, so chance fails a few times in a million.
    for (int tries = 40 * (int) Math.cbrt(search.window.size()); tries > 0; tries--) {
      Element element = giant.next();
      int[] lengths = Images.cycleLengths(element.on(search.window));
      if (Arrays.stream(lengths).filter(length -> length % 3 == 0).sum() == 3) {
        return element.power(Images.leastCommonMultiple(lengths).divide(BigInteger.valueOf(3)));
      }
    }
    return byShrinking(giant);
  }

  /** Steps 4 to 6 of THREE_CYCLE, with as few primes as make the support shrink. */
  public static Element byShrinking(Prescriber giant) {
    return new ThreeCycle(giant).construct();
  }

  private Element construct() {
    Element element = giant.mapping(new int[] {0}, new int[] {1}).smallestPower(window);
    while (support(element).length > SMALL_SUPPORT) {
      Optional<Element> smaller = shrink(element);
      if (smaller.isEmpty()) {
        break;
      }
      element = smaller.get();
    }
    int[] support = support(element);
    if (support.length > window.size() - 2) {
      // All but two points are prescribed, and squaring removes a swap of those two.
      int[] points = Images.identity(window.size() - 2);
      Element cycle = giant.mapping(points, rotated(points, new int[] {3}));
      return cycle.times(cycle);
    }
    // Conjugating by this changes one point of the support, so the commutator is a 3-cycle.
    int[] local = element.on(window);
    int[] target = support.clone();
    target[0] = IntStream.range(0, local.length).filter(x -> local[x] == x).min().orElseThrow();
    return element.commutator(giant.mapping(support, target));
  }

  private Optional<Element> shrink(Element element) {
    int[] local = element.on(window);
    int[] independent = independentSet(local);
    int support = support(element).length;
    int[] primes = Primes.between(2, independent.length);
    for (int count = 1, size = 0; count <= primes.length; count++) {
      Cancellation.check();
      size += primes[count - 1];
      if (size > independent.length || 2 * size > window.size() - 2) {
        break;
      }
      int[] points = Arrays.copyOf(independent, 2 * size);
      for (int index = 0; index < size; index++) {
        points[size + index] = local[points[index]];
      }
      Element cycles = giant.mapping(points, rotated(points, Arrays.copyOf(primes, count)));
      // The paper's commutator πτπ⁻¹τ⁻¹, which has a cycle of each of the prime lengths.
      Element power = element.inverse().commutator(cycles.inverse()).smallestPower(window);
      if (4L * support(power).length <= 3L * support) {
        return Optional.of(power);
      }
    }
    return Optional.empty();
  }

  /** Returns moved points of which none is the image of another. */
  private static int[] independentSet(int[] local) {
    boolean[] taken = new boolean[local.length];
    IntStream.Builder points = IntStream.builder();
    for (int point = 0; point < local.length; point++) {
      if (local[point] != point && !taken[point] && !taken[local[point]]) {
        taken[point] = true;
        taken[local[point]] = true;
        points.add(point);
      }
    }
    return points.build().toArray();
  }

  /** Returns the points with their first runs, of the given lengths, each rotated by one place. */
  private static int[] rotated(int[] points, int[] lengths) {
    int[] result = points.clone();
    int start = 0;
    for (int length : lengths) {
      for (int index = 0; index < length; index++) {
        result[start + index] = points[start + (index + 1) % length];
      }
      start += length;
    }
    return result;
  }

  private int[] support(Element element) {
    return Images.support(element.on(window));
  }
}
