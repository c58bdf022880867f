package altsym.count;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.group.BadInputException;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProportionsTest {
  private static final int[] DEGREES =
      IntStream.concat(IntStream.rangeClosed(5, 400), IntStream.of(945, 2520, 3465, 5000))
          .toArray();
  private static final List<Fraction> LONG_CYCLE = Proportions.longCycle(DEGREES);
  private static final List<Fraction> THREE_CYCLE = Proportions.threeCycle(DEGREES);

  @Test
  void findsTheMinimaOfTheDissertation() {
    Fraction longCycle = Collections.min(LONG_CYCLE);
    Fraction threeCycle = Collections.min(THREE_CYCLE);
    assertEquals(9, DEGREES[LONG_CYCLE.indexOf(longCycle)]);
    assertEquals("4480/5121", longCycle.reduced().toString());
    assertEquals(31, DEGREES[THREE_CYCLE.indexOf(threeCycle)]);
    assertEquals(
        "891228765715570221907968/6021030439189582986154675", threeCycle.reduced().toString());
  }

  @Test
  void theTargetIsAPlainThreeCycleAtDegreesFiveToSeven() {
    assertEquals("[20/21, 40/81, 70/351]", THREE_CYCLE.subList(0, 3).toString());
  }

  @Test
  void agreesWithPari() {
    assertEquals(0.999999625054181, Proportions.longCycle(3465).doubleValue(), 1e-15);
    assertEquals(new BigDecimal("0.444442980586543"), Proportions.threeCycle(2520).decimal(15));
  }

  @Test
  void enclosuresHoldTheExactValuesTightly() {
    List<Interval> longCycle = Enclosures.longCycle(DEGREES);
    List<Interval> threeCycle = Enclosures.threeCycle(DEGREES);
    for (int i = 0; i < DEGREES.length; i++) {
      assertEncloses(LONG_CYCLE.get(i), longCycle.get(i));
      assertEncloses(THREE_CYCLE.get(i), threeCycle.get(i));
    }
  }

  @Test
  void enclosesProportionsOfSolutionsAlsoWhereTheyUnderflow() {
    for (int n : new int[] {1, 2, 3, 4, 9, 30, 160, 171, 300, 320, 700}) {
      for (long p : new long[] {1, 2, 3, 4, 12, 97, 720720, 1L << 62}) {
        for (boolean alternating : new boolean[] {false, true}) {
          assertEncloses(
              CycleCondition.exponent("" + p).proportion(n, alternating),
              Enclosures.proportion(n, p, alternating));
        }
      }
    }
  }

  @Test
  void refusesDegreesBelowFive() {
    assertThrows(BadInputException.class, () -> Proportions.threeCycle(4));
    assertThrows(BadInputException.class, () -> Enclosures.longCycle(4));
    assertThrows(BadInputException.class, () -> Enclosures.proportion(4, -2, true));
  }

  private static void assertEncloses(Fraction exact, Interval bounds) {
    BigDecimal numerator = new BigDecimal(exact.numerator());
    BigDecimal denominator = new BigDecimal(exact.denominator());
    String message = exact.decimal(20) + " in " + bounds;
    assertTrue(
        new BigDecimal(bounds.low()).multiply(denominator).compareTo(numerator) <= 0, message);
    assertTrue(
        new BigDecimal(bounds.high()).multiply(denominator).compareTo(numerator) >= 0, message);
    assertTrue(bounds.high() - bounds.low() <= 1e-11 * bounds.high() + 1e-285, message);
  }
}
