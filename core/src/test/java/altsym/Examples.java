package altsym;

import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.family.GroupExpression;
import altsym.group.BlackBoxGroup;
import altsym.group.Syllable;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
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

  /** Returns random translations of some grids, whose sides wrap round and are up to so long. */
  public static PermutationGroup abelian(
      int generators, int grids, int side, RandomGenerator random) {
    List<List<Integer>> images =
        Stream.<List<Integer>>generate(ArrayList::new).limit(generators).toList();
    for (int grid = 0; grid < grids; grid++) {
      int rows = 1 + random.nextInt(side);
      int columns = 1 + random.nextInt(side);
      for (List<Integer> own : images) {
        int start = own.size();
        int down = random.nextInt(rows);
        int right = random.nextInt(columns);
        for (int point = 0; point < rows * columns; point++) {
          own.add(start + (point / columns + down) % rows * columns + (point + right) % columns);
        }
      }
    }
    return PermutationGroup.of(
        images.get(0).size(),
        images.stream()
            .map(own -> Permutation.of(own.stream().mapToInt(x -> x).toArray()))
            .toList());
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

  /** Returns the quarter turns of the six faces of Rubik's cube, on its stickers. */
  public static PermutationGroup cube() {
    // The cube is 6 wide and centred, so a sticker has one coordinate ±3 and two of 0 and ±2.
    List<List<Integer>> stickers =
        IntStream.range(0, 343)
            .mapToObj(x -> List.of(x % 7 - 3, x / 7 % 7 - 3, x / 49 - 3))
            .filter(p -> p.stream().filter(x -> x % 2 != 0).mapToInt(x -> x * x).sum() == 9)
            .toList();
    List<Permutation> turns = new ArrayList<>();
    for (int face = 0; face < 6; face++) {
      int[] images = new int[stickers.size()];
      for (int index = 0; index < images.length; index++) {
        List<Integer> point = new ArrayList<>(stickers.get(index));
        if (point.get(face % 3) * (face < 3 ? 1 : -1) >= 2) {
          point.set((face + 1) % 3, -point.set((face + 2) % 3, point.get((face + 1) % 3)));
        }
        images[index] = stickers.indexOf(point);
      }
      turns.add(Permutation.of(images));
    }
    return PermutationGroup.of(stickers.size(), turns);
  }

  /** Returns the value of a word. */
  public static <E> E evaluate(BlackBoxGroup<E> group, List<Syllable> word) {
    return word.stream()
        .map(each -> group.power(group.generators().get(each.generator()), each.exponent()))
        .reduce(group.identity(), group::multiply);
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
