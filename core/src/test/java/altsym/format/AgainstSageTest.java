package altsym.format;

import static altsym.format.RandomScripts.compare;
import static altsym.format.RandomScripts.images;
import static altsym.format.RandomScripts.quoted;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Altsym;
import altsym.format.RandomScripts.Grammar;
import altsym.format.RandomScripts.Script;
import altsym.group.BadInputException;
import altsym.structure.Method;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Compares the reader with Sage, on its scripts and on what it prints. */
@EnabledIfSystemProperty(named = "altsym.sage", matches = "true")
class AgainstSageTest {
  /**
   * Prints "@", the order, the degree or -1, the format or "-", and then a text, for random groups.
   */
  private static final String PRINTING =
      """
      from sage.all import *
      import random
      random.seed(18); set_random_seed(18)
      def show(G, degree, text, format="-"):
          print("@", G.order(), degree, format); print(text)
      NAMES = [lambda i: i, lambda i: i - 1, lambda i: 3 * i, lambda i: i - 4, lambda i: "%02d" % i,
               lambda i: "it's " + chr(96 + i), lambda i: (i // 3, i % 3), lambda i: ("x", -i)]
      for trial in range(160):
          n, name = random.randint(3, 30 if trial % 5 == 0 else 9), NAMES[trial % len(NAMES)]
          S = SymmetricGroup(n)
          gens = [g for g in (S.random_element() ** random.randint(1, 4) for _ in range(3)) if g != 1]
          if not gens: continue
          cycles = [[tuple(map(name, c)) for c in g.cycle_tuples()] for g in gens]
          domain = [name(i) for i in range(1, n + 1)]
          G = PermutationGroup(cycles, domain=domain)
          show(G, n, "PermutationGroup(%r, domain=%r)" % (cycles, domain))
          show(G, -1, "G = PermutationGroup(%r)" % cycles)
          show(G, -1, G)
          show(G, -1, "sage: G.gens()\\n%s" % (G.gens(),))
          H = G.subgroup(G.gens()[:1])
          show(H, -1, H)
          if name is NAMES[0]:
              show(G, n, S.subgroup(gens))
              show(G, n, [g.tuple() for g in gens], "images")
              show(G, -1, [g.tuple() for g in gens] + [S.one().tuple()])
              show(G, -1, [g.cycle_string() for g in gens])
              show(G, -1, [[list(c) for c in g.cycle_tuples()] for g in gens], "cycle-lists")
      for X in [graphs.PetersenGraph(), graphs.CubeGraph(3), graphs.Grid2dGraph(3, 3), graphs.KneserGraph(5, 2)]:
          G = X.automorphism_group()
          show(G, -1, G)
      for q, d, count in [(2, 3, 2), (3, 2, 3), (4, 2, 2), (5, 1, 2), (9, 2, 5), (8, 2, 1), (2, 7, 5), (7, 2, 4)]:
          G = MatrixGroup([GL(d, GF(q, "a")).random_element().matrix() for _ in range(count)])
          show(G, -1, G)
      """;

  @Test
  void agreesOnScripts(@TempDir Path folder) throws IOException {
    List<Script> scripts =
        new RandomScripts()
            .scripts(
                new Grammar(
                    "%s = %s",
                    p ->
                        List.of(
                            "SymmetricGroup(7)('" + p + "')",
                            "SymmetricGroup(7)(" + images(p, 1) + ")",
                            "SymmetricGroup(7)([" + p.toString().replace(")(", "),(") + "])"),
                    List.of("E*E", "E*E", "E/E", "E^N", "E**N", "~E", "(E)", "V.inverse()"),
                    List.of(
                        "(E).order()", "V == E", "print(V.cycle_type())", "V(2)", "V", "# V = E"),
                    List.of(
                        "G = PermutationGroup(L)",
                        "PermutationGroup(L).order()",
                        "gens = L\nG = PermutationGroup(gens=gens)\nV in G",
                        "lists = [[V], L]\nG = PermutationGroup(lists[1])",
                        "H = SymmetricGroup(7).subgroup(L)")));
    String input =
        """
        from sage.all import *
        for text, generators in [%s]:
            try:
                exec(preparse(text))
                print("@", [[int(p(i)) for i in range(1, 8)] for p in eval(preparse(generators))])
            except Exception:
                print("@error")
        """
            .formatted(
                scripts.stream()
                    .map(each -> "(" + quoted(each.text()) + "," + quoted(each.generators()) + ")")
                    .collect(Collectors.joining(",\n")));
    compare(scripts, Peer.run(folder, input, "sage", "-python"), 1);
  }

  /** The order is Sage's, or the text is refused; and mostly it is read. */
  @Test
  void readsWhatSagePrints(@TempDir Path folder) throws IOException {
    String[] cases = Peer.run(folder, PRINTING, "sage", "-python").split("(?m)^@ ", -1);
    int agreed = 0;
    int matrices = 0;
    for (int i = 1; i < cases.length; i++) {
      String[] parts = cases[i].split("[ \n]", 4);
      ReadOptions options =
          parts[2].equals("-")
              ? ReadOptions.defaults()
              : ReadOptions.defaults().withFormat(parts[2]);
      GroupInput<?> input;
      try {
        input = GroupInput.read(List.of(Source.literal("sage", parts[3])), options, 0);
      } catch (BadInputException refusal) {
        assertEquals("-1", parts[1], cases[i] + refusal.getMessage());
        continue;
      }
      if (input instanceof PermutationInput points) {
        assertEquals(
            parts[0], Altsym.analyse(points.group(), Method.AUTO, 1).order().toString(), cases[i]);
        assertTrue(
            parts[1].equals("-1") || parts[1].equals("" + points.group().degree()), cases[i]);
      } else {
        assertEquals(
            parts[0],
            Altsym.analyse(((MatrixInput) input).group(), 1).order().toString(),
            cases[i]);
        matrices++;
      }
      agreed++;
    }
    assertEquals(8, matrices);
    assertTrue(agreed > 0.9 * cases.length, agreed + " of " + cases.length + " texts were read");
  }
}
