package altsym.structure;

import altsym.group.Internal;
import altsym.internal.number.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A simple group, and how often it occurs in a composition series.
 *
 * @param name such as {@code C7} and {@code A12}, and otherwise as in the ATLAS: {@code L3(4)},
 *     {@code O8+(2)}, {@code M11}; isomorphic groups have the same name
 * @param order the order of the simple group
 */
public record CompositionFactor(String name, BigInteger order, int multiplicity) {
  /**
   * Returns the cyclic group of a prime order, once.
   *
   * @hidden
   */
  @Internal
  public static CompositionFactor cyclic(int prime) {
    return new CompositionFactor("C" + prime, BigInteger.valueOf(prime), 1);
  }

  /**
   * Returns the alternating group of a degree of at least 5, once.
   *
   * @hidden
   */
  @Internal
  public static CompositionFactor alternating(int degree) {
    return new CompositionFactor("A" + degree, Primes.factorial(degree).shiftRight(1), 1);
  }

  /**
   * Returns the same group, so many times as often.
   *
   * @hidden
   */
  @Internal
  public CompositionFactor times(int count) {
    return new CompositionFactor(name, order, multiplicity * count);
  }

  /**
   * Counts equal groups together, and sorts by order, with the cyclic ones last.
   *
   * @hidden
   */
  @Internal
  public static List<CompositionFactor> collect(List<CompositionFactor> factors) {
    Map<String, CompositionFactor> byName = new HashMap<>();
    for (CompositionFactor factor : factors) {
      if (factor.multiplicity > 0) {
        byName.merge(
            factor.name,
            factor,
            (a, b) -> new CompositionFactor(a.name, a.order, a.multiplicity + b.multiplicity));
      }
    }
    List<CompositionFactor> sorted = new ArrayList<>(byName.values());
    if (sorted.size() > 1) {
      sorted.sort(
          Comparator.comparing(CompositionFactor::isCyclic)
              .thenComparing(CompositionFactor::order)
              .thenComparing(CompositionFactor::name));
    }
    return List.copyOf(sorted);
  }

  /**
   * Returns the order of a group with these factors.
   *
   * @hidden
   */
  @Internal
  public static BigInteger product(List<CompositionFactor> factors) {
    return Primes.product(factors.stream().map(each -> each.order.pow(each.multiplicity)).toList());
  }

  /**
   * Returns factors as in {@code A5^2 C2}, or {@code 1} if there are none.
   *
   * @hidden
   */
  @Internal
  public static String text(List<CompositionFactor> factors) {
    return factors.isEmpty()
        ? "1"
        : factors.stream().map(CompositionFactor::toString).collect(Collectors.joining(" "));
  }

  /** Tells whether this is a cyclic group. A group is soluble if all its factors are. */
  public boolean isCyclic() {
    return name.equals("C" + (order.bitLength() < Integer.SIZE ? order.intValue() : 0));
  }

  /** Returns the name, with the multiplicity as an exponent unless it is 1. */
  @Override
  public String toString() {
    return multiplicity == 1 ? name : name + "^" + multiplicity;
  }
}
