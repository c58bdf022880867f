package altsym.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Altsym;
import altsym.Examples;
import altsym.Peers;
import altsym.group.StraightLineProgram;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PresentationTest {
  @Test
  void relatorsHoldOnImagesThatGenerateTheGroup() {
    SplittableRandom random = new SplittableRandom(1);
    List<PermutationGroup> groups = new ArrayList<>(List.of(RandomGroups.linked("Sym(9)", 2, 3)));
    Stream.generate(() -> RandomGroups.subgroup(RandomGroups.product(random), random))
        .limit(60)
        .forEach(groups::add);
    groups.add(SparseGroups.entangled(SparseGroups.product(8, 300, random), random));
    groups.add(Examples.permutations("PSL2(257)"));
    for (PermutationGroup group : groups) {
      GroupStructure structure = Altsym.analyse(group);
      Presentation presentation = structure.presentation();
      PermutationGroup images = PermutationGroup.of(group.degree(), presentation.images());
      assertTrue(
          presentation.relators().evaluate(images).stream().allMatch(Permutation::isIdentity));
      assertTrue(presentation.images().stream().allMatch(structure::contains));
      assertEquals(structure.order(), Altsym.analyse(images, Method.SIMS, 0).order());
    }
  }

  @Test
  void aWreathProductNeedsFewGeneratorsAndRelators() {
    Presentation presentation =
        Altsym.analyse(Examples.permutations("wreath(Sym(20), Sym(20))")).presentation();
    assertTrue(presentation.images().size() <= 3 * 20 + 3);
    assertTrue(presentation.relators().outputs().size() < 10 * 400);
  }

  /** Only an enumeration of cosets shows that no relator is missing. It is skipped without GAP. */
  @Test
  void cosetEnumerationInGapGivesTheOrder(@TempDir Path scratch) throws Exception {
    Peers.require("gap");
    List<PermutationGroup> groups = new ArrayList<>();
    Stream.of(
            "Alt(8)",
            "Mathieu(11)",
            "PSL2(13)",
            "direct(Sym(3), diagonal(wreath(Sym(2), Sym(2)), 2))",
            "sets(Sym(6), 2)",
            "wreath(Alt(5), Sym(2))",
            "power(Sym(3), Sym(2))",
            "wreath(Sym(4), Sym(2))",
            "diagonal(Sym(5), 2)",
            "Cyclic(60)",
            "direct(Alt(5), Sym(4))")
        .forEach(expression -> groups.add(Examples.permutations(expression)));
    SplittableRandom random = new SplittableRandom(2);
    while (groups.size() < 40) {
      PermutationGroup group = RandomGroups.subgroup(RandomGroups.product(random), random);
      int bits = Altsym.analyse(group).order().bitLength();
      if (bits > 4 && bits < 13) {
        groups.add(group);
      }
    }
    StringBuilder script = new StringBuilder();
    List<String> orders = new ArrayList<>();
    for (PermutationGroup group : groups) {
      GroupStructure structure = Altsym.analyse(group);
      orders.add(structure.order().toString());
      script.append(enumeration(structure.presentation().relators()));
    }
    Path input = Files.writeString(scratch.resolve("enumerate.g"), script);
    Process gap =
        new ProcessBuilder("gap", "-q", "-A", "--quitonbreak")
            .redirectInput(input.toFile())
            .redirectErrorStream(true)
            .start();
    assertEquals(
        orders,
        new String(gap.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .filter(line -> !line.startsWith("#I"))
            .toList());
  }

  private static String enumeration(StraightLineProgram relators) {
    StringBuilder text =
        new StringBuilder(
            "F := FreeGroup(%d);; w := ShallowCopy(GeneratorsOfGroup(F));;\n"
                .formatted(relators.inputs()));
    for (StraightLineProgram.Step step : relators.steps()) {
      if (step instanceof StraightLineProgram.Product product) {
        text.append("Add(w, w[%d] * w[%d]);\n".formatted(product.left() + 1, product.right() + 1));
      } else if (step instanceof StraightLineProgram.Power power) {
        text.append("Add(w, w[%d] ^ %d);\n".formatted(power.base() + 1, power.exponent()));
      }
    }
    return text
        + "Print(Length(CosetTableFromGensAndRels(GeneratorsOfGroup(F), w{1 + %s}, [])[1]), \"\\n\");\n"
            .formatted(relators.outputs());
  }
}
