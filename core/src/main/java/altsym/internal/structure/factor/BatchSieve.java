package altsym.internal.structure.factor;

import altsym.internal.chain.Element;
import altsym.internal.chain.Window;
import altsym.internal.task.Cancellation;
import altsym.internal.task.Cores;
import altsym.perm.Images;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Sifts 64 members at once through a run of abelian factors.
 *
 * <p>A member is held as the child, within its node, that each point goes to. Multiplying it on the
 * left by a known element only permutes those numbers. So each bit of them is kept for all 64
 * members in one word, and one pass under a mask multiplies every member that needs it.
 */
final class BatchSieve {
  /** The members in a batch: one for each bit of a word, which is called its <em>lane</em>. */
  static final int WIDTH = Long.SIZE;

  private final List<AbelianFactor> factors;
  private final int end;

  /** For each point of these factors, its number within its node. */
  private final int[] child;

  private final int bits;

  BatchSieve(List<AbelianFactor> factors) {
    this.factors = factors;
    end = factors.get(factors.size() - 1).window().end();
    child = new int[end];
    for (AbelianFactor factor : factors) {
      for (int point = 0; point < factor.window().size(); point++) {
        child[factor.window().start() + point] = point - factor.translations.origin[point];
      }
    }
    bits = 32 - Integer.numberOfLeadingZeros(Arrays.stream(child).max().orElseThrow());
  }

  /** Returns those that do not sift, of some members that fix all earlier levels. */
  List<Element> failing(List<Element> members) {
    factors.subList(0, factors.size() - 1).forEach(factor -> factor.basis.prepare());
    return Cores.map(
            (members.size() + WIDTH - 1) / WIDTH,
            batch ->
                new Batch(
                        members.subList(
                            batch * WIDTH, Math.min(members.size(), (batch + 1) * WIDTH)))
                    .failing())
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private final class Batch {
    private final List<Element> members;

    /** For each bit of the number of a child, and each point, that bit of all the members. */
    private final long[][] planes = new long[bits][end];

    private long[] spare = new long[end];
    private long failed;

    /** All the members fix the points before this one. */
    private int start = end;

    Batch(List<Element> members) {
      this.members = members;
      for (int lane = 0; lane < members.size(); lane++) {
        int moved = members.get(lane).firstMoved(new Window(0, start));
        start = moved < 0 ? start : moved;
      }
      int first = end;
      for (AbelianFactor factor : factors) {
        first = factor.window().end() > start ? Math.min(first, factor.window().start()) : first;
      }
      for (int lane = 0; lane < members.size(); lane++) {
        for (int bit = 0; bit < bits; bit++) {
          enter(members.get(lane).images(), first, bit, lane);
        }
      }
    }

    private void enter(int[] images, int first, int bit, int lane) {
      long[] plane = planes[bit];
      for (int point = first; point < end; point++) {
        plane[point] |= (long) (child[images[point]] >> bit & 1) << lane;
      }
    }

    List<Element> failing() {
      for (AbelianFactor factor : factors) {
        if (factor.window().end() > start) {
          reduce(factor);
        }
      }
      return IntStream.range(0, members.size())
          .filter(lane -> (failed >>> lane & 1) == 1)
          .mapToObj(members::get)
          .toList();
    }

    private int childAt(int point, int lane) {
      int number = 0;
      for (int bit = 0; bit < bits; bit++) {
        number |= (int) (planes[bit][point] >>> lane & 1) << bit;
      }
      return number;
    }

    private void reduce(AbelianFactor factor) {
      Window window = factor.window();
      int digits = 32 - Integer.numberOfLeadingZeros(factor.translations.prime - 1);
      long[][] masks = new long[factor.span.rank()][digits];
      for (int lane = 0; lane < members.size(); lane++) {
        if ((failed >>> lane & 1) == 0) {
          int own = lane;
          int[] vector = factor.translations.vector(point -> childAt(window.start() + point, own));
          boolean known =
              window.end() == end
                  ? factor.span.contains(vector)
                  : select(factor, vector, lane, masks);
          failed |= known ? 0 : 1L << lane;
        }
      }
      if (window.end() < end) {
        factor.basis.visit(
            index -> Arrays.stream(masks[index]).anyMatch(mask -> mask != 0),
            UnaryOperator.identity(),
            (index, lift) -> multiply(lift.images(), masks[index], window.end()));
      }
    }

    /** Notes, bit by bit, the power of each basis element that a member needs. */
    private boolean select(AbelianFactor factor, int[] vector, int lane, long[][] masks) {
      Optional<int[]> exponents = factor.span.cancelling(vector);
      for (int index = 0; exponents.isPresent() && index < masks.length; index++) {
        for (int digit = 0; digit < masks[index].length; digit++) {
          masks[index][digit] |= (long) (exponents.get()[index] >> digit & 1) << lane;
        }
      }
      return exponents.isPresent();
    }

    private boolean multiply(int[] lift, long[] masks, int from) {
      Cancellation.check();
      int[] power = lift;
      for (int digit = 0; digit < masks.length; digit++) {
        power = digit == 0 ? power : Images.product(power, power);
        for (int bit = 0; bit < bits && masks[digit] != 0; bit++) {
          long[] plane = planes[bit];
          permute(plane, power, masks[digit], from, spare);
          planes[bit] = spare;
          spare = plane;
        }
      }
      return true;
    }

    /**
     * Takes the lanes under the mask from the image, and keeps the others: a ^ ((a ^ b) &amp;
     * mask).
     */
    private static void permute(long[] plane, int[] images, long mask, int from, long[] result) {
      for (int point = from; point < plane.length; point++) {
        result[point] = plane[point] ^ ((plane[point] ^ plane[images[point]]) & mask);
      }
    }
  }
}
