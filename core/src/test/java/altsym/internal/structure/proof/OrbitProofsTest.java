package altsym.internal.structure.proof;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Examples;
import altsym.internal.number.Primes;
import altsym.internal.perm.Cells;
import altsym.internal.perm.Incidence;
import altsym.internal.perm.Jordan;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.structure.CompositionFactor;
import altsym.structure.Level;
import altsym.structure.NamedLevel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The proofs that relate orbits and classes of points, against lists of all elements. */
class OrbitProofsTest {
  @Test
  void anOrbitIsACopyJustIfTheStabilisersAgree() {
    SplittableRandom random = new SplittableRandom(1);
    int copies = 0;
    for (int trial = 0; trial < 200; trial++) {
      List<Permutation> generators = new ArrayList<>();
      for (int count = 0; count < 3; count++) {
        int[] first = Permutation.random(3, random).images();
        int[] second = random.nextInt(3) > 0 ? first : Permutation.random(3, random).images();
        generators.add(
            Permutation.of(
                first[0], first[1], first[2], 3 + second[0], 3 + second[1], 3 + second[2]));
      }
      PermutationGroup group = PermutationGroup.of(6, generators);
      Set<Permutation> elements = Examples.elements(group);
      for (int target = 0; target < 3 && Cells.orbits(group).count() == 2; target++) {
        int model = target;
        OrbitCopies proof = new OrbitCopies(new Incidence(group));
        boolean copy =
            elements.stream().allMatch(x -> (x.image(3) == 3) == (x.image(model) == model));
        assertEquals(copy, proof.extend(3, model));
        copies += copy ? 1 : 0;
        for (Permutation x : elements) {
          assertEquals(x.image(copy ? model : 3), proof.models()[x.image(3)]);
        }
      }
    }
    assertTrue(copies > 20);
  }

  @Test
  void aRejectedMapLeavesTheProvenOnes() {
    OrbitCopies proof =
        new OrbitCopies(new Incidence(Examples.generated(9, "(1,2,3)(4,5,6)(7,8,9)", "(7,8)")));
    assertTrue(proof.extend(3, 0));
    assertFalse(proof.extend(6, 0));
    assertArrayEquals(new int[] {0, 1, 2, 0, 1, 2, 6, 7, 8}, proof.models());
  }

  @Test
  void ordersSeparateOrbitsJustIfAPowerDoes() {
    SplittableRandom random = new SplittableRandom(1);
    Cells orbits =
        new Cells(
            24, new int[][] {IntStream.range(0, 12).toArray(), IntStream.range(12, 24).toArray()});
    for (int trial = 0; trial < 200; trial++) {
      List<Permutation> members = new ArrayList<>();
      boolean separated = false;
      // Members that separate nothing push the one that may into a later word.
      for (int count = trial % 40; count >= 0; count--) {
        Permutation first = Permutation.random(12, random);
        Permutation second = count == 0 ? Permutation.random(12, random) : first;
        members.add(orbits.embed(0, first).multiply(orbits.embed(1, second)));
        separated |= !first.power(second.order()).isIdentity();
      }
      Collections.rotate(members, trial % 2);
      assertEquals(separated, new IndependentOrbits(orbits, members.iterator()).separates(0, 1));
    }
  }

  @Test
  void aSocleIsOneSimpleGroupAtEachNode() {
    CompositionFactor simple = CompositionFactor.alternating(5);
    NamedLevel level = NamedLevel.trivial(Level.Kind.SMALL, 2, 6, false);
    assertTrue(IndependentOrbits.isSocle(level.with(2, List.of(simple.times(2)))));
    assertFalse(IndependentOrbits.isSocle(level.with(1, List.of(simple.times(2)))));
    assertFalse(IndependentOrbits.isSocle(level.with(2, List.of(simple.times(4)))));
    assertFalse(
        IndependentOrbits.isSocle(level.with(2, List.of(CompositionFactor.cyclic(3).times(2)))));
    assertFalse(
        IndependentOrbits.isSocle(
            level.with(2, List.of(simple.times(2), CompositionFactor.cyclic(2)))));
    assertFalse(
        IndependentOrbits.isSocle(
            NamedLevel.trivial(Level.Kind.SMALL, 1, 60, false).with(1, List.of(simple))));
  }

  @Test
  void aCycleIsFoundJustIfItIsAPower() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 300; trial++) {
      Permutation element = Permutation.random(10, random);
      Set<Integer> supports =
          Examples.elements(PermutationGroup.of(element)).stream()
              .filter(power -> power.order().intValue() == power.support().length)
              .map(power -> power.support().length)
              .collect(Collectors.toSet());
      for (int prime : new int[] {2, 3}) {
        assertEquals(
            supports.contains(prime),
            ConjugateCycles.hasCycleAsPower(Images.cycles(element), prime));
      }
      int witnessed = Jordan.witnessedPrime(element.images());
      assertEquals(Stream.of(2, 3, 5, 7).anyMatch(supports::contains), witnessed > 0);
      assertTrue(witnessed == 0 || (supports.contains(witnessed) && Primes.isPrime(witnessed)));
    }
    // L2(8) on 9 points has 7-cycles, and is no giant.
    assertEquals(0, Jordan.witnessedPrime(Permutation.cycle(9, 0, 1, 2, 3, 4, 5, 6).images()));
  }

  @Test
  void conjugateCyclesJoinOnlyTheirBlocks() {
    Incidence arrows = new Incidence(Examples.generated(7, "(1,2,3)", "(1,4)(2,5)(3,6)"));
    assertArrayEquals(
        new int[] {0, 0, 0, 1, 1, 1, 2},
        ConjugateCycles.classes(arrows, List.of(List.of(0, 1, 2))).labels());
  }
}
