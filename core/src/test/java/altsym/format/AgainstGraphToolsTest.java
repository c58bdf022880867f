package altsym.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Altsym;
import altsym.perm.Permutation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Real output for random graphs. What is read must be automorphisms of the graph, and generate a
 * group of the order that the tool states.
 */
class AgainstGraphToolsTest {
  private static final int GRAPHS = Integer.getInteger("altsym.graphs", 12);

  private record Graph(int vertices, Set<List<Integer>> edges) {}

  private final SplittableRandom random = new SplittableRandom(11);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "An",
        "As c",
        "At",
        "An p",
        "At p c",
        "An l=30 -m",
        "At l=30",
        "An p l=30",
        "An $=1",
        "At p $=1"
      })
  void readsDreadnaut(String options, @TempDir Path folder) throws IOException {
    int origin = options.contains("$=1") ? 1 : 0;
    for (int trial = 0; trial < GRAPHS; trial++) {
      Graph graph = graph();
      StringBuilder input = new StringBuilder(options + " n=" + graph.vertices() + " g\n");
      graph
          .edges()
          .forEach(
              edge ->
                  input.append(edge.get(0) + origin).append(":" + (edge.get(1) + origin) + "\n"));
      String output =
          Peer.run(folder, input + ". x o" + (options.contains("c") ? " b\n" : "\n"), "dreadnaut");
      check(graph, origin, output, "nauty", "grpsize=([^;]+)");
    }
  }

  @Test
  void readsBliss(@TempDir Path folder) throws IOException {
    for (int trial = 0; trial < 3 * GRAPHS; trial++) {
      Graph graph = graph();
      StringBuilder input =
          new StringBuilder("p edge " + graph.vertices() + " " + graph.edges().size() + "\n");
      graph
          .edges()
          .forEach(edge -> input.append("e " + (edge.get(0) + 1) + " " + (edge.get(1) + 1) + "\n"));
      String option = List.of("-v=1", "-v=2", "-can").get(trial % 3);
      check(
          graph,
          1,
          Peer.run(folder, input.toString(), "bliss", option),
          "bliss",
          "\\|Aut\\|:\\s+(\\S+)");
    }
  }

  /** A few copies of a small random graph, with the vertices shuffled, so that lines wrap. */
  private Graph graph() {
    int size = random.nextInt(2, 25);
    int copies = random.nextInt(1, 4);
    Permutation shuffle = Permutation.random(size * copies, random);
    Set<List<Integer>> edges = new HashSet<>();
    for (int edge = random.nextInt(size, 2 * size); edge > 0; edge--) {
      int a = random.nextInt(size);
      int b = (a + random.nextInt(1, size)) % size;
      for (int copy = 0; copy < copies; copy++) {
        edges.add(edge(shuffle.image(a + copy * size), shuffle.image(b + copy * size)));
      }
    }
    return new Graph(size * copies, edges);
  }

  private static List<Integer> edge(int a, int b) {
    return List.of(Math.min(a, b), Math.max(a, b));
  }

  private static void check(Graph graph, int origin, String output, String format, String order) {
    PermutationInput input = (PermutationInput) Samples.read(output);
    assertEquals(format, input.format(), output);
    for (Permutation generator : input.group().generators()) {
      int[] images = new int[graph.vertices()];
      for (int vertex = 0; vertex < images.length; vertex++) {
        int point = input.point(vertex + origin).orElse(-1);
        images[vertex] = point < 0 ? vertex : input.label(generator.image(point)) - origin;
      }
      for (List<Integer> edge : graph.edges()) {
        assertTrue(graph.edges().contains(edge(images[edge.get(0)], images[edge.get(1)])), output);
      }
    }
    Matcher stated = Pattern.compile(order).matcher(output);
    assertTrue(stated.find(), output);
    double ratio =
        Altsym.analyse(input.group()).order().doubleValue() / Double.parseDouble(stated.group(1));
    assertEquals(1, ratio, 1e-5, output);
  }
}
