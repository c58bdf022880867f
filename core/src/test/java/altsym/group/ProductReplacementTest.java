package altsym.group;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Examples;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProductReplacementTest {
  private static Permutation first(PermutationGroup group, long seed) {
    return new ProductReplacement<>(group, new SplittableRandom(seed), group.degree()).next();
  }

  @Test
  void theFirstElementIsUniformInASmallGroup() {
    PermutationGroup group = Examples.adjacentTranspositions(4);
    Map<Permutation, Integer> counts = new HashMap<>();
    IntStream.range(0, 2400).forEach(seed -> counts.merge(first(group, seed), 1, Integer::sum));
    assertEquals(24, counts.size());
    // The 99.9% point of chi-square with 23 degrees of freedom.
    assertTrue(counts.values().stream().mapToDouble(n -> Math.pow(n - 100, 2) / 100).sum() < 49.7);
  }

  /** Short words in these generators keep neighbours close; uniform ones part them by n/4. */
  @Test
  void poorGeneratorsAreMixedBeforeTheFirstElement() {
    for (PermutationGroup group :
        List.of(Examples.permutations("Sym(20000)"), Examples.adjacentTranspositions(700))) {
      int degree = group.degree();
      for (int seed = 0; seed < 10; seed++) {
        Permutation element = first(group, seed);
        double mean =
            IntStream.range(1, degree)
                .map(point -> Math.abs(element.image(point) - element.image(point - 1)))
                .map(distance -> Math.min(distance, degree - distance))
                .average()
                .orElseThrow();
        assertEquals(0.25, mean / degree, 0.6 / Math.sqrt(degree));
      }
    }
  }

  /** About one seed in a thousand leaves the transposition out of all the subproducts. */
  @Test
  void oneVitalGeneratorAmongManyIsNeverLost() {
    List<Permutation> generators = new ArrayList<>(List.of(Permutation.cycle(11, 0, 1)));
    Permutation cycle = Permutation.cycle(11, IntStream.range(0, 11).toArray());
    IntStream.range(1, 300).forEach(index -> generators.add(cycle.power(1 + index % 10)));
    PermutationGroup group = PermutationGroup.of(11, generators);
    for (int seed = 0; seed < 10_000; seed++) {
      ProductReplacement<Permutation> elements =
          new ProductReplacement<>(group, new SplittableRandom(seed), 11);
      assertTrue(Stream.generate(elements::next).limit(25).anyMatch(element -> !element.isEven()));
    }
  }

  @Test
  void aGroupWithoutGeneratorsGivesTheIdentity() {
    assertTrue(first(PermutationGroup.of(3, List.of()), 1).isIdentity());
  }
}
