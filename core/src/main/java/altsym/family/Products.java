package altsym.family;

import static altsym.family.NamedGroups.map;

import altsym.group.BadInputException;
import altsym.internal.perm.Partition;
import altsym.internal.task.Cancellation;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** Direct, diagonal and wreath products of permutation groups. */
final class Products {
  private Products() {}

  /** No symmetric or alternating group is a proper direct product. */
  static Recipe direct(Recipe left, Recipe right) {
    int points = Recipe.checkedPoints((double) left.points() + right.points());
    Truth truth =
        left.truth().isTrivial()
            ? right.truth()
            : right.truth().isTrivial() ? left.truth() : Truth.neither(0);
    return new Recipe(
        truth.on(points),
        random -> {
          List<Permutation> generators = new ArrayList<>();
          for (Permutation generator : left.permutations(random).generators()) {
            generators.add(shifted(generator, 0, points));
          }
          for (Permutation generator : right.permutations(random).generators()) {
            generators.add(shifted(generator, left.points(), points));
          }
          return PermutationGroup.of(points, generators);
        });
  }

  static Recipe diagonal(Recipe group, long copies) {
    if (copies < 1) {
      throw new BadInputException("the number of copies must be at least 1, not " + copies);
    }
    int size = group.points();
    int points = Recipe.checkedPoints((double) size * (double) copies);
    return new Recipe(
        group.truth().on(points),
        random ->
            PermutationGroup.of(
                points,
                group.permutations(random).generators().stream()
                    .map(generator -> map(points, x -> x - x % size + generator.image(x % size)))
                    .toList()));
  }

  /** The imprimitive action, on blocks of consecutive points. */
  static Recipe wreath(Recipe base, Recipe top) {
    int size = base.points();
    int points = Recipe.checkedPoints((double) size * top.points());
    return wreathProduct(
        base,
        top,
        points,
        (generator, block) -> shifted(generator, block * size, points),
        generator -> map(points, x -> generator.image(x / size) * size + x % size));
  }

  /** The product action, on tuples in lexicographic order. */
  static Recipe power(Recipe base, Recipe top) {
    int size = base.points();
    int points = Recipe.checkedPoints(Math.pow(size, top.points()));
    if (size == 1) {
      return base;
    }
    int[] weights = new int[top.points()];
    for (int i = weights.length - 1, weight = 1; i >= 0; weight *= size, i--) {
      weights[i] = weight;
    }
    return wreathProduct(
        base,
        top,
        points,
        (generator, coordinate) ->
            map(
                points,
                x -> {
                  int entry = x / weights[coordinate] % size;
                  return x + (generator.image(entry) - entry) * weights[coordinate];
                }),
        generator ->
            map(
                points,
                x -> {
                  int image = 0;
                  for (int i = 0; i < weights.length; i++) {
                    image += x / weights[i] % size * weights[generator.image(i)];
                  }
                  return image;
                }));
  }

  /**
   * A proper wreath product has a normal subgroup that is a proper direct product. Among symmetric
   * and alternating groups only A_4 and S_4 do, and C_2 wr H on two points is neither of them.
   */
  private static Recipe wreathProduct(
      Recipe base,
      Recipe top,
      int points,
      BiFunction<Permutation, Integer, Permutation> inCopy,
      UnaryOperator<Permutation> onCopies) {
    Truth truth =
        base.truth().isTrivial()
            ? top.truth()
            : top.points() == 1 ? base.truth() : Truth.neither(0);
    return new Recipe(
        truth.on(points),
        random -> {
          List<Permutation> below = base.permutations(random).generators();
          List<Permutation> above = top.permutations(random).generators();
          int[][] orbits =
              Partition.orbits(top.points(), above.stream().map(Images::of).toList()).classes();
          requireRoom((long) orbits.length * below.size() + above.size(), points);
          List<Permutation> generators = new ArrayList<>();
          for (int[] orbit : orbits) {
            Cancellation.check();
            below.forEach(generator -> generators.add(inCopy.apply(generator, orbit[0])));
          }
          above.forEach(generator -> generators.add(onCopies.apply(generator)));
          return PermutationGroup.of(points, generators);
        });
  }

  /** Each orbit of the top group needs generators of its own, which can be very many. */
  private static void requireRoom(long generators, int points) {
    if ((double) generators * points * Integer.BYTES > (double) Runtime.getRuntime().maxMemory()) {
      throw new BadInputException(
          "its " + generators + " generators on " + points + " points do not fit in memory");
    }
  }

  private static Permutation shifted(Permutation generator, int offset, int points) {
    return map(
        points,
        x ->
            x < offset || x >= offset + generator.degree()
                ? x
                : offset + generator.image(x - offset));
  }
}
