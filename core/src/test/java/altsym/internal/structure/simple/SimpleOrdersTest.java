package altsym.internal.structure.simple;

import static org.junit.jupiter.api.Assertions.assertEquals;

import altsym.internal.number.Primes;
import java.math.BigInteger;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimpleOrdersTest {
  /** The orders are those of the ATLAS. */
  @ParameterizedTest
  @CsvSource({
    "25920, U4(2)",
    "6048, U3(3)",
    "29120, Sz(8)",
    "32537600, Sz(32)",
    "979200, S4(4)",
    "1451520, S6(2)",
    "4245696, G2(3)",
    "174182400, O8+(2)",
    "197406720, O8-(2)",
    "4952179814400, O8+(3)",
    "10151968619520, O8-(3)",
    "211341312, 3D4(2)",
    "10073444472, R(27)",
    "17971200, '2F4(2)'''",
    "3311126603366400, F4(2)",
    "214841575522005575270400, E6(2)",
    "76532479683774853939200, 2E6(2)",
    "9196830720, U6(2)",
    "23499295948800, O10+(2)",
    "175560, J1",
    "495766656000, Co3",
    "720, none",
    "40320, none"
  })
  void namesAGroupByItsOrder(BigInteger order, String name) {
    int[] primes =
        Arrays.stream(Primes.between(2, 100)).filter(p -> Primes.exponent(order, p) > 0).toArray();
    assertEquals(
        name, SimpleOrders.name(order, primes).map(SimpleOrders.Named::name).orElse("none"));
  }
}
