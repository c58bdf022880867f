package altsym.matrix;

import java.util.Optional;

/**
 * Finds Conway polynomials from their definition: the least primitive polynomial, with alternating
 * signs, whose root has as its norm in each subfield a root of that subfield's Conway polynomial.
 */
final class ConwayRoots {
  private ConwayRoots() {}

  /** Returns the numbers of z^0 to z^(size − 2), for the Conway root z. */
  static int[] powers(int prime, int degree, int size) {
    // The norm in the prime field is the last coefficient, so only the others need a search.
    int first = degree == 1 ? 1 : FiniteField.of(prime).primitiveElement();
    for (int candidate = first; candidate < size; candidate += degree == 1 ? 1 : prime) {
      Optional<int[]> powers = powersIfPrimitive(prime, degree, size, candidate);
      if (powers.isPresent() && fitsSubfields(prime, degree, powers.get())) {
        return powers.get();
      }
    }
    throw new AssertionError("every finite field has a Conway polynomial");
  }

  private static Optional<int[]> powersIfPrimitive(int prime, int degree, int size, int candidate) {
    long[] topPower = new long[degree];
    for (int i = 0, rest = candidate; i < degree; i++, rest /= prime) {
      topPower[i] = Math.floorMod((degree - i) % 2 == 1 ? rest : -rest, prime);
    }
    int[] powers = new int[size - 1];
    long[] digits = new long[degree];
    digits[0] = 1;
    int number = 1;
    for (int exponent = 0; exponent < size - 1; exponent++) {
      if (exponent > 0 && number == 1) {
        return Optional.empty();
      }
      powers[exponent] = number;
      long carry = digits[degree - 1];
      number = 0;
      for (int i = degree - 1; i >= 0; i--) {
        digits[i] = ((i == 0 ? 0 : digits[i - 1]) + carry * topPower[i]) % prime;
        number = number * prime + (int) digits[i];
      }
    }
    return number == 1 ? Optional.of(powers) : Optional.empty();
  }

  private static boolean fitsSubfields(int prime, int degree, int[] powers) {
    int subfieldSize = prime;
    for (int subdegree = 2; subdegree < degree; subdegree++) {
      subfieldSize *= prime;
      if (degree % subdegree == 0 && !fits(FiniteField.of(subfieldSize), powers)) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether the norm of the root obeys the equation that the subfield's root obeys. */
  private static boolean fits(FiniteField subfield, int[] powers) {
    int prime = subfield.characteristic();
    int step = powers.length / (subfield.size() - 1);
    int equation = subfield.power(subfield.primitiveElement(), subfield.degree());
    for (int place = 1; place <= powers.length; place *= prime) {
      int digit = 0;
      for (int i = 0, rest = equation; i < subfield.degree(); i++, rest /= prime) {
        digit += rest % prime * (powers[i * step] / place % prime);
      }
      if (digit % prime != powers[subfield.degree() * step] / place % prime) {
        return false;
      }
    }
    return true;
  }
}
