package altsym.group;

import java.math.BigInteger;
import java.util.List;

/**
 * A finite group known only by generators and the means to multiply, invert and compare.
 *
 * <p>Implement the four abstract methods for a group of your own, and {@link #equal} too where one
 * element has several representations. Elements are values: no method may change its arguments.
 * Products read from left to right.
 *
 * <pre>{@code
 * record Units(int modulus, List<Integer> generators) implements BlackBoxGroup<Integer> {
 *   public Integer identity() { return 1; }
 *   public Integer multiply(Integer a, Integer b) { return a * b % modulus; }
 *   public Integer invert(Integer a) {
 *     return BigInteger.valueOf(a).modInverse(BigInteger.valueOf(modulus)).intValue();
 *   }
 * }
 * }</pre>
 *
 * @param <E> the type of the elements
 */
public interface BlackBoxGroup<E> {
  /** Returns the generators, in their order. Repeats and the identity are allowed. */
  List<E> generators();

  /** Returns the identity. */
  E identity();

  /** Returns {@code a} followed by {@code b}. */
  E multiply(E a, E b);

  /** Returns the inverse of {@code a}. */
  E invert(E a);

  /** Tells whether {@code a} and {@code b} are the same element; by default, by {@code equals}. */
  default boolean equal(E a, E b) {
    return a.equals(b);
  }

  /** Tells whether {@code a} is the identity. */
  default boolean isIdentity(E a) {
    return equal(a, identity());
  }

  /** Returns a power of {@code a}, in at most 2 log |exponent| products. */
  default E power(E a, long exponent) {
    return power(a, BigInteger.valueOf(exponent));
  }

  /** Returns a power of {@code a}, in at most 2 log |exponent| products. */
  default E power(E a, BigInteger exponent) {
    if (exponent.signum() == 0) {
      return identity();
    }
    E base = exponent.signum() < 0 ? invert(a) : a;
    BigInteger bits = exponent.abs();
    E result = base;
    for (int bit = bits.bitLength() - 2; bit >= 0; bit--) {
      result = multiply(result, result);
      if (bits.testBit(bit)) {
        result = multiply(result, base);
      }
    }
    return result;
  }

  /** Returns the conjugate b⁻¹ab. */
  default E conjugate(E a, E b) {
    return multiply(multiply(invert(b), a), b);
  }

  /** Returns the commutator a⁻¹b⁻¹ab. */
  default E commutator(E a, E b) {
    return multiply(invert(multiply(b, a)), multiply(a, b));
  }

  /**
   * Returns an element followed by some others. A group may do without the products on the way.
   *
   * @hidden
   */
  @Internal
  default E product(E start, List<E> factors) {
    E product = start;
    for (E factor : factors) {
      product = multiply(product, factor);
    }
    return product;
  }
}
