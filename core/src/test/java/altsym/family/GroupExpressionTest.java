package altsym.family;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.family.Truth.Kind;
import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.perm.PermutationGroup;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupExpressionTest {
  private static final int MOST_ELEMENTS = 1000;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Sym(6)                       | 720
          alt( 2*n - 1 )               | 2520
          Alt(6)                       | 360
          Cyclic((n + 1)^2 / 2)        | 12
          Mathieu(11)                  | 7920
          Mathieu(12)                  | 95040
          PSL2(7)                      | 168
          PSL2(8)                      | 504
          PSL2(25)                     | 7800
          sets(Sym(7), 4)              | 5040
          wreath(Sym(3), Cyclic(3))    | 648
          wreath(Sym(3), Alt(2))       | 36
          power(Sym(3), Sym(3))        | 1296
          direct(Alt(5), Cyclic(4))    | 240
          diagonal(Sym(4), 3)          | 24
          linear(2, 4)                 | 180
          vectors(linear(3, 3))        | 11232
          vectors(spin(Alt(4), 3))     | 24
          matrices(Alt(5), 4)          | 60
          scramble(deleted(Sym(5), 5)) | 120
          """)
  void hasTheRightOrder(String text, int order) {
    assertEquals(order, elements(GroupExpression.parse(text).build(4, 1), 100_000).size());
  }

  @Test
  void numbersSubsetsLexicographically() {
    assertEquals("Group([(1,4,6,3)(2,5)])", build("sets(Cyclic(4), 2)").toString());
    assertEquals("Group([(1,4,3,2)])", build("sets(Cyclic(4), 3)").toString());
  }

  @Test
  void truthAgreesWithEnumerationInEveryCornerCase() {
    List<String> atoms = new ArrayList<>();
    for (int n = 1; n <= 4; n++) {
      atoms.addAll(List.of("Sym(" + n + ")", "Alt(" + n + ")", "Cyclic(" + n + ")"));
    }
    List<String> texts = new ArrayList<>(atoms);
    for (int q : new int[] {2, 3, 4, 5, 7, 9}) {
      texts.add("PSL2(" + q + ")");
    }
    for (String size : List.of("1,2", "1,3", "1,4", "1,5", "2,2", "2,3", "2,4", "2,5", "3,2")) {
      texts.addAll(List.of("linear(" + size + ")", "vectors(linear(" + size + "))"));
    }
    for (String a : atoms) {
      int points = GroupExpression.parse(a).truth(0).points();
      for (int k = 0; k <= points; k++) {
        texts.add("sets(" + a + "," + k + ")");
      }
      texts.addAll(List.of("diagonal(" + a + ",1)", "diagonal(" + a + ",2)"));
      texts.addAll(List.of("scramble(" + a + ")", "matrices(" + a + ",2)"));
      for (int q = 2; q <= 4 && points > 1; q++) {
        texts.add("deleted(" + a + "," + q + ")");
      }
      for (String b : atoms) {
        for (String name : List.of("direct", "wreath", "power")) {
          texts.add(name + "(" + a + "," + b + ")");
        }
      }
    }
    texts.forEach(GroupExpressionTest::checkTruth);
  }

  /** Among groups this small, the numbers of elements of each order tell S_n and A_n. */
  private static void checkTruth(String text) {
    Truth truth = GroupExpression.parse(text).truth(0);
    BlackBoxGroup<?> group = build(text);
    int order = elements(group, MOST_ELEMENTS).size();
    String found = "NEITHER 0";
    for (int n = 6; n >= 1; n--) {
      if (order == factorial(n) && orders(group).equals(orders(build("Sym(" + n + ")")))) {
        found = "SYMMETRIC " + n;
      } else if (n > 2
          && 2L * order == factorial(n)
          && orders(group).equals(orders(build("Alt(" + n + ")")))) {
        found = "ALTERNATING " + n;
      }
    }
    assertEquals(found, truth.kind() + " " + truth.degree(), text);
    int points = group instanceof PermutationGroup permutations ? permutations.degree() : 0;
    assertEquals(points, truth.points(), text);
    long all = points == 0 || points > 6 ? 0 : factorial(points);
    Kind giant =
        order == all ? Kind.SYMMETRIC : 2L * order == all ? Kind.ALTERNATING : Kind.NEITHER;
    assertEquals(giant, truth.giant(), text);
  }

  @Test
  void scramblingDependsOnTheSeedAlone() {
    GroupExpression expression = GroupExpression.parse("scramble(Sym(n))");
    assertTrue(expression.usesDegree() && expression.usesSeed());
    assertFalse(GroupExpression.parse("diagonal(Sym(3), 2)").usesDegree());
    assertEquals(expression.build(20, 5), expression.build(20, 5));
    assertNotEquals(expression.build(20, 5), expression.build(20, 6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Sym(0)                               | at least 1
          Sym(16777217)                        | limit
          Sym(99999999999999999999)            | limits
          Sym(1/0)                             | divided by 0
          Sym(5                                | expected ')' at character 6
          Sym(5) x                             | expected the end
          Sim(5)                               | expected one of
          Mathieu(13)                          | 11, 12, 22
          PSL2(6)                              | 6
          sets(Sym(100), 50)                   | limit
          sets(Sym(5), 6)                      | no subsets
          power(Sym(16777216), Sym(16777216))  | limit
          wreath(Sym(2), diagonal(Sym(1), 2^20)) | memory
          matrices(Sym(4097), 2)               | 4096
          deleted(Sym(1), 2)                   | dimension 0
          sets(matrices(Sym(3), 2), 1)         | matrix group
          """)
  void refusesWithTheCause(String text, String cause) {
    String message = assertThrows(BadInputException.class, () -> build(text)).getMessage();
    assertTrue(message.contains(text) && message.contains(cause), message);
  }

  @Test
  void refusesDeepNesting() {
    assertThrows(
        BadInputException.class, () -> build("scramble(".repeat(99) + "Sym(2)" + ")".repeat(99)));
    assertThrows(BadInputException.class, () -> build("Sym(" + "(".repeat(3000)));
  }

  private static BlackBoxGroup<?> build(String text) {
    return GroupExpression.parse(text).build(0, 7);
  }

  private static long factorial(int n) {
    return LongStream.rangeClosed(1, n).reduce(1, (a, b) -> a * b);
  }

  private static <E> Map<Integer, Integer> orders(BlackBoxGroup<E> group) {
    Map<Integer, Integer> counts = new TreeMap<>();
    for (E element : elements(group, MOST_ELEMENTS)) {
      int order = 1;
      for (E power = element; !group.isIdentity(power); power = group.multiply(power, element)) {
        order++;
      }
      counts.merge(order, 1, Integer::sum);
    }
    return counts;
  }

  private static <E> List<E> elements(BlackBoxGroup<E> group, int limit) {
    List<E> found = new ArrayList<>(List.of(group.identity()));
    Set<E> seen = new HashSet<>(found);
    for (int i = 0; i < found.size() && found.size() < limit; i++) {
      for (E generator : group.generators()) {
        E product = group.multiply(found.get(i), generator);
        if (seen.add(product)) {
          found.add(product);
        }
      }
    }
    return found;
  }
}
