package altsym.recognition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Examples;
import altsym.perm.PermutationGroup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GiantsTest {
  /**
   * At degree 8 a uniform element misses with chance 4/5, and 0.8^11 is the first power below 0.1.
   */
  @Test
  void classicTestHasOneDrawToSpare() {
    assertEquals(
        12, Giants.classic(Examples.permutations("PSL2(7)"), 0.1, 1).effort().randomElements());
  }

  @Test
  void namesEveryGiant() {
    for (int degree = 1; degree <= 60; degree++) {
      PermutationGroup symmetric = Examples.permutations("scramble(Sym(" + degree + "))");
      PermutationGroup alternating = Examples.permutations("scramble(Alt(" + degree + "))");
      Verdict even = degree == 1 ? Verdict.SYMMETRIC : Verdict.ALTERNATING;
      assertEquals(Verdict.SYMMETRIC, Giants.test(symmetric, 1e-9, degree).verdict());
      assertEquals(Verdict.SYMMETRIC, Giants.classic(symmetric, 1e-9, degree).verdict());
      assertEquals(even, Giants.test(alternating, 1e-9, degree).verdict());
      assertEquals(even, Giants.classic(alternating, 1e-9, degree).verdict());
    }
  }

  @Test
  void decidesAtLargeDegreesFromFewProducts() {
    GiantResult giant = Giants.test(Examples.permutations("scramble(Alt(100000))"), 1e-6, 1);
    assertEquals(Verdict.ALTERNATING, giant.verdict());
    assertTrue(giant.effort().products() < 50);
    PermutationGroup wreath = Examples.permutations("wreath(Sym(50000), Sym(2))");
    assertEquals(Verdict.NO, Giants.test(wreath, 1e-6, 1).verdict());
  }

  /** PSL(2,8) has a cycle of length n − 2, and S_5 wr S_2 one of length n/2. */
  @ParameterizedTest
  @ValueSource(
      strings = {"PSL2(8)", "wreath(Sym(5), Sym(2))", "Mathieu(12)", "sets(Sym(9), 2)", "PSL2(5)"})
  void neverTakesAnotherGroupForOne(String expression) {
    PermutationGroup group = Examples.permutations(expression);
    for (int seed = 0; seed < 50; seed++) {
      assertFalse(Giants.test(group, 1e-6, seed).verdict().isPositive());
      assertFalse(Giants.classic(group, 1e-6, seed).verdict().isPositive());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "direct(Sym(9), Sym(9))", "wreath(Sym(30), Sym(4))", "wreath(Cyclic(2), Sym(40))",
        "Cyclic(1000)", "wreath(Mathieu(12), Cyclic(3))", "Cyclic(7)"
      })
  void provesThatIntransitiveAndImprimitiveGroupsAreNone(String expression) {
    PermutationGroup group = Examples.permutations("scramble(" + expression + ")");
    assertEquals(Verdict.NO, Giants.test(group, 1e-6, 1).verdict());
  }
}
