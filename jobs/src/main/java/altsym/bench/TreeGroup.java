package altsym.bench;

import altsym.internal.number.Primes;
import altsym.perm.Permutation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * The automorphisms of a random rooted tree with hubs, as the swaps of equal neighbouring subtrees.
 */
final class TreeGroup {
  private final List<List<Integer>> children;

  private TreeGroup(int vertices, RandomGenerator random) {
    children = Stream.<List<Integer>>generate(ArrayList::new).limit(vertices).toList();
    // A vertex is chosen as a parent in proportion to the edges that it has.
    int[] ends = new int[2 * vertices];
    for (int vertex = 1; vertex < vertices; vertex++) {
      ends[2 * vertex - 1] = ends[random.nextInt(2 * vertex - 1)];
      ends[2 * vertex] = vertex;
      children.get(ends[2 * vertex - 1]).add(vertex);
    }
  }

  static Symmetries.Built of(int vertices) {
    RandomGenerator random = new SplittableRandom(1);
    TreeGroup tree = new TreeGroup(vertices, random);
    Permutation renaming = Permutation.random(vertices, random);
    Map<List<Integer>, Integer> shapes = new HashMap<>();
    int[] shape = new int[vertices];
    List<Permutation> swaps = new ArrayList<>();
    List<BigInteger> factors = new ArrayList<>();
    for (int vertex = vertices - 1; vertex >= 0; vertex--) {
      List<Integer> own = tree.children.get(vertex);
      own.sort(Comparator.comparingInt(child -> shape[child]));
      shape[vertex] =
          shapes.computeIfAbsent(
              own.stream().map(child -> shape[child]).toList(), x -> shapes.size());
      for (int index = 1, alike = 1; index < own.size(); index++) {
        alike = shape[own.get(index)] == shape[own.get(index - 1)] ? alike + 1 : 1;
        if (alike > 1) {
          swaps.add(tree.swap(own.get(index - 1), own.get(index)).conjugate(renaming));
          factors.add(BigInteger.valueOf(alike));
        }
      }
    }
    int[] order = Permutation.random(swaps.size(), random).images();
    return new Symmetries.Built(
        vertices, Arrays.stream(order).mapToObj(swaps::get).toList(), Primes.product(factors));
  }

  private Permutation swap(int first, int second) {
    List<int[]> pairs = new ArrayList<>(List.of(new int[] {first, second}));
    for (int next = 0; next < pairs.size(); next++) {
      List<Integer> left = children.get(pairs.get(next)[0]);
      List<Integer> right = children.get(pairs.get(next)[1]);
      for (int index = 0; index < left.size(); index++) {
        pairs.add(new int[] {left.get(index), right.get(index)});
      }
    }
    return Permutation.ofCycles(children.size(), pairs.toArray(int[][]::new));
  }
}
