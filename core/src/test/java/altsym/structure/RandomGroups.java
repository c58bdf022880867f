package altsym.structure;

import altsym.Examples;
import altsym.group.ProductReplacement;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** Random subgroups of direct, diagonal and wreath products. */
final class RandomGroups {
  private static final List<String> PARTS =
      List.of(
          "Sym(2)",
          "Sym(3)",
          "Cyclic(3)",
          "Sym(4)",
          "Cyclic(4)",
          "Alt(4)",
          "Cyclic(5)",
          "Alt(5)",
          "Sym(5)",
          "PSL2(5)",
          "Sym(6)",
          "Alt(7)",
          "PSL2(7)",
          "Sym(8)",
          "Alt(8)",
          "Sym(9)",
          "Alt(9)",
          "Alt(10)",
          "Sym(11)",
          "Mathieu(11)",
          "sets(Sym(8), 2)",
          "power(Sym(3), Sym(2))",
          "power(Sym(5), Sym(2))");

  private RandomGroups() {}

  private static String expression(int depth, RandomGenerator random) {
    if (depth == 0) {
      return PARTS.get(random.nextInt(PARTS.size()));
    }
    String first = expression(depth - 1, random);
    return switch (random.nextInt(4)) {
      case 0 -> "direct(" + first + ", " + expression(random.nextInt(depth), random) + ")";
      case 1 -> "diagonal(" + first + ", 2)";
      case 2 -> "wreath(" + first + ", " + PARTS.get(random.nextInt(6)) + ")";
      default -> "wreath(" + first + ", " + expression(0, random) + ")";
    };
  }

  /** Returns a product of degree at most 72. */
  static PermutationGroup product(RandomGenerator random) {
    while (true) {
      String expression = expression(1 + random.nextInt(2), random);
      if (Examples.permutations(expression).degree() <= 72) {
        return Examples.permutations(expression);
      }
    }
  }

  /** Short words and powers generate proper subgroups often, which random elements seldom do. */
  static PermutationGroup subgroup(PermutationGroup parent, RandomGenerator random) {
    ProductReplacement<Permutation> elements = new ProductReplacement<>(parent, random);
    List<Permutation> generators = new ArrayList<>();
    int style = random.nextInt(3);
    for (int count = 2 + random.nextInt(2); count > 0; count--) {
      Permutation element = style == 0 ? parent.identity() : elements.next();
      for (int length = style == 0 ? 1 + random.nextInt(6) : 0; length > 0; length--) {
        element =
            element.multiply(parent.generators().get(random.nextInt(parent.generators().size())));
      }
      generators.add(style == 1 ? element.power(1 + random.nextInt(6)) : element);
    }
    return PermutationGroup.of(parent.degree(), generators);
  }

  /** Returns A_m or S_m on {@code copies} linked blocks, wreathed by S_top, transitively. */
  static PermutationGroup linked(String giant, int copies, int top) {
    PermutationGroup base = Examples.permutations("diagonal(" + giant + ", " + copies + ")");
    PermutationGroup wreath =
        Examples.permutations("wreath(diagonal(%s, %d), Sym(%d))".formatted(giant, copies, top));
    int[] turn = wreath.identity().images();
    for (int point = 0; point < base.degree(); point++) {
      turn[point] = (point + base.degree() / copies) % base.degree();
    }
    List<Permutation> generators = new ArrayList<>(wreath.generators());
    generators.add(Permutation.of(turn));
    return PermutationGroup.of(wreath.degree(), generators);
  }
}
