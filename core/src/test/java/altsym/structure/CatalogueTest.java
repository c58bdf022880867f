package altsym.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import altsym.Altsym;
import altsym.format.GroupInput;
import altsym.format.Source;
import altsym.perm.PermutationGroup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Orders against GAP's, on the reference catalogue if it lies beside the checkout. */
class CatalogueTest {
  private static final Path CATALOGUE = Path.of("../../shared/corpus/catalogue");

  @ParameterizedTest
  @EnumSource(Method.class)
  void everyOrderIsRight(Method method) throws IOException {
    assumeTrue(Files.isDirectory(CATALOGUE));
    List<Level> levels = new ArrayList<>();
    for (String name : List.of("primitive", "subdirect", "transitive")) {
      List<String> groups = Files.readAllLines(CATALOGUE.resolve(name + ".jsonl"));
      List<String> answers = Files.readAllLines(CATALOGUE.resolve(name + ".answers.tsv"));
      for (int index = 0; index < groups.size(); index++) {
        String[] answer = answers.get(index + 1).split("\t", -1);
        Source text = Source.literal(answer[0], groups.get(index).split("\"", -1)[7]);
        PermutationGroup group = (PermutationGroup) GroupInput.read(text).group();
        GroupStructure structure = Altsym.analyse(group, method, index);
        assertEquals(answer[2], structure.order().toString(), answer[0]);
        levels.addAll(method == Method.SIMS ? List.of() : structure.levels());
      }
    }
    if (method != Method.SIMS) {
      List<Level> giants = levels.stream().filter(x -> x.kind() == Level.Kind.ALTERNATING).toList();
      assertTrue(giants.stream().anyMatch(level -> level.factors() > 1), "unlinked giants");
      assertTrue(
          giants.stream().anyMatch(x -> x.factors() > 0 && x.factors() < x.nodes()), "links");
      assertEquals(method != Method.ELEMENTARY, giants.stream().anyMatch(Level::naturalAction));
    }
  }
}
