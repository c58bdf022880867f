package altsym.family;

import altsym.group.BlackBoxGroup;
import altsym.internal.task.Cancellation;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** Hides where a group came from, by other generators and another labelling or basis. */
final class Scrambler {
  private static final int LEAST_GENERATORS = 3;
  private static final int MOVES_PER_GENERATOR = 30;

  private Scrambler() {}

  static Recipe of(Recipe group) {
    return new Recipe(
        group.truth(),
        group.fieldSize(),
        group.dimension(),
        random -> scramble(group.builder().apply(random), random));
  }

  private static BlackBoxGroup<?> scramble(BlackBoxGroup<?> group, RandomGenerator random) {
    if (group instanceof PermutationGroup permutations) {
      Permutation labelling = Permutation.random(permutations.degree(), random);
      return PermutationGroup.of(permutations.degree(), mix(permutations, labelling, random));
    }
    MatrixGroup matrices = (MatrixGroup) group;
    return MatrixGroup.ofInvertible(
        matrices.field(), matrices.dimension(), mix(matrices, basis(matrices, random), random));
  }

  /** Each move can be undone, so the group is certain to stay the same. */
  private static <E> List<E> mix(BlackBoxGroup<E> group, E conjugator, RandomGenerator random) {
    List<E> slots = new ArrayList<>(group.generators());
    while (slots.size() < LEAST_GENERATORS) {
      slots.add(slots.get(0));
    }
    for (long move = 0; move < (long) MOVES_PER_GENERATOR * slots.size(); move++) {
      Cancellation.check();
      int target = (int) (move % slots.size());
      E other = slots.get((target + 1 + random.nextInt(slots.size() - 1)) % slots.size());
      slots.set(
          target,
          random.nextBoolean()
              ? group.multiply(slots.get(target), other)
              : group.multiply(other, slots.get(target)));
    }
    E inverse = group.invert(conjugator);
    slots.replaceAll(slot -> group.multiply(group.multiply(inverse, slot), conjugator));
    return slots;
  }

  /** More than one random matrix in four is invertible, over every field. */
  private static Matrix basis(MatrixGroup group, RandomGenerator random) {
    int[] entries = new int[group.dimension() * group.dimension()];
    while (true) {
      Arrays.setAll(entries, i -> random.nextInt(group.field().size()));
      Matrix basis = Matrix.of(group.field(), group.dimension(), entries);
      if (basis.isInvertible()) {
        return basis;
      }
    }
  }
}
