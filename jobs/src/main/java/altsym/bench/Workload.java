package altsym.bench;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One question that can be asked again and again, with a check of the answer. */
@FunctionalInterface
public interface Workload {
  /** Draws what one run needs, untimed, and returns the part to be timed. */
  Supplier<Answer> prepare(long seed);

  /**
   * What a timed run gave.
   *
   * @param result kept alive while memory is measured
   * @param products products and inverses in the group, where they are counted
   * @param isRight evaluated once the clock has stopped
   */
  record Answer(Object result, @Nullable Long products, BooleanSupplier isRight) {}
}
