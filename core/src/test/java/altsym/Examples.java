package altsym;

import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.family.GroupExpression;
import altsym.group.BlackBoxGroup;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Groups for tests, and brute force to check answers by. */
public final class Examples {
  private Examples() {}

  /** Returns the group of an expression. */
  public static BlackBoxGroup<?> group(String expression, long seed) {
    return GroupExpression.parse(expression).build(0, seed);
  }

  /** Returns the permutation group of an expression. */
  public static PermutationGroup permutations(String expression) {
    return (PermutationGroup) group(expression, 1);
  }

  /** Returns a product of cycles such as {@code (1,2)(3,4)}, with points counted from 1. */
  public static Permutation cycles(int degree, String text) {
    Permutation product = Permutation.identity(degree);
    for (String cycle : text.split("[()]+", -1)) {
      if (!cycle.isEmpty()) {
        int[] points =
            List.of(cycle.split(",", -1)).stream().mapToInt(p -> Integer.parseInt(p) - 1).toArray();
        product = product.multiply(Permutation.cycle(degree, points));
      }
    }
    return product;
  }

  /** Returns the group that products of cycles generate. */
  public static PermutationGroup generated(int degree, String... generators) {
    return PermutationGroup.of(
        degree, List.of(generators).stream().map(text -> cycles(degree, text)).toList());
  }

  /** Returns S_n on its n − 1 adjacent transpositions. */
  public static PermutationGroup adjacentTranspositions(int degree) {
    return PermutationGroup.of(
        degree,
        IntStream.range(1, degree).mapToObj(i -> Permutation.cycle(degree, i - 1, i)).toList());
  }

  /**
   * Draws at least ten times as often as there are elements, and applies a chi-square test at 4
   * sigma.
   */
  public static <E> void assertUniform(Set<E> elements, Supplier<E> source) {
    int each = Math.max(10, 3000 / elements.size());
    Map<E, Integer> counts = new HashMap<>();
    Stream.generate(source)
        .limit((long) each * elements.size())
        .forEach(x -> counts.merge(x, 1, Integer::sum));
    assertTrue(elements.containsAll(counts.keySet()));
    double sum =
        elements.stream()
            .mapToDouble(x -> Math.pow(counts.getOrDefault(x, 0) - each, 2) / each)
            .sum();
    int freedom = elements.size() - 1;
    assertTrue(
        sum < freedom + 4 * Math.sqrt(2.0 * freedom) + 4,
        sum + " with " + freedom + " degrees of freedom");
  }

  /** Lists every element. */
  public static <E> Set<E> elements(BlackBoxGroup<E> group) {
    List<E> found = new ArrayList<>(List.of(group.identity()));
    Set<E> seen = new HashSet<>(found);
    for (int next = 0; next < found.size(); next++) {
      for (E generator : group.generators()) {
        E product = group.multiply(found.get(next), generator);
        if (seen.add(product)) {
          found.add(product);
        }
      }
    }
    return seen;
  }
}
