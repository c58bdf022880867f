package altsym.perm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Examples;
import altsym.group.BadInputException;
import altsym.internal.perm.Partition;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PermutationTest {
  @Test
  void multipliesFromLeftToRight() {
    Permutation product = Permutation.cycle(4, 0, 1, 2).multiply(Permutation.of(0, 1, 3, 2));
    assertEquals("(1,2,4,3)", product.toString());
    assertEquals("()", Permutation.identity(3).toString());
    assertArrayEquals(new int[] {1, 2, 3}, Examples.cycles(6, "(1,2,3)(4,5)").cycleType());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 7, 30, 300_001})
  void obeysTheGroupLaws(int degree) {
    SplittableRandom random = new SplittableRandom(degree);
    Permutation a = Permutation.random(degree, random);
    Permutation b = Permutation.random(degree, random);
    Permutation product = a.multiply(b);
    for (int point = 0; point < degree; point++) {
      assertEquals(b.image(a.image(point)), product.image(point));
    }
    assertEquals(b.inverse().multiply(product), a.conjugate(b));
    assertArrayEquals(
        a.inverse().multiply(a.conjugate(b)).images(), Images.commutator(a.images(), b.images()));
    assertEquals(a.isEven() == b.isEven(), product.isEven());
    assertEquals(a.multiply(a).multiply(a).inverse(), a.power(-3));
    assertEquals(a, a.power(a.order().shiftLeft(70).add(BigInteger.ONE)));
  }

  @Test
  void sparsePermutationsBehaveAsDenseOnes() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 300; trial++) {
      Permutation a = sparse(random);
      Permutation b = trial % 3 == 0 ? Permutation.random(400, random) : sparse(random);
      Permutation denseA = Permutation.of(a.images());
      Permutation denseB = Permutation.of(b.images());
      assertTrue(Images.isSparse(a) && Images.isSparse(a.conjugate(b).power(5).inverse()));
      assertEquals(denseA, a);
      assertEquals(denseA.hashCode(), a.hashCode());
      assertEquals(denseA.toString(), a.toString());
      assertEquals(denseA.order(), a.order());
      assertEquals(denseA.isEven(), a.isEven());
      assertArrayEquals(denseA.support(), a.support());
      assertEquals(denseA.multiply(denseB), a.multiply(b));
      assertEquals(denseB.multiply(denseA), b.multiply(a));
      assertEquals(denseA.conjugate(denseB), a.conjugate(b));
      assertEquals(denseB.conjugate(denseA), b.conjugate(a));
      assertEquals(denseA.power(-2), a.power(-2));
      assertTrue(a.multiply(a.inverse()).isIdentity());
    }
  }

  private static Permutation sparse(SplittableRandom random) {
    int[] points = Permutation.random(20, random).images();
    int cut = random.nextInt(6);
    return Permutation.ofCycles(
        400, Arrays.copyOf(points, cut), Arrays.copyOfRange(points, cut, cut + random.nextInt(7)));
  }

  @Test
  void drawsUniformly() {
    SplittableRandom random = new SplittableRandom(1);
    Map<Permutation, Integer> counts = new HashMap<>();
    for (int draw = 0; draw < 2400; draw++) {
      counts.merge(Permutation.random(4, random), 1, Integer::sum);
    }
    assertEquals(24, counts.size());
    // The 99.9% point of chi-square with 23 degrees of freedom.
    assertTrue(counts.values().stream().mapToDouble(n -> Math.pow(n - 100, 2) / 100).sum() < 49.7);
  }

  @Test
  void anEvenMappingIsEvenAndMaps() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 200; trial++) {
      int[] from = Arrays.copyOf(Permutation.random(5, random).images(), 3);
      int[] to = Arrays.copyOf(Permutation.random(5, random).images(), 3);
      int[] mapping = Images.evenMapping(5, from, to);
      assertTrue(Permutation.of(mapping).isEven());
      assertArrayEquals(to, Images.product(from, mapping));
    }
  }

  @Test
  void findsOrbitsAndBlocks() {
    List<int[]> generators = Images.generators(Examples.generated(8, "(1,2,3,4,5,6)"));
    assertArrayEquals(
        new int[][] {{0, 1, 2, 3, 4, 5}, {6}, {7}}, Partition.orbits(8, generators).classes());
    assertArrayEquals(
        new int[] {0, 1, 0, 1, 0, 1, 2, 3}, Partition.blocks(8, generators, 0, 4).labels());
  }

  @Test
  void refusesWhatIsNoPermutation() {
    assertThrows(BadInputException.class, () -> Permutation.of(0, 0));
    assertThrows(BadInputException.class, () -> Permutation.of(1, 2));
    assertThrows(BadInputException.class, () -> Permutation.cycle(-1));
    assertThrows(BadInputException.class, () -> Permutation.of(0).multiply(Permutation.of(1, 0)));
    assertThrows(BadInputException.class, () -> PermutationGroup.of(3, List.of(Permutation.of(0))));
  }
}
