package altsym.family;

import altsym.group.BadInputException;
import altsym.matrix.FiniteField;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;

/** The groups that have names, in their usual actions. */
final class NamedGroups {
  private static final String M11 = "1 2 3 4 5 6 7 8 9 10 11/3 7 11 8,4 10 5 6";
  private static final String M12 = M11 + "/1 12,2 11,3 6,4 8,5 9,7 10";
  private static final String M22 =
      "1 2 3 4 5 6 7 8 9 10 11,12 13 14 15 16 17 18 19 20 21 22"
          + "/1 4 5 9 3,2 8 10 7 6,12 15 16 20 14,13 19 21 18 17"
          + "/1 21,2 10 8 6,3 13 4 17,5 19 9 18,11 22,12 14 16 20";
  private static final String M23 =
      "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23"
          + "/3 17 10 7 9,4 13 14 19 5,8 18 11 12 23,15 20 22 21 16";
  private static final String M24 =
      M23 + "/1 24,2 23,3 12,4 16,5 18,6 10,7 20,8 14,9 21,11 17,13 22,15 19";

  private NamedGroups() {}

  static Recipe symmetric(long degree) {
    int n = degree(degree);
    return recipe(
        Truth.symmetric(n, n),
        () -> n < 3 ? List.of(cycle(n, 0, n)) : List.of(cycle(n, 0, n), cycle(n, 0, 2)));
  }

  static Recipe alternating(long degree) {
    int n = degree(degree);
    return recipe(
        Truth.alternating(n, n),
        () ->
            n < 4
                ? List.of(cycle(n, 0, n == 3 ? 3 : 1))
                : List.of(cycle(n, 1 - n % 2, n), cycle(n, 0, 3)));
  }

  static Recipe cyclic(long degree) {
    int n = degree(degree);
    Truth truth =
        n < 3 ? Truth.symmetric(n, n) : n == 3 ? Truth.alternating(3, 3) : Truth.neither(n);
    return recipe(truth, () -> List.of(cycle(n, 0, n)));
  }

  static Recipe mathieu(long degree) {
    int n = degree(degree);
    String generators =
        switch (n) {
          case 11 -> M11;
          case 12 -> M12;
          case 22 -> M22;
          case 23 -> M23;
          case 24 -> M24;
          default ->
              throw new BadInputException(
                  "the Mathieu groups have degree 11, 12, 22, 23 or 24, not " + n);
        };
    return recipe(
        Truth.neither(n),
        () -> Arrays.stream(generators.split("/", -1)).map(text -> cycles(n, text)).toList());
  }

  /** PSL(2, q) on the projective line: the elements of the field by number, then infinity. */
  static Recipe projective(long size) {
    int points = Recipe.checkedPoints((double) size + 1);
    int q = fieldSize(size);
    Truth truth =
        switch (q) {
          case 2 -> Truth.symmetric(3, points);
          case 3 -> Truth.alternating(4, points);
          case 4, 5 -> Truth.alternating(5, points);
          case 9 -> Truth.alternating(6, points);
          default -> Truth.neither(points);
        };
    if (BigInteger.valueOf(q).isProbablePrime(100)) {
      return recipe(truth, () -> overPrime(q));
    }
    FiniteField field = FiniteField.of(q);
    int square = field.power(field.primitiveElement(), 2);
    return recipe(
        truth,
        () ->
            List.of(
                map(points, x -> x == q ? q : field.add(x, 1)),
                map(points, x -> x == q ? q : field.multiply(x, square)),
                map(points, x -> x == 0 || x == q ? q - x : field.negate(field.inverse(x)))));
  }

  /** Needs no field tables, so the prime may be as large as a degree. */
  private static List<Permutation> overPrime(int p) {
    int[] inverses = new int[p];
    inverses[1] = 1;
    for (int x = 2; x < p; x++) {
      inverses[x] = (int) ((long) (p - p / x) * inverses[p % x] % p);
    }
    return List.of(cycle(p + 1, 0, p), map(p + 1, x -> x % p == 0 ? p - x : p - inverses[x]));
  }

  static int fieldSize(long size) {
    if (size < 2 || size > Integer.MAX_VALUE) {
      throw new BadInputException("there is no field of size " + size + " within the limits");
    }
    return (int) size;
  }

  static Permutation map(int degree, IntUnaryOperator image) {
    int[] images = new int[degree];
    Arrays.setAll(images, image);
    return Images.wrap(images);
  }

  private static int degree(long degree) {
    if (degree < 1) {
      throw new BadInputException("a degree must be at least 1, not " + degree);
    }
    return Recipe.checkedPoints((double) degree);
  }

  private static Recipe recipe(Truth truth, Supplier<List<Permutation>> generators) {
    return new Recipe(truth, random -> PermutationGroup.of(truth.points(), generators.get()));
  }

  /** Returns the cycle through the points from {@code from} up to but not including {@code to}. */
  private static Permutation cycle(int degree, int from, int to) {
    return map(degree, x -> x < from || x >= to ? x : x + 1 < to ? x + 1 : from);
  }

  private static Permutation cycles(int degree, String text) {
    Permutation product = Permutation.identity(degree);
    for (String cycle : text.split(",", -1)) {
      int[] points =
          Arrays.stream(cycle.split(" ", -1)).mapToInt(x -> Integer.parseInt(x) - 1).toArray();
      product = product.multiply(Permutation.cycle(degree, points));
    }
    return product;
  }
}
