package altsym.structure;

import altsym.Examples;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** Random groups with many generators that move few points each. */
final class SparseGroups {
  /** Small groups such as the symmetries of a graph are made of. */
  private static final List<String> MOTIFS =
      List.of(
          "Sym(2)",
          "Sym(2)",
          "Sym(3)",
          "Sym(4)",
          "Alt(4)",
          "Alt(5)",
          "Cyclic(3)",
          "Cyclic(5)",
          "Cyclic(4)",
          "PSL2(5)",
          "diagonal(Sym(2), 3)",
          "diagonal(Sym(3), 2)",
          "diagonal(Alt(6), 2)",
          "sets(Sym(4), 2)",
          "wreath(Sym(2), Sym(3))",
          "wreath(Sym(3), Sym(2))",
          "wreath(Alt(4), Cyclic(2))",
          "wreath(Cyclic(3), Sym(3))",
          "diagonal(wreath(Sym(2), Sym(2)), 2)",
          "Sym(9)",
          "Alt(8)");

  private SparseGroups() {}

  /** Returns a direct product of motifs on shuffled points, some of them fixed. */
  static PermutationGroup product(int motifs, int degree, RandomGenerator random) {
    int[] labels = Permutation.random(degree, random).images();
    List<Permutation> generators = new ArrayList<>();
    for (int count = 0, used = 0; count < motifs; count++) {
      PermutationGroup motif = Examples.permutations(MOTIFS.get(random.nextInt(MOTIFS.size())));
      if (used + motif.degree() <= degree) {
        int[] points = Arrays.copyOfRange(labels, used, used + motif.degree());
        used += points.length;
        for (Permutation generator : motif.generators()) {
          generators.add(
              Images.mapping(degree, points, Images.product(generator.images(), points)));
        }
      }
    }
    return PermutationGroup.of(degree, generators);
  }

  /** Returns the same group with each generator but the last times the next, in any order. */
  static PermutationGroup entangled(PermutationGroup group, RandomGenerator random) {
    List<Permutation> generators = shuffled(group.generators(), random);
    for (int index = 0; index + 1 < generators.size(); index++) {
      generators.set(index, generators.get(index).multiply(generators.get(index + 1)));
    }
    return PermutationGroup.of(group.degree(), shuffled(generators, random));
  }

  /** Returns a subgroup whose generators are products of up to three of the group's. */
  static PermutationGroup subdirect(PermutationGroup group, RandomGenerator random) {
    List<Permutation> all = group.generators();
    List<Permutation> generators = new ArrayList<>();
    for (int count = all.size() - random.nextInt(all.size() / 3 + 1); count > 0; count--) {
      Permutation product = group.identity();
      for (int factors = 1 + random.nextInt(3); factors > 0; factors--) {
        product = product.multiply(all.get(random.nextInt(all.size())));
      }
      generators.add(product);
    }
    return PermutationGroup.of(group.degree(), generators);
  }

  private static List<Permutation> shuffled(List<Permutation> generators, RandomGenerator random) {
    int[] order = Permutation.random(generators.size(), random).images();
    return new ArrayList<>(Arrays.stream(order).mapToObj(generators::get).toList());
  }
}
