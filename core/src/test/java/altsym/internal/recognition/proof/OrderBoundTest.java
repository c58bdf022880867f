package altsym.internal.recognition.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Examples;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderBoundTest {
  private static final List<Integer> PRIME_POWERS =
      List.of(2, 3, 4, 5, 7, 8, 9, 11, 13, 16, 17, 19);
  private static final PermutationGroup GROUP = Examples.permutations("Sym(19)");

  @ParameterizedTest
  @CsvSource({"1,0", "2,2", "6,5", "8,8", "12,7", "60,12", "49,49", "360,22"})
  void anOrderNeedsTheSumOfItsPrimePowers(int order, int degree) {
    assertEquals(degree, OrderBound.leastDegree(order));
  }

  @Test
  void powersFindWhatTheCyclesShow() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 500; trial++) {
      Permutation element = Permutation.random(19, random);
      int order = element.order().intValueExact();
      int degree = OrderBound.leastDegree(GROUP, element, new int[] {16, 9, 5, 7, 11, 13, 17, 19});
      assertEquals(OrderBound.leastDegree(order), degree);
      assertTrue(degree <= 19);

      // The prime powers 2, 4 and 5 are known.
      Permutation rest = element.power(20);
      int largest =
          PRIME_POWERS.stream().filter(q -> order % q == 0 && 20 % q != 0).reduce(0, Math::max);
      if (largest > 0) {
        assertEquals(
            OptionalInt.of(largest),
            OrderBound.largestNewPrimePower(GROUP, rest, q -> 20 % q == 0, largest));
        assertEquals(
            OptionalInt.empty(),
            OrderBound.largestNewPrimePower(GROUP, rest, q -> 20 % q == 0, largest - 1));
      }
    }
  }

  @Test
  void primePowersComeInOrder() {
    assertEquals(PRIME_POWERS, Stream.iterate(2, OrderBound::primePowerAfter).limit(12).toList());
  }
}
