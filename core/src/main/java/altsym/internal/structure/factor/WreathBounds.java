package altsym.internal.structure.factor;

import altsym.internal.chain.Window;
import altsym.internal.perm.Cells;
import altsym.internal.structure.domain.LevelPlan;
import altsym.internal.structure.domain.StructureDomain;
import altsym.internal.structure.domain.Wreath;
import altsym.internal.structure.proof.WreathBound;
import altsym.internal.task.Steps;
import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Applies {@link WreathBound} to the factors of a series, and finds the local orders for it. */
final class WreathBounds {
  private final NormalSeries series;
  private final IdentityHashMap<Wreath, BigInteger> localOrders = new IdentityHashMap<>();

  WreathBounds(NormalSeries series) {
    this.series = series;
  }

  private IntStream levelsOf(int factor) {
    Window window = series.factors.get(factor).window();
    Cells levels = series.domain.cells();
    return IntStream.rangeClosed(levels.cellOf(window.start()), levels.cellOf(window.end() - 1));
  }

  /** Tells whether a wreath product bounds any level of a factor. */
  boolean bearOn(int factor) {
    return levelsOf(factor)
        .anyMatch(level -> !series.domain.wreathsOver(series.domain.levels().get(level)).isEmpty());
  }

  /** Tells whether each level of a factor has reached an upper bound. */
  boolean areMetBy(int factor) {
    return levelsOf(factor).allMatch(this::isMetAt);
  }

  private boolean isMetAt(int level) {
    StructureDomain.Placed placed = series.domain.levels().get(level);
    LevelPlan plan = placed.plan();
    WreathBound.Known own = known(level);
    return (plan.prime() > 0
            && own.order().equals(BigInteger.valueOf(plan.degree()).pow(plan.nodes())))
        || series.domain.wreathsOver(placed).stream()
            .anyMatch(
                wreath -> Steps.prove("wreath-product", () -> isMet(own, wreath, placed.orbit())));
  }

  private boolean isMet(WreathBound.Known own, Wreath wreath, int orbit) {
    return WreathBound.holds(
        own,
        IntStream.range(wreath.firstDepth(), wreath.endDepth())
            .mapToObj(depth -> known(series.domain.level(orbit, depth)))
            .toList(),
        wreath.blocks(),
        () ->
            localOrders.computeIfAbsent(
                wreath, unused -> NormalSeries.orderOf(wreath.local().get())));
  }

  private WreathBound.Known known(int level) {
    int prime = series.domain.levels().get(level).plan().prime();
    return new WreathBound.Known(
        series.factorAt(level).orderOn(series.domain.window(level)),
        prime > 0 ? OptionalInt.of(prime) : OptionalInt.empty());
  }
}
