package altsym.bench;

import altsym.bench.Subjects.Ordered;
import altsym.internal.number.Primes;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Groups such as graph tools and solvers give, and long or deep ones with few generators. Each is
 * built only when it is asked for, and its order follows from its construction.
 */
public final class Symmetries {
  private Symmetries() {}

  /** Returns the groups by name. */
  public static Map<String, Supplier<Ordered>> all() {
    Map<String, Supplier<Ordered>> all = new LinkedHashMap<>();
    BiConsumer<String, Supplier<Built>> add =
        (name, built) -> all.put(name, () -> built.get().named(name));
    for (int vertices : new int[] {1000, 10_000, 100_000, 1_000_000}) {
      add.accept("tree-" + vertices, () -> TreeGroup.of(vertices));
    }
    add.accept("tree-100000-entangled", () -> TreeGroup.of(100_000).entangled());
    add.accept("transpositions-20000", () -> transpositions(20_000));
    add.accept("even-weight-5000", () -> evenWeight(5000));
    add.accept("pigeonhole-51-50", () -> pigeonhole(51, 50));
    add.accept("weyl-d-5000", () -> weyl(5000).mixed());
    add.accept(
        "lamplighter-5000",
        () -> wreath("Cyclic(2)", 2, "Cyclic(5000)", BigInteger.valueOf(5000), 5000));
    add.accept(
        "alt-5-wreath-2000", () -> wreath("Alt(5)", 60, "Sym(2000)", Primes.factorial(2000), 2000));
    add.accept("grigorchuk-9", () -> grigorchuk(9).mixed());
    add.accept("grigorchuk-12", () -> grigorchuk(12).mixed());
    add.accept("gupta-sidki-7", () -> guptaSidki(7).mixed());
    add.accept("gl-13-2", () -> generalLinear(13).mixed());
    add.accept("affine-173^2:3", () -> affine(173).mixed());
    return all;
  }

  /** Generators with the order of their group. */
  record Built(int degree, List<Permutation> generators, BigInteger order) {
    Ordered named(String name) {
      return new Ordered(name, PermutationGroup.of(degree, generators), order);
    }

    /** Multiplies each generator but the last by the next. */
    Built entangled() {
      List<Permutation> products = new ArrayList<>(generators);
      for (int index = 1; index < generators.size(); index++) {
        products.set(index - 1, generators.get(index - 1).multiply(generators.get(index)));
      }
      return new Built(degree, products, order);
    }

    /** Hides the shape of a few generators, by Nielsen moves and a renaming of the points. */
    Built mixed() {
      RandomGenerator random = new SplittableRandom(1);
      Permutation renaming = Permutation.random(degree, random);
      List<Permutation> mixed = new ArrayList<>(generators);
      for (int move = 0; move < 100; move++) {
        Collections.swap(mixed, 0, random.nextInt(mixed.size()));
        mixed.set(0, mixed.get(0).multiply(mixed.get(1 + random.nextInt(mixed.size() - 1))));
      }
      return new Built(
          degree, mixed.stream().map(each -> each.conjugate(renaming)).toList(), order);
    }
  }

  private static Built built(int degree, BigInteger order, IntUnaryOperator... maps) {
    return new Built(
        degree,
        Stream.of(maps)
            .map(map -> Permutation.of(IntStream.range(0, degree).map(map).toArray()))
            .toList(),
        order);
  }

  private static Built wreath(
      String base, int baseOrder, String top, BigInteger topOrder, int blocks) {
    PermutationGroup group =
        (PermutationGroup) Subjects.scrambled("wreath(" + base + "," + top + ")");
    return new Built(
        group.degree(),
        group.generators(),
        BigInteger.valueOf(baseOrder).pow(blocks).multiply(topOrder));
  }

  private static Built transpositions(int degree) {
    RandomGenerator random = new SplittableRandom(1);
    return new Built(
        degree,
        IntStream.range(1, degree)
            .mapToObj(x -> Permutation.cycle(degree, x, random.nextInt(x)))
            .toList(),
        Primes.factorial(degree));
  }

