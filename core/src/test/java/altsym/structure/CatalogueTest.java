package altsym.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Altsym;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Orders and composition factors against GAP's. Each line of catalogue.tsv has an order, the orders
 * of the composition factors, and generators as lists of images.
 */
class CatalogueTest {
  @ParameterizedTest
  @EnumSource(Method.class)
  void everyOrderAndFactorIsRight(Method method) throws IOException {
    List<String> lines;
    try (InputStream stream = CatalogueTest.class.getResourceAsStream("catalogue.tsv")) {
      lines = new String(stream.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
    List<Level> giants = new ArrayList<>();
    for (String line : lines.stream().filter(line -> !line.startsWith("#")).toList()) {
      List<String> columns = List.of(line.split("\t", -1));
      PermutationGroup group =
          PermutationGroup.of(
              columns.stream()
                  .skip(2)
                  .map(images -> Stream.of(images.split(" ", -1)).mapToInt(Integer::parseInt))
                  .map(images -> Permutation.of(images.map(point -> point - 1).toArray()))
                  .toArray(Permutation[]::new));
      GroupStructure structure = Altsym.analyse(group, method, line.hashCode());
      assertEquals(columns.get(0), structure.order().toString(), line);
      if (method != Method.SIMS) {
        assertEquals(
            columns.get(1),
            structure.factors().stream()
                .sorted(Comparator.comparing(CompositionFactor::order))
                .map(factor -> factor.order() + "^" + factor.multiplicity())
                .collect(Collectors.joining(" ")),
            line);
        structure.levels().stream()
            .filter(x -> x.kind() == Level.Kind.ALTERNATING)
            .forEach(giants::add);
      }
    }
    if (method != Method.SIMS) {
      assertTrue(giants.stream().anyMatch(level -> level.factors() > 1), "unlinked giants");
      assertTrue(
          giants.stream().anyMatch(x -> x.factors() > 0 && x.factors() < x.nodes()), "links");
      assertEquals(method != Method.ELEMENTARY, giants.stream().anyMatch(Level::naturalAction));
    }
  }
}
