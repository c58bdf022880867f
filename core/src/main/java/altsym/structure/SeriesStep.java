package altsym.structure;

import altsym.group.Internal;
import altsym.internal.number.Primes;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * One step of a composition series. Its generators and those of all later steps generate a
 * subgroup, in which that of the next step is normal, with the given simple quotient.
 *
 * @param <E> the type of the elements
 * @hidden
 */
@Internal
public record SeriesStep<E>(CompositionFactor factor, List<E> generators) {
  /** Returns the step with each generator carried to another group. */
  public <F> SeriesStep<F> map(Function<E, F> carry) {
    return new SeriesStep<>(factor, generators.stream().map(carry).toList());
  }

  /**
   * Returns the subgroups of a series, down to the trivial one, in a list that makes each when it
   * is asked for it, from its generators and its order.
   */
  public static <E, S> List<S> subgroups(
      List<SeriesStep<E>> steps, BiFunction<List<E>, BigInteger, S> subgroup) {
    return new AbstractList<>() {
      @Override
      public int size() {
        return steps.size() + 1;
      }

      @Override
      public S get(int index) {
        List<SeriesStep<E>> rest = steps.subList(Objects.checkIndex(index, size()), steps.size());
        return subgroup.apply(
            rest.stream().flatMap(step -> step.generators().stream()).toList(),
            Primes.product(rest.stream().map(step -> step.factor().order()).toList()));
      }
    };
  }
}