  private static Built evenWeight(int pairs) {
    return new Built(
        2 * pairs,
        IntStream.range(1, pairs)
            .mapToObj(
                x ->
                    Permutation.ofCycles(
                        2 * pairs, new int[] {2 * x - 2, 2 * x - 1}, new int[] {2 * x, 2 * x + 1}))
            .toList(),
        BigInteger.TWO.pow(pairs - 1));
  }

  /** The swaps of adjacent rows, and of adjacent columns, of a matrix of variables. */
  private static Built pigeonhole(int rows, int columns) {
    List<Permutation> swaps = new ArrayList<>();
    for (int row = 1; row < rows; row++) {
      swaps.add(swaps(rows * columns, row * columns, columns, 1, columns));
    }
    for (int column = 1; column < columns; column++) {
      swaps.add(swaps(rows * columns, column, rows, columns, 1));
    }
    return new Built(
        rows * columns, swaps, Primes.factorial(rows).multiply(Primes.factorial(columns)));
  }

  private static Permutation swaps(int degree, int first, int count, int step, int back) {
    return Permutation.ofCycles(
        degree,
        IntStream.range(0, count)
            .mapToObj(x -> new int[] {first + x * step, first + x * step - back})
            .toArray(int[][]::new));
  }

  /** The signed permutations with an even number of signs. */
  private static Built weyl(int rank) {
    return built(
        2 * rank,
        Primes.factorial(rank).shiftLeft(rank - 1),
        x -> (x + 2) % (2 * rank),
        x -> x < 4 ? x ^ 2 : x,
        x -> x < 4 ? x ^ 1 : x);
  }

  /**
   * The generators b and c swap the halves below the first 0 of a word, unless it comes at every
   * third place.
   */
  private static Built grigorchuk(int depth) {
    IntFunction<IntUnaryOperator> directed =
        skipped ->
            x -> {
              int ones = Integer.numberOfTrailingZeros(~x);
              return ones % 3 == skipped || ones + 1 >= depth ? x : x ^ (2 << ones);
            };
    return built(
        1 << depth,
        BigInteger.TWO.pow(5 * (1 << (depth - 3)) + 2),
        x -> x ^ 1,
        directed.apply(2),
        directed.apply(1));
  }

  private static Built guptaSidki(int depth) {
    int degree = (int) Math.pow(3, depth);
    return built(
        degree,
        BigInteger.valueOf(3).pow(2 * degree / 9 + 1),
        x -> turned(x, 1),
        x -> directed(x, degree));
  }

  private static int turned(int word, int turns) {
    return word - word % 3 + (word + turns) % 3;
  }

  /** Turns the subtrees below 0 and 1 in opposite ways, and does below 2 what it does here. */
  private static int directed(int word, int words) {
    if (words == 3) {
      return word;
    }
    return word % 3
        + 3 * (word % 3 == 2 ? directed(word / 3, words / 3) : turned(word / 3, 1 + word % 3));
  }

  /** A cyclic shift of the coordinates and a transvection, on the nonzero vectors over GF(2). */
  private static Built generalLinear(int dimension) {
    int vectors = (1 << dimension) - 1;
    return built(
        vectors,
        Primes.product(
            IntStream.range(0, dimension)
                .mapToObj(x -> BigInteger.valueOf(vectors + 1 - (1 << x)))
                .toList()),
        x -> (2 * x + 1) % vectors,
        x -> ((x + 1) ^ ((x + 1) % 2 * 2)) - 1);
  }

  /** A translation of the plane, and the map (a, b) ↦ (−b, a − b) of order 3. */
  private static Built affine(int prime) {
    return built(
        prime * prime,
        BigInteger.valueOf(3L * prime * prime),
        x -> (x + prime) % (prime * prime),
        x -> Math.floorMod(-x, prime) * prime + Math.floorMod(x / prime - x, prime));
  }
}
