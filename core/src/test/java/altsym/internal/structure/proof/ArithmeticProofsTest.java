package altsym.internal.structure.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Examples;
import altsym.internal.number.Primes;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.structure.CompositionFactor;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The proofs that rest on numbers alone. */
class ArithmeticProofsTest {
  private static WreathBound.Known known(long order, int prime) {
    return new WreathBound.Known(
        BigInteger.valueOf(order), prime > 0 ? OptionalInt.of(prime) : OptionalInt.empty());
  }

  @Test
  void theLeastLocalOrderIsTheRootRoundedUp() {
    for (int k = 1; k < 5; k++) {
      for (int order = 1, root = 1, power = 1; order < 300; order++) {
        root += Math.pow(root, k) < order ? 1 : 0;
        power *= power < root ? 3 : 1;
        assertEquals(root, WreathBound.least(known(order, 0), k).intValue());
        assertEquals(power, WreathBound.least(known(order, 3), k).intValue());
      }
    }
  }

  /** A subgroup of (C2 × L3(2)) wr S_3 with only some of the signs. */
  @Test
  void aWreathBoundHoldsOnlyIfNothingCanBeMissing() {
    Supplier<BigInteger> local = () -> BigInteger.valueOf(336);
    WreathBound.Known signs = known(4, 2);
    WreathBound.Known whole = known(168 * 168 * 168, 0);
    assertTrue(WreathBound.holds(whole, List.of(signs, whole), 3, local));
    assertFalse(WreathBound.holds(signs, List.of(signs, whole), 3, local));
    assertFalse(WreathBound.holds(whole, List.of(known(1, 2), whole), 3, local));
    // The two copies of L3(2) in a block are not linked after all.
    assertFalse(
        WreathBound.holds(whole, List.of(signs, whole), 3, () -> BigInteger.valueOf(336 * 168)));
  }

  @Test
  void theAffineMapsAreAsManyAsTheyShouldBe() {
    for (int[] each : new int[][] {{5, 5, 20}, {2, 4, 24}, {2, 8, 1344}}) {
      Set<Permutation> all = Examples.elements(Examples.permutations("Sym(" + each[1] + ")"));
      assertEquals(
          each[2], all.stream().filter(x -> AffineMaps.isAffine(x.images(), each[0])).count());
    }
    int[] map = IntStream.range(0, 9).map(v -> (v / 3 + v + 1) % 3 * 3 + v / 3).toArray();
    assertTrue(AffineMaps.isAffine(map, 3));
    for (int point = 1; point < 9; point++) {
      assertFalse(
          AffineMaps.isAffine(
              Images.product(Permutation.cycle(9, point - 1, point).images(), map), 3));
    }
    // The digits (1,0,2) less (2,2,0) are (2,1,2).
    assertEquals(23, AffineMaps.difference(11, 24, 3));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 1",
    "8, 192, C2^6 C3",
    "5, 60, A5",
    "5, 120, A5 C2",
    "6, 60, unknown",
    "7, 168, unknown",
    "7, 840, unknown",
    "7, 2520, A7",
    "1009, 1009, C1009"
  })
  void theOrderTellsSomeFactors(int degree, long order, String expected) {
    assertEquals(
        expected,
        OrderAlone.factors(degree, BigInteger.valueOf(order))
            .map(factors -> CompositionFactor.text(CompositionFactor.collect(factors)))
            .orElse("unknown"));
  }

  /** AGL(3,2) and 11^2:SL(2,5) are affine; L2(7), A8, M11 and L2(11) are simple. */
  @ParameterizedTest
  @CsvSource({
    "8, 1344, true",
    "121, 14520, true",
    "8, 168, false",
    "8, 20160, false",
    "11, 7920, false",
    "12, 660, false",
    "8, 32, true",
    "8, 16, false",
    "8, 128, false"
  })
  void anAffineGroupIsNeverTakenForSimple(int degree, long order, boolean expected) {
    assertEquals(expected, SocleTypes.mayBeAffine(degree, BigInteger.valueOf(order)));
  }

  private static boolean several(int degree, BigInteger order) {
    int[] primes = IntStream.of(2, 3, 5, 7).filter(p -> Primes.exponent(order, p) > 0).toArray();
    return SocleTypes.mayHaveSeveralFactors(
        degree, order, primes, simple -> simple.equals(BigInteger.valueOf(60)));
  }

  @Test
  void aSocleWithSeveralFactorsIsNeverTakenForSimple() {
    BigInteger simple = BigInteger.valueOf(60);
    assertTrue(several(60, simple.pow(2)));
    assertTrue(several(3125, simple.pow(6)));
    assertTrue(several(7776, simple.pow(5)));
    assertTrue(several(12_960_000, simple.pow(6)));
    assertFalse(several(60, simple.pow(3)));
    assertFalse(several(30, BigInteger.valueOf(900)));
    assertFalse(several(625, simple.pow(6)));
    assertFalse(several(3126, simple.pow(6)));
    assertFalse(several(3125, simple.pow(4).multiply(BigInteger.valueOf(6))));
    assertFalse(several(3125, Primes.factorial(3125).shiftRight(1)));
  }
}
