package altsym.internal.structure.simple;

import altsym.internal.number.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The non-abelian simple groups by their orders, as far as they act on at most 2^24 points. By the
 * classification an order has one such group, but for A8 and L3(4), and for S2m(q) and O2m+1(q)
 * with q odd and m ≥ 3. Of those pairs this class names the first.
 */
final class SimpleOrders {
  private static final String SPORADIC =
      """
      M11 7920, M12 95040, J1 175560, M22 443520, J2 604800, M23 10200960, 2F4(2)' 17971200,
      HS 44352000, J3 50232960, M24 244823040, McL 898128000, He 4030387200, Ru 145926144000,
      Suz 448345497600, O'N 460815505920, Co3 495766656000, Co2 42305421312000,
      Fi22 64561751654400, HN 273030912000000, Ly 51765179004000000, Th 90745943887872000,
      Fi23 4089470473293004800, Co1 4157776806543360000, J4 86775571046077562880,
      Fi24' 1255205709190661721292800""";

  /** A simple group's name, and for one of Lie type its family's letters, dimension and field. */
  record Named(String name, String family, int dimension, int field) {
    Named(String name) {
      this(name, "", 0, 0);
    }
  }

  private final BigInteger order;
  private final int prime;

  /** How often the prime divides the order. */
  private final int exponent;

  private final List<Named> found = new ArrayList<>();

  private SimpleOrders(BigInteger order, int prime, int exponent) {
    this.order = order;
    this.prime = prime;
    this.exponent = exponent;
  }

  /** Returns a simple group of the order, given the primes that divide it in increasing order. */
  static Optional<Named> name(BigInteger order, int[] primes) {
    BigInteger alternating = BigInteger.valueOf(60);
    for (int degree = 5; alternating.compareTo(order) <= 0; ) {
      if (alternating.equals(order)) {
        return Optional.of(new Named("A" + degree));
      }
      alternating = alternating.multiply(BigInteger.valueOf(++degree));
    }
    for (String entry : SPORADIC.split(",\\s", -1)) {
      if (entry.endsWith(" " + order)) {
        return Optional.of(new Named(entry.substring(0, entry.indexOf(' '))));
      }
    }
    for (int prime : primes) {
      SimpleOrders search = new SimpleOrders(order, prime, Primes.exponent(order, prime));
      search.tryLieTypes();
      if (!search.found.isEmpty()) {
        return Optional.of(search.found.get(0));
      }
    }
    return Optional.empty();
  }

  /** A degree d stands for the factor q^d − 1, and −d for q^d + 1. */
  private void tryLieTypes() {
    for (int n = 2; n * (n - 1) / 2 <= exponent; n++) {
      int[] linear = IntStream.rangeClosed(2, n).toArray();
      int[] even = IntStream.rangeClosed(1, n).map(i -> 2 * i).toArray();
      attempt("L", n, "", n * (n - 1) / 2, n, 1, linear);
      if (n >= 3) {
        int[] unitary = Arrays.stream(linear).map(i -> i % 2 == 0 ? i : -i).toArray();
        attempt("U", n, "", n * (n - 1) / 2, n, -1, unitary);
      }
      attempt("S", 2 * n, "", n * n, 2, 1, even);
      for (int sign = 1; n >= 4 && sign >= -1; sign -= 2) {
        even[n - 1] = sign * n;
        attempt("O", 2 * n, sign > 0 ? "+" : "-", n * (n - 1), 4, sign * n, even);
      }
    }
    attempt("G", 2, "", 6, 1, 1, 2, 6);
    attempt("F", 4, "", 24, 1, 1, 2, 6, 8, 12);
    attempt("E", 6, "", 36, 3, 1, 2, 5, 6, 8, 9, 12);
    attempt("2E", 6, "", 36, 3, -1, 2, -5, 6, 8, -9, 12);
    // The factor q^8 + q^4 + 1 is (q^12 − 1) / (q^4 − 1), and that divisor acts as a centre would.
    attempt("3D", 4, "", 12, 0, 4, 2, 6, 12);
    if (prime == 2) {
      attempt("Sz", 0, "", 2, 1, 1, 1, -2);
      attempt("2F", 4, "", 12, 1, 1, 1, -3, 4, -6);
    } else if (prime == 3) {
      attempt("R", 0, "", 3, 1, 1, 1, -3);
    }
  }

  /**
   * Compares the order with q^roots times the factors, over the gcd of {@code centre} and the
   * factor of degree {@code centreDegree}. The power of the prime in the order dictates q.
   */
  private void attempt(
      String family,
      int dimension,
      String sign,
      int roots,
      int centre,
      int centreDegree,
      int... degrees) {
    BigInteger field = BigInteger.valueOf(prime).pow(exponent / roots);
    // Over the prime field some of the formulas give groups that are not simple.
    boolean degenerate =
        exponent == roots
            && List.of("L2(2)", "L2(3)", "U3(2)", "S4(2)", "G2(2)", "Sz0(2)", "2F4(2)", "R0(3)")
                .contains(family + dimension + "(" + prime + ")");
    if (degenerate || exponent == 0 || exponent % roots != 0 || field.bitLength() >= Integer.SIZE) {
      return;
    }
    BigInteger product = field.pow(roots);
    for (int degree : degrees) {
      product = product.multiply(factor(field, degree));
    }
    if (product.divide(factor(field, centreDegree).gcd(BigInteger.valueOf(centre))).equals(order)) {
      String name = family + (dimension > 0 ? dimension : "") + sign + "(" + field + ")";
      found.add(new Named(name, family, dimension, field.intValue()));
    }
  }

  private static BigInteger factor(BigInteger field, int degree) {
    return field.pow(Math.abs(degree)).subtract(BigInteger.valueOf(Integer.signum(degree)));
  }
}
