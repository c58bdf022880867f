package altsym.internal.chain.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import altsym.internal.chain.Element;
import altsym.internal.chain.Orbit;
import altsym.internal.chain.Window;
import altsym.internal.number.Primes;
import altsym.internal.perm.Partition;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A cyclic group has a block for each divisor, and each of its points is a suborbit. */
class PrimitivityTest {
  private static List<int[]> turn(int degree) {
    return List.of(IntStream.range(0, degree).map(x -> (x + 1) % degree).toArray());
  }

  private static Primitivity proof(int degree, List<int[]> suborbits) {
    return new Primitivity(
        Orbit.of(Element.identity(degree), new Window(0, degree), 0, Element.of(turn(degree))),
        suborbits);
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 9, 12, 13})
  void settlesJustThePointsThatLieInNoBlock(int degree) {
    Primitivity proof =
        proof(degree, IntStream.range(1, degree).mapToObj(x -> new int[] {x}).toList());
    IntFunction<Partition> joining = point -> Partition.blocks(degree, turn(degree), 0, point);
    assertFalse(proof.walk(0, degree, bound -> 0));
    assertEquals(Optional.empty(), proof.merge(0, joining));
    assertEquals(Optional.empty(), proof.merge(0, joining));
    assertEquals(1, proof.settledPoints());
    for (int point = 2; point < degree; point++) {
      assertFalse(proof.holds());
      int divisor = BigInteger.valueOf(point).gcd(BigInteger.valueOf(degree)).intValue();
      assertFalse(proof.walk(point - 1, 1, bound -> 0));
      assertEquals(divisor == 1, proof.walk(point - 1, degree, bound -> 0));
      if (divisor > 1) {
        assertEquals(divisor, proof.merge(point - 1, joining).orElseThrow().classCount());
      }
    }
    assertEquals(degree, proof.size());
    assertEquals(Primes.isPrime(degree), proof.holds());
  }
}
