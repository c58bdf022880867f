package altsym.internal.structure.factor;

import altsym.internal.number.Primes;
import altsym.internal.structure.domain.StructureDomain;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Bounds the open factors of a series by the action on fewer levels. It leaves out the full direct
 * powers at the bottom of their orbits, which are dear to sift through, and seldom bear on the
 * other levels.
 *
 * <p>A factor can only grow when earlier levels are left out. So if the known parts at the
 * remaining levels multiply to the order of the group on those levels, they are all complete.
 */
final class QuotientBound {
  private QuotientBound() {}

  private static boolean isLeftOut(NormalSeries series, Factor factor) {
    int level = series.domain.cells().cellOf(factor.window().start());
    StructureDomain.Placed placed = series.domain.levels().get(level);
    return placed.plan().prime() == 0
        && placed.plan().nodes() > 1
        && series.domain.isLastOfItsOrbit(placed)
        && factor.isFull();
  }

  /** Tells whether any factor before the last open one would be left out. */
  static boolean applies(NormalSeries series, int open) {
    return !series.isQuotient
        && series.factors.subList(0, open).stream().anyMatch(each -> isLeftOut(series, each));
  }

  static boolean holds(NormalSeries series, int open) {
    List<Factor> kept =
        series.factors.subList(0, open + 1).stream().filter(x -> !isLeftOut(series, x)).toList();
    int[] points =
        kept.stream()
            .flatMapToInt(each -> IntStream.range(each.window().start(), each.window().end()))
            .toArray();
    int[] places = Images.positions(series.whole.degree, points);
    List<Permutation> generators =
        series.whole.group.generators().stream()
            .map(each -> Images.wrap(Images.product(Images.product(points, each.images()), places)))
            .toList();
    return Primes.product(kept.stream().map(Factor::order).toList())
        .equals(NormalSeries.orderOfQuotient(PermutationGroup.of(points.length, generators)));
  }
}
