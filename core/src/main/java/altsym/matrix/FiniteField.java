package altsym.matrix;

import altsym.group.BadInputException;
import altsym.group.Internal;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The field GF(q), for a prime power q below 2^16. There is one instance for each q.
 *
 * <p>Elements are the ints 0 to q − 1, numbered as by the MeatAxe: the digits in base p are the
 * coefficients of a polynomial in the root of the Conway polynomial. For a prime q they are the
 * residues. Arithmetic takes constant time and does not check that its arguments are in range.
 */
public final class FiniteField {

  /** A digit has at most 16 bits, and every element has its logarithm in a table. */
  private static final int SIZE_LIMIT = 1 << 16;

  private static final Map<Integer, FiniteField> KNOWN = new ConcurrentHashMap<>();

  private final int size;
  private final int characteristic;
  private final int degree;
  private final int[] powers;
  private final int[] logarithms;
  private final int[][] coefficients;

  /** The table of sums in a small field of odd size, and otherwise empty. */
  private final byte[] sums;

  /** How rows pack the coefficients. */
  final Digits digits;

  private FiniteField(int size, int characteristic, int degree) {
    this.size = size;
    this.characteristic = characteristic;
    this.degree = degree;
    // Two periods and then zeros, where the logarithm of zero points: a product needs no branch.
    powers = Arrays.copyOf(ConwayRoots.powers(characteristic, degree, size), 4 * size);
    System.arraycopy(powers, 0, powers, size - 1, size - 1);
    logarithms = new int[size];
    logarithms[0] = 2 * (size - 1);
    for (int exponent = 0; exponent < size - 1; exponent++) {
      logarithms[powers[exponent]] = exponent;
    }
    digits = new Digits(characteristic);
    coefficients = new int[degree][size];
    for (int element = 0; element < size; element++) {
      for (int place = 0, rest = element; place < degree; place++, rest /= characteristic) {
        coefficients[place][element] = rest % characteristic;
      }
    }
    sums = new byte[characteristic > 2 && size < 256 ? size * size : 0];
    for (int a = 0; a * size < sums.length; a++) {
      for (int b = 0; b < size; b++) {
        int low = (a + b) % characteristic;
        int high = a + b == 0 ? 0 : sums[a / characteristic * size + b / characteristic] & 0xff;
        sums[a * size + b] = (byte) (high * characteristic + low);
      }
    }
  }

  /**
   * Returns the field with {@code size} elements.
   *
   * @throws BadInputException unless the size is a prime power below 2^16
   */
  public static FiniteField of(int size) {
    FiniteField known = KNOWN.get(size);
    if (known != null) {
      return known;
    }
    if (size < 2 || size >= SIZE_LIMIT) {
      throw new BadInputException(
          "the field size " + size + " is outside the range 2 to " + (SIZE_LIMIT - 1));
    }
    int prime = 2;
    while (size % prime != 0) {
      prime++;
    }
    int degree = 0;
    int rest = size;
    for (; rest % prime == 0; rest /= prime) {
      degree++;
    }
    if (rest != 1) {
      throw new BadInputException("the field size " + size + " is not a prime power");
    }
    // Built outside the map's lock, because a field asks for its subfields.
    FiniteField built = new FiniteField(size, prime, degree);
    return KNOWN.computeIfAbsent(size, unused -> built);
  }

  /** Returns the number of elements. */
  public int size() {
    return size;
  }

  /** Returns the prime p of which the size is a power. */
  public int characteristic() {
    return characteristic;
  }

  /** Returns the degree over the prime field. */
  public int degree() {
    return degree;
  }

  /** Returns the root of the Conway polynomial, which GAP calls Z(q). */
  public int primitiveElement() {
    return powers[1];
  }

  /** Returns an element's coefficient of a power of the root. */
  int coefficient(int element, int place) {
    return coefficients[place][element];
  }

  /** Returns a + b. */
  public int add(int a, int b) {
    if (characteristic == 2) {
      return a ^ b;
    }
    if (degree == 1) {
      return reducedOnce(a + b, size);
    }
    if (a == 0 || b == 0) {
      return a + b;
    }
    // a + b = a(1 + b/a), and adding 1 changes only the lowest coefficient.
    int ratio = powers[logarithms[b] - logarithms[a] + size - 1];
    int lowest = coefficients[0][ratio];
    return multiply(a, ratio - lowest + reducedOnce(lowest + 1, characteristic));
  }

  /** Reduces a sum below twice the modulus without a branch: a negative number's sign is a mask. */
  private static int reducedOnce(int sum, int modulus) {
    return sum - (modulus & (modulus - 1 - sum) >> 31);
  }

  /** Adds a multiple of the source, from some index to its end, to the same entries of a row. */
  void addMultiple(int[] row, int factor, int[] source, int from) {
    int shift = logarithms[factor];
    if (characteristic == 2) {
      for (int index = from; index < source.length; index++) {
        row[index] ^= powers[shift + logarithms[source[index]]];
      }
    } else if (sums.length > 0) {
      for (int index = from; index < source.length; index++) {
        row[index] = sums[row[index] * size + powers[shift + logarithms[source[index]]]] & 0xff;
      }
    } else {
      for (int index = from; index < source.length; index++) {
        row[index] = add(row[index], powers[shift + logarithms[source[index]]]);
      }
    }
  }

  /**
   * Returns the least power of the {@link #primitiveElement} that gives an element other than 0.
   *
   * @hidden
   */
  @Internal
  public int logarithm(int element) {
    return logarithms[element];
  }

  /** Returns −a. */
  public int negate(int a) {
    return multiply(a, characteristic - 1);
  }

  /** Returns a − b. */
  public int subtract(int a, int b) {
    return add(a, negate(b));
  }

  /** Returns ab. */
  public int multiply(int a, int b) {
    return powers[logarithms[a] + logarithms[b]];
  }

  /**
   * Returns 1/a.
   *
   * @throws ArithmeticException if a is zero
   */
  public int inverse(int a) {
    if (a == 0) {
      throw new ArithmeticException("zero has no inverse");
    }
    return powers[size - 1 - logarithms[a]];
  }

  /**
   * Returns a power of a; the zeroth power of zero is 1.
   *
   * @throws ArithmeticException for a negative power of zero
   */
  public int power(int a, long exponent) {
    if (a == 0) {
      return exponent < 0 ? inverse(a) : exponent == 0 ? 1 : 0;
    }
    return powers[(int) ((long) Math.floorMod(exponent, size - 1) * logarithms[a] % (size - 1))];
  }

  @Override
  public String toString() {
    return "GF(" + size + ")";
  }
}
